import { boxesMeet, type Box } from './box-grid';

/** The box that holds something in the picture, and its least and greatest depth. */
export interface Extent {
	readonly box: Box;
	readonly back: number;
	readonly front: number;
}

interface Node<Item> extends Extent {
	item: Item;
	state: 'waiting' | 'open' | 'painted';
	/** The node for which this one was last examined, so that sharing several cells costs one test. */
	examinedFor?: Node<Item>;
}

/** The nodes that reach into a square of the picture, farthest first. Those before `first` are painted. */
interface Cell<Item> {
	nodes: Node<Item>[];
	first: number;
}

/** Finds what lies behind an item. It looks only at what is near it and not yet painted, so the cost is linear. */
class PictureGrid<Item> {
	private readonly cells = new Map<number, Cell<Item>>();
	private readonly cellSize: number;

	constructor(
		nodes: readonly Node<Item>[],
		private readonly isBehind: (a: Item, b: Item) => boolean
	) {
		const sizes = nodes.map(({ box: { left, right, top, bottom } }) => Math.max(right - left, bottom - top));
		const largest = sizes.reduce((a, b) => Math.max(a, b), 0);
		this.cellSize = Math.max((1.5 * sizes.reduce((a, b) => a + b, 0)) / nodes.length, largest / 32) || 1;
		for (const node of nodes) this.forCells(node, (cell) => cell.nodes.push(node));
	}

	private forCells(
		{ box: { left, right, top, bottom } }: Node<Item>,
		visit: (cell: Cell<Item>) => void
	): void {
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

	unpaintedBehind(node: Node<Item>): Node<Item>[] {
		const found: Node<Item>[] = [];
		this.forCells(node, (cell) => {
			while (cell.nodes[cell.first]?.state === 'painted') cell.first++;
			for (let k = cell.first; k < cell.nodes.length && cell.nodes[k].back < node.front; k++) {
				const other = cell.nodes[k];
				if (other === node || other.state === 'painted' || other.examinedFor === node) continue;
				other.examinedFor = node;
				if (boxesMeet(other.box, node.box) && this.isBehind(other.item, node.item)) found.push(other);
			}
		});
		return found.reverse();
	}
}

/** Newell's painter's algorithm, as a depth-first search: paint the farthest, but first all that it hides. */
export function backToFront<Item>(
	items: readonly Item[],
	extentOf: (item: Item) => Extent,
	isBehind: (a: Item, b: Item) => boolean
): { sorted: Item[]; inCycles: Set<Item> } {
	const nodes = items
		.map((item): Node<Item> => {
			const { box, back, front } = extentOf(item);
			return { item, box, back, front, state: 'waiting', examinedFor: undefined };
		})
		.sort((a, b) => a.back - b.back);
	const grid = new PictureGrid(nodes, isBehind);
	const sorted: Item[] = [];
	const inCycles = new Set<Item>();
	const path: { node: Node<Item>; behind: Node<Item>[] }[] = [];
	const open = (node: Node<Item>): void => {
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
				sorted.push(node.item);
				path.pop();
			} else if (next.state === 'waiting') {
				open(next);
			} else if (next.state === 'open') {
				for (const step of path.slice(path.findLastIndex((step) => step.node === next)))
					inCycles.add(step.node.item);
			}
		}
	}
	return { sorted, inCycles };
}
