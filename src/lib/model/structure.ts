import type { Mat3 } from '../math/mat3';
import type { Vec3 } from '../math/vec3';
import type { AtomTable } from './atom-table';
import type { ListedMeasure, Operator } from './crystallography';
import type { LevelOfTheory, Thermochemistry } from './energies';
import type { AtomPair, Contact, StereoUnit } from './findings';
import type { Grid } from './grid';
import type { Assembly, ResidueTemplate } from './polymers/residues';
import type { Surface } from './surface';
import type { Vibrations } from './vibrations';
import type { Wavefunction } from './wavefunction';

/** Atom indices count from 0 everywhere but in what users read and type. */
export interface Bond {
	a: number;
	b: number;
	/** 1, 2 or 3 in one Lewis form, or any positive number that a file or the user states. */
	order: number;
	/** Part of an aromatic ring. `order` then holds one Kekulé form. */
	aromatic?: boolean;
	/** For a bond through a cell face: the lattice translation that `b` needs. */
	image?: Vec3;
}

/** A bond as a file states it. */
export interface StatedBond {
	a: number;
	b: number;
	/** Absent when the file gives only the connection. */
	order?: number | 'aromatic';
}

export interface Atoms extends AtomTable {
	/** The lattice vectors as rows, in Å. Along an open axis the vector may be zero. */
	cell?: Mat3;
	/** For a chain or a slab: along which of the cell's axes it repeats. Absent when it repeats along all three. */
	periodic?: readonly [boolean, boolean, boolean];
}

/** One geometry, with only what its file says about it. */
export interface Structure extends Atoms {
	title?: string;
	charge?: number;
	multiplicity?: number;
	bonds?: StatedBond[];
	/** The stated bonds are only some of them, as with a PDB file's CONECT records. */
	bondsIncomplete?: boolean;
	/** The types whose element the file does not tell. A noble gas stands in for each. */
	unknownTypes?: string[];
	/** Set when the file's lengths were in bohr and have been converted, so that the user can overrule that. */
	wasInBohr?: boolean;
	/** The corner of the cell, if it is not at zero. */
	cellOrigin?: Vec3;
	/** After symmetry expansion: the first this many atoms are the asymmetric unit. */
	asymmetricCount?: number;
	/** Those that `symmetryCodes` count, the identity first. */
	operators?: Operator[];
	/** The copies of disordered sites that are not in the major component. */
	minorAtoms?: AtomTable;
	listedMeasures?: ListedMeasure[];
	/** A protein or nucleic acid. It opens as a molecule, though it may have a cell. */
	isBiomolecule?: boolean;
	assemblies?: Assembly[];
	templates?: ResidueTemplate[];
	/** In debye, in the frame of the atoms, pointing from negative to positive. */
	dipole?: Vec3;
	warnings?: string[];
}

/** Everything read from one file. */
export interface Dataset {
	frameCount: number;
	/** Frames may be read on demand, so this can throw a ReadError. */
	frame(index: number): Structure;
	/** For frames that take seconds to build: a quick, rough one to show meanwhile, if there is any. */
	draftFrame?(index: number): Structure | undefined;
	/** The frame to show when none is asked for; the first, if absent. */
	defaultFrame?: number;
	/** In hartree, one for each frame; NaN where the file has none. */
	energies?: number[];
	/** Of a frame's energy. The jobs of one file may differ in it. */
	levelOfTheory?(frame: number): LevelOfTheory | undefined;
	/** Only a frame at which it was computed has any. */
	thermochemistry?(frame: number): Thermochemistry | undefined;
	vibrations?: Vibrations;
	grids?: Grid[];
	/** It belongs to the default frame. */
	wavefunction?: Wavefunction;
	/** The file has orbitals, but they could not be read. */
	whyNoOrbitals?: string;
	warnings: string[];
}

/** A structure with its chemistry worked out. Plain data, so it can cross between threads. */
export interface Molecule
	extends
		Atoms,
		Pick<
			Structure,
			'dipole' | 'cellOrigin' | 'asymmetricCount' | 'operators' | 'listedMeasures' | 'isBiomolecule'
		> {
	charge: number;
	multiplicity: number;
	bonds: Bond[];
	formalCharges: Int8Array;
	/** Each lists its atoms in order around the ring. */
	aromaticRings: number[][];
	/** These four are present when they were sought. */
	tsBonds?: AtomPair[];
	contacts?: Contact[];
	stereo?: StereoUnit[];
	surface?: Surface;
	/** The disorder parts of the file, if it has atoms beyond the major component. Unnamed ones are not listed. */
	disorderParts?: string[];
	/** For a packed crystal: the view that its lattice suggests. */
	latticeView?: Mat3;
	/** The largest first. Diameters are between van der Waals surfaces, in Å. */
	pores?: readonly { center: Vec3; diameter: number }[];
	warnings: string[];
}

/** The order as drawn and reported. */
export function shownOrder(bond: Bond, kekule: boolean): number {
	return bond.aromatic && !kekule ? 1.5 : bond.order;
}
