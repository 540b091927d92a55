import { apply, IDENTITY, mapRows, multiply, type Mat3 } from '../../math/mat3';
import { NeighborGrid } from '../../math/neighbor-grid';
import { rotationAbout } from '../../math/rotation';
import { toRadians } from '../../math/scalar';
import { distance, scale, type Vec3 } from '../../math/vec3';
import { plural, quote } from '../../model/errors';
import { LIMITS } from '../limits';
import type { Lines } from '../text/lines';
import type { Centre, Geometry } from './geometry';

const Z: Vec3 = [0, 0, 1];
const HIGHEST_ORDER = 24;
/** In Å. Copies nearer than the first are one atom; nearer than the second, the group does not fit the atoms. */
const [SAME_PLACE, TOO_CLOSE] = [0.02, 0.4];

const inverted = (operation: Mat3): Mat3 => mapRows(operation, (row) => scale(row, -1));
const mirror = (normal: Vec3): Mat3 => inverted(rotationAbout(normal, 180));
const rotoreflection = (order: number): Mat3 => multiply(mirror(Z), rotationAbout(Z, 360 / order));
const inPlane = (azimuth: number): Vec3 => [Math.cos(toRadians(azimuth)), Math.sin(toRadians(azimuth)), 0];

const INVERSION = inverted(IDENTITY);
const TETRAHEDRAL = [rotationAbout(Z, 180), rotationAbout([1, 1, 1], 120)];
const OCTAHEDRAL = [...TETRAHEDRAL, rotationAbout(Z, 90)];
const ICOSAHEDRAL = [rotationAbout(Z, 72), rotationAbout([-2, 0, 1], 72)];

const FIXED_GROUPS = new Map([
	['cs', [mirror(Z)]],
	['ci', [INVERSION]],
	['t', TETRAHEDRAL],
	['th', [...TETRAHEDRAL, INVERSION]],
	['td', [...TETRAHEDRAL, rotoreflection(4)]],
	['o', OCTAHEDRAL],
	['oh', [...OCTAHEDRAL, INVERSION]],
	['i', ICOSAHEDRAL],
	['ih', [...ICOSAHEDRAL, INVERSION]]
]);

function generatorsOf(name: string, azimuth: number): Mat3[] | undefined {
	const [, family, digits, planes] = /^([cds])(\d+)([vhd]?)$/.exec(name) ?? [];
	const order = Number(digits);
	if (!(order >= 1 && order <= HIGHEST_ORDER)) return FIXED_GROUPS.get(name);
	const [turn, twofold] = [rotationAbout(Z, 360 / order), rotationAbout(inPlane(azimuth), 180)];
	return new Map([
		['c', [turn]],
		['cv', [turn, mirror(inPlane(azimuth + 90))]],
		['ch', [turn, mirror(Z)]],
		['s', [rotoreflection(order)]],
		['d', [turn, twofold]],
		['dh', [turn, twofold, mirror(Z)]],
		['dd', [rotoreflection(2 * order), twofold]]
	]).get(family + planes);
}

function closure(generators: readonly Mat3[]): Mat3[] {
	const operations = [IDENTITY];
	// The loop also visits the operations that it appends.
	for (const known of operations) {
		for (const product of generators.map((generator) => multiply(generator, known))) {
			const isNew = operations.every((other) => other.some((row, k) => distance(row, product[k]) > 1e-6));
			if (isNew) operations.push(product);
		}
	}
	return operations;
}

export interface PointGroup {
	/** Schoenflies symbol, in any letter case. The principal axis is z. */
	name: string;
	/** Degrees from x towards y, of a twofold axis (D groups) or a mirror plane (Cnv). */
	azimuth: number;
	/** Where the file states it. */
	at: Lines;
}

/** Adds the copies of each centre after it, but for those that the file lists itself. */
export function applyPointGroup(geometry: Geometry, { name, azimuth, at }: PointGroup): void {
	const operations = closure(
		generatorsOf(name.toLowerCase(), azimuth) ?? at.fail(`${quote(name)} is not a point group that is read`)
	);
	const listed = geometry.centres;
	if (operations.length === 1 || !listed.length) return;
	if (listed.length * operations.length > LIMITS.atoms)
		at.fail(`the point group could give more than ${LIMITS.atoms} atoms, the most that is read`);
	const grid = new NeighborGrid(Float64Array.from(listed.flatMap(({ position }) => position)), 2);
	const misfit = (): never => at.fail(`the atoms do not fit the point group ${name}: their copies overlap`);
	const covered = new Set<number>();

	function newCopies(centre: Centre): Centre[] {
		const orbit: Vec3[] = [];
		const copies: Centre[] = [];
		for (const position of operations.map((operation) => apply(operation, centre.position))) {
			const gap = Math.min(...orbit.map((other) => distance(other, position)));
			if (gap < SAME_PLACE) continue;
			if (gap < TOO_CLOSE) misfit();
			let isListed = false;
			grid.forEachWithin(...position, TOO_CLOSE, (other, apart) => {
				if (!listed[other].element) return;
				if (apart >= SAME_PLACE || listed[other].element !== centre.element) misfit();
				covered.add(other);
				isListed = true;
			});
			orbit.push(position);
			if (!isListed) copies.push({ ...centre, position });
		}
		return copies;
	}

	geometry.centres = listed.flatMap((centre, index) =>
		centre.element && !covered.has(index) ? [centre, ...newCopies(centre)] : [centre]
	);
	const added = geometry.centres.length - listed.length;
	if (added) {
		geometry.warnings.push(
			`Added ${plural(added, 'atom')} by the point group ${name}; each listed atom is followed by its copies.`
		);
	}
}
