import type { Letter, Sphere } from '../../representations/primitives';
import type { Scene } from '../../representations/scene';
import { project, scaleAt, type Camera } from '../camera/camera';
import { placeEllipsoid } from './ellipsoids';
import { placeArrow } from './place-arrows';
import { placeStick } from './place-sticks';
import { cutAtSpheres } from './piercing';
import type { Ball, Solid } from './solids';

export function placeBall(source: Sphere | Letter, camera: Camera): Ball {
	const center = project(camera, source.center);
	const outlineWidth = source.kind === 'sphere' ? (source.outline?.width ?? 0) * camera.scale : 0;
	const axes = source.kind === 'sphere' ? source.ellipsoid?.axes : undefined;
	return {
		kind: 'ball',
		from: center,
		to: center,
		radius: source.radius * scaleAt(camera, source.center),
		outlineWidth,
		source,
		ellipsoid: axes && placeEllipsoid(source.center, axes, camera)
	};
}

export function placeSolids({ primitives }: Scene, camera: Camera): Solid[] {
	const balls = new Map<object, Ball>();
	for (const source of primitives) if (source.kind !== 'stick') balls.set(source, placeBall(source, camera));
	const spheres = [...balls.values()].filter(({ source }) => source.kind === 'sphere');
	const rods = primitives.flatMap((source) => {
		if (source.kind !== 'stick') return [];
		if (source.head) return placeArrow(source, spheres, camera);
		const pieces = placeStick(source, balls, camera);
		return source.pierces ? pieces.flatMap((rod) => cutAtSpheres(rod, spheres)) : pieces;
	});
	return [...rods, ...balls.values()];
}
