// An opaque molecular surface is painted first and whole, and the other bodies are cut. Holes for them would be traced
// from samples, which miss a ligand's thin bonds.
import type { Body, Shell } from '../bodies/body';
import { clipShapes } from '../paint/clip-shapes';
import type { Sampling } from '../surface/raster';
import type { PaintedBody } from './composite';
import { DepthTest } from './depth-test';

/** In px: behind everything, but not nothing, so that a body beside the surface counts as in front of it. */
const FAR_BEHIND = -1e9;

/** The surface, and then what shows of each body, in their order. */
export function overBackdrop(
	surface: Shell,
	bodies: readonly PaintedBody[],
	sampling: Sampling
): PaintedBody[] {
	const { shapes, region, depth } = surface.paint({ depths: () => () => -Infinity, region: () => [] });
	const test = new DepthTest({ ...sampling, step: sampling.step / 2 });
	const wall: Body = {
		box: sampling.canvas,
		back: FAR_BEHIND,
		front: surface.front,
		opacity: 1,
		depthAt: (x, y) => Math.max(FAR_BEHIND, surface.depthAt(x, y))
	};
	const shown = bodies.flatMap((painted) => {
		const hidden = test.whereInFront(wall, painted.body);
		const kept = hidden === 'everywhere' ? [] : clipShapes(painted.group.shapes, hidden, 'outside');
		return kept.length ? { ...painted, group: { ...painted.group, shapes: kept } } : [];
	});
	if (!shapes.length) return shown;
	return [{ group: { kind: 'group', name: surface.name, shapes }, depth, body: surface, region }, ...shown];
}
