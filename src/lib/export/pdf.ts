// One page of PDF 1.4 without a page-level group, which is what pdfTeX includes without a warning.
import { round } from '../math/scalar';
import type { Circle, Drawing, Fill, Group, Path, Text } from '../render/types';
import { loadFontFiles } from './font';
import { FigureDocument, type Reference } from './pdf-document';
import { boxAround, numbers, pathOperators, placementOf, rgbOf, shadingOf, shadowShading } from './pdf-paths';
import { walk } from './shapes';
import { canSoften, softDiscs } from './soft-discs';

/** In the order of the font files. */
const FACES: readonly Text['face'][] = ['regular', 'bold', 'boldItalic'];

const fillColor = (color: string): string => `${rgbOf(color).join(' ')} rg`;
const pen = (color: string, width: number): string => `${rgbOf(color).join(' ')} RG ${round(width, 2)} w`;

class PdfWriter {
	private readonly shared = new Map<string, Reference>();

	constructor(
		private readonly pdf: FigureDocument,
		private readonly drawing: Drawing
	) {}

	private resource(kind: 'ExtGState' | 'Shading', dictionary: object): string {
		const key = JSON.stringify(dictionary);
		const reference = this.shared.get(key) ?? this.pdf.object(dictionary);
		this.shared.set(key, reference);
		return this.pdf.nameOf(kind, reference);
	}

	private opacity(value: number): string {
		return `${this.resource('ExtGState', { Type: 'ExtGState', ca: round(value, 4), CA: round(value, 4) })} gs`;
	}

	private filled(path: string, fill: Fill): string {
		if (typeof fill === 'string') return `${fillColor(fill)}\n${path} f`;
		if (fill.kind === 'shadow') {
			const multiply = this.resource('ExtGState', { Type: 'ExtGState', BM: 'Multiply' });
			const placement = numbers([...fill.u, ...fill.v, ...fill.center]);
			return `q ${multiply} gs ${path} W n ${placement} cm ${this.resource('Shading', shadowShading(fill))} sh Q`;
		}
		const placement = placementOf(fill);
		// As in SVG, a gradient of no length is its last colour.
		if (Math.abs(placement[0]) + Math.abs(placement[1]) < 0.01)
			return this.filled(path, fill.stops[fill.stops.length - 1].color);
		return `q ${path} W n ${numbers(placement)} cm ${this.resource('Shading', shadingOf(fill))} sh Q`;
	}

	private shape(shape: Circle | Path): void {
		const { fill, fillOpacity } = shape;
		// PDF would draw a line of no width as a hairline.
		const stroke =
			shape.stroke && round(shape.stroke.width, 2) > 0 && pen(shape.stroke.color, shape.stroke.width);
		const path = pathOperators(shape);
		if (!path) return;
		if (stroke && typeof fill === 'string' && fillOpacity === undefined)
			return void this.pdf.addContent(`${fillColor(fill)} ${stroke}\n${path} B`);
		if (fill) {
			const painted = this.filled(path, fill);
			this.pdf.addContent(
				fillOpacity === undefined ? painted : `q ${this.opacity(fillOpacity)} ${painted} Q`
			);
		}
		if (stroke) this.pdf.addContent(`${stroke}\n${path} S`);
	}

	private text({ start, runs, face, color, halo }: Text): void {
		const { pdf } = this;
		// A halo stands for no text, so that a label is found and copied once.
		pdf.addContent(`q ${fillColor(color)}${halo ? ` ${pen(color, halo)} /Span <</ActualText ()>> BDC` : ''}`);
		let x = start[0];
		for (const { text, size, rise } of runs) {
			pdf.font(face).fontSize(round(size, 2));
			pdf.text(text, round(x, 2), round(start[1] - rise, 2), {
				lineBreak: false,
				baseline: 'alphabetic',
				fill: true,
				stroke: Boolean(halo)
			});
			x += pdf.widthOfString(text);
		}
		pdf.addContent(halo ? 'EMC Q' : 'Q');
		Object.assign(pdf.content.resources.Font, pdf.page.fonts);
	}

	private group(group: Group): void {
		const shapes = group.blur && canSoften(group) ? softDiscs(group) : group.shapes;
		if (group.opacity === undefined || !shapes.length) return this.paint(shapes);
		const box = boxAround(shapes, this.drawing.width, this.drawing.height);
		const form = this.pdf.transparencyGroup(box, () => this.paint(shapes));
		this.pdf.addContent(`q ${this.opacity(group.opacity)} ${this.pdf.nameOf('XObject', form)} Do Q`);
	}

	paint(shapes: Group['shapes']): void {
		if (!this.pdf.content.operators.length) this.pdf.addContent('1 J 1 j');
		for (const shape of shapes) {
			if (shape.kind === 'group') this.group(shape);
			else if (shape.kind === 'text') this.text(shape);
			else this.shape(shape);
		}
	}
}

/** `scale` is in pt for each px of the drawing. */
export async function toPdf(drawing: Drawing, scale: number): Promise<Uint8Array> {
	const { width, height, background, groups } = drawing;
	let lettering = '';
	for (const [shape] of walk(groups))
		if (shape.kind === 'text') lettering += shape.face + shape.runs.map(({ text }) => text).join('');
	const pdf = new FigureDocument(round(width * scale, 3), round(height * scale, 3), lettering);
	if (lettering) (await loadFontFiles()).forEach((file, k) => pdf.registerFont(FACES[k], file));
	pdf.addContent(`${numbers([scale, 0, 0, scale, 0, 0], 6)} cm 1 J 1 j`);
	if (background) pdf.addContent(`${fillColor(background)} 0 0 ${width} ${height} re f`);
	new PdfWriter(pdf, drawing).paint(groups);
	return pdf.finish();
}
