// In an animation a crystal's axes turn on the spot. If they went round with it, they would cross it.
import { apply, transpose, type Mat3 } from '../../math/mat3';
import { add, sub, type Vec3 } from '../../math/vec3';
import type { Stick } from '../../representations/primitives';
import type { Scene } from '../../representations/scene';

export function withoutTriad(scene: Scene): Scene {
	const { triad, primitives, labels } = scene;
	if (!triad) return scene;
	const isOther = ({ name }: { name: string }): boolean => !triad.names.includes(name);
	return {
		...scene,
		primitives: primitives.filter(isOther),
		labels: labels.filter(isOther),
		triad: undefined
	};
}

/** `place` is in the picture, measured from `pivot`. */
export function withTriadAt(scene: Scene, place: Vec3, pivot: Vec3, rotation: Mat3): Scene {
	const { triad, primitives, labels } = scene;
	if (!triad) return scene;
	const shift = sub(add(pivot, apply(transpose(rotation), place)), triad.base);
	const moved = ({ ends: [tail, tip], ...arrow }: Stick): Stick => ({
		...arrow,
		ends: [
			{ ...tail, point: add(tail.point, shift) },
			{ ...tip, point: add(tip.point, shift) }
		]
	});
	return {
		...scene,
		primitives: primitives.map((part) =>
			part.kind === 'stick' && triad.names.includes(part.name) ? moved(part) : part
		),
		labels: labels.map((label) =>
			triad.names.includes(label.name) ? { ...label, anchor: add(label.anchor, shift) } : label
		)
	};
}
