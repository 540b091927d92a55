// Helices and strands by the rules of DSSP: Kabsch and Sander, Biopolymers 22, 2577 (1983).
import type { AtomTable } from '../../model/atom-table';
import { backbonesOf, type Backbone } from '../../model/polymers/backbones';
import type { Residue, SecondaryStructure } from '../../model/polymers/residues';
import { ladderSpans } from './ladders';
import { hydrogenBondPatterns, tracePatterns, type Patterns, type Protein } from './patterns';

/** DSSP's letters: α, 3₁₀ and π helix, strand, and lone bridge. */
type State = 'H' | 'G' | 'I' | 'E' | 'B' | undefined;

/** In the order of precedence, each with the states that it may replace. */
const HELICES: readonly { state: State; length: number; replaces: string }[] = [
	{ state: 'H', length: 4, replaces: 'HEB' },
	{ state: 'G', length: 3, replaces: 'G' },
	{ state: 'I', length: 5, replaces: 'IH' }
];

/** `continues` marks a residue that is in one turn of helix with the one before it. */
function statesOf(
	{ runOf }: Protein,
	{ isTurn, bridges }: Patterns
): { states: State[]; continues: Uint8Array } {
	const states = new Array<State>(runOf.length).fill(undefined);
	const continues = new Uint8Array(runOf.length);
	for (const { i, j } of bridges) states[i] = states[j] = 'B';
	for (const [first, last] of ladderSpans(bridges, runOf)) states.fill('E', first, last + 1);
	for (const { state, length, replaces } of HELICES) {
		for (let i = 1; i + length < runOf.length; i++) {
			if (runOf[i - 1] !== runOf[i + length] || !isTurn(i - 1, length) || !isTurn(i, length)) continue;
			if (states.slice(i, i + length).some((other) => other && !replaces.includes(other))) continue;
			states.fill(state, i, i + length);
			continues.fill(1, i + 1, i + length);
		}
	}
	return { states, continues };
}

const hasCarbonyls = ({ residues }: Backbone): boolean =>
	2 * residues.filter(({ oxygen }) => oxygen !== undefined).length > residues.length;

const secondaryOf = (state: State): SecondaryStructure =>
	state === 'E' ? 'strand' : state && state !== 'B' ? 'helix' : 'coil';

/** The column of residues, in which each amino acid has its secondary structure: the file's, if that `isKept`. */
export function withSecondaryStructure(table: AtomTable, isKept: boolean): Residue[] | undefined {
	const backbones = backbonesOf(table).filter(({ kind }) => kind === 'protein');
	const assigned = new Map<Residue, Residue>();
	// Below zero, so that none is the same as a stretch of the file's.
	let stretch = 0;
	for (const findPatterns of [hydrogenBondPatterns, tracePatterns]) {
		const runs = backbones.filter((run) => hasCarbonyls(run) === (findPatterns === hydrogenBondPatterns));
		if (!runs.length) continue;
		const protein = {
			positions: table.positions,
			residues: runs.flatMap(({ residues }) => residues),
			runOf: runs.flatMap(({ residues }, run) => residues.map(() => run))
		};
		const { states, continues } = statesOf(protein, findPatterns(protein));
		protein.residues.forEach(({ residue }, k) => {
			const secondary = secondaryOf(states[k]);
			if (secondary === 'helix' ? !continues[k] : states[k] !== states[k - 1]) stretch--;
			assigned.set(residue, { ...residue, secondary, stretch: secondary === 'coil' ? undefined : stretch });
		});
	}
	return table.residues?.map((residue) => {
		if (residue.kind !== 'amino acid' || (isKept && residue.secondary)) return residue;
		// A cap is in no backbone.
		if (!assigned.has(residue)) assigned.set(residue, { ...residue, secondary: 'coil', stretch: undefined });
		return assigned.get(residue) ?? residue;
	});
}
