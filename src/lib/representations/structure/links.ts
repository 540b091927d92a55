// Which lines the figure has between atoms, after the user's edits.
import { isMetal } from '../../model/elements';
import { quote } from '../../model/errors';
import type { AtomPair } from '../../model/findings';
import { splitOutsideBrackets } from '../../model/selector';
import type { Bond } from '../../model/structure';
import type { StructureSettings } from '../../options/groups/structure';
import type { Selection } from '../selection';

/** A dotted line between the centroids of two groups of atoms. */
export type DottedLine = readonly [readonly number[], readonly number[]];

/** `isSet`: the user gave its order. */
export type EditedBond = Bond & { isSet?: boolean };

export interface Links {
	bonds: EditedBond[];
	tsBonds: AtomPair[];
	dotted: DottedLine[];
	/** Those of `dotted` that go from a metal to a π ligand. */
	haptic: DottedLine[];
}

export const pairKey = (a: number, b: number): string => (a < b ? `${a}-${b}` : `${b}-${a}`);

export function neighbourLists(atomCount: number, pairs: readonly { a: number; b: number }[]): number[][] {
	const neighbours = Array.from({ length: atomCount }, (): number[] => []);
	for (const { a, b } of pairs) {
		neighbours[a].push(b);
		neighbours[b].push(a);
	}
	return neighbours;
}

/** Each metal with each group of its non-metal neighbours that are bonded to one another. */
export function hapticLigands(
	elements: Uint8Array,
	bonds: readonly Bond[]
): { metal: number; ligand: number[] }[] {
	const neighbours = neighbourLists(elements.length, bonds);
	return [...elements.keys()]
		.filter((atom) => isMetal(elements[atom]))
		.flatMap((metal) => {
			const left = new Set(neighbours[metal].filter((atom) => !isMetal(elements[atom])));
			return [...left].flatMap((start) => {
				const ligand = left.delete(start) ? [start] : [];
				for (const atom of ligand) ligand.push(...neighbours[atom].filter((next) => left.delete(next)));
				return ligand.length > 1 ? [{ metal, ligand }] : [];
			});
		});
}

/** Tells the bonds that one word of `--unbond` names. */
function unbondTest(spec: string, bonds: readonly Bond[], selection: Selection): (bond: Bond) => boolean {
	const sides = splitOutsideBrackets(spec, /-/);
	const [first, second] = sides
		.filter((side) => side !== 'pi')
		.map((side) => new Set(selection.atoms('unbond', side, true)));
	if (!sides.includes('pi'))
		return ({ a, b }) =>
			(first.has(a) && (second?.has(b) ?? true)) || (first.has(b) && (second?.has(a) ?? true));
	const ligands = hapticLigands(selection.molecule.elements, bonds).filter(
		({ metal }) => first?.has(metal) ?? true
	);
	const keys = new Set(ligands.flatMap(({ metal, ligand }) => ligand.map((atom) => pairKey(metal, atom))));
	return ({ a, b }) => keys.has(pairKey(a, b));
}

/** `--unbond I-J` also takes off a contact that was found between just these two atoms. */
const namesContact = (spec: string, [from, to]: DottedLine): boolean =>
	from.length + to.length === 2 &&
	[`${from[0] + 1}-${to[0] + 1}`, `${to[0] + 1}-${from[0] + 1}`].includes(spec);

function editedBonds(
	settings: StructureSettings,
	selection: Selection,
	contacts: readonly DottedLine[]
): EditedBond[] {
	const found = selection.molecule.bonds.filter(({ image }) => !image);
	const tests = settings.unbond.map((spec) => {
		const test = unbondTest(spec, found, selection);
		const isContact = contacts.some((line) => namesContact(spec, line));
		if (!isContact && !found.some(test)) selection.warn('unbond', `${quote(spec)} matches no bond.`);
		return test;
	});
	const wanted = new Map<string, EditedBond>();
	for (const [a, b] of settings.bond.map((pair) => selection.pair('bond', pair)))
		wanted.set(pairKey(a, b), { a, b, order: 1 });
	for (const [pair, order] of Object.entries(settings.bondOrder)) {
		const [a, b] = selection.pair('bondOrder', pair);
		wanted.set(pairKey(a, b), { a, b, order, isSet: true });
	}
	if (!wanted.size && !tests.length) return found;
	const kept = found.filter((bond) => {
		const edit = wanted.get(pairKey(bond.a, bond.b));
		if (edit) return !edit.isSet && wanted.delete(pairKey(bond.a, bond.b));
		return !tests.some((test) => test(bond));
	});
	return [...kept, ...wanted.values()].filter(({ order }) => order > 0);
}

export function linksOf(
	settings: StructureSettings,
	selection: Selection,
	chooseContacts = (found: DottedLine[]): DottedLine[] => found
): Links {
	const { elements, tsBonds: foundTs = [], contacts: found = [] } = selection.molecule;
	const contacts = chooseContacts(found.filter(({ image }) => !image).map(({ ends }) => ends));
	const ts = new Map(
		[...foundTs, ...settings.tsBond.map((pair) => selection.pair('tsBond', pair))].map((pair) => [
			pairKey(...pair),
			pair
		])
	);
	const bonds = editedBonds(settings, selection, contacts);
	const haptic = settings.haptic
		? hapticLigands(elements, bonds).map(({ metal, ligand }): DottedLine => [[metal], ligand])
		: [];
	const lines: DottedLine[] = [
		...contacts.filter((line) => !settings.unbond.some((spec) => namesContact(spec, line))),
		...settings.nciBond.map((pair): DottedLine => {
			const [a, b] = selection.pair('nciBond', pair);
			return [[a], [b]];
		}),
		...haptic
	];
	const dotted = [
		...new Map(
			lines.map((line) => [
				line
					.map((end) => end.toSorted().join())
					.sort()
					.join(' '),
				line
			])
		).values()
	];

	// A dashed or dotted line takes the place of the solid ones that it stands for.
	const replaced = new Set([
		...ts.keys(),
		...dotted.flatMap(([from, to]) => from.flatMap((a) => to.map((b) => pairKey(a, b))))
	]);
	return {
		bonds: replaced.size ? bonds.filter(({ a, b }) => !replaced.has(pairKey(a, b))) : bonds,
		tsBonds: [...ts.values()],
		dotted,
		haptic
	};
}
