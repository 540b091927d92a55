// The figure in words, for those who cannot see it.
import { atomName, measureOf } from './picked-atoms';
import { angleBetween } from '../math/angles';
import { norm } from '../math/vec3';
import { plural } from '../model/errors';
import { hillFormula } from '../model/formula';
import { membersAs, seriesOf, type ComparedMolecule } from '../perception/comparison';
import type { Scene } from '../representations/scene';
import type { Settings } from '../settings/table';
import type { Composition } from '../pipeline/composition';
import type { Loaded } from '../pipeline/loaded';
import { defaultCaptions } from '../pipeline/panels/captions';
import { panelsOf } from '../pipeline/panels/plan';

const MOST_LISTED = 8;
const SURFACES = {
	orbital: 'an orbital',
	density: 'the electron density',
	spin: 'the spin density',
	esp: 'the electron density, coloured by electrostatic potential',
	nci: 'the non-covalent interactions'
};

function listed(noun: string, items: readonly string[]): string {
	const rest = items.length > MOST_LISTED ? ` and ${items.length - MOST_LISTED} more` : '';
	return items.length
		? `${plural(items.length, noun)}: ${items.slice(0, MOST_LISTED).join('; ')}${rest}`
		: '';
}

function composition({ elements, charge, multiplicity }: ComparedMolecule): string {
	const state = charge ? `charge ${charge > 0 ? '+' : '−'}${Math.abs(charge)}` : 'neutral';
	const spin = multiplicity > 1 ? `, multiplicity ${multiplicity}` : '';
	return `${hillFormula(elements)}, ${plural(elements.length, 'atom')}, ${state}${spin}`;
}

function marks({ subject, labels }: Scene): string[] {
	if (!subject) return [];
	const { links, sites } = subject;
	const names = (atoms: readonly number[]): string => atoms.map((atom) => atomName(subject, atom)).join('–');
	const end = (atoms: readonly number[]): string =>
		atoms.length > 1 ? `the centre of ${names(atoms)}` : names(atoms);
	const isShown = (atoms: readonly number[]): boolean => atoms.every((atom) => sites[atom]);
	return [
		listed(
			'transition-state bond',
			links.tsBonds.filter(isShown).map((pair) => `${names(pair)}, ${measureOf(subject, pair)?.text}`)
		),
		listed(
			'contact',
			links.dotted.filter((line) => isShown(line.flat())).map((line) => line.map(end).join(' to '))
		),
		listed(
			'label',
			labels.map(({ text, request }) => (request ? `${text.trim()} at ${names(request.atoms)}` : text))
		)
	];
}

function surfaceText({ molecule: { surface }, orbitals }: Loaded, { surfaceStyle }: Settings): string {
	if (!surface) return '';
	const { shown } = orbitals ?? {};
	const level = shown && orbitals?.[shown.spin].find(({ number }) => number === shown.number);
	const what = surface.kind === 'orbital' && level ? `the ${level.label}` : SURFACES[surface.kind];
	return `A ${surfaceStyle} surface of ${what}, at ${Number(surface.iso.toPrecision(3))}, in ${plural(surface.lobes.length, 'part')}`;
}

function cellText({ cell, periodic }: ComparedMolecule, { supercell }: Settings): string {
	if (!cell) return '';
	const axes = [0, 1, 2].filter((axis) => periodic?.[axis] ?? true);
	const lengths = axes.map((axis) => norm(cell[axis]).toFixed(2)).join(' × ');
	const counts = axes.map((axis) => supercell[axis]);
	const repeats = counts.some((count) => count > 1) ? `, repeated ${counts.join(' × ')}` : '';
	const angle = (a: number, b: number): string => `${angleBetween(cell[a], cell[b]).toFixed(1)}°`;
	if (axes.length === 1) return `A chain with a period of ${lengths} Å${repeats}`;
	if (axes.length === 2) return `A slab with a cell of ${lengths} Å and ${angle(axes[0], axes[1])}${repeats}`;
	return `A unit cell of ${lengths} Å with angles ${angle(1, 2)}, ${angle(2, 0)}, ${angle(0, 1)}${repeats}`;
}

export function describeFigure(loaded: Loaded, settings: Settings, { scene, page }: Composition): string {
	const { molecule } = loaded;
	const shown = scene.subject?.sites.filter(Boolean).length ?? 0;
	const series = seriesOf(molecule).map(({ name }) => name);
	const sentences = [
		page
			? `${listed('panel', defaultCaptions(panelsOf(loaded)))}. The first is ${composition(molecule)}`
			: composition(molecule),
		`${plural(shown, 'atom')} drawn in the ${settings.config} style`,
		...membersAs('overlay', molecule).map(
			(overlay) => `An overlay of ${hillFormula(overlay.molecule.elements)}`
		),
		series.length > 1 ? listed('superposed structure', series) : '',
		surfaceText(loaded, settings),
		scene.subject?.copies.length ? cellText(molecule, settings) : '',
		settings.hl.length ? plural(settings.hl.length, 'highlight') : '',
		...marks(scene)
	];
	return `${sentences.filter(Boolean).join('. ')}.`;
}
