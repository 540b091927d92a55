import type { DashPattern } from '../../representations/primitives';

/** A dash's start and end, measured along the span. Round caps are part of it. */
export type Dash = readonly [start: number, end: number];

/** A stretched gap may also shrink, to this share of its length. */
const TIGHTEST_GAP = 0.55;
/** On one line. A finer pattern is enlarged, or one short link could ask for millions. */
const MOST_DASHES = 200;

/** Lays dashes along a span, so that it starts and ends with one. */
export function layDashes(span: number, pattern: DashPattern): Dash[] {
	if (span <= 0 || !(pattern.dash + pattern.gap > 0)) return span > 0 ? [[0, span]] : [];
	const growth = Math.max(1, span / (pattern.dash + pattern.gap) / MOST_DASHES);
	const [dash, gap, isExact] = [growth * pattern.dash, growth * pattern.gap, pattern.isExact];
	const countFitting = (withGap: number): number => Math.floor((span + withGap) / (dash + withGap) + 1e-9);
	const nearest = Math.round((span + gap) / (dash + gap));
	const count = isExact
		? countFitting(gap)
		: Math.min(Math.max(nearest, 2), countFitting(TIGHTEST_GAP * gap));
	if (count < 2) return [[Math.max(0, (span - dash) / 2), Math.min(span, (span + dash) / 2)]];

	const period = isExact ? dash + gap : (span - dash) / (count - 1);
	const start = (span - dash - period * (count - 1)) / 2;
	return Array.from({ length: count }, (_, k) => [start + k * period, start + k * period + dash]);
}
