// A worker thread that draws and encodes frames.
import { expose, transfer } from 'comlink';
import nodeEndpoint from 'comlink/dist/esm/node-adapter';
import { parentPort, workerData } from 'node:worker_threads';
import { loadFilm, type Film } from '../../lib/pipeline/animation/film';
import { GifMaker, resvgRasterizer } from '../../lib/pipeline/animation/gif-maker';
import { keeping } from '../../lib/pipeline/animation/recording';
import { free } from './free';

export interface ThreadData {
	film: Film;
	resvg: WebAssembly.Module;
}

const { film, resvg }: ThreadData = workerData;
const rasterize = resvgRasterizer(() => resvg);
let spent: Uint32Array | undefined;

void loadFilm(film).then((loaded) => {
	const maker = new GifMaker(loaded, async (drawing) => {
		if (spent) free(spent);
		const pixels = await rasterize(drawing);
		spent = pixels.data;
		return pixels;
	});
	const served = keeping(maker, (piece) => transfer(piece, [piece.buffer]));
	// Messages wait in the port until it has a listener.
	if (parentPort) expose(served, nodeEndpoint(parentPort));
});
