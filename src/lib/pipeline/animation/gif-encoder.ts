// One thread's share of a GIF.
import { GifWriter, type GifFormat } from '../../export/gif';
import { Indexer, paintedColors, paletteOf, type Palette, type Rasterizer } from '../../export/gif-colors';
import { NearColors } from '../../export/gif-lossy';
import { LzwEncoder } from '../../export/gif-lzw';
import { walk } from '../../export/shapes';
import type { Drawing } from '../../render/types';
import { drawFrame, frameOf, type DrawableAnimation } from './animation';

export { loadFontFiles, SHIPPED_FONT } from '../../export/font';
export { canvasRasterizer, resvgRasterizer } from '../../export/gif-pixels';

export const hasText = ({ groups }: Drawing): boolean =>
	[...walk(groups)].some(([shape]) => shape.kind === 'text');

/** Motion hides approximate colours on balls and sticks, but not in text or on what is wide and translucent. */
function mayApproximate(animation: DrawableAnimation): boolean {
	const { gifRot, gifExact } = animation.settings;
	const { surfaces, vdw, facets, glows, labels, legends, primitives } = frameOf(animation, 0).scene;
	const isDelicate = vdw || [surfaces, facets, glows, labels, legends].some(({ length }) => length);
	return gifRot !== 'none' && !gifExact && !isDelicate && primitives.every(({ kind }) => kind !== 'letter');
}

function formatOf(animation: DrawableAnimation, palette: Palette): GifFormat {
	const { width, height } = animation.camera;
	const { gifFps: fps, transparent: isTransparent } = animation.settings;
	const lzw = new LzwEncoder(mayApproximate(animation) ? new NearColors(palette) : undefined);
	return { width, height, palette, fps, isTransparent, lzw };
}

export class GifEncoder {
	private tools?: { format: GifFormat; indexer: Indexer };

	constructor(
		private readonly animation: DrawableAnimation,
		private readonly rasterize: Rasterizer
	) {}

	async sample(frame: number): Promise<Uint32Array> {
		return paintedColors(
			await this.rasterize(drawFrame(this.animation, frame)),
			this.animation.settings.background
		);
	}

	palette(samples: Uint32Array[]): Palette {
		return paletteOf(samples, this.animation.settings.background);
	}

	/** The frames from `first` up to `end`, with the start or the end of the file if they are there. */
	async encode(first: number, end: number, palette: Palette): Promise<Uint8Array<ArrayBuffer>> {
		const { animation } = this;
		const { format, indexer } = (this.tools ??= {
			format: formatOf(animation, palette),
			indexer: new Indexer(palette, animation.settings.transparent)
		});
		const writer = new GifWriter(format);
		for (let frame = first; frame < end; frame++)
			writer.add(frame, indexer.index(await this.rasterize(drawFrame(animation, frame)), format));
		return writer.bytes(end === animation.frames.length);
	}
}
