// Frames of indexed pixels as a GIF. gif.js writes the file around them. Of each frame, only what changes is written.
import GIFEncoder from 'gif.js/src/GIFEncoder.js';
import type { Box } from '../math/box-grid';
import { CLEAR, type Palette } from './gif-colors';
import type { LzwEncoder } from './gif-lzw';
import { Scratch } from './scratch';

export interface GifFormat {
	width: number;
	height: number;
	palette: Palette;
	fps: number;
	isTransparent: boolean;
	lzw: LzwEncoder;
}

/** Used only within one call of `add`, so all writers share it. */
const SCRATCH = { part: new Scratch(), before: new Scratch(), changes: new Scratch() };

/** What becomes of a frame when the next is due. */
const DISPOSAL = { keep: 1, clear: 2 };

/** A GIF counts in hundredths of a second. The remainders are spread, so that the whole lasts as long as it should. */
const delayOf = (frame: number, fps: number): number =>
	Math.round((100 * (frame + 1)) / fps) - Math.round((100 * frame) / fps);

/** The box around the pixels in which two frames differ; one pixel if there are none. */
function boxOfChanges(pixels: Uint8Array, before: Uint8Array, width: number): Box {
	const box = { left: width, top: -1, right: 0, bottom: 0 };
	const [now, then] = [pixels, before].map(({ buffer, byteOffset }) => new DataView(buffer, byteOffset));
	for (let row = 0, start = 0; start < pixels.length; row++, start += width) {
		let left = 0;
		let right = width;
		while (left + 4 <= width && now.getInt32(start + left, true) === then.getInt32(start + left, true))
			left += 4;
		while (left < width && pixels[start + left] === before[start + left]) left++;
		if (left === width) continue;
		while (right > box.right && pixels[start + right - 1] === before[start + right - 1]) right--;
		box.left = Math.min(box.left, left);
		box.right = right;
		if (box.top < 0) box.top = row;
		box.bottom = row + 1;
	}
	return box.top < 0 ? { left: 0, top: 0, right: 1, bottom: 1 } : box;
}

function cropped(
	pixels: Uint8Array,
	width: number,
	{ left, top, right, bottom }: Box,
	scratch: Scratch
): Uint8Array {
	const part = scratch.take((right - left) * (bottom - top));
	for (let row = top; row < bottom; row++)
		part.set(pixels.subarray(row * width + left, row * width + right), (row - top) * (right - left));
	return part;
}

/** Leaves out the pixels that stay, if that makes fewer runs of one colour: where much moves, it makes more. */
function thinned(pixels: Uint8Array, before: Uint8Array): Uint8Array {
	const changes = SCRATCH.changes.take(pixels.length);
	let gain = 0;
	for (let k = 0; k < pixels.length; k++) {
		changes[k] = pixels[k] === before[k] ? CLEAR : pixels[k];
		if (k && pixels[k] !== pixels[k - 1]) gain++;
		if (k && changes[k] !== changes[k - 1]) gain--;
	}
	return gain > 0 ? changes : pixels;
}

/** Writes consecutive frames. The bytes of several writers, in the order of their frames, are one file. */
export class GifWriter {
	private readonly file: GIFEncoder;
	private previous?: Uint8Array;

	constructor(private readonly format: GifFormat) {
		this.file = new GIFEncoder(format.width, format.height);
	}

	add(frame: number, pixels: Uint8Array): void {
		const { width, height, isTransparent, lzw } = this.format;
		const { previous } = this;
		// A transparent frame is cleared after its time, so it is compared with nothing.
		const box = previous
			? boxOfChanges(pixels, isTransparent ? previous.fill(CLEAR) : previous, width)
			: { left: 0, top: 0, right: width, bottom: height };
		let part = cropped(pixels, width, box, SCRATCH.part);
		if (previous && !isTransparent && !lzw.isLossy)
			part = thinned(part, cropped(previous, width, box, SCRATCH.before));
		this.previous = pixels;
		if (frame === 0) this.writeStart();
		this.writeGraphicControl(frame);
		this.writeImageDescriptor(box);
		this.file.out.writeBytes(lzw.encode(part, box.right - box.left));
	}

	bytes(isLast: boolean): Uint8Array<ArrayBuffer> {
		if (isLast) this.file.finish();
		const { pages, cursor } = this.file.out;
		const pageSize = pages[0].length;
		const bytes = new Uint8Array((pages.length - 1) * pageSize + cursor);
		pages.forEach((page, k) => bytes.set(page.subarray(0, bytes.length - k * pageSize), k * pageSize));
		return bytes;
	}

	private writeStart(): void {
		const { file } = this;
		file.colorTab = this.format.palette.flat();
		file.setRepeat(0);
		file.writeHeader();
		file.writeLSD();
		file.writePalette();
		file.writeNetscapeExt();
	}

	/** gif.js's own cannot keep a frame that has clear pixels. The fields are those of GIF89a, section 23. */
	private writeGraphicControl(frame: number): void {
		const { isTransparent, fps } = this.format;
		const disposal = isTransparent ? DISPOSAL.clear : DISPOSAL.keep;
		const hasClear = isTransparent || frame > 0;
		this.file.out.writeBytes([0x21, 0xf9, 4, (disposal << 2) | Number(hasClear)]);
		this.file.writeShort(delayOf(frame, fps));
		this.file.out.writeBytes([CLEAR, 0]);
	}

	/** gif.js's own puts every frame in the corner. Section 20. */
	private writeImageDescriptor({ left, top, right, bottom }: Box): void {
		this.file.out.writeBytes([0x2c]);
		for (const value of [left, top, right - left, bottom - top]) this.file.writeShort(value);
		this.file.out.writeBytes([0]);
	}
}
