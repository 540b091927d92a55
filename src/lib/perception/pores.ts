// Pores are the local maxima of the distance to the nearest van der Waals surface: found on a grid, then climbed.
import { cellHeights } from '../math/close-pairs';
import { apply, basisOf, IDENTITY, invert, transpose, type Mat3 } from '../math/mat3';
import { NeighborGrid } from '../math/neighbor-grid';
import { rangeOf, round } from '../math/scalar';
import {
	add,
	addScaled,
	byAxis,
	centroid,
	distance,
	dot,
	norm,
	pointAt,
	scale,
	sub,
	unpackPoints,
	type Vec3
} from '../math/vec3';
import { toCartesian, translationsOf } from '../model/cell';
import { UserError } from '../model/errors';
import type { Molecule } from '../model/structure';
import { contactRadius } from '../model/radii';

/** In Å. The smallest pore just holds a helium atom; the largest that is measured is 60 Å across. */
const RADII = { least: 1.3, most: 30, atom: 3 };
const GRID = { step: 0.8, mostPoints: 150_000 };
/** With their periodic images. */
const MOST_WALL_ATOMS = 3e6;
/** Spheres whose centres are closer than this share of their two radii are in one cavity. */
const APART = 0.85;
/** Beside a large pore, gaps of less than this share of it are only corners. */
const MINOR = 0.35;

interface Pore {
	center: Vec3;
	radius: number;
}

/** Where pores are sought: in one cell, and along an open axis between the outermost atoms. */
interface Region {
	origin: Vec3;
	box: Mat3;
	isPeriodic: readonly boolean[];
}

function regionOf(molecule: Molecule): Region {
	const translations = translationsOf(molecule);
	if (molecule.cell && !translations) throw new UserError('The cell is too thin to be searched for pores.');
	const basis = translations ? basisOf(translations) : IDENTITY;
	const isPeriodic = [0, 1, 2].map((axis) => norm(translations?.[axis] ?? [0, 0, 0]) > 0);
	const points = unpackPoints(molecule.positions);
	const ranges = basis.map((edge, axis) =>
		isPeriodic[axis] ? [0, 1] : rangeOf(points.map((point) => dot(point, edge)))
	);
	const [a, b, c] = ranges.map(([low, high], axis) => scale(basis[axis], Math.max(high - low, 1)));
	return {
		origin: toCartesian(
			basis,
			byAxis((axis) => ranges[axis][0])
		),
		box: [a, b, c],
		isPeriodic
	};
}

/** The atoms, with their periodic images, as obstacles. */
class Walls {
	private readonly points: Float64Array;
	private readonly radii: number[] = [];
	private readonly grid: NeighborGrid;

	constructor({ elements, positions }: Molecule, { box, isPeriodic }: Region) {
		const points: number[] = [];
		const toFractions = invert(transpose(box));
		// No point is farther from an atom than half the sum of the cell's edges.
		const reach = RADII.atom + Math.min(RADII.most, box.reduce((sum, edge) => sum + norm(edge), 0) / 2);
		const margins = cellHeights(box).map((height, axis) => (isPeriodic[axis] ? reach / height : 0));
		if (margins.reduce((count, margin) => count * (1 + 2 * margin), elements.length) > MOST_WALL_ATOMS)
			throw new UserError('The cell has too many atoms, for its thickness, to be searched for pores.');
		elements.forEach((element, atom) => {
			const radius = contactRadius(element);
			const put = (point: Vec3): void => void (points.push(...point), this.radii.push(radius));
			const [as, bs, cs] = apply(toFractions, pointAt(positions, atom)).map((own, axis) => {
				if (!isPeriodic[axis]) return [own];
				const first = own + Math.ceil(-margins[axis] - own);
				return Array.from({ length: Math.floor(1 + margins[axis] - first) + 1 }, (_, k) => first + k);
			});
			for (const a of as) for (const b of bs) for (const c of cs) put(toCartesian(box, [a, b, c]));
		});
		this.points = Float64Array.from(points);
		this.grid = new NeighborGrid(this.points, 5);
	}

	/** `atMost` bounds the answer, and so the search. */
	clearance([x, y, z]: Vec3, atMost: number): number {
		let least = atMost;
		this.grid.forEachWithin(
			x,
			y,
			z,
			atMost + RADII.atom,
			(atom, length) => (least = Math.min(least, length - this.radii[atom]))
		);
		return least;
	}

	/** Ascends a softened minimum, which has no ridges to stall on, and hardens it by steps. */
	climb({ center: start, radius }: Pore): Pore {
		let center = start;
		for (let softness = 0.16; softness > 5e-4; softness /= 2) {
			const near: number[] = [];
			this.grid.forEachWithin(
				...center,
				radius + RADII.atom + 10 * softness,
				(atom, length) => length - this.radii[atom] < radius + 0.3 + 10 * softness && near.push(atom)
			);
			const from = center;
			for (let step = 0; step < 40 && distance(center, from) < 5 * softness; step++) {
				let [pull, total] = [[0, 0, 0] as Vec3, 1e-300];
				for (const atom of near) {
					const away = sub(center, pointAt(this.points, atom));
					const weight = Math.exp((radius + this.radii[atom] - norm(away)) / softness);
					pull = addScaled(pull, away, weight / norm(away));
					total += weight;
				}
				center = addScaled(center, pull, softness / total);
			}
			radius = this.clearance(center, radius + distance(center, from) + 1e-6);
		}
		return { center, radius };
	}
}

/** The grid's local maxima, largest first. Those on the faces across an open axis are open space. */
function summits(walls: Walls, { origin, box, isPeriodic }: Region): Pore[] {
	const [long, middle, short] = box.map(norm).sort((a, b) => b - a);
	// A flat or thin box still has three points across.
	const step = Math.max(
		GRID.step,
		Math.cbrt((long * middle * short) / GRID.mostPoints),
		Math.sqrt((3 * long * middle) / GRID.mostPoints),
		(9 * long) / GRID.mostPoints
	);
	const [nx, ny, nz] = box.map((edge) => Math.max(3, Math.ceil(norm(edge) / step)));
	const placeOf = (node: number): Vec3 => [
		Math.floor(node / (ny * nz)),
		Math.floor(node / nz) % ny,
		node % nz
	];
	const pointOf = ([i, j, k]: Vec3): Vec3 => add(origin, toCartesian(box, [i / nx, j / ny, k / nz]));
	const values = new Float64Array(nx * ny * nz);
	for (let node = 0; node < values.length; node++) {
		const before = node - (node % nz ? 1 : node % (ny * nz) ? nz : ny * nz);
		values[node] = walls.clearance(
			pointOf(placeOf(node)),
			Math.min(RADII.most, (values[before] ?? Infinity) + step)
		);
	}
	const found: Pore[] = [];
	values.forEach((radius, node) => {
		if (radius < RADII.least - step || radius >= RADII.most) return;
		const [i, j, k] = placeOf(node);
		if ([i % (nx - 1), j % (ny - 1), k % (nz - 1)].some((step, axis) => !step && !isPeriodic[axis])) return;
		for (let n = 0; n < 27; n++) {
			const [a, b, c] = [
				(i + nx + (n % 3) - 1) % nx,
				(j + ny + (Math.floor(n / 3) % 3) - 1) % ny,
				(k + nz + Math.floor(n / 9) - 1) % nz
			];
			if (values[(a * ny + b) * nz + c] > radius + 1e-9) return;
		}
		found.push({ center: pointOf([i, j, k]), radius });
	});
	return found.sort((a, b) => round(b.radius - a.radius, 6));
}

/** The largest sphere in each cavity, largest first. */
export function findPores(molecule: Molecule): NonNullable<Molecule['pores']> {
	const region = regionOf(molecule);
	const { box, isPeriodic } = region;
	const toFractions = invert(transpose(box));
	/** The image of `point` in the cell centred on `middle`. */
	const imageNear = (point: Vec3, middle: Vec3): Vec3 => {
		const offset = apply(toFractions, sub(point, middle));
		const steps = byAxis((axis) => (isPeriodic[axis] ? Math.round(offset[axis] + 1e-3) : 0));
		return sub(point, toCartesian(box, steps));
	};
	const isApart = (a: Pore, b: Pore, share: number): boolean =>
		distance(imageNear(a.center, b.center), b.center) > share * (a.radius + b.radius);

	const walls = new Walls(molecule, region);
	const climbed: Pore[] = [];
	for (const summit of summits(walls, region)) {
		if (summit.radius + GRID.step < MINOR * (climbed[0]?.radius ?? 0)) break;
		if (!climbed.every((other) => isApart(summit, other, 0.5))) continue;
		const pore = walls.climb(summit);
		// From a saddle, as in a ring's hole, the climb goes on into the open.
		if (isPeriodic.every(Boolean) || walls.climb(pore).radius < pore.radius + 0.02) climbed.push(pore);
	}
	const pores: Pore[] = [];
	for (const pore of climbed.sort((a, b) => round(b.radius - a.radius, 2))) {
		if (
			pore.radius >= Math.max(RADII.least, MINOR * climbed[0].radius) &&
			pores.every((other) => isApart(pore, other, APART))
		)
			pores.push(pore);
	}
	const middle = centroid(unpackPoints(molecule.positions));
	return pores.map(({ center, radius }) => ({
		center: byAxis((axis) => round(imageNear(center, middle)[axis], 3)),
		diameter: round(2 * radius, 3)
	}));
}
