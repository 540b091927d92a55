// Reads a canvas back. `getImageData` takes fresh memory and divides by alpha, which costs more than painting did.
// A VideoFrame copies the pixels as they lie, but in a form that no standard fixes, so it is tried on a known colour first.
import type { Pixels } from './gif-colors';
import { Scratch } from './scratch';

export type Part = Omit<Pixels, 'data' | 'isPremultiplied'>;
type Context = OffscreenCanvasRenderingContext2D;
/** The pixels last until the next reading. */
type Reader = (part: Part) => Pixels | Promise<Pixels>;

const PROBE = { color: 'rgb(200 100 0 / 40%)', premultiplied: [80, 40, 0, 102] };

function swapRedAndBlue(data: Uint32Array): void {
	for (let k = 0; k < data.length; k++) {
		const pixel = data[k] | 0;
		if (pixel) data[k] = (pixel & 0xff00ff00) | ((pixel >> 16) & 255) | ((pixel & 255) << 16);
	}
}

function frameReader({ canvas }: Context): Reader {
	const scratch = new Scratch();
	return async (part) => {
		const { left: x, top: y, width, height } = part;
		const data = new Uint32Array(scratch.take(4 * width * height).buffer, 0, width * height);
		const frame = new VideoFrame(canvas, { timestamp: 0 });
		try {
			await frame.copyTo(data, { rect: { x, y, width, height } });
			if (frame.format === 'BGRA') swapRedAndBlue(data);
		} finally {
			frame.close();
		}
		return { ...part, data, isPremultiplied: true };
	};
}

function plainReader(context: Context): Reader {
	return (part) => {
		const { buffer } = context.getImageData(part.left, part.top, part.width, part.height).data;
		return { ...part, data: new Uint32Array(buffer), isPremultiplied: false };
	};
}

/** The probe lies away from the corner, so that it also shows whether the part asked for is the part given. */
async function readsRightly(context: Context, read: Reader): Promise<boolean> {
	context.fillStyle = PROBE.color;
	context.fillRect(2, 2, 1, 1);
	try {
		const [first, second, third, last] = (await read({ left: 1, top: 1, width: 2, height: 2 })).data;
		const isNear = (channel: number, k: number): boolean =>
			Math.abs(((last >>> (8 * k)) & 255) - channel) <= 1;
		return !(first | second | third) && PROBE.premultiplied.every(isNear);
	} catch {
		return false;
	} finally {
		context.clearRect(2, 2, 1, 1);
	}
}

/** The canvas must be empty. */
export async function readerOf(context: Context): Promise<Reader> {
	const quick = frameReader(context);
	return (await readsRightly(context, quick)) ? quick : plainReader(context);
}
