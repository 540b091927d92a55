import type { Box } from '../../math/box-grid';
import { clamp } from '../../math/scalar';
import type { Vec3 } from '../../math/vec3';
import type { Body } from '../bodies/body';
import { cornersOf, type Section, type Span } from './place-ribbon';
import { extentOfSpan } from './ribbon-order';

function triangleDepth(a: Vec3, b: Vec3, c: Vec3, x: number, y: number): number {
	const area = (b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0]);
	const u = ((x - a[0]) * (c[1] - a[1]) - (y - a[1]) * (c[0] - a[0])) / area;
	const v = ((b[0] - a[0]) * (y - a[1]) - (b[1] - a[1]) * (x - a[0])) / area;
	return u >= 0 && v >= 0 && u + v <= 1 ? a[2] + u * (b[2] - a[2]) + v * (c[2] - a[2]) : -Infinity;
}

function tubeDepth(
	{ center: a, radius }: Section,
	{ center: b }: Section,
	rim: number,
	x: number,
	y: number
): number {
	const [dx, dy] = [b[0] - a[0], b[1] - a[1]];
	const share = clamp(((x - a[0]) * dx + (y - a[1]) * dy) / (dx * dx + dy * dy + 1e-9), 0, 1);
	const aside = (x - a[0] - share * dx) ** 2 + (y - a[1] - share * dy) ** 2;
	return aside < (radius + rim) ** 2
		? a[2] + share * (b[2] - a[2]) + Math.sqrt(Math.max(0, radius * radius - aside))
		: -Infinity;
}

/** A span of ribbon in the depth test, against surfaces and facets. */
export class RibbonBody implements Body {
	readonly box: Box;
	readonly back: number;
	readonly front: number;
	readonly opacity = 1;
	private steps?: { box: Box; start: Vec3[]; end: Vec3[] }[];

	constructor(private readonly span: Span) {
		({ box: this.box, back: this.back, front: this.front } = extentOfSpan(span));
	}

	depthAt(x: number, y: number): number {
		const { ribbon, first, last } = this.span;
		const { sections, source, outlineWidth } = ribbon;
		const steps = (this.steps ??= Array.from({ length: last - first }, (_, k) => ({
			box: extentOfSpan({ ribbon, first: first + k, last: first + k + 1 }).box,
			start: cornersOf(sections[first + k]),
			end: cornersOf(sections[first + k + 1])
		})));
		let depth = -Infinity;
		for (let k = 0; k < steps.length; k++) {
			const { box, start, end } = steps[k];
			if (x < box.left || x > box.right || y < box.top || y > box.bottom) continue;
			if (!source.band)
				depth = Math.max(depth, tubeDepth(sections[first + k], sections[first + k + 1], outlineWidth, x, y));
			for (let edge = 0; source.band && edge < 4; edge++) {
				const next = (edge + 1) % 4;
				depth = Math.max(
					depth,
					triangleDepth(start[edge], start[next], end[next], x, y),
					triangleDepth(start[edge], end[next], end[edge], x, y)
				);
			}
		}
		return depth;
	}
}
