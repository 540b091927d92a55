export interface Box {
	left: number;
	right: number;
	top: number;
	bottom: number;
}

export const boxesMeet = (a: Box, b: Box): boolean =>
	a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;

export const commonBox = (a: Box, b: Box): Box => ({
	left: Math.max(a.left, b.left),
	right: Math.min(a.right, b.right),
	top: Math.max(a.top, b.top),
	bottom: Math.min(a.bottom, b.bottom)
});

export function boxOfPoints(points: readonly (readonly number[])[]): Box {
	const box = { left: Infinity, right: -Infinity, top: Infinity, bottom: -Infinity };
	for (const point of points) {
		box.left = Math.min(box.left, point[0]);
		box.right = Math.max(box.right, point[0]);
		box.top = Math.min(box.top, point[1]);
		box.bottom = Math.max(box.bottom, point[1]);
	}
	return box;
}

/** A box over more cells than this, such as a very long line's, is kept in a plain list. */
const MOST_CELLS = 4096;

/** Finds the things whose boxes meet a box, in the plane. */
export class BoxGrid<Item> {
	private readonly cells = new Map<number, { box: Box; item: Item }[]>();
	private readonly all: { box: Box; item: Item }[] = [];
	private readonly vast: { box: Box; item: Item }[] = [];

	constructor(private readonly cellSize: number) {}

	private forEachKey({ left, right, top, bottom }: Box, visit: (key: number) => void): void {
		const size = this.cellSize;
		for (let column = Math.floor(left / size); column <= right / size; column++) {
			for (let row = Math.floor(top / size); row <= bottom / size; row++)
				visit(((column & 0x7fff) << 15) | (row & 0x7fff));
		}
	}

	private isVast({ left, right, top, bottom }: Box): boolean {
		return ((right - left) / this.cellSize + 1) * ((bottom - top) / this.cellSize + 1) > MOST_CELLS;
	}

	insert(box: Box, item: Item): void {
		const entry = { box, item };
		this.all.push(entry);
		if (this.isVast(box)) return void this.vast.push(entry);
		this.forEachKey(box, (key) => {
			const cell = this.cells.get(key);
			if (cell) cell.push(entry);
			else this.cells.set(key, [entry]);
		});
	}

	near(box: Box): Set<Item> {
		const found = new Set<Item>();
		const isVast = this.isVast(box);
		for (const entry of isVast ? this.all : this.vast) if (boxesMeet(entry.box, box)) found.add(entry.item);
		if (isVast) return found;
		this.forEachKey(box, (key) => {
			for (const entry of this.cells.get(key) ?? []) if (boxesMeet(entry.box, box)) found.add(entry.item);
		});
		return found;
	}
}
