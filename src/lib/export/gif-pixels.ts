// Two ways from shapes to pixels: the browser's canvas, which is several times faster, and resvg for the command.
import { clamp } from '../math/scalar';
import type { Drawing } from '../render/types';
import { boundsOf, paintCanvas } from './canvas';
import { readerOf, type Part } from './canvas-pixels';
import type { Rasterizer } from './gif-colors';
import { toPixels, type WasmLoader } from './png';
import { toSvg } from './svg';

/** The part of the canvas that is painted, with a pixel to spare, and never empty. */
function paintedPart({ groups, width, height }: Drawing): Part {
	const bounds = boundsOf(groups);
	const left = clamp(Math.floor(bounds[0]) - 1, 0, width - 1);
	const top = clamp(Math.floor(bounds[1]) - 1, 0, height - 1);
	return {
		left,
		top,
		width: clamp(Math.ceil(bounds[2]) + 1, left + 1, width) - left,
		height: clamp(Math.ceil(bounds[3]) + 1, top + 1, height) - top
	};
}

/** The canvas is empty, and as large as the drawings. */
export async function canvasRasterizer(context: OffscreenCanvasRenderingContext2D): Promise<Rasterizer> {
	const read = await readerOf(context);
	return (drawing) => {
		const part = paintedPart(drawing);
		context.clearRect(part.left, part.top, part.width, part.height);
		paintCanvas(context, drawing);
		return read(part);
	};
}

export function resvgRasterizer(loadWasm: WasmLoader): Rasterizer {
	return async (drawing) => {
		const part = paintedPart(drawing);
		const svg = toSvg({ width: part.width, height: part.height, groups: drawing.groups });
		const { pixels } = await toPixels(
			svg.replace('viewBox="0 0', `viewBox="${part.left} ${part.top}`),
			1,
			loadWasm
		);
		const data = new Uint32Array(pixels.buffer, pixels.byteOffset, pixels.length / 4);
		return { ...part, data, isPremultiplied: true };
	};
}
