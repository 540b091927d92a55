// Shares the frames of a GIF among threads, and puts what they give in order.
import type { Palette } from '../../export/gif-colors';
import { SettingError } from '../../options/option';
import type { Film } from './film';
import type { GifMaker } from './gif-maker';

/** A thread takes this many frames at a time, and writes all but the first as changes. */
const RUN = 5;
/** The palette is drawn from this many frames. */
const SAMPLES = 5;
const MOST_THREADS = 8;
/** Every browser can allocate a canvas of this side, and every video encoder that we use takes it. */
const LONGEST_SIDE = 4096;
/** The pixels of the frames in the making, and of all frames, which bound the memory and the file. */
const MOST_PIXELS = { atOnce: 4e7, inAll: 4e9 };

/** A GifMaker, in this thread or another. A piece stands for the bytes of some frames, wherever they are kept. */
export interface Maker<Piece> extends Pick<GifMaker, 'sample'> {
	palette(samples: Uint32Array[]): Palette | Promise<Palette>;
	encode(first: number, end: number, palette: Palette): Promise<Piece>;
}

/** The same maker, with each piece passed through `keep`. */
export function keeping<Piece, Kept>(maker: Maker<Piece>, keep: (piece: Piece) => Kept): Maker<Kept> {
	return {
		sample: (frame) => maker.sample(frame),
		palette: (samples) => maker.palette(samples),
		encode: async (...run) => keep(await maker.encode(...run))
	};
}

export function checkFilmSize({ camera: { width, height }, frames }: Film): void {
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

export function threadsFor({ camera: { width, height }, frames }: Film, cores: number): number {
	const fitting = Math.floor(MOST_PIXELS.atOnce / (width * height));
	return Math.max(1, Math.min(cores, MOST_THREADS, fitting, Math.ceil(frames.length / RUN)));
}

async function shareOut<Thread, Result>(
	makers: readonly Thread[],
	count: number,
	job: (maker: Thread, index: number) => Promise<Result>
): Promise<Result[]> {
	const results: Result[] = [];
	let taken = 0;
	const work = async (maker: Thread): Promise<void> => {
		for (let index = taken++; index < count; index = taken++) results[index] = await job(maker, index);
	};
	await Promise.all(makers.map(work));
	return results;
}

/** The file, in pieces. It is the same for any number of makers. `report` hears the share that is done. */
export async function recordGif<Piece>(
	{ frames: { length } }: Film,
	makers: readonly Maker<Piece>[],
	report: (share: number) => void = () => {}
): Promise<Piece[]> {
	const count = Math.min(SAMPLES, length);
	const samples = await shareOut(makers, count, (maker, k) =>
		maker.sample(Math.floor(((k + 0.5) * length) / count))
	);
	const palette = await makers[0].palette(samples);
	let done = 0;
	return shareOut(makers, Math.ceil(length / RUN), async (maker, run) => {
		const [first, end] = [run * RUN, Math.min(length, (run + 1) * RUN)];
		const piece = await maker.encode(first, end, palette);
		report((done += end - first) / length);
		return piece;
	});
}
