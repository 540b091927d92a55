// The chains of proteins and nucleic acids. They break by distance, never by numbering.
import { centroid, distance, pointAt } from '../../math/vec3';
import type { AtomTable } from '../atom-table';
import { HYDROGEN } from '../elements';
import { atomsByResidue, isPolymer, type Residue } from './residues';

export type PolymerKind = 'protein' | 'nucleic';

/** The atoms of a residue that make the backbone, where it has them. */
export interface BackboneAtoms {
	atoms: number[];
	/** Cα; or C4′, else P. */
	trace?: number;
	/** Bonded to the residue before: N or P. */
	head?: number;
	/** Bonded to the residue after: C or O3′. */
	tail?: number;
	/** Of an amino acid: the C and O of its carbonyl group. */
	carbonyl?: number;
	oxygen?: number;
}

export interface BackboneResidue extends BackboneAtoms {
	residue: Residue;
	trace: number;
}

/** An unbroken run of polymer. */
export interface Backbone {
	kind: PolymerKind;
	residues: BackboneResidue[];
	/** It continues the chain of the run before it, after a gap. */
	followsBreak: boolean;
}

/** In Å. */
const LONGEST_LINK = 2.5;
const LONGEST_UNNAMED_LINK = 1.8;
/** In Å, between the trace atoms of a model that has no others. */
const LONGEST_STEP = { protein: 4.5, nucleic: 8 };
/** Heavy atoms. Acetyl has three. */
const LARGEST_CAP = 3;
/** The second oxygen of a C-terminus, by the wwPDB, CHARMM and GROMACS. */
const TERMINAL_OXYGEN = /^O(?:XT|T2|C2)$/;

export function backboneAtomsOf(
	{ labels = [] }: AtomTable,
	atoms: number[],
	kind: PolymerKind
): BackboneAtoms {
	const named = (...names: string[]): number | undefined => {
		for (const name of names) for (const atom of atoms) if (labels[atom] === name) return atom;
		return undefined;
	};
	if (kind === 'nucleic')
		return { atoms, trace: named("C4'", 'C4*', 'P'), head: named('P'), tail: named("O3'", 'O3*') };
	const carbonyl = named('C');
	const oxygen = carbonyl === undefined ? undefined : named('O', 'OT1', 'OC1', 'O1');
	// BB is Martini's backbone bead.
	return { atoms, trace: named('CA', 'BB'), head: named('N'), tail: carbonyl, carbonyl, oxygen };
}

/** Whether `second` is the next link after `first`. */
export function areLinked(
	{ positions }: AtomTable,
	first: BackboneAtoms,
	second: BackboneAtoms,
	kind: PolymerKind
): boolean {
	const within = (limit: number, a?: number, b?: number): boolean =>
		a !== undefined && b !== undefined && distance(pointAt(positions, a), pointAt(positions, b)) < limit;
	const [{ tail }, { head }] = [first, second];
	if (tail !== undefined && head !== undefined) return within(LONGEST_LINK, tail, head);
	// An unusual residue, such as GFP's chromophore, has its own names for the atoms that link.
	const [end, others] = tail === undefined ? [head, first.atoms] : [tail, second.atoms];
	return (
		others.some((atom) => within(LONGEST_UNNAMED_LINK, end, atom)) ||
		within(LONGEST_STEP[kind], first.trace, second.trace)
	);
}

type Link = BackboneAtoms & { residue: Residue };

/** For a residue without the usual atom: the one nearest to the middle of its neighbours. A cap has none. */
function standInTrace(
	{ elements, positions }: AtomTable,
	links: readonly Link[],
	k: number
): number | undefined {
	const heavy = links[k].atoms.filter((atom) => elements[atom] !== HYDROGEN);
	const ends = [links[k - 1]?.tail, links[k + 1]?.head].flatMap((atom) => atom ?? []);
	if (heavy.length <= LARGEST_CAP || !ends.length) return undefined;
	const middle = centroid(ends.map((atom) => pointAt(positions, atom)));
	const reach = (atom: number): number => distance(pointAt(positions, atom), middle);
	return heavy.reduce((best, atom) => (reach(atom) < reach(best) ? atom : best));
}

/** Simulation files name no chains, but their numbers start again or their termini show. */
function continuesChain({ labels = [] }: AtomTable, { residue: last, atoms }: Link, next: Residue): boolean {
	return (
		(['chain', 'segment', 'copy', 'kind'] as const).every((field) => last[field] === next[field]) &&
		(last.chain !== '' || next.number > last.number) &&
		!atoms.some((atom) => TERMINAL_OXYGEN.test(labels[atom]))
	);
}

/** The unbroken runs of polymer, in the file's order. A run may have a single residue. */
export function backbonesOf(table: AtomTable): Backbone[] {
	const runs: { kind: PolymerKind; links: Link[] }[] = [];
	for (const [residue, atoms] of atomsByResidue(table)) {
		if (!isPolymer(residue)) continue;
		const kind = residue.kind === 'amino acid' ? 'protein' : 'nucleic';
		const link = { residue, ...backboneAtomsOf(table, atoms, kind) };
		const run = runs.at(-1);
		const last = run?.kind === kind ? run.links.at(-1) : undefined;
		const isNext = last?.residue.chain === residue.chain && last.residue.copy === residue.copy;
		if (isNext && areLinked(table, last, link, kind)) run?.links.push(link);
		else runs.push({ kind, links: [link] });
	}
	const backbones: Backbone[] = [];
	for (const { kind, links } of runs) {
		links.forEach((link, k) => (link.trace ??= standInTrace(table, links, k)));
		const residues = links.filter((link): link is BackboneResidue => link.trace !== undefined);
		if (!residues.length) continue;
		const last = backbones.at(-1)?.residues.at(-1);
		const followsBreak = last !== undefined && continuesChain(table, last, residues[0].residue);
		backbones.push({ kind, residues, followsBreak });
	}
	return backbones;
}

/** Each letter, then its names in the wwPDB and the force fields. */
const LETTERS = new Map(
	'A ALA,R ARG,N ASN,D ASP ASH,C CYS CYX CYM,Q GLN,E GLU GLH,G GLY,H HIS HID HIE HIP HSD HSE HSP,I ILE,L LEU,K LYS LYN,M MET MSE,F PHE,P PRO HYP,S SER SEP,T THR TPO,W TRP,Y TYR PTR TYS,V VAL'
		.split(',')
		.flatMap((line) =>
			line
				.split(' ')
				.slice(1)
				.map((name) => [name, line[0]])
		)
);

/** The one-letter code, or X. */
export function letterOf({ kind, name }: Residue): string {
	if (kind === 'nucleotide') return /^[DR]?([ACGUT])(?:[35]?|DE|YT|UA|HY|RA)$/.exec(name)?.[1] ?? 'X';
	// A name of four letters has the terminus in front, or the protonation behind.
	return LETTERS.get(name.slice(0, 3)) ?? LETTERS.get(name.slice(1)) ?? 'X';
}
