import { addScaled, distance, sub, unit } from '../../math/vec3';
import type { Stick } from '../../representations/primitives';
import { project, scaleAt, type Camera } from '../camera/camera';
import { cutAtSpheres } from './piercing';
import { placeStick } from './place-sticks';
import { CUT, pieceOf, ROUND, type Ball, type Rod } from './solids';

/** The cosine of 12°: nearer to the line of sight than that, an arrow shows no direction. */
const END_ON = 0.978;

/** 1 if it points at the eye, −1 if away from it, and 0 if it is seen from the side. */
export function endOnSense({ ends }: Stick, camera: Camera): number {
	const rise = unit(sub(project(camera, ends[1].point), project(camera, ends[0].point)))[2];
	return Math.abs(rise) > END_ON ? Math.sign(rise) : 0;
}

/** The shaft and the head; nothing when it is seen end-on. */
export function placeArrow(arrow: Stick, spheres: readonly Ball[], camera: Camera): Rod[] {
	const [whole] = placeStick(arrow, new Map(), camera);
	if (!whole || !arrow.head || endOnSense(arrow, camera)) return [];
	const scale = scaleAt(camera, arrow.ends[1].point);
	const [start, tip] = whole.span;
	const base = tip - arrow.head.length * scale;
	const cone = { base, tip, radius: arrow.head.radius * scale };
	// A head that ends inside an atom would leave the arrow with no direction, so it is drawn over that atom.
	const middle = addScaled(whole.axis.origin, whole.axis.direction, (base + 2 * tip) / 3);
	const over = spheres.find((ball) => distance(ball.from, middle) < ball.radius);
	const pieces = [
		pieceOf({ ...whole, over }, [start, base], [ROUND, CUT]),
		pieceOf({ ...whole, over, cone }, [base, tip], [CUT, CUT])
	];
	return pieces.flatMap((rod) => cutAtSpheres(rod, spheres));
}
