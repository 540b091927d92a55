// PyMOL's words for sets of atoms, and for their properties.
import { NeighborGrid } from '../../math/neighbor-grid';
import { pointAt } from '../../math/vec3';
import { CARBON, elementOfSymbol, HYDROGEN, isMetal, OXYGEN, symbolOf } from '../elements';
import { isLigand } from '../polymers/ligands';
import { atomsByResidue, isPolymer, type Residue } from '../polymers/residues';
import { numbersTerm, ofElements, where, type Marker, type Selectable } from './terms';

/** The residues, or in a file without any, the molecules. */
function groupsOf(table: Selectable): number[][] {
	if (table.residues) return [...atomsByResidue(table).values()];
	const groups = Array.from(table.elements, (_, atom) => [atom]);
	for (const { a, b } of table.bonds ?? []) {
		if (groups[a] === groups[b]) continue;
		const [smaller, larger] = [groups[a], groups[b]].sort((x, y) => x.length - y.length);
		for (const atom of smaller) (groups[atom] = larger).push(atom);
	}
	return [...new Set(groups)];
}

export const wholeGroups =
	(matches: (atoms: number[], table: Selectable) => boolean): Marker =>
	(table, chosen) => {
		for (const atoms of groupsOf(table))
			if (matches(atoms, table)) for (const atom of atoms) chosen[atom] = 1;
	};

function classOf(atoms: number[], { elements, residues }: Selectable): string {
	const count = (element: number): number => atoms.filter((atom) => elements[atom] === element).length;
	const residue = residues?.[atoms[0]];
	if (residue && isPolymer(residue)) return 'polymer';
	const isWater =
		residue?.kind === 'water' || (atoms.length === 3 && count(OXYGEN) === 1 && count(HYDROGEN) === 2);
	return isWater ? 'solvent' : count(CARBON) ? 'organic' : 'inorganic';
}

const ofClass = (name: string): Marker => wholeGroups((atoms, table) => classOf(atoms, table) === name);

const ofResidues = (matches: (residue: Residue) => boolean): Marker =>
	where(
		({ residues }) =>
			(atom) =>
				residues?.[atom] && matches(residues[atom])
	);

/** With the names of the force fields. The sugar of a nucleotide is backbone too. */
const BACKBONE =
	/^(?:N|CA|C|O|OXT|O[TC][12]|H[NT]?[123]?|HA[123]?|HXT|BB|P|OP[123]|O[123]P|[COH]+\d+['*]+\d?)$/;

const ofPolymer = (isBackbone: boolean): Marker =>
	where(
		({ residues, labels }) =>
			(atom) =>
				residues?.[atom] && isPolymer(residues[atom]) && BACKBONE.test(labels?.[atom] ?? '') === isBackbone
	);

/** Keys with a space list a word's other spellings. */
export const bySpelling = <Value>(entries: Record<string, Value>): Map<string, Value> =>
	new Map(Object.entries(entries).flatMap(([words, value]) => words.split(' ').map((word) => [word, value])));

export const SETS = bySpelling<Marker>({
	polymer: ofResidues(isPolymer),
	'polymer.protein protein': ofResidues(({ kind }) => kind === 'amino acid'),
	'polymer.nucleic nucleic': ofResidues(({ kind }) => kind === 'nucleotide'),
	'solvent water': ofClass('solvent'),
	organic: ofClass('organic'),
	inorganic: ofClass('inorganic'),
	'ligands ligand': (table, chosen) => table.residues?.some(isPolymer) && ofResidues(isLigand)(table, chosen),
	backbone: ofPolymer(true),
	sidechain: ofPolymer(false),
	'hydro hydrogens': ofElements((element) => element === HYDROGEN),
	metals: ofElements(isMetal)
});

/** A star at the end stands for any ending, and "" for nothing. */
function textTest(value: string): (text: string) => boolean {
	const wanted = value.replace(/^(["'])(.*)\1$/, '$2');
	return wanted.endsWith('*') ? (text) => text.startsWith(wanted.slice(0, -1)) : (text) => text === wanted;
}

/** `10`, `60A` or `10-20`. As in PyMOL, `-5` is all up to 5, and a negative number is `\-5`. */
function residueNumbers(value: string): Marker | undefined {
	const [whole, from, fromCode, dash, to, toCode] =
		/^(?:((?:\\-)?\d+)([A-Z]?))?(?:([-:–])(?:((?:\\-)?\d+)([A-Z]?))?)?$/.exec(value.toUpperCase()) ?? [];
	if (!whole || !(from ?? to)) return undefined;
	const [first, last] = [from ?? '-Infinity', to ?? 'Infinity'].map((text) => Number(text.replace('\\', '')));
	if (!dash)
		return ofResidues(({ number, insertion }) => number === first && insertion.toUpperCase() === fromCode);
	if (last < first) return undefined;
	return ofResidues(
		({ number, insertion }) =>
			(number > first || (number === first && insertion >= fromCode)) &&
			(number < last || (number === last && (!toCode || insertion <= toCode)))
	);
}

const SECONDARY = bySpelling({ 'h helix': 'helix', 's e strand': 'strand', 'l c coil ""': 'coil' });

export interface Property {
	example: string;
	/** Nothing, if this is no value of it. */
	markerOf(value: string): Marker | undefined;
}

function residueText(example: string, field: 'chain' | 'segment' | 'name'): Property {
	return {
		example,
		markerOf(value) {
			// Large structures have both a chain A and a chain a.
			const matches = textTest(field === 'name' ? value.toUpperCase() : value);
			return ofResidues((residue) => matches(residue[field]));
		}
	};
}

export const ATOM_NUMBERS: Property = { example: '1-5+8', markerOf: numbersTerm };

export const PROPERTIES = bySpelling<Property>({
	'chain c.': residueText('A+B', 'chain'),
	'segi s.': residueText('PROA', 'segment'),
	'resn r.': residueText('HIS+HEM', 'name'),
	'resi i.': { example: '10-20+60A', markerOf: residueNumbers },
	index: ATOM_NUMBERS,
	'name n.': {
		example: 'CA+CB',
		markerOf(value) {
			const matches = textTest(value.toUpperCase());
			return where(
				({ labels, elements }) =>
					(atom) =>
						matches((labels?.[atom] ?? symbolOf(elements[atom]) + (atom + 1)).toUpperCase())
			);
		}
	},
	'elem e.': {
		example: 'N+Zn',
		markerOf(value) {
			const wanted = elementOfSymbol(value);
			return wanted ? ofElements((element) => element === wanted) : undefined;
		}
	},
	ss: {
		example: 'H+S+L',
		markerOf(value) {
			const wanted = SECONDARY.get(value.toLowerCase());
			return wanted ? ofResidues(({ secondary }) => secondary === wanted) : undefined;
		}
	},
	copy: {
		example: '1',
		markerOf: (value) =>
			/^[1-9]\d*$/.test(value) ? ofResidues(({ copy = 0 }) => copy + 1 === Number(value)) : undefined
	}
});

/** What is compared with a number. */
export const QUANTITIES = bySpelling<(table: Selectable, atom: number) => number>({
	b: ({ bFactors }, atom) => bFactors?.[atom] ?? 0,
	q: ({ occupancies }, atom) => occupancies?.[atom] ?? 1
});

export const COMPARISONS = bySpelling<(a: number, b: number) => boolean>({
	'<': (a, b) => a < b,
	'>': (a, b) => a > b,
	'<=': (a, b) => a <= b,
	'>=': (a, b) => a >= b,
	'= ==': (a, b) => a === b
});

/** In Å. */
const FIRST_REACH = 6;

/** Whether an atom is within `radius` of one of the `targets`. Short searches come first, which keeps a wide one cheap. */
export function nearTo(
	{ positions }: Selectable,
	targets: Uint8Array,
	radius: number
): (atom: number) => boolean {
	const points = positions.filter((_, k) => targets[Math.floor(k / 3)]);
	if (!points.length) return () => false;
	const grid = new NeighborGrid(points, FIRST_REACH);
	return (atom) => {
		let isNear = false;
		for (let reach = FIRST_REACH; ; reach *= 2) {
			grid.forEachWithin(...pointAt(positions, atom), Math.min(reach, radius), () => (isNear = true));
			if (isNear || reach >= radius) return isNear;
		}
	};
}
