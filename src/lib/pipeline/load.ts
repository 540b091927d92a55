import type { FieldSummary } from '../fields/field-role';
import { runHere, type Steps } from '../fields/tasks';
import type { FileDataset } from '../formats/read';
import type { LevelOfTheory, Thermochemistry } from '../model/energies';
import { plural } from '../model/errors';
import { hillFormula } from '../model/formula';
import type { Molecule, Structure } from '../model/structure';
import type { Wavefunction } from '../model/wavefunction';
import type { ComparedMolecule } from '../perception/comparison';
import { perceive } from '../perception/perceive';
import { SettingError } from '../options/option';
import { FIELD_OPTIONS, SURFACE_KEYS } from '../options/groups/surfaces';
import type { ReadingSettings } from '../settings/table';
import { unknownTypesOf, type UnknownType } from './corrections/atom-types';
import type { Companion } from './comparison';
import { transitionFrame, withFindings } from './findings';
import type { InputData } from './input';
import {
	companionReading,
	gridSteps,
	levelAmong,
	levelsOf,
	summaryOf,
	surfaceSteps,
	withComparison
} from './load.lazy';
import type { OrbitalLevels } from './surfaces/orbitals';
import { overrule, seemsInBohr } from './corrections/overrule';
import type { Panel, PanelSource } from './panels/sources';
import { seemsInAngstrom } from './corrections/seems-in-angstrom';
import type { SurfaceResult } from './surfaces/surfaces';

/** One frame of a file, with its chemistry. Plain data, so it can cross between threads. */
export interface Loaded {
	format: string;
	frameCount: number;
	frame: number;
	title: string;
	molecule: ComparedMolecule;
	/** In hartree. */
	energy?: number;
	thermochemistry?: Thermochemistry;
	levelOfTheory?: LevelOfTheory;
	frequencies?: number[];
	/** Where the frequencies are those of a geometry from which an optimisation went on. */
	earlyHessian?: { frame: number; endsInMinimum?: boolean };
	/** The atom types that stand-ins are drawn for. */
	unknownTypes?: UnknownType[];
	/** What a cube seems to hold. */
	field?: FieldSummary & { orbitals: number[] };
	basisSize?: number;
	orbitals?: OrbitalLevels;
	/** A surface is only a preview. */
	isCoarse?: boolean;
	probes?: number[];
	/** In a grid this is the first panel, and these are the others. */
	source?: PanelSource;
	panels?: Panel[];
	warnings: string[];
}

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
	return molFrame ?? (ts ? transitionFrame(dataset, settings) : defaultFrame);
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
	const { partialCharges, dipole, cellOrigin, asymmetricCount, isBiomolecule } = structure;
	return { ...molecule, partialCharges, dipole, cellOrigin, asymmetricCount, isBiomolecule };
}

/** The settings speak of the figure's own file. Another takes its unknown types from them, and an isomer its charge and spin. */
function companionOf(dataset: FileDataset, own: Molecule, given: ReadingSettings, ts: boolean): Companion {
	const plain = companionReading(ts);
	const frame = frameIndex(dataset, plain);
	const structureAt = (index: number): Structure => {
		const stated = dataset.frame(index);
		return stated.unknownTypes ? overrule(stated, { ...plain, types: given.types }) : stated;
	};
	const structure = structureAt(frame);
	const isIsomer =
		structure.charge === undefined && hillFormula(structure.elements) === hillFormula(own.elements);
	const settings = isIsomer ? { ...plain, charge: given.charge, multiplicity: given.multiplicity } : plain;
	const moleculeAt = (other: number): Molecule => moleculeOf(dataset, structureAt(other), settings);
	return {
		frame,
		molecule: withFindings(dataset, moleculeOf(dataset, structure, settings), moleculeAt, settings)
	};
}

/** The chosen frame's atoms, as the user has corrected them. */
export function structureOf(dataset: InputData, settings: ReadingSettings, prepared?: Structure): Structure {
	return overrule(prepared ?? dataset.frame(frameIndex(dataset, settings)), settings);
}

function orbitalsOf(wavefunction: Wavefunction, { mo, spin }: ReadingSettings): OrbitalLevels {
	const levels = levelsOf(wavefunction);
	const shown = mo === 'none' ? undefined : { spin, number: levelAmong(levels[spin], mo, spin).number };
	return { ...levels, shown };
}

interface Shortcuts {
	/** Stands in for the main file's frame, where that is slow to build and a draft or an earlier result is at hand. */
	prepared?: Structure;
	/** Stands in for a single figure's surface. */
	meshed?: SurfaceResult;
	/** A slow field gives a preview. */
	mayBeCoarse?: boolean;
}

const needsField = (settings: ReadingSettings): boolean =>
	settings.probe.length > 0 || SURFACE_KEYS.some((key) => settings[key] !== FIELD_OPTIONS[key].default);

const isGrid = ({ panelFiles, mo, panelOrbitals }: ReadingSettings): boolean =>
	panelFiles.length > 0 || (mo !== 'none' && panelOrbitals.length > 0);

function* frameSteps(
	dataset: InputData,
	settings: ReadingSettings,
	{ prepared, meshed, mayBeCoarse }: Shortcuts
): Steps<Loaded> {
	const frame = frameIndex(dataset, settings);
	const structure = structureOf(dataset, settings, prepared);
	const plain = moleculeOf(dataset, structure, settings);
	const {
		surface,
		probes,
		isCoarse,
		warnings: surfaceWarnings
	}: SurfaceResult = meshed ??
	(needsField(settings) ? yield* surfaceSteps(dataset, structure, settings, mayBeCoarse) : { warnings: [] });
	const { wavefunction, vibrations } = dataset;
	const overlay = settings.overlayFile === 'none' ? undefined : dataset.overlayFile;
	const reference = settings.ref === 'none' ? undefined : dataset.ref;
	const moleculeAt = (other: number): Molecule =>
		other === frame ? plain : moleculeOf(dataset, overrule(dataset.frame(other), settings), settings);
	const own = withFindings(dataset, plain, moleculeAt, settings);
	const found =
		overlay || reference || settings.ensemble
			? withComparison(
					own,
					{
						overlay: overlay && companionOf(overlay, plain, settings, settings.overlayTs),
						reference: reference && companionOf(reference, plain, settings, false),
						frame,
						frameCount: dataset.frameCount,
						moleculeAt
					},
					settings
				)
			: own;
	const molecule = { ...found, surface };
	const warnings = [...surfaceWarnings, ...dataset.warnings, ...molecule.warnings];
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
		field: dataset.grids && {
			...summaryOf(dataset.grids[0], dataset.name),
			orbitals: dataset.grids.flatMap(({ orbital }) => orbital ?? [])
		},
		basisSize: wavefunction?.basisSize,
		orbitals: wavefunction && orbitalsOf(wavefunction, settings),
		isCoarse,
		probes,
		warnings
	};
}

/** Loads a single figure or a grid, and hands out the heavy work of its surfaces. */
export function loadSteps(
	dataset: InputData,
	settings: ReadingSettings,
	shortcuts: Shortcuts = {}
): Steps<Loaded> {
	if (!isGrid(settings)) return frameSteps(dataset, settings, shortcuts);
	const { prepared, mayBeCoarse } = shortcuts;
	return gridSteps(dataset, settings, (data, own, isMainFile) =>
		frameSteps(data, own, { prepared: isMainFile ? prepared : undefined, mayBeCoarse })
	);
}

export function loadFrame(
	dataset: InputData,
	settings: ReadingSettings,
	prepared?: Structure,
	meshed?: SurfaceResult
): Loaded {
	return runHere(loadSteps(dataset, settings, { prepared, meshed }));
}
