// Displacement ellipsoids: the surface within which an atom is found with a given probability.
import { IDENTITY, mapRows } from '../../math/mat3';
import { diagonalize } from '../../math/principal-axes';
import { round } from '../../math/scalar';
import { scale } from '../../math/vec3';
import { CARBON, HYDROGEN } from '../../model/elements';
import { plural } from '../../model/errors';
import type { Ellipsoid } from '../primitives';
import type { Selection } from '../selection';
import type { ShownAtom } from './shown-atoms';

type Displaced = ShownAtom['displaced'];

/** In Å: half the edge of the cube that marks an atom with no ellipsoid. */
const CUBE = 0.17;
const MARKER: Displaced = {
	radius: CUBE * Math.sqrt(3),
	ellipsoid: { axes: mapRows(IDENTITY, (axis) => scale(axis, CUBE)), marks: 'cube' }
};
/** In Å². A file gives U to four or five decimals, so less than this is zero. */
const LEAST_U = 1e-7;
const MOST_NAMED = 6;

/** The radius, in standard deviations, that holds this share of a normal distribution in three dimensions. */
export function probabilityRadius(percent: number): number {
	const shareWithin = (radius: number): number => {
		let sum = 0;
		for (let n = 3, term = radius ** 3 / 3; term > 1e-12; term *= radius ** 2 / (n += 2)) sum += term;
		return Math.sqrt(2 / Math.PI) * Math.exp(-(radius ** 2) / 2) * sum;
	};
	let radius = 0;
	for (let step = 4; step > 1e-8; step /= 2) if (100 * shareWithin(radius + step) < percent) radius += step;
	return round(radius, 6);
}

/** `u` is xx, yy, zz, xy, xz, yz. An isotropic atom stays a sphere. */
function displaced(u: Float64Array, deviations: number, marks: Ellipsoid['marks']): Displaced {
	const [xx, yy, zz, xy, xz, yz] = u;
	const principal = diagonalize([
		[xx, xy, xz],
		[xy, yy, yz],
		[xz, yz, zz]
	]);
	if (principal[2].value < LEAST_U) return MARKER;
	const radius = deviations * Math.sqrt(principal[0].value);
	if (principal[0].value - principal[2].value < LEAST_U) return { radius };
	const [a, b, c] = principal.map(({ value, vector }) => scale(vector, deviations * Math.sqrt(value)));
	return { radius, ellipsoid: { axes: [a, b, c], marks } };
}

/** Gives the atoms whose style asks for it their ellipsoids, and warns of those that have none. */
export function withEllipsoids(atoms: ShownAtom[], selection: Selection): ShownAtom[] {
	const isWanted = ({ element, style }: ShownAtom): boolean =>
		style.ellipsoids > 0 && !style.skeletalStyle && (element !== HYDROGEN || style.hEllipsoids);
	if (!atoms.some(isWanted)) return atoms;
	const { displacements, labels } = selection.molecule;
	const radii = new Map<number, number>();
	const shown = atoms.map((atom): ShownAtom => {
		const u = displacements?.subarray(6 * atom.index, 6 * atom.index + 6);
		if (!isWanted(atom) || !u || u.some(Number.isNaN) || !u.some(Boolean)) return atom;
		const { ellipsoids: percent, octants } = atom.style;
		const deviations = radii.get(percent) ?? probabilityRadius(percent);
		radii.set(percent, deviations);
		const isCut = octants === 'all' || (octants === 'hetero' && ![CARBON, HYDROGEN].includes(atom.element));
		return { ...atom, displaced: displaced(u, deviations, isCut ? 'octant' : 'ellipses') };
	});

	const warnOf = (some: ShownAtom[], fault: string): void => {
		const names = [...new Set(some.map(({ index, name }) => labels?.[index] || name))];
		const more = names.length > MOST_NAMED ? ` and ${plural(names.length - MOST_NAMED, 'other')}` : '';
		if (names.length)
			selection.warn('ellipsoids', `${fault}: ${names.slice(0, MOST_NAMED).join(', ')}${more}.`);
	};
	const lacking = shown.filter((atom) => isWanted(atom) && !atom.displaced);
	if (shown.some((atom) => atom.displaced))
		warnOf(lacking, 'an atom with no displacement parameters is drawn as a small ball');
	else
		selection.warn(
			'ellipsoids',
			'the file has no displacement parameters for these atoms, so they are plain balls and this is no ellipsoid plot.'
		);
	warnOf(
		shown.filter((atom) => atom.displaced === MARKER),
		'an atom that is not positive definite has no ellipsoid, and is drawn as a cube'
	);
	return shown;
}
