// Shares the frames of a GIF among threads, and puts what they give in order.
import type { Palette } from '../../export/gif-colors';
import { SettingError } from '../../options/option';
import type { Animation } from './animation';
import type { GifEncoder } from './gif-encoder';

/** A thread takes this many frames at a time, and writes all but the first as changes. */
const RUN = 5;
/** The palette is drawn from this many frames. */
const SAMPLES = 5;
const MOST_THREADS = 8;
/** Every browser can allocate a canvas of this side, and every video encoder that we use takes it. */
const LONGEST_SIDE = 4096;
/** The pixels of the frames in the making, and of all frames, which bound the memory and the file. */
const MOST_PIXELS = { atOnce: 4e7, inAll: 4e9 };

/** A GifEncoder, in this thread or another. A piece stands for the bytes of some frames, wherever they are kept. */
export interface FrameEncoder<Piece> extends Pick<GifEncoder, 'sample'> {
	palette(samples: Uint32Array[]): Palette | Promise<Palette>;
	encode(first: number, end: number, palette: Palette): Promise<Piece>;
}

/** The same encoder, with each piece passed through `keep`. */
export function keeping<Piece, Kept>(
	encoder: FrameEncoder<Piece>,
	keep: (piece: Piece) => Kept
): FrameEncoder<Kept> {
	return {
		sample: (frame) => encoder.sample(frame),
		palette: (samples) => encoder.palette(samples),
		encode: async (...run) => keep(await encoder.encode(...run))
	};
}

export function checkAnimationSize({ camera: { width, height }, frames }: Animation): void {
	if (Math.max(width, height) > LONGEST_SIDE)
		throw new SettingError(
			'canvasSize',
			`the animation would be ${width} × ${height} px, and ${LONGEST_SIDE} is the most; lower the size`
		);
	if (width * height * frames.length > MOST_PIXELS.inAll)
		throw new SettingError(
			'canvasSize',
			`${frames.length} frames of ${width} × ${height} px would not fit in memory; lower the size or the frames`
		);
}

export function threadsFor({ camera: { width, height }, frames }: Animation, cores: number): number {
	const fitting = Math.floor(MOST_PIXELS.atOnce / (width * height));
	return Math.max(1, Math.min(cores, MOST_THREADS, fitting, Math.ceil(frames.length / RUN)));
}

async function shareOut<Thread, Result>(
	encoders: readonly Thread[],
	count: number,
	job: (encoder: Thread, index: number) => Promise<Result>
): Promise<Result[]> {
	const results: Result[] = [];
	let taken = 0;
	const work = async (encoder: Thread): Promise<void> => {
		for (let index = taken++; index < count; index = taken++) results[index] = await job(encoder, index);
	};
	await Promise.all(encoders.map(work));
	return results;
}

/** The file, in pieces. It is the same for any number of encoders. `report` hears the share that is done. */
export async function recordGif<Piece>(
	{ frames: { length } }: Animation,
	encoders: readonly FrameEncoder<Piece>[],
	report: (share: number) => void = () => {}
): Promise<Piece[]> {
	const count = Math.min(SAMPLES, length);
	const samples = await shareOut(encoders, count, (encoder, k) =>
		encoder.sample(Math.floor(((k + 0.5) * length) / count))
	);
	const palette = await encoders[0].palette(samples);
	let done = 0;
	return shareOut(encoders, Math.ceil(length / RUN), async (encoder, run) => {
		const [first, end] = [run * RUN, Math.min(length, (run + 1) * RUN)];
		const piece = await encoder.encode(first, end, palette);
		report((done += end - first) / length);
		return piece;
	});
}
