// Gaussian's formatted checkpoint, which Q-Chem and Psi4 also write.
import { pointAt, scale, unpackPoints } from '../../math/vec3';
import { cellFromVectors, type Lattice } from '../../model/cell';
import { LAST_ELEMENT } from '../../model/elements';
import type { LevelOfTheory } from '../../model/energies';
import type { Dataset } from '../../model/structure';
import { BOHR } from '../../model/units';
import type { Orbitals, Wavefunction } from '../../model/wavefunction';
import type { Format } from '../format';
import { LIMITS } from '../limits';
import { TRANSLATION } from '../outputs/coordinate-table';
import { splitWords } from '../text/words';
import { nucleiOf, type Center } from './centers';
import { datasetOf } from './contents';
import {
	basisSizeOf,
	chooseReading,
	NORMALIZED_PRIMITIVES,
	PSI4,
	STANDARD,
	UNNORMALIZED_CONTRACTIONS,
	type Conventions,
	type StatedShell
} from './conventions';
import { FchkFields } from './fchk-fields';
import { readModes, readSteps } from './fchk-motion';
import { occupationsAmong, splitSpins, total, withoutFalseEnergies } from './occupations';
import { LACKS_IMAGES, NOT_ORTHONORMAL } from './orthonormality';
import { gaussianOrder, HIGHEST_L } from './polynomials';
import { isExponent } from './radial';

const SP = -1;
const CONVENTIONS: Conventions = {
	radial: [NORMALIZED_PRIMITIVES, UNNORMALIZED_CONTRACTIONS],
	angular: [STANDARD, PSI4],
	cartesianOrder: gaussianOrder
};

/** The rows of the atom table. A translation vector may be one of them. */
function readRows(fields: FchkFields): Center[] {
	const elements = fields.integers('Atomic numbers', TRANSLATION, LAST_ELEMENT);
	const charges = fields.has('Nuclear charges')
		? fields.array('Nuclear charges', elements.length)
		: undefined;
	const positions = fields.array('Current cartesian coordinates', 3 * elements.length);
	return Array.from(elements, (number, k) => {
		const element = number === TRANSLATION ? number : Math.max(number, 0);
		return { element, charge: charges?.[k] ?? element, center: pointAt(positions, k) };
	});
}

function readLattice(fields: FchkFields, rows: readonly Center[]): Lattice {
	const listed = fields.has('Translation vectors') ? unpackPoints(fields.array('Translation vectors')) : [];
	const vectors = listed.length
		? listed
		: rows.filter(({ element }) => element === TRANSLATION).map(({ center }) => center);
	return cellFromVectors(vectors.map((vector) => scale(vector, BOHR)));
}

function readShells(fields: FchkFields, centers: readonly Center[]): StatedShell[] {
	const types = fields.integers('Shell types', -HIGHEST_L, HIGHEST_L);
	if (!types.length) fields.fail('Shell types', 'is empty');
	const sizes = fields.integers('Number of primitives per shell', 1, LIMITS.primitives, types.length);
	const atoms = fields.integers('Shell to atom map', 1, centers.length, types.length);
	const primitives = total(sizes);
	const exponents = fields.array('Primitive exponents', primitives);
	if (!exponents.every(isExponent)) fields.fail('Primitive exponents', 'holds an impossible exponent');
	const coefficients = fields.array('Contraction coefficients', primitives);
	const pCoefficients = types.includes(SP)
		? fields.array('P(S=P) Contraction coefficients', primitives)
		: coefficients;
	let end = 0;
	return [...types].flatMap((type, k) => {
		const start = end;
		end += sizes[k];
		const shell = (l: number, from: Float64Array): StatedShell => ({
			center: centers[atoms[k] - 1].center,
			l,
			isPure: type < SP,
			exponents: [...exponents.subarray(start, end)],
			coefficients: [...from.subarray(start, end)]
		});
		return type === SP
			? [shell(0, coefficients), shell(1, pCoefficients)]
			: shell(Math.abs(type), coefficients);
	});
}

/** The file has no occupations: the first orbitals hold the electrons. */
function occupationsOf(fields: FchkFields, spin: 'alpha' | 'beta', length: number): Float64Array {
	const name = `Number of ${spin} electrons`;
	const electrons = fields.integer(name);
	if (electrons < 0 || electrons > length)
		fields.fail(name, `is ${electrons}, but there are ${length} orbitals`);
	return new Float64Array(length).fill(1, 0, electrons);
}

function readOrbitals(fields: FchkFields, spin: 'alpha' | 'beta', basisSize: number): Orbitals {
	const prefix = spin === 'alpha' ? 'Alpha' : 'Beta';
	const [name, energyName] = [`${prefix} MO coefficients`, `${prefix} Orbital Energies`];
	const coefficients = fields.array(name);
	const count = coefficients.length / basisSize;
	if (!Number.isInteger(count) || !count) fields.fail(name, `does not fit ${basisSize} basis functions`);
	if (count > basisSize) fields.fail(name, 'holds complex or two-component orbitals, which are not read');
	const energies = fields.has(energyName) ? fields.array(energyName) : new Float64Array(count).fill(NaN);
	if (energies.length < count) fields.fail(energyName, `has ${energies.length} values for ${count} orbitals`);
	return {
		energies: energies.subarray(0, count),
		occupations: occupationsOf(fields, spin, count),
		coefficients
	};
}

function readBeta(fields: FchkFields, alpha: Orbitals, basisSize: number): Orbitals {
	if (!fields.has('Beta MO coefficients') && !fields.has('Beta Orbital Energies'))
		return { ...alpha, occupations: occupationsOf(fields, 'beta', alpha.energies.length) };
	const beta = readOrbitals(fields, 'beta', basisSize);
	// Psi4 writes the one set of an ROHF calculation twice.
	const isCopy =
		beta.coefficients.length === alpha.coefficients.length &&
		beta.coefficients.every((value, k) => value === alpha.coefficients[k]);
	return isCopy ? { ...beta, coefficients: alpha.coefficients } : beta;
}

/** Gaussian saves natural orbitals with their occupations in place of energies: of both spins together, or of each. */
function spinsOf(alpha: Orbitals, beta: Orbitals): Pick<Wavefunction, 'alpha' | 'beta'> {
	const ofBoth = occupationsAmong(alpha, total(alpha.occupations) + total(beta.occupations));
	if (ofBoth) return splitSpins(withoutFalseEnergies({ ...alpha, occupations: ofBoth }));
	const ofOne = (set: Orbitals): Orbitals =>
		withoutFalseEnergies({
			...set,
			occupations: occupationsAmong(set, total(set.occupations)) ?? set.occupations
		});
	return { alpha: ofOne(alpha), beta: ofOne(beta) };
}

function readWavefunction(
	fields: FchkFields,
	centers: readonly Center[],
	{ method = '', isPeriodic }: { method?: string; isPeriodic: boolean },
	warnings: string[]
): Wavefunction | undefined {
	if (!fields.has('Alpha MO coefficients')) {
		if (fields.has('Number of basis functions'))
			warnings.push('The file holds no orbitals; it may be cut off.');
		return undefined;
	}
	const statedShells = readShells(fields, centers);
	const basisSize = basisSizeOf(statedShells);
	if (fields.has('Number of basis functions') && fields.integer('Number of basis functions') !== basisSize)
		fields.fail('Number of basis functions', `does not match the shells, which hold ${basisSize}`);
	const alpha = readOrbitals(fields, 'alpha', basisSize);
	const spins = spinsOf(alpha, readBeta(fields, alpha, basisSize));
	const sets = [spins.alpha.coefficients, spins.beta.coefficients];
	const { shells, fits } = chooseReading(statedShells, sets, CONVENTIONS);
	if (!fits) warnings.push(isPeriodic ? LACKS_IMAGES : NOT_ORTHONORMAL);
	if (method.startsWith('U') && !fields.has('Beta MO coefficients'))
		warnings.push(
			'The calculation is unrestricted, but the file has no beta orbitals; the alpha ones stand in.'
		);
	return { shells, basisSize, nuclei: nucleiOf(centers), ...spins };
}

/** `words` are those of the second line, after the job's type. */
function levelOf(words: readonly string[], title: string): LevelOfTheory {
	const [method, basis] = [words.slice(0, -1).join(' '), words.at(-1)];
	// Q-Chem gives only the R or U, and Psi4 calls every functional HF.
	const isNamed = !/^(?:RO?|U)?$/.test(method) && !/psi4/i.test(title);
	return {
		method: isNamed ? method.replace(/-F[CU]$/, '') : undefined,
		basis: words.length > 1 && !/^(?:gen|non-standard|chk)/i.test(basis ?? '') ? basis : undefined
	};
}

export const fchk: Format = {
	name: 'fchk',
	title: 'Formatted checkpoint (Gaussian, Q-Chem, Psi4)',
	notes:
		'Atoms, charge, multiplicity, energy, translation vectors and orbitals: restricted, unrestricted, ROHF or natural, with SP, Cartesian and pure shells up to i. Complex, two-component (GHF) and damaged orbitals are left out, with a warning. Densities come from the orbitals, not from a stored post-SCF density. Ghost atoms keep their basis functions and are not drawn. Modes are the stored ones, or else come from the force constants of a `Freq` job of up to 300 atoms. The steps of an optimisation, a scan or an IRC are frames. Convert a binary Gaussian `.chk` with `formchk` first.',
	extensions: ['fchk', 'fch', 'fck'],
	recognize: ({ head }) => (/^(?:Number of atoms +I +\d|Atomic numbers +I +N=)/m.test(head) ? 'sure' : 'no'),
	read({ text }): Dataset {
		const fields = new FchkFields(text);
		const rows = readRows(fields);
		const centers = rows.filter(({ element }) => element !== TRANSLATION);
		const lattice = readLattice(fields, rows);
		const stated = (name: string): number | undefined =>
			fields.has(name) ? fields.integer(name) : undefined;
		const [title, job = ''] = text.split('\n', 2);
		const [jobType = '', ...level] = splitWords(job);
		const energy = fields.real('Total Energy') || NaN;
		return datasetOf({
			centers,
			common: {
				...lattice,
				title: title.trim(),
				charge: stated('Charge'),
				multiplicity: stated('Multiplicity')
			},
			energy,
			levelOfTheory: levelOf(level, title),
			orbitals: (warnings) =>
				readWavefunction(fields, centers, { method: level[0], isPeriodic: Boolean(lattice.cell) }, warnings),
			// The cell may change from step to step.
			steps: () => (lattice.cell ? [] : readSteps(fields, centers, energy)),
			modes: () => readModes(fields, centers, jobType)
		});
	}
};
