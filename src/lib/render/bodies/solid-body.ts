import type { Box } from '../../math/box-grid';
import { hull2d } from '../../math/hull';
import { unit } from '../../math/vec3';
import { polygonRegion, type Region } from '../paint/regions';
import { frontAt, radiusToward } from '../solids/ellipsoids';
import { extentOf, reachOf, type Solid } from '../solids/solids';
import type { Body, Frame } from './body';
import { heightAbove, type Flat } from './flat';
import { ballInFront, rodInFront } from './plane-sections';

/** The depth of a solid's front at a point of the picture. Its outline counts as a part of it. */
function depthOf(solid: Solid, x: number, y: number): number {
	const { from, to } = solid;
	const px = x - from[0];
	const py = y - from[1];
	const reach = reachOf(solid);
	if (solid.kind === 'ball' && solid.ellipsoid) {
		const own = radiusToward(solid.ellipsoid, px, py) + solid.outlineWidth / 2;
		return px * px + py * py < own * own ? from[2] + frontAt(solid.ellipsoid, px, py) : -Infinity;
	}
	if (solid.kind === 'ball') {
		const squared = px * px + py * py;
		return squared < reach * reach
			? from[2] + Math.sqrt(Math.max(0, solid.radius ** 2 - squared))
			: -Infinity;
	}
	const { direction, across, front } = solid.axis;
	const length = solid.span[1] - solid.span[0];
	const flatness = direction[0] ** 2 + direction[1] ** 2;
	const side = px * across[0] + py * across[1];
	const share = flatness > 1e-9 ? (px * direction[0] + py * direction[1]) / flatness / length : -1;
	const radius = solid.cone ? reach * (1 - Math.max(0, share)) : reach;
	let depth = -Infinity;
	if (Math.abs(side) < radius && flatness > 1e-9) {
		const height = Math.sqrt(radius * radius - side * side);
		const along = share * length - (height * (front[0] * direction[0] + front[1] * direction[1])) / flatness;
		if (along >= 0 && along <= length) depth = from[2] + along * direction[2] + height * front[2];
	}
	// A ball at each end is right for a round one, and lies within the sphere or the next piece otherwise.
	for (let k = 0; k < 2 && !solid.cone; k++) {
		const tip = k ? to : from;
		const squared = reach * reach - (x - tip[0]) ** 2 - (y - tip[1]) ** 2;
		if (squared > 0) depth = Math.max(depth, tip[2] + Math.sqrt(squared));
	}
	return depth;
}

/** A sphere or a piece of a stick. A letter is a disc that faces the eye. */
export class SolidBody implements Body {
	readonly box: Box;
	readonly back: number;
	readonly front: number;
	readonly opacity: number;
	readonly isSparse: boolean;
	/** Its outline, once it has been wholly in front of a plane. */
	private whole?: Region;

	constructor(private readonly solid: Solid) {
		const { source } = solid;
		({ box: this.box, back: this.back, front: this.front } = extentOf(solid));
		this.isSparse = source.kind === 'letter';
		this.opacity = source.kind === 'letter' ? 1 : (source.opacity ?? 1);
	}

	depthAt(x: number, y: number): number {
		const depth = depthOf(this.solid, x, y);
		return this.isSparse ? Math.min(depth, this.solid.from[2]) : depth;
	}

	frame(): Frame {
		const { from, to } = this.solid;
		const reach = reachOf(this.solid);
		const [dx, dy] = [to[0] - from[0], to[1] - from[1]];
		const [x, y] = dx || dy ? unit([dx, dy, 0]).map((share) => share * reach) : [reach, 0];
		return { origin: [from[0] - x + y, from[1] - y - x], u: [dx + 2 * x, dy + 2 * y], v: [-2 * y, 2 * x] };
	}

	partInFrontOf(flat: Flat): Region {
		const { solid } = this;
		const plane =
			solid.kind === 'ball'
				? flat.planeUnder(solid.source.center, solid.source.center)
				: flat.planeUnder(solid.source.ends[0].point, solid.source.ends[1].point);
		const [first, second] = [heightAbove(plane, solid.from), heightAbove(plane, solid.to)];
		if (Math.max(first, second) < -reachOf(solid)) return [];
		const isWhole = Math.min(first, second) > reachOf(solid);
		if (isWhole && this.whole) return this.whole;
		const points = solid.kind === 'ball' ? ballInFront(solid, plane) : rodInFront(solid, plane);
		const part = polygonRegion(hull2d(points).map((k) => points[k]));
		if (isWhole) this.whole = part;
		return part;
	}
}
