// Fields that are worked out here: from a wavefunction, or for NCI from free atoms.
import { promolecularDensity } from '../../fields/promolecule';
import { contactFields, reducedGradientAt } from '../../fields/reduced-gradient';
import {
	boundsOfSpheres,
	gridOf,
	largestOnFaces,
	sampleGridOver,
	sidesOf,
	type Bounds,
	type SampleGrid
} from '../../fields/sample-grid';
import type { Steps, Task } from '../../fields/tasks';
import { atPoint } from '../../fields/wavefunction/at-point';
import type { OrbitalSum } from '../../fields/wavefunction/on-grid';
import { potentialOf } from '../../fields/wavefunction/potential';
import { Primitives } from '../../fields/wavefunction/primitives';
import { scale, unpackPoints, type Vec3 } from '../../math/vec3';
import type { Structure } from '../../model/structure';
import { BOHR } from '../../model/units';
import { occupiedOrbitals, orbitalAt, type Wavefunction } from '../../model/wavefunction';
import { SettingError } from '../../options/option';
import type { ReadingSettings } from '../../settings/table';
import type { Field, Grids, SurfaceKey } from './field';
import { findLevel } from './orbitals';

/** In Å. */
const STEPS = { mo: 0.14, dens: 0.2, spinDens: 0.14, esp: 0.2, nciSurf: 0.1 };
const MARGINS = { density: 2.6, contacts: 1.2 };
const COARSER = 2.2;
/** A small lobe, as of a core orbital, still gets this many steps across. */
const FEWEST_STEPS = 50;
const MOST_POINTS = { usual: 4e6, asked: 3e7 };
/** Orbitals × basis functions from which a grid takes about a second. */
const SLOW_WORK = 40_000;

const inBohr = (point: Vec3): Vec3 => scale(point, 1 / BOHR);
const around = (centers: readonly Vec3[], margin: number): Bounds =>
	boundsOfSpheres(centers.map((center) => ({ center, radius: margin / BOHR })));

function sampleGridFor(
	key: SurfaceKey,
	bounds: Bounds,
	{ gridStep }: ReadingSettings,
	isCoarse: boolean
): SampleGrid {
	const sides = sidesOf(bounds);
	const stepFor = (points: number): number => Math.cbrt((sides[0] * sides[1] * sides[2]) / points);
	if (gridStep && gridStep / BOHR < stepFor(MOST_POINTS.asked)) {
		throw new SettingError(
			'gridStep',
			`a grid step of ${gridStep} Å is too fine for this molecule; the least is about ${(1.05 * BOHR * stepFor(MOST_POINTS.asked)).toPrecision(2)} Å`
		);
	}
	const usual = Math.max(
		stepFor(MOST_POINTS.usual),
		Math.min(STEPS[key] / BOHR, Math.max(...sides) / FEWEST_STEPS)
	);
	// Rounded, since engines differ in the last bit of a cube root.
	return sampleGridOver(
		bounds,
		Number(((gridStep ? gridStep / BOHR : usual) * (isCoarse ? COARSER : 1)).toPrecision(4))
	);
}

/** Where any primitive of the orbital is a fair share of `level`, to the nearest quarter of a bohr. */
function orbitalBounds(
	{ shells, terms: [{ coefficients }] }: OrbitalSum,
	level: number,
	growth: number
): Bounds {
	const primitives = new Primitives(shells);
	const factors = primitives.factorsOf(coefficients, level / 5);
	const spheres = primitives.list.map(({ center, start }) => ({
		center,
		radius: (growth * Math.ceil(4 * Math.sqrt(factors[start]))) / 4
	}));
	const reaching = spheres.filter(({ radius }) => radius > 0);
	return reaching.length
		? boundsOfSpheres(reaching)
		: around(
				shells.map(({ center }) => center),
				growth * MARGINS.density
			);
}

/** The values last worked out for each file, so that a new isovalue is only meshed. */
const lastValues = new WeakMap<object, Map<string, Float32Array>>();

function* valuesOf(owner: object, id: string, task: Task & { sampleGrid: SampleGrid }): Steps<Float32Array> {
	const key = JSON.stringify([id, task.sampleGrid]);
	const known = lastValues.get(owner) ?? new Map<string, Float32Array>();
	const values = known.get(key) ?? (yield task);
	lastValues.set(owner, new Map([...[...known].filter(([other]) => other !== key).slice(-2), [key, values]]));
	return values;
}

function contactGrids(sampleGrid: SampleGrid, density: Float32Array): Grids {
	const { gradient, signed } = contactFields(sampleGrid, density);
	return {
		shape: gridOf(sampleGrid, gradient, 'Reduced density gradient'),
		color: gridOf(sampleGrid, signed, 'sign(lambda2) rho')
	};
}

function sumFor(
	key: SurfaceKey,
	wavefunction: Wavefunction,
	{ mo, spin }: ReadingSettings
): { sum: OrbitalSum; title: string } {
	const { shells } = wavefunction;
	if (key === 'mo') {
		const { number, label } = findLevel(wavefunction, mo, spin);
		const terms = [{ coefficients: orbitalAt(wavefunction, wavefunction[spin], number - 1), weight: 1 }];
		return { sum: { shells, terms, isSquared: false }, title: `Orbital ${number} (${spin} ${label})` };
	}
	const terms = occupiedOrbitals(wavefunction, key === 'spinDens' ? -1 : 1);
	if (!terms.length)
		throw new SettingError(
			key,
			key === 'spinDens'
				? 'this is a closed shell, so it has no spin density'
				: 'the file has no occupied orbital'
		);
	return {
		sum: { shells, terms, isSquared: true },
		title: key === 'spinDens' ? 'Spin density' : 'Electron density'
	};
}

export function wavefunctionField(
	key: SurfaceKey,
	wavefunction: Wavefunction,
	settings: ReadingSettings
): Field {
	const { sum, title } = sumFor(key, wavefunction, settings);
	const centers = wavefunction.nuclei.map(({ center }) => center);
	const work = sum.terms.length * wavefunction.basisSize;
	let potential: ReturnType<typeof potentialOf> | undefined;
	return {
		key,
		id: title,
		isSlow: work > (key === 'esp' || key === 'nciSurf' ? SLOW_WORK / 20 : SLOW_WORK),
		charges: key === 'esp' ? wavefunction : undefined,
		warnings: [],
		*gridsFor(iso, isCoarse) {
			// In powers of four, so that one grid serves a range of isovalues.
			const level = Math.min(0.04, 0.04 * 4 ** Math.floor(Math.log2(iso / 0.04) / 2 + 1e-9));
			for (let growth = 1; ; growth *= 1.5) {
				const margin = key === 'nciSurf' ? MARGINS.contacts : growth * MARGINS.density;
				const sampleGrid = sampleGridFor(
					key,
					key === 'mo' ? orbitalBounds(sum, level, growth) : around(centers, margin),
					settings,
					isCoarse
				);
				const values = yield* valuesOf(wavefunction, title, { kind: 'orbitals', sum, sampleGrid });
				if (key === 'nciSurf') return contactGrids(sampleGrid, values);
				if (growth > 20 || largestOnFaces(sampleGrid.counts, values) < 0.8 * iso)
					return { shape: gridOf(sampleGrid, values, title) };
			}
		},
		valueAt(point) {
			if (key === 'esp')
				return (potential ??= potentialOf(wavefunction))(Float64Array.from(inBohr(point)))[0];
			return key === 'nciSurf'
				? reducedGradientAt((at) => atPoint(sum, at), inBohr(point))
				: atPoint(sum, inBohr(point));
		}
	};
}

/** `owner` stands for the file. */
export function promolecularField(
	owner: object,
	{ elements, positions: inAngstrom, cell }: Structure,
	settings: ReadingSettings
): Field {
	const positions = inAngstrom.map((value) => value / BOHR);
	const id = `${elements} ${positions}`;
	const centers = unpackPoints(positions);
	return {
		key: 'nciSurf',
		id,
		isSlow: elements.length > 40,
		warnings: [
			`The file has no wavefunction, so NCI uses a promolecular density: a sum of free atoms${cell ? ', without their periodic images' : ''}.`
		],
		*gridsFor(_iso, isCoarse) {
			const sampleGrid = sampleGridFor('nciSurf', around(centers, MARGINS.contacts), settings, isCoarse);
			return contactGrids(
				sampleGrid,
				yield* valuesOf(owner, id, { kind: 'promolecule', elements, positions, sampleGrid })
			);
		},
		valueAt(point) {
			const density = promolecularDensity(elements, positions);
			return reducedGradientAt((at) => density(...at), inBohr(point));
		}
	};
}
