// The image data of a GIF with 256 colours: GIF89a, section 22 and appendix F.
import { Scratch } from './scratch';

const COLOR_BITS = 8;
const CODES = { clear: 256, end: 257, firstFree: 258, count: 4096 };
const CODE_BITS = { least: 9, most: 12 };
const BLOCK_BYTES = 255;

/** The strings of pixels that have a code. Each but a single pixel extends another by one colour. 0 is no extension. */
export class Dictionary {
	free = CODES.firstFree;
	/** By code: the colour that its string ends in. */
	readonly ending = Uint8Array.from({ length: CODES.count }, (_, code) => code);
	/** By code: the list of its extensions, newest first. */
	readonly firstExtension = new Uint16Array(CODES.count);
	readonly nextSibling = new Uint16Array(CODES.count);
	/** By colour and code, and the place of each code in that. */
	private readonly extensions = new Uint16Array(CODES.count << COLOR_BITS);
	private readonly places = new Uint32Array(CODES.count);

	extension(code: number, color: number): number {
		return this.extensions[(color << CODE_BITS.most) | code];
	}

	add(code: number, color: number): void {
		const added = this.free++;
		this.extensions[(this.places[added] = (color << CODE_BITS.most) | code)] = added;
		this.ending[added] = color;
		this.nextSibling[added] = this.firstExtension[code];
		this.firstExtension[code] = added;
	}

	clear(): void {
		while (this.free > CODES.firstFree) this.extensions[this.places[--this.free]] = 0;
		this.firstExtension.fill(0);
	}
}

/** Makes the compression lossy. */
export interface Approximation {
	/** The colour to write for pixel `k`, whose own does not extend the string of `code`. */
	substitute(pixels: Uint8Array, k: number, width: number, dictionary: Dictionary, code: number): number;
}

/** Packs codes from the low bit, in sub-blocks that each begin with their length. */
class CodeWriter {
	codeBits = CODE_BITS.least;
	private length = 2;
	private blockStart = 1;
	private held = 0;
	private heldBits = 0;

	constructor(private readonly bytes: Uint8Array) {
		bytes[0] = COLOR_BITS;
	}

	write(code: number): void {
		this.held |= code << this.heldBits;
		for (this.heldBits += this.codeBits; this.heldBits >= 8; this.heldBits -= 8) this.writeByte();
	}

	private writeByte(): void {
		if (this.length - this.blockStart > BLOCK_BYTES) {
			this.bytes[this.blockStart] = BLOCK_BYTES;
			this.blockStart = this.length++;
		}
		this.bytes[this.length++] = this.held;
		this.held >>= 8;
	}

	finish(): Uint8Array {
		if (this.heldBits) this.writeByte();
		this.bytes[this.blockStart] = this.length - this.blockStart - 1;
		this.bytes[this.length++] = 0;
		return this.bytes.subarray(0, this.length);
	}
}

/** Its tables serve one frame after another. */
export class LzwEncoder {
	private readonly dictionary = new Dictionary();
	private readonly scratch = new Scratch();
	/** The code for so many pixels of background. */
	private readonly backgroundRuns = new Uint16Array(CODES.count);

	constructor(private readonly approximation?: Approximation) {}

	get isLossy(): boolean {
		return this.approximation !== undefined;
	}

	/** The bytes are the caller's until the next call. */
	encode(pixels: Uint8Array, width: number): Uint8Array {
		const { dictionary, backgroundRuns, approximation } = this;
		// At worst each pixel takes a code of 12 bits.
		const writer = new CodeWriter(this.scratch.take(Math.ceil(1.52 * pixels.length) + 16));
		const writeString = (code: number): void => {
			writer.write(code);
			if (dictionary.free === 1 << writer.codeBits && writer.codeBits < CODE_BITS.most) writer.codeBits++;
		};
		dictionary.clear();
		writer.write(CODES.clear);
		let code = pixels[0];
		const background = (backgroundRuns[1] = code);
		let longestRun = 1;
		for (let k = 1; k < pixels.length; k++) {
			// Most pixels are background, so a run of it is counted and looked up once.
			if (code === background) {
				const start = k - 1;
				const stop = Math.min(pixels.length, start + longestRun);
				while (k < stop && pixels[k] === background) k++;
				code = backgroundRuns[k - start];
				if (k === pixels.length) break;
			}
			let color = pixels[k];
			let longer = dictionary.extension(code, color);
			if (!longer && approximation) {
				color = approximation.substitute(pixels, k, width, dictionary, code);
				longer = dictionary.extension(code, color);
			}
			if (longer) {
				code = longer;
				continue;
			}
			writeString(code);
			if (dictionary.free === CODES.count) {
				writer.write(CODES.clear);
				writer.codeBits = CODE_BITS.least;
				dictionary.clear();
				longestRun = 1;
			} else {
				if (color === background && code === backgroundRuns[longestRun])
					backgroundRuns[++longestRun] = dictionary.free;
				dictionary.add(code, color);
			}
			code = color;
		}
		writeString(code);
		writer.write(CODES.end);
		return writer.finish();
	}
}
