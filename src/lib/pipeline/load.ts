import type { TaskRunner } from '../fields/tasks';
import type { FileDataset } from '../formats/read';
import { plural } from '../model/errors';
import { fetched } from '../model/fetched';
import { hillFormula } from '../model/formula';
import { selectAtoms } from '../model/selector';
import type { Atoms, Molecule, Structure } from '../model/structure';
import type { Wavefunction } from '../model/wavefunction';
import { READING_OPTIONS } from '../options/groups/reading';
import { chosenFrames } from '../options/groups/superposition';
import { FIELD_OPTIONS, SURFACE_KEYS } from '../options/groups/surfaces';
import { asSetting, SettingError } from '../options/option';
import type { ComparedMolecule } from '../perception/comparison';
import { perceive } from '../perception/perceive';
import { panelCount } from '../plan/page-plan';
import { defaultsOf, isOn } from '../settings/resolve';
import type { ReadingSettings } from '../settings/table';
import type { ComparedFile } from './comparison';
import { unknownTypesOf } from './corrections/atom-types';
import { overrule, seemsInBohr } from './corrections/overrule';
import { seemsInAngstrom } from './corrections/seems-in-angstrom';
import { transitionFrame, withFindings } from './findings';
import { inputsAs, type InputData } from './input';
import type { Loaded } from './loaded';
import type { OrbitalLevels } from './surfaces/orbitals';
import type { SurfaceResult } from './surfaces/surfaces';

export function frameIndex(dataset: FileDataset, settings: ReadingSettings): number {
	const { frameCount, defaultFrame = 0 } = dataset;
	const { molFrame, ts, tsFrame } = settings;
	for (const [key, frame] of Object.entries({ molFrame, tsFrame })) {
		if ((frame ?? 0) >= frameCount)
			throw new SettingError(
				key,
				`there is no frame ${frame}: the file has ${plural(frameCount, 'frame')}, counted from 0`
			);
	}
	const chosen = chosenFrames(settings, 1, frameCount).at(0);
	return molFrame ?? chosen ?? (ts ? transitionFrame(dataset, settings) : defaultFrame);
}

/** `structure` is as the user has corrected it. */
function moleculeOf({ format }: FileDataset, structure: Structure, settings: ReadingSettings): Molecule {
	const { charge, multiplicity, rebuild, bondTolerance } = settings;
	const molecule = perceive(structure, {
		charge: charge ?? undefined,
		multiplicity: multiplicity ?? undefined,
		rebuild,
		bondTolerance
	});
	if (settings.bohr === 'auto' && seemsInBohr(format, structure, molecule)) {
		molecule.warnings.unshift(
			'No atoms are close enough to bond. If the coordinates are in bohr, set the units to bohr (--bohr).'
		);
	}
	if (settings.bohr === 'auto' && seemsInAngstrom(structure)) {
		molecule.warnings.unshift(
			'The bonds are about half as long as they should be. If the file is in Å, and not in bohr as its format implies, set the units to ångström (--no-bohr).'
		);
	}
	if (bondTolerance !== 1 && structure.bonds && !structure.bondsIncomplete && !rebuild) {
		molecule.warnings.push(
			"The bond reach has no effect on the file's own bonds; ignore those too (--rebuild)."
		);
	}
	const { dipole, cellOrigin, asymmetricCount, operators, listedMeasures, isBiomolecule, minorAtoms } =
		structure;
	const disorderParts =
		minorAtoms &&
		[...new Set([structure, minorAtoms].flatMap(({ parts = [] }) => parts))].filter(Boolean).sort();
	return {
		...molecule,
		dipole,
		cellOrigin,
		asymmetricCount,
		operators,
		listedMeasures,
		isBiomolecule,
		disorderParts
	};
}

const isomers = (a: Atoms, b: Atoms): boolean => hillFormula(a.elements) === hillFormula(b.elements);

/** At one charge, both have an even number of electrons or both an odd one. */
const haveSameParity = (a: Atoms, b: Atoms): boolean =>
	[...a.elements, ...b.elements].reduce((sum, element) => sum + element) % 2 === 0;

/** The settings speak of the figure's own file. Another takes `shared` and its unknown types from them, and if it `isAlike`, its charge and spin. */
function otherFile(
	dataset: InputData,
	own: Molecule,
	given: ReadingSettings,
	shared: Partial<ReadingSettings> = {},
	isAlike = isomers
): ComparedFile {
	const plain = { ...defaultsOf(READING_OPTIONS), ...shared };
	const structureAt = (index: number): Structure => {
		const stated = dataset.frame(index);
		return overrule(stated, stated.unknownTypes ? { ...plain, types: given.types } : plain);
	};
	function moleculeAt(frame: number): Promise<Molecule> {
		const structure = structureAt(frame);
		const { charge, multiplicity } =
			structure.charge === undefined && isAlike(structure, own) ? given : plain;
		const settings = { ...plain, charge, multiplicity };
		const perceivedAt = (other: number): Molecule => moleculeOf(dataset, structureAt(other), settings);
		return withFindings(dataset, moleculeOf(dataset, structure, settings), perceivedAt, settings);
	}
	const { name, frameCount } = dataset;
	return { name, frameCount, frame: frameIndex(dataset, plain), moleculeAt };
}

/** The chosen frame's atoms, as the user has corrected them. */
export function structureOf(dataset: InputData, settings: ReadingSettings, prepared?: Structure): Structure {
	return overrule(prepared ?? dataset.frame(frameIndex(dataset, settings)), settings);
}

async function orbitalsOf(wavefunction: Wavefunction, { mo, spin }: ReadingSettings): Promise<OrbitalLevels> {
	const { levelAmong, levelsOf } = await fetched(import('./surfaces/orbitals'));
	const levels = levelsOf(wavefunction);
	const shown = mo === 'none' ? undefined : { spin, number: levelAmong(levels[spin], mo, spin).number };
	return { ...levels, shown };
}

export async function fieldSummary({ grids, name }: InputData): Promise<Loaded['field']> {
	if (!grids) return undefined;
	const { summaryOf } = await fetched(import('./surfaces/cube-field'));
	return { ...summaryOf(grids[0], name), orbitals: grids.flatMap(({ orbital }) => orbital ?? []) };
}

interface LoadOptions {
	/** Stands in for the main file's frame, where that is slow to build and a draft or an earlier result is at hand. */
	prepared?: Structure;
	/** A slow field gives a preview. */
	mayBeCoarse?: boolean;
	/** Without it, a field is computed in this thread. */
	run?: TaskRunner;
}

const needsField = (settings: ReadingSettings): boolean =>
	settings.probe.length > 0 || SURFACE_KEYS.some((key) => settings[key] !== FIELD_OPTIONS[key].default);

async function surfaceOf(
	dataset: InputData,
	structure: Structure,
	settings: ReadingSettings,
	{ mayBeCoarse, run }: LoadOptions
): Promise<SurfaceResult> {
	if (!needsField(settings)) return { warnings: [] };
	const { loadSurface } = await fetched(import('./surfaces/surfaces'));
	return loadSurface(dataset, structure, settings, mayBeCoarse, run);
}

async function loadPanel(
	dataset: InputData,
	settings: ReadingSettings,
	options: LoadOptions
): Promise<Loaded> {
	const frame = frameIndex(dataset, settings);
	const { disorder } = settings;
	const minor = disorder === 'major' ? undefined : await fetched(import('./corrections/disorder'));
	const stated = options.prepared ?? dataset.frame(frame);
	const structure = overrule(
		minor && disorder !== 'all' ? minor.withParts(stated, disorder.split(',')) : stated,
		settings
	);
	const plain = moleculeOf(dataset, structure, settings);
	const {
		surface,
		probes,
		isCoarse,
		warnings: surfaceWarnings
	} = await surfaceOf(dataset, structure, settings, options);
	const { wavefunction, vibrations } = dataset;
	const [overlay] = inputsAs('overlay', dataset, settings);
	const [reference] = inputsAs('reference', dataset, settings);
	const moleculeAt = (other: number): Molecule =>
		other === frame ? plain : moleculeOf(dataset, overrule(dataset.frame(other), settings), settings);
	let found: ComparedMolecule = await withFindings(dataset, plain, moleculeAt, settings);
	const superposed = inputsAs('superposed file', dataset, settings);
	if (overlay || reference || superposed.length || settings.ensemble || isOn(settings.superposeFrames)) {
		const { withComparison } = await fetched(import('./comparison'));
		const { ts, bohr, bondTolerance, rebuild, overlayTs } = settings;
		const compared = {
			files: [
				{ name: dataset.name, frameCount: dataset.frameCount, frame, moleculeAt },
				...superposed.map((file) =>
					otherFile(file, plain, settings, { ts, bohr, bondTolerance, rebuild }, haveSameParity)
				)
			],
			overlay: overlay && otherFile(overlay, plain, settings, { ts: overlayTs }),
			reference: reference && otherFile(reference, plain, settings)
		};
		found = await withComparison(found, compared, settings);
	}
	if (minor && disorder === 'all') found = minor.withMinorParts(found, structure, settings.bondTolerance);
	const molecule = { ...found, surface };
	const warnings = [...surfaceWarnings, ...dataset.warnings, ...molecule.warnings];
	const { select } = settings;
	const energy = dataset.energies?.[frame];
	return {
		format: dataset.format,
		frameCount: dataset.frameCount,
		frame,
		title: structure.title ?? '',
		molecule,
		energy: Number.isFinite(energy) ? energy : undefined,
		thermochemistry: dataset.thermochemistry?.(frame),
		levelOfTheory: dataset.levelOfTheory?.(frame),
		frequencies: vibrations?.frequencies,
		earlyHessian:
			vibrations?.finalFrame === undefined
				? undefined
				: { frame: vibrations.frame, endsInMinimum: vibrations.endsInMinimum },
		unknownTypes: structure.unknownTypes && unknownTypesOf(structure),
		assemblies: structure.assemblies?.map(({ id, description }) => ({ id, description })),
		field: await fieldSummary(dataset),
		basisSize: wavefunction?.basisSize,
		orbitals: wavefunction && (await orbitalsOf(wavefunction, settings)),
		isCoarse,
		probes,
		selected: select ? asSetting('select', '--select', () => selectAtoms(select, molecule)) : undefined,
		warnings
	};
}

/** Loads a single figure or a page. The code for what the settings ask is fetched on the way. */
export async function loadFigure(
	dataset: InputData,
	settings: ReadingSettings,
	options: LoadOptions = {}
): Promise<Loaded> {
	if (panelCount(settings) === 1) return loadPanel(dataset, settings, options);
	const { loadPage } = await fetched(import('./panels/sources'));
	return loadPage(dataset, settings, (data, own, isMainFrame) =>
		loadPanel(data, own, { ...options, prepared: isMainFrame ? options.prepared : undefined })
	);
}
