// Draws the frames of an animation and encodes them.
import { expose, proxy, transfer, type ProxyMarked } from 'comlink';
import { UserError } from '../model/errors';
import { makeDrawable, type Animation } from '../pipeline/animation/animation';
import {
	canvasRasterizer,
	GifEncoder,
	hasText,
	loadFontFiles,
	SHIPPED_FONT
} from '../pipeline/animation/gif-encoder';
import { keeping, type FrameEncoder } from '../pipeline/animation/recording';
import type { VideoType } from '../pipeline/animation/video';
import './user-errors';

const FACES: FontFaceDescriptors[] = [{}, { weight: 'bold' }, { weight: 'bold', style: 'italic' }];

/** For a system that has neither Arial nor Helvetica. */
async function addFonts(): Promise<void> {
	const { fonts } = self as unknown as { fonts: FontFaceSet };
	for (const [k, file] of (await loadFontFiles()).entries())
		fonts.add(await new FontFace(SHIPPED_FONT, file as Uint8Array<ArrayBuffer>, FACES[k]).load());
}

const recorder = {
	async gifEncoder(animation: Animation): Promise<FrameEncoder<Blob> & ProxyMarked> {
		const { width, height } = animation.camera;
		const context = new OffscreenCanvas(width, height).getContext('2d', { willReadFrequently: true });
		if (!context) throw new UserError(`The browser has no room for ${width} × ${height} px. Lower the size.`);
		const rasterize = await canvasRasterizer(context);
		let fonts: Promise<void> | undefined;
		const encoder = new GifEncoder(await makeDrawable(animation), async (drawing) => {
			if (hasText(drawing)) await (fonts ??= addFonts());
			return rasterize(drawing);
		});
		// The page joins Blobs without holding or copying their bytes.
		return proxy(keeping(encoder, (piece) => new Blob([piece])));
	},

	async video(animation: Animation, type: VideoType, report: (share: number) => void): Promise<ArrayBuffer> {
		const [{ recordVideo }] = await Promise.all([import('../pipeline/animation/video'), addFonts()]);
		const video = await recordVideo(await makeDrawable(animation), type, report);
		return transfer(video, [video]);
	}
};

export type Recorder = typeof recorder;

expose(recorder);
