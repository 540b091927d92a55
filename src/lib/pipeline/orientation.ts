import { apply, IDENTITY, multiply, type Mat3 } from '../math/mat3';
import { principalAxes } from '../math/principal-axes';
import { rotationFromAngles } from '../math/rotation';
import { addScaled, cross, dot, lerp, norm, pointAt, scale, sub, unit, type Vec3 } from '../math/vec3';
import { HYDROGEN } from '../model/elements';
import type { AtomPair } from '../model/findings';
import type { Atoms, Molecule } from '../model/structure';

/** Hydrogens count little, and the same whether shown or not, so that showing them does not turn the axes. */
const HYDROGEN_WEIGHT = 0.1;
/** Spreads that differ by less than this share are equal: symmetry leaves a choice of axes. */
const TIE = 0.02;
/** In a larger molecule some atom is hidden in every view. */
const MOST_ATOMS_COMPARED = 60;
/** In Å. Two atoms whose reaches overlap in the picture cover each other. */
const REACH = { hydrogen: 0.21, other: 0.39, bond: 0.1 };
/** An atom that is covered this much is lost to the reader, as one is behind its mirror image. */
const LOST = 0.7;
const TILTS = [0, 10, -10, 20, -20, 30, -30];
/** In covered atoms for each degree: of two views that show about as much, the less tilted wins. */
const TILT_COST = 0.025;

/** The bonds of a transition state are what its figure is for. */
const FEATURED_WEIGHT = 3;
/** One seen end-on is as bad as this many covered atoms. */
const FORESHORTENING = 4;
/** Where their dashes are. */
const ALONG_FEATURED = [0.3, 0.5, 0.7];
/** In Å. */
const FLATNESS = 0.6;
const MOST_FEATURED = 12;

interface Disc {
	center: Vec3;
	reach: number;
}

const rows = (x: Vec3, y: Vec3): Mat3 => [x, y, cross(x, y)];

/** The direction, at right angles to `axis`, of the first atom that is as far from it as any. */
function towardOutermost(offsets: Vec3[], axis: Vec3): Vec3 | undefined {
	const radial = offsets.map((offset) => addScaled(offset, axis, -dot(offset, axis)));
	const farthest = radial.reduce((most, vector) => Math.max(most, norm(vector)), 0);
	const outermost = radial.find((vector) => norm(vector) >= 0.98 * farthest);
	return outermost && farthest > 1e-3 ? unit(outermost) : undefined;
}

/** The principal axes. Where symmetry leaves them open, they point at atoms, and some turns are free. */
function principalView(
	{ elements, positions }: Atoms,
	kept: readonly number[]
): { rotation: Mat3; free: 'nothing' | 'roll' | 'all' } {
	const weights = kept.map((atom) => (elements[atom] === HYDROGEN ? HYDROGEN_WEIGHT : 1));
	const points = kept.map((atom) => pointAt(positions, atom));
	const { center, axes, variances } = principalAxes(points, weights);
	if (variances[0] < 1e-9) return { rotation: IDENTITY, free: 'nothing' };
	const offsets = points.map((point) => sub(point, center));

	// An axis has two senses. The longer tail decides, so that the file's own frame does not.
	const [x, y] = axes.map((axis) => {
		const skew = offsets.reduce((sum, offset, atom) => sum + weights[atom] * dot(offset, axis) ** 3, 0);
		return scale(axis, skew < -1e-6 ? -1 : 1);
	});
	const isDisc = variances[0] - variances[1] < TIE * variances[0];
	const isRod = variances[1] - variances[2] <= TIE * variances[1];
	if (!isDisc)
		return {
			rotation: rows(x, (isRod && towardOutermost(offsets, x)) || y),
			free: isRod ? 'roll' : 'nothing'
		};
	const up = towardOutermost(offsets, isRod ? [0, 0, 0] : cross(x, y)) ?? y;
	const right = isRod ? (towardOutermost(offsets, up) ?? x) : cross(up, cross(x, y));
	return { rotation: rows(right, up), free: isRod ? 'all' : 'nothing' };
}

/** How much each of the first `count` discs overlaps each later one in the picture: from 0 to 1. */
function overlaps(discs: Disc[], rotation: Mat3, count = discs.length): number[] {
	const points = discs.map(({ center }) => apply(rotation, center));
	const found: number[] = [];
	for (let i = 0; i < count; i++) {
		for (let j = i + 1; j < points.length; j++) {
			const [dx, dy] = [points[i][0] - points[j][0], points[i][1] - points[j][1]];
			const overlap = 1 - (dx * dx + dy * dy) / (discs[i].reach + discs[j].reach) ** 2;
			if (overlap > 0) found.push(overlap);
		}
	}
	return found;
}

const sumOfSquares = (values: number[]): number => values.reduce((sum, value) => sum + value * value, 0);

/** What a view hides, in covered atoms; nothing if there is no cause to tilt the `principal` one. */
function costOfViews(
	molecule: Molecule,
	shown: readonly number[],
	featured: readonly AtomPair[],
	principal: Mat3
): ((rotation: Mat3) => number) | undefined {
	const { elements, positions, bonds } = molecule;
	const atomDisc = (atom: number): Disc => ({
		center: pointAt(positions, atom),
		reach: elements[atom] === HYDROGEN ? REACH.hydrogen : REACH.other
	});
	const bondDisc = (a: number, b: number, share = 0.5): Disc => ({
		center: lerp(pointAt(positions, a), pointAt(positions, b), share),
		reach: REACH.bond
	});
	const isSmall = shown.length <= MOST_ATOMS_COMPARED;
	if (
		!featured.length &&
		(!isSmall || overlaps(shown.map(atomDisc), principal).every((overlap) => overlap < LOST))
	)
		return undefined;

	const [isShown, stars] = [new Set(shown), new Set(featured.flat())];
	const foreground = [
		...[...stars].map(atomDisc),
		...featured.flatMap(([a, b]) => ALONG_FEATURED.map((share) => bondDisc(a, b, share)))
	];
	const discs = [
		...foreground,
		...shown.filter((atom) => !stars.has(atom)).map(atomDisc),
		...bonds
			.filter(({ a, b }) => isShown.has(a) && isShown.has(b) && !(stars.has(a) && stars.has(b)))
			.map(({ a, b }) => bondDisc(a, b))
	];
	const directions = featured.map(([a, b]) => unit(sub(pointAt(positions, a), pointAt(positions, b))));
	return (rotation) =>
		(isSmall ? sumOfSquares(overlaps(discs, rotation)) : 0) +
		FEATURED_WEIGHT *
			(sumOfSquares(overlaps(discs, rotation, foreground.length)) +
				FORESHORTENING * sumOfSquares(directions.map((direction) => dot(direction, rotation[2]))));
}

/**
 * The largest spread of the `kept` atoms along x and the next along y, tilted a little if that hides any of the
 * `shown` atoms or the `featured` bonds. It is a proper rotation, so it never mirrors.
 */
export function autoOrientation(
	molecule: Molecule,
	kept: readonly number[],
	shown: readonly number[],
	featured: readonly AtomPair[]
): Mat3 {
	if (molecule.latticeView) return molecule.latticeView;
	const { rotation, free } = principalView(molecule, kept);
	const heights = kept
		.filter((atom) => molecule.elements[atom] !== HYDROGEN)
		.map((atom) => dot(pointAt(molecule.positions, atom), rotation[2]));
	const isFlat = heights.every((height) => Math.abs(height - heights[0]) < FLATNESS);
	// Seen face on, the two phases of a π orbital hide each other.
	if (isFlat && molecule.surface && ['orbital', 'spin'].includes(molecule.surface.kind))
		return multiply(rotationFromAngles([-45, 0, 0]), rotation);
	const costOf = costOfViews(molecule, shown, featured.slice(0, MOST_FEATURED), rotation);
	if (!costOf) return rotation;
	let best = { rotation, cost: Infinity };
	for (const aboutX of free === 'roll' ? Array.from({ length: 30 }, (_, k) => 6 * k) : TILTS) {
		for (const aboutY of TILTS) {
			const turned = multiply(rotationFromAngles([aboutX, aboutY, 0]), rotation);
			const tilt = free === 'all' ? 0 : Math.sqrt(aboutY ** 2 + (free === 'roll' ? 0 : aboutX ** 2));
			const cost = costOf(turned) + TILT_COST * tilt;
			if (cost < best.cost - 1e-3) best = { rotation: turned, cost };
		}
	}
	return best.rotation;
}
