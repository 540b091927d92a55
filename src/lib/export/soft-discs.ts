// PDF has no blur. That of plain discs, as in a glow, is rebuilt from nested translucent ones.
import { round } from '../math/scalar';
import type { Circle, Group } from '../render/types';

const STEPS = 32;
/** The logistic curve of this slope is within 0.01 of the normal distribution. */
const SLOPE = 1.702;

const isPlainDisc = (shape: Group['shapes'][number]): shape is Circle =>
	shape.kind === 'circle' && typeof shape.fill === 'string' && !shape.stroke;

export const canSoften = ({ shapes }: Group): boolean => shapes.every(isPlainDisc);

/** From the outside in, each layer adds one step of cover. */
export function softDiscs({ name, shapes, blur = 0 }: Group): Group[] {
	return Array.from({ length: STEPS }, (_, step) => {
		const cover = (step + 0.5) / STEPS;
		const beyond = (blur * Math.log((1 - cover) / cover)) / SLOPE;
		const discs = shapes.filter(isPlainDisc).map((disc) => ({
			...disc,
			// Blur draws a curved edge inwards.
			radius: Math.sqrt(Math.max(0, disc.radius * disc.radius - blur * blur)) + beyond
		}));
		return {
			kind: 'group',
			name,
			opacity: round(1 / (STEPS - step), 4),
			shapes: discs.filter(({ radius }) => radius > 0)
		};
	});
}
