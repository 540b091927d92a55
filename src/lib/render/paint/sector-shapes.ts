// A sphere in sectors. They face the eye, so their angles are true in every view.
import type { Vec3 } from '../../math/vec3';
import type { Sphere } from '../../representations/primitives';
import type { Ball } from '../solids/solids';
import type { Shape } from '../types';
import type { Palette } from './palette';
import { edgeWithSeams } from './seams';

/** Of the outline's width. */
const DIVIDER = 0.5;

/** At right angles to the radius at this share of a turn, and pointing on. A turn runs clockwise from the top. */
const onwardAt = (share: number): Vec3 => [Math.cos(2 * Math.PI * share), Math.sin(2 * Math.PI * share), 0];

/** What to paint over the disc, which has the colour of the largest sector. Each other one is thus convex. */
export function sectorShapes(
	ball: Ball,
	sphere: Sphere,
	farther: readonly Ball[],
	palette: Palette
): Shape[] {
	const { sectors = [], shading, outline } = sphere;
	const largest = sectors.reduce((most, sector) => (sector.share > most.share ? sector : most));
	const stroke = palette.stroke(outline && { ...outline, width: DIVIDER * outline.width }, ball.from[2]);
	let end = 0;
	return sectors.flatMap((sector) => {
		const start = end;
		end += sector.share;
		// A half needs one cut, and the same cut twice would have no edge.
		const cuts = sector.share > 0.4999 ? [onwardAt(end)] : [onwardAt(start + 0.5), onwardAt(end)];
		const edge = sector === largest ? undefined : edgeWithSeams(ball, farther, cuts);
		const fill = palette.sphere(sector.color, shading, ball.from, ball.radius);
		return typeof edge === 'object' ? edge.painted({ fill, stroke }) : [];
	});
}
