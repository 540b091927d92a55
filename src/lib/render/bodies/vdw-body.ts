import { boxOfPoints } from '../../math/box-grid';
import type { VdwSpheres } from '../../representations/primitives';
import type { Camera } from '../camera/camera';
import { clipShapes, regionOf } from '../paint/clip-shapes';
import { Painter } from '../paint/painter';
import type { Palette } from '../paint/palette';
import { subtract } from '../paint/regions';
import { placeBall } from '../solids/place-solids';
import type { Point } from '../types';
import type { Shell } from './body';
import { nearestDepths } from './nearest';
import { SolidBody } from './solid-body';

/** All the spheres are one body, so that they are no darker where they overlap. */
export function vdwBody({ spheres, opacity }: VdwSpheres, camera: Camera, palette: Palette): Shell {
	const balls = spheres.map((sphere) => placeBall(sphere, camera)).sort((a, b) => a.from[2] - b.from[2]);
	const bodies = balls.map((ball) => new SolidBody(ball));
	const box = boxOfPoints(
		bodies.flatMap(({ box: { left, right, top, bottom } }): Point[] => [
			[left, top],
			[right, bottom]
		])
	);
	const front = bodies.reduce((most, body) => Math.max(most, body.front), -Infinity);
	return {
		name: 'vdw',
		opacity,
		box,
		back: balls[0].from[2],
		front,
		depthAt: nearestDepths(bodies, box),
		paint(cover) {
			const painter = new Painter(spheres, camera, palette);
			const whole = balls.map((ball) => painter.group(ball));
			const hidden = cover.region();
			return {
				shapes: clipShapes(whole, hidden, 'outside'),
				region: () => subtract(regionOf(whole), hidden),
				depth: balls[balls.length - 1].from[2]
			};
		}
	};
}
