// The camera options, as a rotation and a point to centre on.
import type { Mat3 } from '../math/mat3';
import { principalAxes } from '../math/principal-axes';
import {
	addScaled,
	centroid,
	cross,
	dot,
	norm,
	perpendicular,
	pointAt,
	scale,
	sub,
	unit,
	type Vec3
} from '../math/vec3';
import { hasAtomNumbers, isAtomName } from '../model/selector';
import type { Selection } from '../representations/selection';
import type { Settings } from '../settings/table';

/** Towards the eye, and up. */
const AXIS_VIEWS: Record<string, readonly [Vec3, Vec3]> = {
	X: [
		[1, 0, 0],
		[0, 0, 1]
	],
	Y: [
		[0, -1, 0],
		[0, 0, 1]
	],
	Z: [
		[0, 0, 1],
		[0, 1, 0]
	]
};

function directionOfAtoms(
	key: 'cameraAxisAtoms' | 'cameraUpAtoms',
	settings: Settings,
	selection: Selection
): Vec3 | undefined {
	const position = (atom: number): Vec3 => pointAt(selection.molecule.positions, atom);
	const words = settings[key];
	const areNames = words.length > 0 && words.every((word) => isAtomName(word) && hasAtomNumbers(word));
	const atoms = areNames
		? selection.chain(key, words)
		: words.flatMap((word) => selection.drawnOf(selection.atoms(key, word)));
	const points = atoms.map(position);
	if (!points.length) return undefined;
	const { axes, variances } = principalAxes(points);
	if (variances[points.length > 2 ? 1 : 0] < 1e-4)
		selection.fail(key, 'it takes two atoms, or more that are not in one line');
	// Seen along a plane's normal, its first three atoms run clockwise.
	const winding =
		points.length > 2
			? cross(sub(points[1], points[0]), sub(points[2], points[0]))
			: sub(points[1], points[0]);
	const direction = points.length > 2 ? axes[2] : unit(winding);

	const referenceKey = key === 'cameraAxisAtoms' ? 'cameraAxisReference' : 'cameraUpReference';
	const [a, b, c] = settings[referenceKey].map(Number);
	const ofAtoms = (): Vec3 =>
		sub(position(selection.atom(referenceKey, b)), position(selection.atom(referenceKey, a)));
	const reference: Vec3 = a === undefined ? winding : c === undefined ? ofAtoms() : [a, b, c];
	return scale(direction, dot(direction, reference) < 0 ? -1 : 1);
}

export function focalPoint(
	{ cameraFocal, cameraFocalAtoms }: Settings,
	selection: Selection
): Vec3 | undefined {
	const atoms = selection.drawnOf(selection.atoms('cameraFocalAtoms', cameraFocalAtoms));
	return (
		cameraFocal ??
		(atoms.length ? centroid(atoms.map((atom) => pointAt(selection.molecule.positions, atom))) : undefined)
	);
}

/** `center` is what the camera looks at. `fallback` gives what the options leave open. */
export function cameraRotation(
	settings: Settings,
	center: Vec3,
	fallback: () => Mat3,
	selection: Selection
): Mat3 {
	const { cameraAxis, cameraPos, cameraUp } = settings;
	const sight = directionOfAtoms('cameraAxisAtoms', settings, selection);
	const [alongAxis, axisUp] = AXIS_VIEWS[cameraAxis.slice(-1)] ?? [];
	const wantedToEye = sight
		? scale(sight, -1)
		: alongAxis
			? scale(alongAxis, cameraAxis.length > 1 ? -1 : 1)
			: cameraPos && unit(sub(cameraPos, center));
	const wantedUp = cameraUp ?? directionOfAtoms('cameraUpAtoms', settings, selection);
	// A lattice direction holds even when the automatic orientation is off.
	const base = (settings.axis && selection.molecule.latticeView) || fallback();
	if (!wantedToEye && !wantedUp) return base;
	if (wantedToEye && !norm(wantedToEye))
		selection.fail('cameraPos', 'the eye is at the point that it looks at');
	if (wantedUp && !norm(wantedUp)) selection.fail('cameraUp', 'up has no direction');

	const across = (vector: Vec3, axis: Vec3): Vec3 => addScaled(unit(vector), axis, -dot(unit(vector), axis));
	const firstAcross = (axis: Vec3, vectors: Vec3[]): Vec3 =>
		unit(
			vectors.map((vector) => across(vector, axis)).find((rest) => norm(rest) > 0.3) ?? perpendicular(axis)
		);
	const [x, y, z] = base;
	const toEye = wantedToEye ?? firstAcross(unit(wantedUp ?? y), [z, y]);
	if (wantedUp && norm(across(wantedUp, toEye)) < 1e-3)
		selection.fail(cameraUp ? 'cameraUp' : 'cameraUpAtoms', 'up is along the line of sight');
	const up = wantedUp
		? unit(across(wantedUp, toEye))
		: firstAcross(toEye, [...(axisUp && !sight ? [axisUp] : []), y, z, x]);
	return [cross(up, toEye), up, toEye];
}
