// A worker thread that draws and encodes frames.
import { expose, transfer } from 'comlink';
import nodeEndpoint from 'comlink/dist/esm/node-adapter';
import { parentPort, workerData } from 'node:worker_threads';
import { makeDrawable, type Animation } from '../../lib/pipeline/animation/animation';
import { GifEncoder, resvgRasterizer } from '../../lib/pipeline/animation/gif-encoder';
import { keeping } from '../../lib/pipeline/animation/recording';
import { free } from './free';

export interface ThreadData {
	animation: Animation;
	resvg: WebAssembly.Module;
}

const { animation, resvg }: ThreadData = workerData;
const rasterize = resvgRasterizer(() => resvg);
let spent: Uint32Array | undefined;

void makeDrawable(animation).then((loaded) => {
	const encoder = new GifEncoder(loaded, async (drawing) => {
		if (spent) free(spent);
		const pixels = await rasterize(drawing);
		spent = pixels.data;
		return pixels;
	});
	const served = keeping(encoder, (piece) => transfer(piece, [piece.buffer]));
	// Messages wait in the port until it has a listener.
	if (parentPort) expose(served, nodeEndpoint(parentPort));
});
