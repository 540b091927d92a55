import type { Box } from '../../math/box-grid';

/** For each square of a box, the items that reach into it. Typed arrays, since it is asked once for every sample. */
export class Bins {
	readonly items: Int32Array;
	/** The items of bin k are those from starts[k] up to starts[k + 1]. */
	readonly starts: Int32Array;
	private readonly columns: number;
	private readonly rows: number;

	/** `bounds` holds left, right, top and bottom for each item. */
	constructor(
		private readonly box: Box,
		private readonly size: number,
		bounds: Float32Array
	) {
		this.columns = Math.max(1, Math.ceil((box.right - box.left) / size));
		this.rows = Math.max(1, Math.ceil((box.bottom - box.top) / size));
		const starts = (this.starts = new Int32Array(this.columns * this.rows + 2));
		this.forEachEntry(bounds, (bin) => starts[bin + 1]++);
		for (let bin = 1; bin < starts.length; bin++) starts[bin] += starts[bin - 1];
		const items = (this.items = new Int32Array(starts[starts.length - 1]));
		const next = starts.slice();
		this.forEachEntry(bounds, (bin, item) => (items[next[bin]++] = item));
	}

	private forEachEntry(bounds: Float32Array, visit: (bin: number, item: number) => void): void {
		const { box, size, columns, rows } = this;
		for (let k = 0; k < bounds.length; k += 4) {
			const first = Math.max(0, Math.floor((bounds[k] - box.left) / size));
			const last = Math.min(columns - 1, Math.floor((bounds[k + 1] - box.left) / size));
			const lastRow = Math.min(rows - 1, Math.floor((bounds[k + 3] - box.top) / size));
			for (let row = Math.max(0, Math.floor((bounds[k + 2] - box.top) / size)); row <= lastRow; row++) {
				for (let column = first; column <= last; column++) visit(row * columns + column, k >> 2);
			}
		}
	}

	/** Outside the box, a bin that is empty. */
	binAt(x: number, y: number): number {
		const column = Math.floor((x - this.box.left) / this.size);
		const row = Math.floor((y - this.box.top) / this.size);
		return column < 0 || row < 0 || column >= this.columns || row >= this.rows
			? this.columns * this.rows
			: row * this.columns + column;
	}
}
