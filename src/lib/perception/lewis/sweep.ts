import type { Graph } from '../../math/graph';
import type { PiBond } from './pi-bonds';

/** Deciding one bond, or closing an atom whose bonds are all decided. A slot is a place in the search's frontier. */
export type SweepStep = { bond: PiBond; slotA: number; slotB: number } | { atom: number; slot: number };

/** The most atoms that may be half decided at once. The work can double with each. */
const MAX_FRONTIER = 11;

/** An order of work through one conjugated system that keeps the frontier narrow, unless the system is too wide. */
export function planSweep(graph: Graph<PiBond>, atoms: number[]): SweepStep[] | undefined {
	const steps: SweepStep[] = [];
	const frontier: (number | undefined)[] = [];
	/** For each atom entered, its bonds still undecided. */
	const undecided = new Map<number, number>();
	const waiting: number[] = [atoms[atoms.length - 1]];

	const growth = (atom: number): number => {
		const entered = graph.neighbors(atom).filter((other) => undecided.has(other));
		const closes = entered.filter((other) => undecided.get(other) === 1).length;
		return (entered.length < graph.degree(atom) ? 1 : 0) - closes - entered.length / 8;
	};
	const decideOne = (atom: number): void => {
		undecided.set(atom, undecided.get(atom)! - 1);
		if (undecided.get(atom)) return;
		const slot = frontier.indexOf(atom);
		steps.push({ atom, slot });
		frontier[slot] = undefined;
	};

	while (waiting.length) {
		const growths = waiting.map(growth);
		// Among equals the newest, so that a side chain is finished before the next is begun.
		const [atom] = waiting.splice(growths.lastIndexOf(Math.min(...growths)), 1);
		const free = frontier.indexOf(undefined);
		frontier[free < 0 ? frontier.length : free] = atom;
		if (frontier.length > MAX_FRONTIER) return undefined;
		undecided.set(atom, graph.degree(atom));
		for (const link of graph.links(atom)) {
			const other = graph.target(link);
			if (undecided.has(other)) {
				const bond = graph.edge(link);
				steps.push({ bond, slotA: frontier.indexOf(bond.a), slotB: frontier.indexOf(bond.b) });
				decideOne(other);
				decideOne(atom);
			} else if (!waiting.includes(other)) {
				waiting.push(other);
			}
		}
	}
	return steps;
}
