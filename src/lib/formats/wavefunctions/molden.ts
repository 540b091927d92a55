// The Molden format, with the departures of the programs that write it.
import { ReadError } from '../../model/errors';
import type { Dataset, Structure } from '../../model/structure';
import type { Wavefunction } from '../../model/wavefunction';
import type { Format, Source } from '../format';
import { attempt } from '../outputs/geometry';
import { parseReal } from '../text/words';
import { nucleiOf, type Center } from './centers';
import { datasetOf } from './contents';
import {
	BARE_PRIMITIVES,
	basisSizeOf,
	CFOUR,
	chooseReading,
	NORMALIZED_PRIMITIVES,
	ORCA,
	PSI4,
	STANDARD,
	TURBOMOLE,
	UNNORMALIZED_CONTRACTIONS,
	type Conventions,
	type Reading,
	type StatedShell
} from './conventions';
import { namedOrder, withoutFunctionNames } from './molden-aomix';
import { readAtoms, readCell, type MoldenAtom } from './molden-atoms';
import { readBasis } from './molden-basis';
import { deriveState } from './molden-charge';
import { readModes, readSteps, readVibratingAtoms } from './molden-motion';
import { packOrbitals, readOrbitals, type StatedOrbital } from './molden-orbitals';
import { findSection, linesOf, sectionsOf, type Section } from './molden-sections';
import { splitSpins, total } from './occupations';
import { LACKS_IMAGES, NOT_ORTHONORMAL } from './orthonormality';
import { moldenOrder } from './polynomials';

type Fit = Reading & Pick<Wavefunction, 'basisSize' | 'alpha' | 'beta'>;

/** The title only breaks ties: in an atom or a linear molecule, ORCA's signs leave the overlaps as they are. */
function conventionsFor(head: string, cartesianOrder: Conventions['cartesianOrder']): Conventions {
	const isOrca = /orca_2mkl|\[Program\]\s*orca/i.test(head);
	const radial = [NORMALIZED_PRIMITIVES, BARE_PRIMITIVES];
	const signs = [STANDARD, ORCA];
	return {
		radial: [...(isOrca ? radial.reverse() : radial), UNNORMALIZED_CONTRACTIONS],
		angular: [...(isOrca ? signs.reverse() : signs), PSI4, TURBOMOLE, CFOUR],
		cartesianOrder
	};
}

const withPurity = (shells: readonly StatedShell[], isPure: boolean): StatedShell[] =>
	shells.map((shell) => ({ ...shell, isPure }));

/** Molpro appends a whole second file for the beta orbitals. Any other further set is left out. */
function readAllOrbitals(
	sections: readonly Section[],
	mostFunctions: number,
	warnings: string[]
): StatedOrbital[] {
	const [first = [], ...others] = sections
		.filter(({ name }) => name === 'MO')
		.map((section) => readOrbitals(section, mostFunctions));
	const isOtherSpin = (set: StatedOrbital[]): boolean => {
		const spins = new Set(set.map(({ spin }) => spin));
		return spins.size > 0 && !first.some(({ spin }) => spins.has(spin));
	};
	const partner = others.find(isOtherSpin);
	if (others.length > (partner ? 1 : 0))
		warnings.push('The file holds several sets of orbitals; the first is used.');
	return first.concat(partner ?? []);
}

/** Flags such as [9G] are sometimes forgotten, so the orbitals' length may overrule them. */
function fitBasis(flagged: StatedShell[], orbitals: readonly StatedOrbital[], conventions: Conventions): Fit {
	const length = orbitals.reduce((most, { coefficients }) => Math.max(most, coefficients.length), 0);
	const [pure, cartesian] = [withPurity(flagged, true), withPurity(flagged, false)];
	const fitOf = (shells: StatedShell[]): Fit => {
		const basisSize = basisSizeOf(shells);
		const [alpha, beta] = ['alpha', 'beta'].map((wanted) =>
			packOrbitals(
				orbitals.filter(({ spin }) => spin === wanted),
				basisSize
			)
		);
		const spins = [alpha.coefficients, beta.coefficients].filter((set) => set.length);
		return { ...chooseReading(shells, spins, conventions), basisSize, alpha, beta };
	};
	const first = fitOf(basisSizeOf(flagged) < length ? cartesian : flagged);
	if (first.fits || first.basisSize === length || basisSizeOf(pure) !== length) return first;
	const second = fitOf(pure);
	return second.fits ? second : first;
}

function spinsOf(
	{ alpha, beta, angular }: Fit,
	centers: readonly Center[],
	text: string
): Pick<Fit, 'alpha' | 'beta'> {
	if (beta.occupations.length) return { alpha, beta };
	// Two programs write only the alpha half of a closed shell. CFOUR repeats the first line before the basis.
	const isCfour = angular === CFOUR || /\[Molden Format\]\s*\[GTO\]/i.test(text);
	const isQchem = /\[MO\]\s+Sym= *X\s/.test(text) || text.includes('\nSpin=Alpha\nOccup=1\n');
	const isHalf =
		alpha.occupations.every((value) => value === 0 || value === 1) &&
		total(alpha.occupations) < 0.75 * total(centers.map(({ charge }) => charge));
	return (isCfour || isQchem) && isHalf ? { alpha, beta: alpha } : splitSpins(alpha);
}

/** Adds the charge and multiplicity, which only the occupations tell, to `common`. */
function readWavefunction(
	{ text, head }: Source,
	sections: readonly Section[],
	atoms: readonly MoldenAtom[],
	common: Partial<Structure>,
	warnings: string[]
): Wavefunction | undefined {
	const orbitalSection = findSection(sections, 'MO');
	if (!orbitalSection) return undefined;
	const basis = findSection(sections, 'GTO') ?? findSection(sections, 'BASIS');
	if (!basis) {
		const slater = findSection(sections, 'STO');
		if (slater) linesOf(slater).fail('Slater orbitals ([STO]) are not read, only Gaussian ones ([GTO])');
		return linesOf(orbitalSection).fail('there are orbitals, but no basis set ([GTO])');
	}
	const flagged = readBasis(basis, sections, atoms);
	const orbitals = readAllOrbitals(sections, basisSizeOf(withPurity(flagged, false)), warnings);
	if (!orbitals.length) return undefined;
	const fit = fitBasis(
		flagged,
		orbitals,
		conventionsFor(head, isAomix(head) ? namedOrder(text) : moldenOrder)
	);
	if (!fit.fits) warnings.push(common.cell ? LACKS_IMAGES : NOT_ORTHONORMAL);
	const { shells, basisSize } = fit;
	const wavefunction = { shells, basisSize, nuclei: nucleiOf(atoms), ...spinsOf(fit, atoms, text) };
	Object.assign(common, deriveState(atoms, wavefunction, warnings));
	return wavefunction;
}

const isAomix = (head: string): boolean => /^\s*\[AOMix Format\]/i.test(head);

function firstLineOf(sections: readonly Section[], name: string): string | undefined {
	const section = findSection(sections, name);
	return section && linesOf(section).next()?.trim();
}

export const molden: Format = {
	name: 'molden',
	title: 'Molden, AOMix, Gabedit',
	notes:
		'Atoms and Gaussian orbitals, as ORCA, Psi4, Q-Chem, Turbomole, Molpro, CFOUR, PySCF, NWChem, Molcas, xtb and Molden write them. Their signs and norms differ: the reading that makes the orbitals orthonormal is used, and a warning says if none does. Charge and multiplicity follow from the occupations. With one set of orbitals, an occupation of 1 is an alpha electron (from Q-Chem and CFOUR, a pair) and any other is shared evenly between the spins. Natural orbitals are ranked by occupation. ECP cores come from `[Pseudo]`, `[Core]`, `[Nval]` or a reduced atomic number. Also read: `[FREQ]` with its modes, `[GEOMETRIES] XYZ` as frames with the energies of `[GEOCONV]`, and `[Cell]` (in Å unless it says `AU`). Slater orbitals (`[STO]`) and damaged ones are left out, with a warning.',
	extensions: ['molden', 'mold', 'molf', 'gab'],
	recognize({ head }) {
		if (!/^[ \t]*\[(?:(?:Molden|AOMix|Gabedit) Format\]|Atoms\][ \t(]*(?:AU|Ang))/im.test(head)) return 'no';
		// Q-Chem prints a Molden file within its output, which is still an output.
		return /^\s*\[/.test(head) ? 'sure' : 'maybe';
	},
	read(source): Dataset {
		const { text, head } = source;
		const sections = sectionsOf(isAomix(head) ? withoutFunctionNames(text) : text);
		const atoms = readAtoms(sections);
		const centers = atoms ?? readVibratingAtoms(sections) ?? readSteps(sections, []).at(-1)?.centers();
		if (!centers) throw new ReadError('there is no [Atoms] section');
		const lattice = attempt(() => readCell(sections));
		const isCellUnread = lattice instanceof ReadError;
		const common = { title: firstLineOf(sections, 'TITLE'), ...(!isCellUnread && lattice) };
		const dataset = datasetOf({
			centers,
			common,
			energy: parseReal(firstLineOf(sections, 'SCF ENERGY / HARTREE')),
			orbitals: (warnings) => readWavefunction(source, sections, atoms ?? [], common, warnings),
			steps: (warnings) => readSteps(sections, warnings),
			modes: () => readModes(sections, centers)
		});
		if (isCellUnread) dataset.warnings.push(`The cell was left out: ${lattice.message}.`);
		return dataset;
	}
};
