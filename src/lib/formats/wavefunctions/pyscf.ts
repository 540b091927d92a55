// PySCF's checkpoint, an HDF5 file.
import { ReadError } from '../../model/errors';
import type { Dataset, Structure } from '../../model/structure';
import type { Orbitals, Wavefunction } from '../../model/wavefunction';
import type { Format } from '../format';
import { attempt } from '../outputs/geometry';
import { nucleiOf } from './centers';
import { datasetOf } from './contents';
import { openHdf5, type Hdf5File } from './hdf5';
import { multiplicityOf, splitSpins, total, withoutFalseEnergies } from './occupations';
import { isOrthonormal, mixtureOf, NOT_ORTHONORMAL, orthonormalityErrors } from './orthonormality';
import { readMol, type Mol } from './pyscf-mol';

interface Part {
	shape: number[];
	values: Float64Array;
}

/** One array for each set of orbitals. Two are stacked along a first axis, or stored as a Python list. */
function readSets(file: Hdf5File, path: string, rank: number): Part[] {
	const whole = file(path);
	const stored = whole ? [whole] : [0, 1, 2].flatMap((k) => file(`${path}__from_list__/00000${k}`) ?? []);
	const parts = stored.flatMap(({ shape, values }): Part[] => {
		if (!values.every(Number.isFinite)) throw new ReadError(`${path} holds values that are not real numbers`);
		const numbers = new Float64Array(values as number[]);
		if (shape.length !== rank + 1 || shape[0] !== 2) return [{ shape, values: numbers }];
		const half = numbers.length / 2;
		return [0, half].map((start) => ({
			shape: shape.slice(1),
			values: numbers.subarray(start, start + half)
		}));
	});
	if (parts.length > 2 || parts.some(({ shape }) => shape.length !== rank))
		throw new ReadError(`${path} has neither one nor two sets of orbitals`);
	return parts;
}

function readOrbitals(file: Hdf5File, group: string, basisSize: number): Orbitals[] {
	const matrices = readSets(file, `${group}/mo_coeff`, 2);
	const occupations = readSets(file, `${group}/mo_occ`, 1);
	const energies = readSets(file, `${group}/mo_energy`, 1);
	return matrices.map(({ shape: [rows, count], values }, set) => {
		if (rows === 2 * basisSize) throw new ReadError('two-component (GHF) orbitals are not read');
		if (rows !== basisSize)
			throw new ReadError(`${group}/mo_coeff has ${rows} rows, but there are ${basisSize} basis functions`);
		if (occupations.length !== matrices.length || occupations[set].values.length !== count)
			throw new ReadError(`${group}/mo_occ does not give one occupation for each orbital`);
		const coefficients = new Float64Array(values.length);
		for (let row = 0; row < rows; row++)
			for (let k = 0; k < count; k++) coefficients[k * rows + row] = values[row * count + k];
		return withoutFalseEnergies({
			energies:
				energies[set]?.values.length === count ? energies[set].values : new Float64Array(count).fill(NaN),
			occupations: occupations[set].values,
			coefficients
		});
	});
}

function readWavefunction(file: Hdf5File, mol: Mol, warnings: string[]): Wavefunction | undefined {
	const { centers, shells, lattice } = mol;
	if (lattice.cell) throw new ReadError('those of a periodic cell are not read');
	const basisSize = total(shells.map(({ functions }) => functions.length));
	let sets = readOrbitals(file, 'scf', basisSize);
	if (!sets.length) sets = readOrbitals(file, 'mcscf', basisSize);
	if (!sets.length) {
		warnings.push('The file holds no orbitals.');
		return undefined;
	}
	const mixtures = sets.map(({ coefficients }) => mixtureOf(coefficients, basisSize));
	const [error] = orthonormalityErrors([shells], mixtures);
	if (!isOrthonormal(error, basisSize)) warnings.push(NOT_ORTHONORMAL);
	const spins = sets.length === 1 ? splitSpins(sets[0]) : { alpha: sets[0], beta: sets[1] };
	return { shells, basisSize, nuclei: nucleiOf(centers), ...spins };
}

export const pyscfChk: Format = {
	name: 'pyscf-chk',
	title: 'PySCF checkpoint',
	notes:
		'Atoms, cell, charge, multiplicity, energy and the orbitals of the `scf` group, or without it of `mcscf`: restricted, unrestricted or ROHF, with pure or Cartesian shells, ECPs and ghost atoms. Periodic, complex and two-component orbitals are left out, with a warning.',
	extensions: ['chk'],
	isBinary: true,
	recognize: ({ bytes }) => (bytes ? 'sure' : 'no'),
	async read({ bytes }): Promise<Dataset> {
		if (!bytes) throw new ReadError('this is not an HDF5 file, as a PySCF checkpoint is');
		const file = await openHdf5(bytes);
		const json = file('mol')?.values[0];
		if (typeof json !== 'string')
			throw new ReadError('this HDF5 file is not a PySCF checkpoint: it has no "mol"');
		const mol = readMol(json);
		const common: Partial<Structure> = { ...mol.lattice, charge: mol.charge, multiplicity: mol.multiplicity };
		const energy = attempt(() => (file('mcscf/e_tot') ?? file('scf/e_tot'))?.values[0]);
		return datasetOf({
			centers: mol.centers,
			common,
			energy: typeof energy === 'number' && Number.isFinite(energy) ? energy : undefined,
			orbitals(warnings) {
				const wavefunction = readWavefunction(file, mol, warnings);
				common.multiplicity ??= wavefunction && multiplicityOf(wavefunction);
				return wavefunction;
			}
		});
	}
};
