import type { FieldSummary } from '../fields/field-role';
import type { Mat3 } from '../math/mat3';
import type { LevelOfTheory, Thermochemistry } from '../model/energies';
import type { Assembly } from '../model/polymers/residues';
import type { ComparedMolecule } from '../perception/comparison';
import type { UnknownType } from './corrections/atom-types';
import type { OrbitalLevels } from './surfaces/orbitals';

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
	/** Those that the file describes. */
	assemblies?: Pick<Assembly, 'id' | 'description'>[];
	/** What a cube seems to hold. */
	field?: FieldSummary & { orbitals: number[] };
	basisSize?: number;
	orbitals?: OrbitalLevels;
	/** A surface is only a preview. */
	isCoarse?: boolean;
	probes?: number[];
	/** The atoms that `select` names. */
	selected?: number[];
	/** On a page this is the first panel, and these are the others. */
	source?: PanelSource;
	panels?: Panel[];
	warnings: string[];
}

/** A panel's part in its page. */
export interface PanelSource {
	/** Which of the page's files, from 0, and its name. */
	file: number;
	name: string;
	/** It has the atoms of the first panel, in the same order. */
	hasFirstAtoms: boolean;
	/** As the option `mo` has it, if the panel shows one. */
	orbital?: string;
	/** The earlier panel whose scaffold it shares, and the turn that lays it on that. */
	follows?: { panel: number; turn: Mat3 };
}

export type Panel = Loaded & { source: PanelSource };
