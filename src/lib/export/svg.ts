// Only what every editor opens: plain shapes, gradients and live text. docs/architecture.md has the rules.
import { round } from '../math/scalar';
import type {
	Circle,
	Drawing,
	EllipticalGradient,
	Fill,
	GradientStop,
	Group,
	Painted,
	Path,
	ShadowGradient,
	Shape,
	Text
} from '../render/types';
import { FONT_FAMILY } from './font';
import { circlePath } from './shapes';

export const POINTS_TAKEN = { M: 1, L: 1, C: 3, Z: 0 };

const px = (value: number): number => round(value, 2);

function escapeXml(text: string): string {
	if (/^[\w.-]*$/.test(text)) return text;
	return text
		.replace(/[\p{Cc}\p{Cs}\ufffe\uffff]/gu, ' ')
		.replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);
}

/** Two FNV-1a hashes. */
function digest(text: string): string {
	let a = 0x811c9dc5;
	let b = 0x050c5d1f;
	for (let k = 0; k < text.length; k++) {
		a = Math.imul(a ^ text.charCodeAt(k), 0x01000193);
		b = Math.imul(b ^ text.charCodeAt(text.length - 1 - k), 0x01000193);
	}
	return ((a >>> 0) * 0x10000 + (b >>> 16)).toString(36);
}

const inTenths = (tenths: number): string => (tenths < 0 ? '' : ' ') + (tenths / 10 + 0);

/** Relative coordinates, in whole tenths so that rounding does not add up. */
function briefPathData({ verbs, coordinates }: Path): string {
	let data = '';
	let next = 0;
	let x = 0;
	let y = 0;
	let startX = 0;
	let startY = 0;
	verbs.forEach((verb, index) => {
		if (verb !== verbs[index - 1] || verb === 'M') data += verb.toLowerCase();
		const fromX = x;
		const fromY = y;
		for (let point = 0; point < POINTS_TAKEN[verb]; point++) {
			x = Math.round(10 * coordinates[next++]);
			y = Math.round(10 * coordinates[next++]);
			data += inTenths(x - fromX) + inTenths(y - fromY);
		}
		if (verb === 'M') {
			startX = x;
			startY = y;
		}
		if (verb === 'Z') {
			x = startX;
			y = startY;
		}
	});
	return data.replace(/([a-z]) /g, '$1').replace(/\b0\./g, '.');
}

const HUNDREDTHS = Array.from({ length: 100 }, (_, k) => String(k / 100).slice(1));

/** As `String(px(value))`, but in whole numbers, which print several times faster. */
function inHundredths(value: number): string {
	const count = Math.round(100 * value);
	const size = Math.abs(count);
	return `${count < 0 ? '-' : ''}${Math.floor(size / 100)}${HUNDREDTHS[size % 100]}`;
}

function pathData({ verbs, coordinates }: Path): string {
	let data = '';
	let next = 0;
	for (const verb of verbs) {
		data += verb;
		for (let k = 0; k < 2 * POINTS_TAKEN[verb]; k++)
			data += (k ? ' ' : '') + inHundredths(coordinates[next++]);
	}
	return data;
}

const stopsMarkup = (stops: readonly GradientStop[]): string =>
	stops.map(({ offset, color }) => `<stop offset="${round(offset, 3)}" stop-color="${color}"/>`).join('');

/** The radius of a stretched gradient, in the units of the shapes that it fills. */
const FRAME_RADIUS = 1000;
const IN_FRAME = `gradientUnits="userSpaceOnUse" cx="0" cy="0" r="${FRAME_RADIUS}"`;
/** In px. Where a unit is longer than this, coordinates are written with a decimal. */
const LONGEST_UNIT = 0.15;

/**
 * A shape in the frame in which its gradient is a circle about the origin, and the transform that puts it back. So
 * shadows and ellipsoids of any size and slant share a few gradients, without a `gradientTransform`.
 */
function inGradientFrame(
	shape: Circle | Path,
	{ center, u, v }: ShadowGradient | EllipticalGradient
): string {
	const [a, b, c, d] = [...u, ...v].map((value) => round(value / FRAME_RADIUS, 4));
	const [left, top] = center.map((value) => round(value, 1));
	const decimals = Math.max(a * a + b * b, c * c + d * d) > LONGEST_UNIT ** 2 ? 1 : 0;
	const path = shape.kind === 'circle' ? circlePath(shape) : shape;
	const coordinates = path.coordinates.map((_, k, all) => {
		const [x, y] = [all[k - (k % 2)] - left, all[k - (k % 2) + 1] - top];
		return round((k % 2 ? a * y - b * x : d * x - c * y) / (a * d - b * c), decimals);
	});
	const matrix = [a, b, c, d, left, top].join(' ').replace(/\b0\./g, '.');
	return `d="${briefPathData({ ...path, coordinates })}" transform="matrix(${matrix})"`;
}

function textMarkup({ start, runs, face, color, halo }: Text, id: string): string {
	const size = px(Math.max(0, ...runs.map((run) => run.size)));
	const style = `${face === 'regular' ? '' : ' font-weight="bold"'}${face === 'boldItalic' ? ' font-style="italic"' : ''}`;
	const paint = `fill="${color}"${halo ? ` stroke="${color}" stroke-width="${px(halo)}"` : ''}`;
	const spans = runs.map(({ text, size: own, rise }, k) => {
		const drop = px((runs[k - 1]?.rise ?? 0) - rise);
		return drop || px(own) !== size
			? `<tspan dy="${drop}" font-size="${px(own)}">${escapeXml(text)}</tspan>`
			: escapeXml(text);
	});
	// Else librsvg drops the space in "H_{2} gas".
	const spaces = runs.some(({ text }) => text !== text.trim()) ? ' xml:space="preserve"' : '';
	return `<text${id}${spaces} x="${px(start[0])}" y="${px(start[1])}" font-family="${FONT_FAMILY}" font-size="${size}"${style} ${paint}>${spans.join('')}</text>`;
}

class SvgWriter {
	/** From the markup of a gradient or filter to its id. */
	private readonly defined = new Map<string, string>();
	/** Spheres of one colour share their stops. */
	private readonly gradients = new Map<readonly GradientStop[], Map<string, string>>();
	private readonly shadows = new Map<ShadowGradient['stops'], string>();
	private readonly nameCounts = new Map<string, number>();

	constructor(
		private readonly width: number,
		private readonly height: number
	) {}

	/** The id comes from the content, so figures pasted into one page cannot take each other's gradients. */
	private define(markup: string): string {
		const id = this.defined.get(markup) ?? `g${digest(markup)}`;
		this.defined.set(markup, id);
		return `url(#${id})`;
	}

	private gradient(tag: string, attributes: string, stops: readonly GradientStop[]): string {
		const known = this.gradients.get(stops) ?? new Map<string, string>();
		const url = known.get(attributes) ?? this.define(`<${tag} ${attributes}>${stopsMarkup(stops)}</${tag}>`);
		this.gradients.set(stops, known.set(attributes, url));
		return url;
	}

	private shadow({ stops }: ShadowGradient): string {
		let url = this.shadows.get(stops);
		if (url) return url;
		const markup = stops.map(
			({ offset, opacity }) => `<stop offset="${round(offset, 3)}" stop-opacity="${round(opacity, 3)}"/>`
		);
		url = this.define(`<radialGradient ${IN_FRAME}>${markup.join('')}</radialGradient>`);
		this.shadows.set(stops, url);
		return url;
	}

	private fill(fill: Fill | undefined, circle?: Circle): string {
		if (typeof fill !== 'object') return fill ?? 'none';
		if (fill.kind === 'shadow') return this.shadow(fill);
		if (fill.kind === 'elliptical') return this.gradient('radialGradient', IN_FRAME, fill.stops);
		const inPixels = 'gradientUnits="userSpaceOnUse"';
		if (fill.kind === 'linear') {
			const [x1, y1] = fill.from.map(px);
			const [x2, y2] = fill.to.map(px);
			return this.gradient(
				'linearGradient',
				`${inPixels} x1="${x1}" y1="${y1}" x2="${x2}" y2="${y2}"`,
				fill.stops
			);
		}
		// Relative to a circle's box, one gradient serves all atoms of a colour, and follows one that is moved.
		const relative = (length: number, offset = 0): number =>
			round(offset + length / (2 * (circle?.radius ?? 1)), 3);
		const [cx, cy] = fill.center.map((value, k) =>
			circle ? relative(value - circle.center[k], 0.5) : px(value)
		);
		const geometry = `cx="${cx}" cy="${cy}" r="${circle ? relative(fill.radius) : px(fill.radius)}"`;
		return this.gradient('radialGradient', circle ? geometry : `${inPixels} ${geometry}`, fill.stops);
	}

	private paint({ fill, fillOpacity, stroke }: Painted, circle?: Circle): string {
		const opacity = fillOpacity === undefined ? '' : ` fill-opacity="${fillOpacity}"`;
		return `fill="${this.fill(fill, circle)}"${opacity}${stroke ? ` stroke="${stroke.color}" stroke-width="${px(stroke.width)}"` : ''}`;
	}

	private shape(shape: Shape, id = ''): string {
		if (shape.kind !== 'text' && typeof shape.fill === 'object' && 'u' in shape.fill)
			return `<path${id} ${inGradientFrame(shape, shape.fill)} ${this.paint(shape)}/>`;
		if (shape.kind === 'path')
			return `<path${id} d="${(shape.isTraced ? briefPathData : pathData)(shape)}" ${this.paint(shape)}/>`;
		if (shape.kind === 'circle') {
			const { center, radius } = shape;
			return `<circle${id} cx="${inHundredths(center[0])}" cy="${inHundredths(center[1])}" r="${inHundredths(radius)}" ${this.paint(shape, shape)}/>`;
		}
		return textMarkup(shape, id);
	}

	private blur(deviation: number): string {
		const region = `filterUnits="userSpaceOnUse" x="0" y="0" width="${this.width}" height="${this.height}"`;
		return this.define(
			`<filter ${region} color-interpolation-filters="sRGB"><feGaussianBlur stdDeviation="${px(deviation)}"/></filter>`
		);
	}

	/** Editors list things by id. The second piece of `C1-C2` is `C1-C2.2`. */
	group({ name, shapes, opacity, blur }: Group): string {
		const count = (this.nameCounts.get(name) ?? 0) + 1;
		this.nameCounts.set(name, count);
		const id = ` id="${escapeXml(count > 1 ? `${name}.${count}` : name)}"`;
		const effects = `${opacity === undefined ? '' : ` opacity="${opacity}"`}${blur ? ` filter="${this.blur(blur)}"` : ''}`;
		const only = shapes[0];
		if (shapes.length === 1 && only.kind !== 'group') return `${this.shape(only, id + effects)}\n`;
		const content = shapes
			.map((shape) => (shape.kind === 'group' ? this.group(shape) : this.shape(shape)))
			.join('');
		return content && `<g${id}${effects}>${only.kind === 'group' ? '\n' : ''}${content}</g>\n`;
	}

	definitions(): string[] {
		const gradients = [...this.defined].map(([markup, id]) => markup.replace(' ', ` id="${id}" `));
		return gradients.length ? ['<defs>', ...gradients, '</defs>'] : [];
	}
}

export interface SvgOptions {
	/** How large it is shown. Without it, as many px as the drawing. */
	size?: { width: number; height: number; unit: 'mm' | 'px' };
	/** Whole pixels miss the drawing's proportions by a little, which must not leave a bare edge. */
	isStretched?: boolean;
	/** ASCII without XML's special characters. */
	embedded?: string;
}

export function toSvg(drawing: Drawing, { size, isStretched, embedded }: SvgOptions = {}): string {
	const { width, height, background, groups } = drawing;
	const writer = new SvgWriter(width, height);
	const body = groups.map((group) => writer.group(group)).join('');
	const length = (value: number): string => `${round(value, 3)}${size?.unit === 'mm' ? 'mm' : ''}`;
	const shown = `width="${length((size ?? drawing).width)}" height="${length((size ?? drawing).height)}"`;
	const viewBox = `viewBox="0 0 ${width} ${height}"${isStretched ? ' preserveAspectRatio="none"' : ''}`;
	return [
		`<svg xmlns="http://www.w3.org/2000/svg" ${shown} ${viewBox} stroke-linecap="round" stroke-linejoin="round">`,
		...(embedded ? [`<metadata><figure xmlns="urn:molpress:figure">${embedded}</figure></metadata>`] : []),
		...writer.definitions(),
		...(background
			? [`<rect id="background" width="${width}" height="${height}" fill="${background}"/>`]
			: []),
		`${body}</svg>`,
		''
	].join('\n');
}
