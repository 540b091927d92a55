import { round } from '../math/scalar';
import { pointAt, type Vec3 } from '../math/vec3';
import { displacementOf } from '../model/displacement';
import { symbolOf } from '../model/elements';
import type { LevelOfTheory, Thermochemistry } from '../model/energies';
import type { ContactType, StereoClass } from '../model/findings';
import { ligandsOf } from '../model/polymers/ligands';
import { atomsByResidue, type Residue } from '../model/polymers/residues';
import { shownOrder, type Molecule } from '../model/structure';
import { membersAs, type Fit } from '../perception/comparison';
import type { Loaded } from './loaded';

/** `atoms` pairs each fitted atom with the other structure's. */
interface FitReport {
	readonly rmsd: number | null;
	readonly matched: number;
	/** Of polymers that are fitted on Cα or C4′: the paired residues, of which `matched` are no outliers. */
	readonly aligned?: number;
	readonly atoms: readonly (readonly number[])[];
}

type ResidueReport = Readonly<
	Pick<Residue, 'chain' | 'number' | 'insertion' | 'name' | 'copy'> & { atoms: readonly number[] }
>;

/** What `--json` prints. Atoms count from 1; lengths are in Å, in the file's own frame. */
export interface Report {
	readonly format: string;
	readonly frames: number;
	readonly charge: number;
	readonly multiplicity: number;
	readonly warnings: readonly string[];
	readonly atoms: readonly {
		element: string;
		position: Vec3;
		formalCharge: number;
		/** These four are present where the file has them. */
		label?: string;
		occupancy?: number;
		b?: number;
		/** The Cartesian displacement tensor in Å²: xx, yy, zz, xy, xz, yz. */
		u?: readonly number[];
	}[];
	/** An aromatic bond has the order 1.5. `image` is the lattice translation of the second atom. */
	readonly bonds: readonly { atoms: readonly [number, number]; order: number; image?: Vec3 }[];
	readonly cell: readonly Vec3[] | null;
	/** For a chain or a slab: whether it repeats along a, b and c. */
	readonly periodic?: readonly boolean[];
	/** These two are present where the file names residues. `ss` is H, E or C, for an amino acid. */
	readonly residues?: readonly (ResidueReport & { kind: Residue['kind']; ss?: string })[];
	readonly ligands?: readonly ResidueReport[];
	/** Those that the file describes. */
	readonly assemblies?: readonly { id: string; description: string }[];
	/** In cm⁻¹, imaginary ones negative, if the file has them. */
	readonly frequencies?: readonly number[];
	/** Of this frame: totals in hartree, and the temperature in K. What the job does not give is absent. */
	readonly energies?: Readonly<{ electronic?: number } & Omit<Thermochemistry, 'pressure'>>;
	readonly levelOfTheory?: Readonly<LevelOfTheory>;
	/** For a wavefunction. */
	readonly basisFunctions?: number;
	/** These are present when they were asked for. */
	readonly probes?: readonly number[];
	readonly selected?: readonly number[];
	readonly pores?: readonly { center: Vec3; diameter: number }[];
	/** Each structure that is laid on this one. `file` counts from 1, and `frame` from 0. */
	readonly superposed?: readonly (FitReport & { name: string; file: number; frame: number })[];
	readonly overlay?: FitReport;
	readonly reference?: FitReport;
	readonly ensemble?: readonly { frame: number; rmsd: number | null; matched: number }[];
	readonly tsBonds?: readonly (readonly number[])[];
	readonly contacts?: readonly {
		type: ContactType;
		a: readonly number[];
		b: readonly number[];
		image?: Vec3;
	}[];
	readonly stereo?: readonly { class: StereoClass; label: string; atoms: readonly number[] }[];
}

const fromOne = (atoms: readonly number[]): number[] => atoms.map((atom) => atom + 1);
const tidy = ([x, y, z]: Vec3): Vec3 => [round(x, 8), round(y, 8), round(z, 8)];
const summaryOf = ({ rmsd, pairs, aligned }: Fit): Omit<FitReport, 'atoms'> => ({
	rmsd: rmsd && round(rmsd, 8),
	matched: pairs.length,
	...(aligned && { aligned })
});
const fitReport = (fit: Fit): FitReport => ({
	...summaryOf(fit),
	atoms: fit.pairs.map(fromOne).sort(([a], [b]) => a - b)
});

function atomReport(molecule: Molecule, atom: number): Report['atoms'][number] {
	const { elements, positions, formalCharges, labels, occupancies, bFactors } = molecule;
	const u = displacementOf(molecule, atom);
	return {
		element: symbolOf(elements[atom]),
		position: tidy(pointAt(positions, atom)),
		formalCharge: formalCharges[atom],
		...(labels && { label: labels[atom] }),
		...(occupancies && { occupancy: round(occupancies[atom], 6) }),
		...(bFactors && { b: bFactors[atom] }),
		...(u && { u })
	};
}

const SECONDARY_LETTERS = { helix: 'H', strand: 'E', coil: 'C' };

function residueReports(molecule: Molecule): Pick<Report, 'residues' | 'ligands'> {
	const reportOn = ({ chain, number, insertion, name, copy }: Residue, atoms: number[]): ResidueReport => ({
		chain,
		number,
		insertion,
		name,
		...(copy !== undefined && { copy: copy + 1 }),
		atoms: fromOne(atoms)
	});
	return {
		residues: [...atomsByResidue(molecule)].map(([residue, atoms]) => ({
			...reportOn(residue, atoms),
			kind: residue.kind,
			...(residue.secondary && { ss: SECONDARY_LETTERS[residue.secondary] })
		})),
		ligands: ligandsOf(molecule).map(({ residues, atoms }) => reportOn(residues[0], atoms))
	};
}

function energiesOf({ energy, thermochemistry = {} }: Loaded): Report['energies'] {
	const { zeroPoint, enthalpy, gibbs, temperature } = thermochemistry;
	const given = Object.entries({ electronic: energy, zeroPoint, enthalpy, gibbs, temperature }).flatMap(
		([key, value]) => (value === undefined ? [] : [[key, round(value, 10)] as const])
	);
	return given.length ? Object.fromEntries(given) : undefined;
}

export function reportOf(loaded: Loaded, kekule: boolean): Report {
	const { format, frameCount, molecule, warnings, frequencies, levelOfTheory, probes, basisSize } = loaded;
	const energies = energiesOf(loaded);
	const { tsBonds, contacts, stereo, pores, reference } = molecule;
	const [superposed, ensemble] = [membersAs('superposed', molecule), membersAs('ensemble', molecule)];
	const [overlay] = membersAs('overlay', molecule);
	return {
		format,
		frames: frameCount,
		charge: molecule.charge,
		multiplicity: molecule.multiplicity,
		warnings,
		atoms: Array.from(molecule.elements, (_, atom) => atomReport(molecule, atom)),
		bonds: molecule.bonds.map((bond) => ({
			atoms: [bond.a + 1, bond.b + 1],
			order: shownOrder(bond, kekule),
			...(bond.image && { image: bond.image })
		})),
		cell: molecule.cell?.map(tidy) ?? null,
		...(molecule.periodic && { periodic: molecule.periodic }),
		...(molecule.residues && residueReports(molecule)),
		...(loaded.assemblies && { assemblies: loaded.assemblies }),
		...(frequencies && { frequencies }),
		...(energies && { energies }),
		...(levelOfTheory && { levelOfTheory }),
		...(basisSize && { basisFunctions: basisSize }),
		...(probes && { probes }),
		...(loaded.selected && { selected: fromOne(loaded.selected) }),
		...(pores && {
			pores: pores.map(({ center, diameter }) => ({ center: tidy(center), diameter: round(diameter, 3) }))
		}),
		...(superposed.length > 0 && {
			superposed: superposed.map(({ name, file, frame, ...fit }) => ({
				name,
				file,
				frame,
				...fitReport(fit)
			}))
		}),
		...(overlay && { overlay: fitReport(overlay) }),
		...(reference && { reference: fitReport(reference) }),
		...(ensemble.length > 0 && {
			ensemble: ensemble.map((member) => ({ frame: member.frame, ...summaryOf(member) }))
		}),
		...(tsBonds && { tsBonds: tsBonds.map(fromOne) }),
		...(contacts && {
			contacts: contacts.map(({ type, a, b, image }) => ({
				type,
				a: fromOne(a),
				b: fromOne(b),
				...(image && { image })
			}))
		}),
		...(stereo && {
			stereo: stereo.map((unit) => ({ class: unit.class, label: unit.label, atoms: fromOne(unit.atoms) }))
		})
	};
}
