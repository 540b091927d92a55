// What can be done to the line between two picked atoms. Each edit gives the settings that it changes.
import { pointAt, sub } from '../math/vec3';
import { nearestTranslation, translationsOf } from '../model/cell';
import { shownOrder, type Atoms } from '../model/structure';
import { pairKey, type DottedLine } from '../representations/structure/links';
import type { Choices } from '../settings/table';
import type { Picked } from './atom-edits';

/** An order, of which 0 is no line, or the kind of a dashed one. */
export type Line = number | 'ts' | 'contact';

const spell = ([a, b]: readonly number[]): string => pairKey(a + 1, b + 1);
const isPair = (picked: Picked, pair: readonly number[]): boolean => spell(pair) === spell(picked.atoms);
const joins = (picked: Picked, line: DottedLine): boolean =>
	line.flat().length === 2 && isPair(picked, line.flat());

export function lineOf(picked: Picked): Line {
	const { bonds, tsBonds, dotted } = picked.subject.links;
	if (tsBonds.some((pair) => isPair(picked, pair))) return 'ts';
	if (dotted.some((line) => joins(picked, line))) return 'contact';
	const bond = bonds.find(({ a, b }) => isPair(picked, [a, b]));
	return bond ? shownOrder(bond, picked.settings.kekule) : 0;
}

function others({ atoms: [a, b] }: Picked, pairs: readonly string[]): string[] {
	return pairs.filter((pair) => pair !== `${a + 1}-${b + 1}` && pair !== `${b + 1}-${a + 1}`);
}

/** Takes off dashes and dots, which leaves the bond that they stood for. */
export function undash(picked: Picked): Choices {
	const { settings, subject, atoms } = picked;
	const { tsBonds = [], contacts = [] } = subject.molecule;
	// No setting leaves out one of the dashes that were found, so the others become the user's own.
	const isFoundTs = tsBonds.some((pair) => isPair(picked, pair));
	const isFoundContact = contacts.some(({ ends }) => joins(picked, ends));
	return {
		tsBond: others(picked, isFoundTs ? subject.links.tsBonds.map(spell) : settings.tsBond),
		nciBond: others(picked, settings.nciBond),
		...(isFoundTs && { ts: false, molFrame: picked.frame }),
		...(isFoundContact && { unbond: [...others(picked, settings.unbond), spell(atoms)] })
	};
}

export function dash(picked: Picked, kind: 'ts' | 'contact'): Choices {
	const [plain, key] = [undash(picked), kind === 'ts' ? 'tsBond' : 'nciBond'] as const;
	return { ...plain, [key]: [...(plain[key] ?? []), spell(picked.atoms)] };
}

/** 0 removes the bond. Without an order it is drawn as it was found, or single. */
export function setBond(picked: Picked, order?: number): Choices {
	const { settings, subject, atoms } = picked;
	const pair = spell(atoms);
	const isFound = subject.molecule.bonds.some(({ a, b, image }) => !image && isPair(picked, [a, b]));
	const [bond, unbond] = [others(picked, settings.bond), others(picked, settings.unbond)];
	const kept = others(picked, Object.keys(settings.bondOrder));
	const bondOrder = Object.fromEntries(kept.map((key) => [key, settings.bondOrder[key]]));
	const mayBeUnbonded = unbond.some((spec) => !/^\d+-\d+$/.test(spec));
	if (order) bondOrder[pair] = order;
	else if (order === undefined && (!isFound || mayBeUnbonded)) bond.push(pair);
	else if (order === 0 && isFound) unbond.push(pair);
	const plain = undash(picked);
	return { ...plain, bond, bondOrder, unbond: plain.unbond ?? unbond };
}

/** The ghost at the end of an open contact, if these atoms are that contact or that ghost. */
export const openEnd = ({ subject: { copies }, settings, atoms }: Picked): number | undefined =>
	settings.openContacts ? atoms.find((atom) => copies[atom]?.isGhost) : undefined;

/** Adds the molecule of a ghost. `file` is the structure as it was loaded. */
export function growTo(
	{ subject: { molecule, copies }, settings }: Picked,
	ghost: number,
	file: Atoms
): Choices {
	const { atom } = copies[ghost];
	const translations = translationsOf(file);
	const offset = sub(pointAt(molecule.positions, ghost), pointAt(file.positions, atom));
	return translations
		? { growTo: [...settings.growTo, [atom + 1, ...nearestTranslation(translations, offset)].join(':')] }
		: {};
}
