import type { Vec3 } from '../../math/vec3';
import type { Letter, Sphere, Stick } from '../../representations/primitives';
import { coneShapes } from './arrow-shapes';
import type { Camera } from '../camera/camera';
import { intersectingSpheres } from './intersections';
import { letterPieces } from '../text/letters';
import type { Palette } from './palette';
import { rodShapes } from './rod-shapes';
import { edgeWithSeams } from './seams';
import { sectorShapes } from './sector-shapes';
import { outward, type Ball, type Rod, type Solid } from '../solids/solids';
import { textShape } from '../text/text';
import type { Group, Painted, Shape } from '../types';

/** Its code is fetched only for a scene that has an ellipsoid. */
export type PaintEllipsoid = (
	ball: Ball,
	sphere: Sphere,
	cutting: readonly Ball[],
	palette: Palette
) => Group['shapes'];

/** Makes the shapes of each solid in turn, trimming it where one that is painted already comes through it. */
export class Painter {
	private readonly intersections: ReturnType<typeof intersectingSpheres>;
	private readonly paintedBalls = new Map<object, Ball>();
	private readonly paintedRods = new Map<Ball, { radius: number; direction: Vec3 }[]>();

	constructor(
		primitives: readonly (Sphere | Letter | Stick)[],
		private readonly camera: Camera,
		private readonly palette: Palette,
		private readonly paintEllipsoid?: PaintEllipsoid
	) {
		this.intersections = intersectingSpheres(primitives);
	}

	group(solid: Solid): Group {
		const { source } = solid;
		const shapes =
			solid.kind === 'rod'
				? this.rod(solid)
				: solid.source.kind === 'sphere'
					? this.sphere(solid, solid.source)
					: this.letter(solid, solid.source);
		return {
			kind: 'group',
			name: source.name,
			shapes,
			opacity: source.kind === 'letter' ? undefined : source.opacity
		};
	}

	private letter(ball: Ball, letter: Letter): Shape[] {
		return letterPieces(letter, this.camera).map(({ line, center }) =>
			textShape(line, center, this.palette.flat(letter.color, ball.from[2]))
		);
	}

	private sphere(ball: Ball, sphere: Sphere): Group['shapes'] {
		const farther = (this.intersections.get(sphere) ?? []).flatMap(
			(other) => this.paintedBalls.get(other) ?? []
		);
		this.paintedBalls.set(sphere, ball);
		if (this.paintEllipsoid && (ball.ellipsoid || farther.some(({ ellipsoid }) => ellipsoid)))
			return this.paintEllipsoid(ball, sphere, farther, this.palette);
		const edge = edgeWithSeams(ball, farther);
		if (!edge) return [];
		const [x, y, depth] = ball.from;
		const paint = {
			fill: this.palette.sphere(sphere.color, sphere.shading, ball.from, ball.radius),
			stroke: this.palette.stroke(sphere.outline, depth)
		};
		const disc = (own: Painted): Shape =>
			edge === 'whole' ? { kind: 'circle', center: [x, y], radius: ball.radius, ...own } : edge.painted(own);
		if (!sphere.sectors) return [disc(paint)];
		const { fill, stroke } = paint;
		return [
			disc({ fill }),
			...sectorShapes(ball, sphere, farther, this.palette),
			...(stroke ? [disc({ stroke })] : [])
		];
	}

	private rod(rod: Rod): Shape[] {
		const { shift, pierces, radius } = rod.source;
		if (rod.cone) return coneShapes(rod, rod.cone, this.palette);
		if (shift || pierces) return rodShapes(rod, () => [], this.palette);
		const earlierAt = (ball: Ball): Vec3[] =>
			(this.paintedRods.get(ball) ?? [])
				.filter((other) => other.radius === radius)
				.map(({ direction }) => direction);
		const shapes = rodShapes(rod, earlierAt, this.palette);
		rod.ends.forEach((end, side) => {
			if (end.kind === 'socket')
				this.paintedRods.set(end.ball, [
					...(this.paintedRods.get(end.ball) ?? []),
					{ radius, direction: outward(rod, side) }
				]);
		});
		return shapes;
	}
}
