// Needs WebCodecs, and so a browser.
import {
	BufferTarget,
	CanvasSource,
	getFirstEncodableVideoCodec,
	Mp4OutputFormat,
	Output,
	WebMOutputFormat,
	type VideoCodec
} from 'mediabunny';
import type { Color } from '../math/color';
import type { Drawing } from '../render/types';
import { paintCanvas } from './canvas';

export type VideoType = 'mp4' | 'webm';

export interface VideoFormat {
	type: VideoType;
	width: number;
	height: number;
	background: Color;
	fps: number;
	count: number;
}

/** Slides play H.264, and little else. */
const CODECS: Record<VideoType, VideoCodec[]> = { mp4: ['avc'], webm: ['vp9', 'vp8'] };
/** Generous, since thin black lines show every fault. */
const BITS_PER_PIXEL = 0.4;

/** Gives nothing if this browser cannot encode that type at that size. */
export async function toVideo(
	{ type, background, fps, count, ...size }: VideoFormat,
	drawingAt: (frame: number) => Drawing
): Promise<ArrayBuffer | undefined> {
	// Colour is stored for blocks of 2 × 2 pixels.
	const [width, height] = [size.width, size.height].map((side) => side + (side % 2));
	const bitrate = Math.round(BITS_PER_PIXEL * width * height * fps);
	const codec = await getFirstEncodableVideoCodec(CODECS[type], { width, height, bitrate });
	const context = new OffscreenCanvas(width, height).getContext('2d');
	if (!codec || !context) return undefined;
	const format = type === 'mp4' ? new Mp4OutputFormat({ fastStart: 'in-memory' }) : new WebMOutputFormat();
	const output = new Output({ format, target: new BufferTarget() });
	const source = new CanvasSource(context.canvas, { codec, bitrate });
	output.addVideoTrack(source, { frameRate: fps });
	await output.start();
	for (let frame = 0; frame < count; frame++) {
		context.fillStyle = background;
		context.fillRect(0, 0, width, height);
		paintCanvas(context, drawingAt(frame));
		await source.add(frame / fps, 1 / fps);
	}
	await output.finalize();
	return output.target.buffer ?? undefined;
}
