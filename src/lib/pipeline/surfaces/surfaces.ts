// From the surface options to a field, and from that to a surface.
import { isosurfaceLobes } from '../../fields/isosurface';
import { asContacts, withPotential, withValues } from '../../fields/mapped-values';
import { runHere, runWith, type Steps, type TaskRunner } from '../../fields/tasks';
import type { Structure } from '../../model/structure';
import type { Surface } from '../../model/surface';
import { parseProbe, SURFACE_KEYS } from '../../options/groups/surfaces';
import { SettingError } from '../../options/option';
import { isOn } from '../../settings/resolve';
import type { ReadingSettings } from '../../settings/table';
import { unitFactor } from '../corrections/overrule';
import { inputsAs, type InputData } from '../input';
import { promolecularField, wavefunctionField } from './computed-field';
import { cubeField, summaryOf } from './cube-field';
import { KIND_OF_KEY, type Field, type Grids } from './field';

const SPIN_ISO = 0.004;
const DELTA_G_ISO = 0.005;

export interface SurfaceResult {
	surface?: Surface;
	probes?: number[];
	/** Only a preview. */
	isCoarse?: boolean;
	warnings: string[];
}

const short = (value: number): string => Number(value.toPrecision(3)).toString().replace('-', '−');

export function fieldOf(data: InputData, structure: Structure, settings: ReadingSettings): Field | undefined {
	// The potential is drawn on the density, so those two may go together.
	const keys = SURFACE_KEYS.filter((key) => isOn(settings[key]) && !(key === 'dens' && isOn(settings.esp)));
	const [key] = keys;
	if (!key) return undefined;
	if (keys.length > 1)
		throw new SettingError(
			keys[1],
			'a figure has one surface: choose an orbital, a density, the potential or NCI'
		);
	const { grids, wavefunction, whyNoOrbitals, defaultFrame = 0 } = data;
	if (whyNoOrbitals && key !== 'nciSurf')
		throw new SettingError(
			key,
			`this surface needs the file's orbitals, which were left out: ${whyNoOrbitals}`
		);
	if (!wavefunction && settings.spin === 'beta')
		throw new SettingError('spin', 'only a wavefunction has orbitals of both spins');
	const stretch = grids || wavefunction ? unitFactor(data.frame(defaultFrame), settings.bohr) : 1;
	if (wavefunction && stretch !== 1)
		throw new SettingError('bohr', 'a basis set fixes the units, so they cannot be overruled for a surface');
	if (grids && settings.gridStep)
		throw new SettingError('gridStep', 'a cube has its own grid; --mo-upsample refines it');
	const [second] = inputsAs('second cube', data, settings);
	if (grids) return cubeField(key, { ...data, grids, second }, settings.mo, stretch);
	if (second)
		throw new SettingError(
			key,
			`a second cube goes with a cube; leave out ${second.name} to have the field worked out`
		);
	if (wavefunction && data.frame(defaultFrame).positions.some((value, k) => value !== structure.positions[k]))
		throw new SettingError(key, `the orbitals belong to frame ${defaultFrame}; show that one, or no surface`);
	if (wavefunction) return wavefunctionField(key, wavefunction, settings);
	if (key === 'nciSurf') return promolecularField(data, structure, settings);
	throw new SettingError(key, 'this surface needs a cube or a wavefunction (fchk, Molden or PySCF)');
}

function isoOf({ key, isDeltaG }: Field, { iso, moIso, densIso, nciIso }: ReadingSettings): number {
	return (
		iso ??
		{ mo: moIso, dens: densIso, esp: densIso, spinDens: SPIN_ISO, nciSurf: isDeltaG ? DELTA_G_ISO : nciIso }[
			key
		]
	);
}

export function* gridsOf(field: Field, settings: ReadingSettings, isCoarse: boolean): Steps<Grids> {
	const grids = field.gridsFor(isoOf(field, settings), isCoarse);
	return 'shape' in grids ? grids : yield* grids;
}

function* meshed(field: Field, settings: ReadingSettings, isCoarse: boolean): Steps<SurfaceResult> {
	const { key } = field;
	const [kind, iso] = [KIND_OF_KEY[key], isoOf(field, settings)];
	const { shape, color } = yield* gridsOf(field, settings, isCoarse);
	const isGradient = kind === 'nci' && !field.isDeltaG;
	const behaviour = isGradient
		? 'reduced-gradient'
		: kind === 'orbital' || kind === 'spin'
			? 'two-phase'
			: 'exponential';
	let lobes = isosurfaceLobes(shape, iso, behaviour, {
		blur: settings.moBlur,
		upsample: isCoarse ? 1 : settings.moUpsample
	});
	const warnings = [...field.warnings];
	if (field.charges) lobes = yield* withPotential(lobes, field.charges);
	if (color) {
		const mapped = withValues(lobes, color);
		if (mapped.shareOutside > 0.5)
			throw new SettingError(key, "most of the surface lies outside the other cube's grid");
		if (mapped.shareOutside > 0)
			warnings.push("A part of the surface lies outside the other cube's grid, and is coloured as zero.");
		lobes = kind === 'nci' ? asContacts(mapped.lobes, color, isGradient) : mapped.lobes;
	}
	if (!lobes.length) {
		const { min, max } = summaryOf(shape, '');
		warnings.push(
			`There is no surface at ${short(iso)}: the field runs from ${short(min)} to ${short(max)}.`
		);
	}
	if (lobes.some(({ isOpen }) => isOpen)) warnings.push("The edge of the cube's box cuts the surface.");

	return { surface: { kind, iso, lobes }, isCoarse, warnings };
}

function probed({ valueAt }: Field, probes: readonly string[]): number[] {
	return probes.map((probe) => {
		const value = valueAt(parseProbe([probe]));
		if (!Number.isFinite(value))
			throw new SettingError(
				'probe',
				`the field is not known at ${probe}: the point is outside the cube's grid, or on a nucleus`
			);
		return Number(value.toPrecision(7));
	});
}

/** Each file keeps its last surface, so that it is meshed once for each isovalue. */
const lastMeshed = new WeakMap<InputData, { key: string; result: SurfaceResult }>();

/** With `mayBeCoarse`, a slow field gives a preview. */
export async function loadSurface(
	data: InputData,
	structure: Structure,
	settings: ReadingSettings,
	mayBeCoarse = false,
	run?: TaskRunner
): Promise<SurfaceResult> {
	const field = fieldOf(data, structure, settings);
	if (!field && settings.probe.length)
		throw new SettingError('probe', 'a probe needs a field: choose a surface too');
	if (!field) return { warnings: [] };
	const isCoarse = mayBeCoarse && Boolean(field.isSlow);
	const key = JSON.stringify([
		field.key,
		field.id,
		isoOf(field, settings),
		settings.gridStep,
		settings.moBlur,
		settings.moUpsample,
		isCoarse
	]);
	const last = lastMeshed.get(data);
	const steps = meshed(field, settings, isCoarse);
	const result = last?.key === key ? last.result : run ? await runWith(steps, run) : runHere(steps);
	lastMeshed.set(data, { key, result });
	return { ...result, probes: settings.probe.length ? probed(field, settings.probe) : undefined };
}
