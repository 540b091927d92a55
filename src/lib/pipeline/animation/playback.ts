import { paintCanvas } from '../../export/canvas';
import { drawFrame, type LoadedFilm } from './film';

/** Paints a frame on the whole of a canvas that has the film's proportions, without a background. */
export function paintFrame(
	context: CanvasRenderingContext2D,
	film: LoadedFilm,
	frame: number,
	isDraft: boolean
): void {
	const magnification = context.canvas.width / film.camera.width;
	context.reset();
	context.scale(magnification, magnification);
	paintCanvas(context, drawFrame(film, frame, isDraft));
}
