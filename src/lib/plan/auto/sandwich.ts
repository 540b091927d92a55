import { multiply, type Mat3 } from '../../math/mat3';
import { principalAxes } from '../../math/principal-axes';
import { anglesOfRotation, rotationFromAngles } from '../../math/rotation';
import { round } from '../../math/scalar';
import {
	addScaled,
	byAxis,
	centroid,
	cross,
	dot,
	norm,
	pointAt,
	sub,
	unit,
	type Vec3
} from '../../math/vec3';
import { HYDROGEN, isMetal } from '../../model/elements';
import type { Molecule } from '../../model/structure';
import { hapticLigands, neighbourLists } from '../../representations/structure/links';
import type { Rule } from './rule';

const RING_SIZE = { min: 4, max: 8 };
/** Of the heavy atoms. A smaller sandwich is only a substituent, and does not decide the view. */
const LEAST_SHARE = 0.3;
/** In degrees. Seen from a little above, the rings open. */
const TILT = 25;

/** The rings that are bound to a metal through all their atoms. */
function boundRings({ elements, bonds }: Molecule): ReturnType<typeof hapticLigands> {
	if (!elements.some(isMetal)) return [];
	const neighbours = neighbourLists(elements.length, bonds);
	return hapticLigands(elements, bonds).filter(
		({ ligand }) =>
			ligand.length >= RING_SIZE.min &&
			ligand.length <= RING_SIZE.max &&
			ligand.every((atom) => neighbours[atom].filter((other) => ligand.includes(other)).length === 2)
	);
}

const ringBonds: Rule<Molecule> = {
	yieldsTo: ['haptic', 'unbond', 'bonds'],
	benefit: 'draw one bond to each π ring',
	choose(molecule, { kekule }) {
		const inRings = new Set(boundRings(molecule).flatMap(({ ligand }) => ligand));
		if (!inRings.size) return undefined;
		// The rings' own dashes would crowd that bond, so they go unless other bonds have an order to show.
		const hasOrders = molecule.bonds.some(
			({ a, b, order }) => order > 1 && !(inRings.has(a) && inRings.has(b))
		);
		return { haptic: true, hapticSolid: true, ...(!hasOrders && !kekule && { bondOrders: false }) };
	}
};

/** `up` points up, and the widest spread of the points across it goes from left to right; if none is widest, the first point is at the back. */
function uprightView(points: Vec3[], up: Vec3): Mat3 {
	const flattened = points.map((point) => addScaled(point, up, -dot(point, up)));
	const { center, axes, variances } = principalAxes(flattened);
	const isRound = variances[1] > 0.9 * variances[0];
	const right = isRound ? cross(up, unit(sub(center, flattened[0]))) : axes[0];
	return multiply(rotationFromAngles([TILT, 0, 0]), [right, up, cross(right, up)]);
}

const uprightSandwich: Rule<Molecule> = {
	yieldsTo: [
		'view',
		'orient',
		'ref',
		'only',
		'cameraAxis',
		'cameraAxisAtoms',
		'cameraPos',
		'cameraUp',
		'cameraUpAtoms'
	],
	benefit: 'stand the complex upright',
	choose(molecule) {
		const { elements, positions, cell, tsBonds } = molecule;
		// A crystal and a reaction have views of their own.
		const rings = cell || tsBonds?.length ? [] : boundRings(molecule);
		if (!rings.length || rings.length > 2 || rings.some(({ metal }) => metal !== rings[0].metal))
			return undefined;
		const core = new Set([...rings.flatMap(({ ligand }) => ligand), rings[0].metal]);
		const heavy = [...new Set([...core, ...elements.keys()])].filter((atom) => elements[atom] !== HYDROGEN);
		if (core.size < LEAST_SHARE * heavy.length) return undefined;

		const pointsOf = (atoms: number[]): Vec3[] => atoms.map((atom) => pointAt(positions, atom));
		const [top, bottom] = [rings[0].ligand, rings[1]?.ligand ?? [rings[0].metal]].map(pointsOf).map(centroid);
		const axis = sub(top, bottom);
		// A metal in the middle of a flat ring gives no axis.
		if (norm(axis) < 1) return undefined;
		const angles = anglesOfRotation(uprightView(pointsOf(heavy), unit(axis)));
		return { view: byAxis((k) => round(angles[k], 1) || 0) };
	}
};

export const SANDWICH_RULES = [ringBonds, uprightSandwich];
