import { paintCanvas } from '../export/canvas';
import type { Settings } from '../settings/table';
import { composeFigure } from './compose';
import { drawingOf } from './drawing';
import type { Loaded } from './loaded';

/** The figure, as a draft, on a canvas that fits in `width` × `height` px. */
export async function paintThumbnail(
	loaded: Loaded,
	settings: Settings,
	width: number,
	height: number
): Promise<OffscreenCanvas> {
	const drawing = drawingOf(await composeFigure(loaded, settings), true);
	const scale = Math.min(width / drawing.width, height / drawing.height);
	const canvas = new OffscreenCanvas(Math.ceil(scale * drawing.width), Math.ceil(scale * drawing.height));
	const context = canvas.getContext('2d', { willReadFrequently: true });
	if (!context) throw new Error('There is no room for a canvas.');
	// Lossy WebP tints a white ground, which would show as a box on the card.
	if (drawing.background && drawing.background !== '#ffffff') {
		context.fillStyle = drawing.background;
		context.fillRect(0, 0, canvas.width, canvas.height);
	}
	context.scale(scale, scale);
	paintCanvas(context, drawing);
	return canvas;
}
