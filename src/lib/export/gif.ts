// gif.js's encoder, given pixels that are indexed already, and only the part of each frame that it needs.
import GIFEncoder from 'gif.js/src/GIFEncoder.js';
import type { Box } from '../math/box-grid';
import { CLEAR, type Palette } from './gif-colors';
import type { RunLengthener } from './gif-runs';
import { Scratch } from './scratch';

export interface GifFormat {
	width: number;
	height: number;
	palette: Palette;
	fps: number;
	isTransparent: boolean;
	/** Without it, every pixel keeps its colour. */
	lengthener?: RunLengthener;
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
export class GifWriter extends GIFEncoder {
	private previous?: Uint8Array;
	private box: Box;
	private centiseconds = 0;

	constructor(private readonly format: GifFormat) {
		super(format.width, format.height);
		this.box = { left: 0, top: 0, right: format.width, bottom: format.height };
		this.colorDepth = 8;
		this.setRepeat(0);
		this.setGlobalPalette(format.palette.flat());
	}

	add(frame: number, pixels: Uint8Array): void {
		const { width, fps, isTransparent, lengthener } = this.format;
		const { previous } = this;
		// A transparent frame is cleared after its time, so it is compared with nothing.
		if (previous) this.box = boxOfChanges(pixels, isTransparent ? previous.fill(CLEAR) : previous, width);
		const part = cropped(pixels, width, this.box, SCRATCH.part);
		[this.width, this.height] = [this.box.right - this.box.left, this.box.bottom - this.box.top];
		if (lengthener) this.indexedPixels = lengthener.lengthened(part, this.width);
		else
			this.indexedPixels =
				previous && !isTransparent ? thinned(part, cropped(previous, width, this.box, SCRATCH.before)) : part;
		this.previous = pixels;
		this.centiseconds = delayOf(frame, fps);
		this.firstFrame = frame === 0;
		if (this.firstFrame) this.writeHeader();
		this.addFrame(pixels);
	}

	bytes(isLast: boolean): Uint8Array<ArrayBuffer> {
		if (isLast) this.finish();
		const { pages, cursor } = this.out;
		const pageSize = pages[0].length;
		const bytes = new Uint8Array((pages.length - 1) * pageSize + cursor);
		pages.forEach((page, k) => bytes.set(page.subarray(0, bytes.length - k * pageSize), k * pageSize));
		return bytes;
	}

	override getImagePixels(): void {}

	override analyzePixels(): void {}

	/** gif.js's own cannot keep a frame that has clear pixels. The fields are those of GIF89a, section 23. */
	override writeGraphicCtrlExt(): void {
		const disposal = this.format.isTransparent ? DISPOSAL.clear : DISPOSAL.keep;
		const hasClear = this.format.isTransparent || !this.firstFrame;
		for (const byte of [0x21, 0xf9, 4, (disposal << 2) | Number(hasClear)]) this.out.writeByte(byte);
		this.writeShort(this.centiseconds);
		for (const byte of [CLEAR, 0]) this.out.writeByte(byte);
	}

	/** gif.js's own puts every frame in the corner. Section 20. */
	override writeImageDesc(): void {
		this.out.writeByte(0x2c);
		for (const value of [this.box.left, this.box.top, this.width, this.height]) this.writeShort(value);
		this.out.writeByte(0);
	}
}
