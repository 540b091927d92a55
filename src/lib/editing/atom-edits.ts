// What can be done to picked atoms. Each edit gives the settings that it changes.
import { HYDROGEN } from '../model/elements';
import { selectAtoms, selectorOf, splitOutsideBrackets } from '../model/selector';
import { parseHighlight } from '../options/list-types';
import type { PresetName } from '../options/preset-names';
import { splitQuoted } from '../options/words';
import type { Subject } from '../representations/structure/subject';
import type { Choices, Settings } from '../settings/table';
import { ownerOf } from './superposed-atoms';
import { sourcesOf } from './picked-atoms';

export interface Picked {
	subject: Subject;
	/** In the order of picking. */
	atoms: readonly number[];
	settings: Settings;
	choices: Choices;
	/** The one on screen, if the file has several. */
	frame?: number;
}

const named = ({ subject }: Picked, selector: string): number[] =>
	selector && selector !== 'none' ? selectAtoms(selector, subject.molecule) : [];

/** Colours, styles and hiding go by the file's atoms, and so hold for all their images in a crystal. */
const sources = ({ subject, atoms }: Picked): number[] => sourcesOf(subject, atoms);

/** A selector without some atoms. It keeps its spelling if it names none of them. */
function without(picked: Picked, selector: string, atoms: readonly number[]): string {
	const [all, gone] = [named(picked, selector), new Set(atoms)];
	const left = all.filter((atom) => !gone.has(atom));
	return left.length === all.length ? selector : selectorOf(left);
}

function covers(picked: Picked, selector: string, atoms: readonly number[]): boolean {
	const all = new Set(named(picked, selector));
	return atoms.every((atom) => all.has(atom));
}

function highlights({ settings: { hl, highlightColors } }: Picked): { selector: string; color: string }[] {
	return hl.map((line, turn) => {
		const { selector, color } = parseHighlight(splitQuoted(line));
		return { selector, color: color ?? highlightColors[turn % highlightColors.length] };
	});
}

/** The colour of the highlight that holds all these atoms. */
export const highlightOf = (picked: Picked): string | undefined =>
	highlights(picked).findLast(({ selector }) => covers(picked, selector, sources(picked)))?.color;

export function nextHighlightColor(picked: Picked): string {
	const { hl, highlightColors } = picked.settings;
	const used = highlights(picked).map(({ color }) => color);
	return (
		highlightColors.find((color) => !used.includes(color)) ??
		highlightColors[hl.length % highlightColors.length]
	);
}

/** Without a colour, it takes the highlight off. */
export function highlight(picked: Picked, color: string | undefined): Choices {
	const atoms = sources(picked);
	const others = highlights(picked).flatMap((other) => {
		const left = without(picked, other.selector, atoms);
		return left ? `${left} ${other.color}` : [];
	});
	return { hl: color ? [...others, `${selectorOf(atoms)} ${color}`] : others };
}

/** An atom of a superposed structure is hidden in that one alone, by its own number. */
export function hide({ subject, atoms, settings }: Picked): Choices {
	const owned = atoms.map((atom) => ownerOf(subject, atom));
	const changes: Choices = {};
	for (const key of new Set(owned.map(({ label }) => label?.key))) {
		const added = selectorOf(owned.flatMap(({ label, atom }) => (label?.key === key ? atom : [])));
		const after = (before?: string): string => (before ? `${before},${added}` : added);
		const hidden = changes.superposeExclude ?? settings.superposeExclude;
		if (key) changes.superposeExclude = { ...hidden, [key]: after(hidden[key]) };
		else changes.exclude = after(settings.exclude);
	}
	return changes;
}

export function styleOf(picked: Picked): string | undefined {
	const [, style] =
		Object.entries(picked.choices.regions ?? {}).find(([selector]) =>
			covers(picked, selector, sources(picked))
		) ?? [];
	return typeof style === 'string' ? style : undefined;
}

/** Without a preset, the atoms go back to the figure's style. */
export function restyle(picked: Picked, preset: PresetName | undefined): Choices {
	const atoms = sources(picked);
	const others = Object.entries(picked.choices.regions ?? {})
		.map(([selector, style]) => [without(picked, selector, atoms), style] as const)
		.filter(([selector]) => selector);
	return { regions: { ...Object.fromEntries(others), ...(preset && { [selectorOf(atoms)]: preset }) } };
}

/** Hydrogens that are not drawn cannot be picked, but take up room. */
function withHiddenHydrogens({ subject: { molecule, sites }, atoms }: Picked): number[] {
	const chosen = new Set(atoms);
	const hangsOn = (atom: number, host: number): boolean =>
		chosen.has(host) && !sites[atom] && molecule.elements[atom] === HYDROGEN;
	return [...atoms, ...molecule.bonds.flatMap(({ a, b }) => (hangsOn(a, b) ? a : hangsOn(b, a) ? b : []))];
}

export const isFaded = ({ subject: { sites }, atoms }: Picked): boolean =>
	atoms.every((atom) => sites[atom]?.atom.isFaded);

export function toggleFade(picked: Picked): Choices {
	const { subject, settings } = picked;
	const atoms = sourcesOf(subject, withHiddenHydrogens(picked));
	// Spelled out, since the hydrogens that only follow their atoms stop doing so once one is named.
	const faded = subject.sites.flatMap((site) => (site?.atom.isFaded ? site.atom.index : []));
	const before = selectorOf(
		sourcesOf(subject, [...named(picked, settings.fade), ...withHiddenHydrogens({ ...picked, atoms: faded })])
	);
	return {
		fade: isFaded(picked) ? without(picked, before, atoms) : selectorOf([...named(picked, before), ...atoms])
	};
}

/** Only the picked atoms stay in full colour. */
export function fadeRest(picked: Picked): Choices {
	const { subject } = picked;
	const kept = new Set(sourcesOf(subject, withHiddenHydrogens(picked)));
	const all = sourcesOf(subject, [...subject.molecule.elements.keys()]);
	return { fade: selectorOf(all.filter((atom) => !kept.has(atom))) };
}

export const hasVdw = (picked: Picked): boolean => covers(picked, picked.settings.vdw, picked.atoms);

export function toggleVdw(picked: Picked): Choices {
	const [{ vdw }, atoms] = [picked.settings, withHiddenHydrogens(picked)];
	return {
		vdw: hasVdw(picked)
			? without(picked, vdw, atoms) || 'none'
			: selectorOf([...named(picked, vdw), ...atoms])
	};
}

/** The hulls as selectors. Those of faces have none, so a new hull replaces them. */
function hullsOf({ subject: { molecule }, settings: { hull } }: Picked): string[] {
	if (hull === 'rings') return molecule.aromaticRings.map(selectorOf);
	if (hull === 'heavy')
		return [selectorOf([...molecule.elements.keys()].filter((atom) => molecule.elements[atom] !== HYDROGEN))];
	return hull === 'none' || hull === 'faces' ? [] : splitOutsideBrackets(hull, / /);
}

function otherHulls(picked: Picked): string[] {
	const own = selectorOf(picked.atoms);
	const shown = (selector: string): number[] =>
		named(picked, selector).filter((atom) => picked.subject.sites[atom]);
	return hullsOf(picked).filter((selector) => selectorOf(shown(selector)) !== own);
}

export const hasHull = (picked: Picked): boolean => otherHulls(picked).length < hullsOf(picked).length;

export function toggleHull(picked: Picked): Choices {
	const added = hasHull(picked) ? [] : [selectorOf(picked.atoms)];
	return { hull: [...otherHulls(picked), ...added].join(' ') || 'none' };
}
