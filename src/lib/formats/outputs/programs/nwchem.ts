import { ReadError } from '../../../model/errors';
import { BOHR } from '../../../model/units';
import type { Lines } from '../../text/lines';
import { splitWords } from '../../text/words';
import {
	coordinateTable,
	elementOfNucleus,
	elementOrGhost,
	GHOST,
	type CoordinateTable
} from '../coordinate-table';
import { basisOfAll, STAGE, type ThermalEnergy } from '../energies';
import { attempt, type Geometry } from '../geometry';
import { frequenciesAfter, modeTable, NUMBERED_ROW, withZerosRigid } from '../mode-table';
import { decimalsIn, firstDecimal, leadingInteger } from '../numbers';
import { outputFormat } from '../output-format';
import type { Handler, OutputLog } from '../output-log';

const MODES = withZerosRigid(modeTable({ heading: frequenciesAfter(/^\s*P\.Frequency/), row: NUMBERED_ROW }));

/** Of the geometries of one input block. Each task is compared with them all. */
const MOST_DEFINED = 100;

/** The heading gives the factor that turns its unit, which the user chooses, into bohr. */
function coordinates(heading: string): CoordinateTable {
	return coordinateTable({
		x: -3,
		unit: heading.startsWith('angstrom') ? 1 : firstDecimal(heading) * BOHR,
		element: (words, lines) => elementOfNucleus(words[1] ?? '', words.at(-4), lines)
	});
}

/** Rows of a number, a tag and a position in bohr. A tag that is a word has the element that it had `earlier`. */
function taggedAtoms(log: OutputLog, earlier: Geometry | undefined, tagColumn: 0 | 1): CoordinateTable {
	const layout = { x: 2, unit: BOHR, split: (line: string) => splitWords(line.replace(/(?<=\d)-/g, ' -')) };
	return {
		inBohr: true,
		read(lines) {
			const start = lines.offset;
			const centres = coordinateTable({ ...layout, element: () => GHOST }).read(lines);
			const known = earlier ? log.centres(earlier) : [];
			lines.offset = start;
			const element = (words: string[]): number => {
				const [tag, number] = [words[tagColumn], Number(words[1 - tagColumn])];
				const isNamedByWord = /^[a-z]{3}/i.test(tag) && known.length === centres.length;
				return (isNamedByWord ? known[number - 1]?.element : undefined) ?? elementOrGhost(tag, lines);
			};
			return coordinateTable({ ...layout, element }).read(lines);
		}
	};
}

function readBasis(lines: Lines): string {
	const names: string[] = [];
	lines.skip(3);
	for (let row; (row = /^ \S+ +(\S+(?: \S+)?) {2}/.exec(lines.next() ?? ''));) names.push(row[1]);
	return basisOfAll(names);
}

function scan(log: OutputLog): void {
	let tagged: Geometry | undefined;
	/** The geometries that the input defined together. A task does not say which of them it takes. */
	let defined: { geometry: Geometry; centreCount: number }[] = [];
	let isDamaged = false;
	let isInput = false;
	let isFreshInput = false;
	let isDynamics = false;
	let stepEnergy = NaN;
	let isCounterpoise = false;

	function addGeometry(heading: string): void {
		log.addGeometry(coordinates(heading));
		tagged = log.current;
		if (isFreshInput || !isInput) defined = [];
		isFreshInput = false;
		if (!isInput || !tagged || isDamaged || defined.length >= MOST_DEFINED) return;
		const geometry = tagged;
		const centres = attempt(() => log.centres(geometry));
		if (centres instanceof ReadError) isDamaged = true;
		else defined.push({ geometry, centreCount: centres.length });
	}
	function startCalculation(count: string): void {
		isInput = false;
		if (defined.length < 2) return;
		const [match, rival] = defined.filter(({ centreCount }) => centreCount === leadingInteger(count));
		if (!match || rival) log.leaveGeometry();
		else if (match.geometry.offset !== log.current?.offset)
			log.addGeometry(match.geometry.table, match.geometry.offset);
	}
	// A step of dynamics prints its energy before its geometry.
	const scfEnergy: Handler = (rest) => {
		stepEnergy = firstDecimal(rest);
		if (!isDynamics) log.setEnergy(stepEnergy);
	};
	const correction =
		(key: ThermalEnergy): Handler =>
		(rest) =>
			log.setCorrection(key, decimalsIn(rest)[1]);

	log.scan({
		'NWChem Input Module'() {
			isInput = isFreshInput = true;
			isDynamics = isCounterpoise = false;
			log.theory = { basis: log.theory.basis };
			log.expectCalculation();
		},
		'Output coordinates in '(rest) {
			// In a counterpoise correction, the fragments follow the whole.
			if (!isCounterpoise) addGeometry(rest);
			else if (!log.lines.find('BSSE error')) log.lines.offset = log.text.length;
			isCounterpoise = false;
		},
		'  BSSE '(rest) {
			isCounterpoise ||= rest.includes('Correction');
		},
		'  atoms           =': startCalculation,
		'No. of atoms     :': startCalculation,
		'Energy Minimization': log.seeks('minimum'),
		'Transition State Search': log.seeks('saddle'),
		'Gonzalez & Schlegel IRC': log.seeks('path'),
		'NWChem QMD Module'() {
			isDynamics = true;
			log.goal = 'path';
		},
		' ENERGY GRADIENTS'() {
			if (!isDynamics) return;
			log.addGeometry(taggedAtoms(log, tagged, 1));
			log.setEnergy(stepEnergy);
		},
		// The geometry of a vibrational analysis need not be the one printed last.
		'- Atom information -': () => log.addGeometry(taggedAtoms(log, tagged, 0)),
		'Summary of "ao basis"'() {
			log.theory.basis = readBasis(log.lines);
		},
		'NWChem SCF Module'() {
			log.theory.method = 'HF';
		},
		'XC Information'() {
			log.theory.method = /(\S{1,30}) Method XC/.exec(log.preview(2))?.[1] ?? 'DFT';
		},
		'  DFT-D': (rest) => rest.includes('Model') && log.names('dispersion')(`D${rest}`, rest),
		'solvname_long:': log.names('solvent'),
		'SMD model solvent descriptors'() {
			log.theory.solventModel = 'SMD';
		},
		'-cosmo- solvent'() {
			log.theory.solventModel ??= 'COSMO';
		},
		'  Charge           :': (rest) => log.amend({ charge: leadingInteger(rest) }),
		'  charge          =': (rest) => log.amend({ charge: leadingInteger(rest) }),
		'Spin multiplicity:': (rest) => log.amend({ multiplicity: leadingInteger(rest) }),
		'  open shells     =': (rest) => log.amend({ multiplicity: (leadingInteger(rest) ?? -1) + 1 }),
		'Total SCF energy': scfEnergy,
		'Total DFT energy': scfEnergy,
		'sol phase energy =': (rest) => isDynamics || log.setEnergy(firstDecimal(rest), STAGE.correctedScf),
		'Total MP2 energy': log.energy(STAGE.mp2),
		'Total CCSD energy': log.energy(STAGE.ccsd),
		'Total CCSD(T) energy': log.energy(STAGE.triples),
		' MBPT(2) total energy / hartree': log.energy(STAGE.mp2),
		' CCSD total energy / hartree': log.energy(STAGE.ccsd),
		' CCSD(T) total energy / hartree': log.energy(STAGE.triples),
		' Temperature                      =': log.thermal('temperature'),
		'Zero-Point correction to Energy': correction('zeroPoint'),
		'Thermal correction to Enthalpy': correction('enthalpy'),
		'Total Entropy  ': log.entropy,
		'(Projected Frequencies expressed': () => log.markFrequencies(MODES),
		'Failed to converge in maximum number of steps': log.unconverged,
		'Total times  cpu:': log.finished,
		'For further details see manual section': log.failed
	});
}

export const nwchemOutput = outputFormat({
	name: 'nwchem',
	title: 'NWChem',
	notes:
		'Every geometry and its energy, also of dynamics (QMD); thermochemistry, the projected frequencies and their modes.',
	extensions: ['nwo', 'nwout'],
	signature: /^ *(?:Northwest Computational Chemistry Package|Output coordinates in \S+ +\(scale by)/m,
	scan
});
