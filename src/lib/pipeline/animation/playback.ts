import { paintCanvas } from '../../export/canvas';
import { drawFrame, type DrawableAnimation } from './animation';

/** Paints a frame on the whole of a canvas that has the animation's proportions, without a background. */
export function paintFrame(
	context: CanvasRenderingContext2D,
	animation: DrawableAnimation,
	frame: number,
	isDraft: boolean
): void {
	const magnification = context.canvas.width / animation.camera.width;
	context.reset();
	context.scale(magnification, magnification);
	paintCanvas(context, drawFrame(animation, frame, isDraft));
}
