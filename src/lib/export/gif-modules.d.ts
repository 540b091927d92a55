declare module 'gif.js/src/GIFEncoder.js' {
	export default class GIFEncoder {
		constructor(width: number, height: number);
		colorTab: number[];
		out: { pages: Uint8Array[]; cursor: number; writeBytes(bytes: ArrayLike<number>): void };
		setRepeat(count: number): void;
		writeHeader(): void;
		writeLSD(): void;
		writePalette(): void;
		writeNetscapeExt(): void;
		writeShort(value: number): void;
		finish(): void;
	}
}

declare module 'gifenc' {
	export function quantize(rgba: Uint8Array, mostColors: number): number[][];
}
