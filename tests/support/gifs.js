import { GifReader } from 'omggif';

/** Decodes a GIF with omggif, and composes its frames as a viewer does. */
export function decodeGif(bytes) {
	const reader = new GifReader(bytes);
	const { width, height } = reader;
	const screen = new Uint8Array(4 * width * height);
	const frames = Array.from({ length: reader.numFrames() }, (_, index) => {
		const info = reader.frameInfo(index);
		reader.decodeAndBlitFrameRGBA(index, screen);
		const pixels = screen.slice();
		for (let y = info.y; info.disposal === 2 && y < info.y + info.height; y++)
			screen.fill(0, 4 * (y * width + info.x), 4 * (y * width + info.x + info.width));
		return { ...info, pixels };
	});
	return { width, height, frames, loops: reader.loopCount() };
}

/** The mean difference of two RGBA images, out of 255. */
export const meanDifference = (a, b) =>
	a.reduce((sum, value, k) => sum + Math.abs(value - b[k]), 0) / a.length;
