// Brings back the parts of a disordered structure that its reader set aside.
import { joinAtoms, takeAtoms, type AtomTable } from '../../model/atom-table';
import { groupBy } from '../../model/group-by';
import { isSymmetryCopy } from '../../model/site-names';
import type { Molecule, Structure } from '../../model/structure';
import { SettingError } from '../../options/option';
import { perceive } from '../../perception/perceive';

/** How the reader's notes on what it left out begin. */
const LEFT_OUT = /^(?:The structure is disordered|Sites that overlap their)/;

const atomsOf = ({ elements }: AtomTable): number[] => [...elements.keys()];

/** The ordered atoms and these parts, in place of the major component. The asymmetric unit stays first. */
export function withParts(structure: Structure, wanted: readonly string[]): Structure {
	const all = structure.minorAtoms ? joinAtoms(structure, structure.minorAtoms) : structure;
	const { parts = [], minorRanks, siteIndices = [] } = all;
	const known = [...new Set(parts)].filter(Boolean).sort();
	const unknown = wanted.find((part) => !known.includes(part));
	if (unknown !== undefined)
		throw new SettingError(
			'disorder',
			`--disorder: there is no part ${unknown}: the file has ${known.length ? known.join(', ') : 'none'}`
		);
	const atoms = atomsOf(all).filter((atom) =>
		parts[atom] ? wanted.includes(parts[atom]) && (minorRanks?.[atom] ?? 0) <= 1 : !minorRanks?.[atom]
	);
	const firsts = new Set(
		[...groupBy(atoms, (atom) => siteIndices[atom]).values()].map(
			(copies) => copies.find((atom) => !isSymmetryCopy(all, atom)) ?? copies[0]
		)
	);
	return {
		...structure,
		...takeAtoms(all, [...firsts, ...atoms.filter((atom) => !firsts.has(atom))]),
		minorRanks: undefined,
		asymmetricCount: firsts.size,
		warnings: structure.warnings?.filter((warning) => !LEFT_OUT.test(warning))
	};
}

/**
 * With the minor atoms after its own. The bonds of each part are found as if it were the only one, so it joins the
 * ordered atoms and never another part.
 */
export function withMinorParts<Found extends Molecule>(
	molecule: Found,
	{ minorAtoms }: Structure,
	bondTolerance: number
): Found {
	if (!minorAtoms)
		return {
			...molecule,
			warnings: [
				...molecule.warnings,
				'--disorder: there are no minor parts; only those of CIF and SHELX files are read.'
			]
		};
	const all = joinAtoms(molecule, minorAtoms);
	const { parts = [], occupancies = [], minorRanks = [] } = all;
	const [bonds, aromaticRings] = [[...molecule.bonds], [...molecule.aromaticRings]];
	const minor = atomsOf(all).filter((atom) => minorRanks[atom]);
	for (const own of groupBy(minor, (atom) => `${parts[atom]} ${minorRanks[atom]}`).values()) {
		const [part, rank] = [parts[own[0]], minorRanks[own[0]]];
		const coexists = (atom: number): boolean =>
			parts[atom] ? parts[atom] === part && rank === 1 : occupancies[atom] >= 0.99;
		const atoms = [...atomsOf(molecule).filter(coexists), ...own];
		const found = perceive(
			{ ...takeAtoms(all, atoms), formalCharges: undefined, cell: molecule.cell },
			{ bondTolerance }
		);
		const isOwn = (index: number): boolean => minorRanks[atoms[index]] > 0;
		for (const bond of found.bonds)
			if (isOwn(bond.a) || isOwn(bond.b)) bonds.push({ ...bond, a: atoms[bond.a], b: atoms[bond.b] });
		for (const ring of found.aromaticRings)
			if (ring.some(isOwn)) aromaticRings.push(ring.map((index) => atoms[index]));
	}
	return {
		...molecule,
		...all,
		bonds,
		aromaticRings,
		warnings: molecule.warnings.filter((warning) => !LEFT_OUT.test(warning))
	};
}
