import { boxesMeet, type Box } from '../../math/box-grid';
import { isBehind } from './occlusion';
import { boxAround, cutRod, isOnTop, reachOf, type Solid } from './solids';

/** Each round halves the rods that are caught in a cycle. */
const MAX_ROUNDS = 5;
/** In px. Cutting a shorter rod gains nothing that can be seen. */
const SHORTEST_CUT = 3;

interface Node {
	solid: Solid;
	box: Box;
	back: number;
	front: number;
	state: 'waiting' | 'open' | 'painted';
	/** The node for which this one was last examined, so that sharing several cells costs one test. */
	examinedFor?: Node;
}

/** The nodes that reach into a square of the picture, farthest first. Those before `first` are painted. */
interface Cell {
	nodes: Node[];
	first: number;
}

function nodeOf(solid: Solid): Node {
	const { from, to } = solid;
	const reach = reachOf(solid);
	return {
		solid,
		box: boxAround(solid, reach),
		back: Math.min(from[2], to[2]) - reach,
		front: Math.max(from[2], to[2]) + reach,
		state: 'waiting',
		examinedFor: undefined
	};
}

/** Finds what lies behind a solid. It looks only at what is near it and not yet painted, so the cost is linear. */
class PictureGrid {
	private readonly cells = new Map<number, Cell>();
	private readonly cellSize: number;

	constructor(nodes: readonly Node[]) {
		const sizes = nodes.map(({ box: { left, right, top, bottom } }) => Math.max(right - left, bottom - top));
		const largest = sizes.reduce((a, b) => Math.max(a, b), 0);
		this.cellSize = Math.max((1.5 * sizes.reduce((a, b) => a + b, 0)) / nodes.length, largest / 32) || 1;
		for (const node of nodes) this.forCells(node, (cell) => cell.nodes.push(node));
	}

	private forCells({ box: { left, right, top, bottom } }: Node, visit: (cell: Cell) => void): void {
		const size = this.cellSize;
		for (let column = Math.floor(left / size); column <= right / size; column++) {
			for (let row = Math.floor(top / size); row <= bottom / size; row++) {
				// Cells far apart may share a key; that costs only a box test.
				const key = ((column & 0x7fff) << 15) | (row & 0x7fff);
				let cell = this.cells.get(key);
				if (!cell) this.cells.set(key, (cell = { nodes: [], first: 0 }));
				visit(cell);
			}
		}
	}

	unpaintedBehind(node: Node): Node[] {
		const found: Node[] = [];
		this.forCells(node, (cell) => {
			while (cell.nodes[cell.first]?.state === 'painted') cell.first++;
			for (let k = cell.first; k < cell.nodes.length && cell.nodes[k].back < node.front; k++) {
				const other = cell.nodes[k];
				if (other === node || other.state === 'painted' || other.examinedFor === node) continue;
				other.examinedFor = node;
				if (boxesMeet(other.box, node.box) && isBehind(other.solid, node.solid)) found.push(other);
			}
		});
		return found.reverse();
	}
}

/** Newell's painter's algorithm, as a depth-first search: paint the farthest, but first all that it hides. */
function sortOnce(solids: readonly Solid[]): { sorted: Solid[]; inCycles: Set<Solid> } {
	const nodes = solids.map(nodeOf).sort((a, b) => a.back - b.back);
	const grid = new PictureGrid(nodes);
	const sorted: Solid[] = [];
	const inCycles = new Set<Solid>();
	const path: { node: Node; behind: Node[] }[] = [];
	const open = (node: Node): void => {
		node.state = 'open';
		path.push({ node, behind: grid.unpaintedBehind(node) });
	};

	for (const start of nodes) {
		if (start.state === 'waiting') open(start);
		while (path.length) {
			const { node, behind } = path[path.length - 1];
			const next = behind.pop();
			if (!next) {
				node.state = 'painted';
				sorted.push(node.solid);
				path.pop();
			} else if (next.state === 'waiting') {
				open(next);
			} else if (next.state === 'open') {
				for (const step of path.slice(path.findLastIndex((step) => step.node === next)))
					inCycles.add(step.node.solid);
			}
		}
	}
	return { sorted, inCycles };
}

function sortCuttingCycles(solids: readonly Solid[], rounds: number): Solid[] {
	const { sorted, inCycles } = sortOnce(solids);
	if (rounds <= 1 || !inCycles.size) return sorted;
	const pieces = solids.flatMap((solid): Solid | Solid[] =>
		inCycles.has(solid) && solid.kind === 'rod' && !solid.cone && solid.span[1] - solid.span[0] > SHORTEST_CUT
			? cutRod(solid)
			: solid
	);
	return pieces.length > solids.length ? sortCuttingCycles(pieces, rounds - 1) : sorted;
}

/** Back to front. Where solids hide each other in a circle, rods are cut until they do not; a draft skips that. */
export function paintOrder(solids: readonly Solid[], isDraft: boolean): Solid[] {
	const onTop = solids.filter(isOnTop).sort((a, b) => a.from[2] - b.from[2]);
	const others = solids.filter((solid) => !isOnTop(solid));
	return [...sortCuttingCycles(others, isDraft ? 1 : MAX_ROUNDS), ...onTop];
}
