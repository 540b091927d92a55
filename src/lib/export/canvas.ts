import type { Drawing, Fill, Group, Path, Shape, Text } from '../render/types';
import { FONT_FAMILY } from './font';

type Context = CanvasRenderingContext2D | OffscreenCanvasRenderingContext2D;

function fillStyle(context: Context, fill: Fill): string | CanvasGradient {
	if (typeof fill === 'string') return fill;
	if (fill.kind === 'shadow') {
		const shadow = context.createRadialGradient(0, 0, 0, 0, 0, 1);
		for (const { offset, opacity } of fill.stops) shadow.addColorStop(offset, `rgba(0,0,0,${opacity})`);
		return shadow;
	}
	const gradient =
		fill.kind === 'linear'
			? context.createLinearGradient(...fill.from, ...fill.to)
			: fill.kind === 'radial'
				? context.createRadialGradient(...fill.center, 0, ...fill.center, fill.radius)
				: context.createRadialGradient(0, 0, 0, 0, 0, 1);
	for (const { offset, color } of fill.stops) gradient.addColorStop(offset, color);
	return gradient;
}

function trace(context: Context, { verbs, coordinates }: Path): void {
	let index = 0;
	const next = (): number => coordinates[index++];
	for (const verb of verbs) {
		if (verb === 'M') context.moveTo(next(), next());
		else if (verb === 'L') context.lineTo(next(), next());
		else if (verb === 'C') context.bezierCurveTo(next(), next(), next(), next(), next(), next());
		else context.closePath();
	}
}

const FONT_STYLES = { regular: '', bold: 'bold', boldItalic: 'italic bold' };

function paintText(context: Context, { start, runs, face, color, halo }: Text): void {
	let x = start[0];
	context.fillStyle = context.strokeStyle = color;
	context.lineWidth = halo ?? 1;
	for (const { text, size, rise, width } of runs) {
		context.font = `${FONT_STYLES[face]} ${size}px ${FONT_FAMILY}`;
		context.fillText(text, x, start[1] - rise);
		if (halo) context.strokeText(text, x, start[1] - rise);
		x += width;
	}
}

function paintShape(context: Context, shape: Shape): void {
	if (shape.kind === 'text') return paintText(context, shape);
	context.beginPath();
	if (shape.kind === 'circle') context.arc(...shape.center, shape.radius, 0, 2 * Math.PI);
	else trace(context, shape);
	if (shape.fill) {
		context.fillStyle = fillStyle(context, shape.fill);
		context.globalAlpha = shape.fillOpacity ?? 1;
		if (typeof shape.fill === 'object' && 'u' in shape.fill) {
			// The path is traced already, so this moves only the gradient.
			context.save();
			context.transform(...shape.fill.u, ...shape.fill.v, ...shape.fill.center);
			context.fill();
			context.restore();
		} else context.fill();
		context.globalAlpha = 1;
	}
	if (shape.stroke) {
		context.strokeStyle = shape.stroke.color;
		context.lineWidth = shape.stroke.width;
		context.stroke();
	}
}

function paintAll(context: Context, shapes: Group['shapes']): void {
	context.lineCap = context.lineJoin = 'round';
	for (const shape of shapes) {
		if (shape.kind !== 'group') paintShape(context, shape);
		else if (shape.opacity === undefined && !shape.blur) paintAll(context, shape.shapes);
		else paintAsLayer(context, shape);
	}
}

/** Left, top, right and bottom of what the shapes can paint. Text is not measured, so it may be anywhere. */
export function boundsOf(
	shapes: Group['shapes'],
	bounds = [Infinity, Infinity, -Infinity, -Infinity]
): number[] {
	for (const shape of shapes) {
		if (shape.kind === 'text' || (shape.kind === 'group' && shape.blur))
			return bounds.fill(-Infinity, 0, 2).fill(Infinity, 2);
		if (shape.kind === 'group') {
			boundsOf(shape.shapes, bounds);
			continue;
		}
		const reach = (shape.stroke?.width ?? 0) + (shape.kind === 'circle' ? shape.radius : 0);
		(shape.kind === 'circle' ? shape.center : shape.coordinates).forEach((value, k) => {
			bounds[k % 2] = Math.min(bounds[k % 2], value - reach);
			bounds[2 + (k % 2)] = Math.max(bounds[2 + (k % 2)], value + reach);
		});
	}
	return bounds;
}

/** Opacity and blur apply to a group as a whole, so it is painted aside first, on a canvas no larger than it needs. */
function paintAsLayer(context: Context, { shapes, opacity = 1, blur }: Group): void {
	const { a: scale, e, f } = context.getTransform();
	const bounds = boundsOf(shapes).map((value, k) => scale * value + (k % 2 ? f : e));
	const [left, top] = bounds.map((value) => Math.max(0, Math.floor(value)));
	const [width, height] = [
		Math.min(context.canvas.width, Math.ceil(bounds[2])) - left,
		Math.min(context.canvas.height, Math.ceil(bounds[3])) - top
	];
	const layer = width > 0 && height > 0 && new OffscreenCanvas(width, height).getContext('2d');
	if (!layer) return;
	layer.setTransform(scale, 0, 0, scale, e - left, f - top);
	paintAll(layer, shapes);
	context.save();
	context.resetTransform();
	context.globalAlpha = opacity;
	if (blur) context.filter = `blur(${blur * scale}px)`;
	context.drawImage(layer.canvas, left, top);
	context.restore();
}

/** Paints the shapes, without the background, under the context's own scale and shift. */
export function paintCanvas(context: Context, { groups }: Drawing): void {
	paintAll(context, groups);
}
