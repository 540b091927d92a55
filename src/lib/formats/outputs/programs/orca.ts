import type { Lines } from '../../text/lines';
import { parseReal, splitWords } from '../../text/words';
import { coordinateTable, elementOrGhost, GHOST, type CoordinateTable } from '../coordinate-table';
import { STAGE } from '../energies';
import { modeTable, NUMBERED_ROW, withZerosRigid, type PrintedModes } from '../mode-table';
import { decimalsIn, firstDecimal, leadingInteger } from '../numbers';
import { outputFormat } from '../output-format';
import type { OutputLog } from '../output-log';
import { readJobs, type OrcaJob } from './orca-input';

/** One atomic unit of dipole moment, in debye (CODATA 2018). */
const ATOMIC_DIPOLE = 2.541746473;
const FREQUENCY_ROW = /^\s*\d+:\s+(\S+) cm\*\*-1/;
const MOST_LINES_BETWEEN_TABLES = 15;

const ANGSTROM_TABLE = coordinateTable({
	x: -3,
	// DA is a dummy, Q a point charge, and > marks a bare core potential.
	element: (words, lines) =>
		/^(?:DA|Q|-)$/i.test(words[0]) || words.some((word) => word.includes('>'))
			? GHOST
			: elementOrGhost(words[0], lines)
});

/** A ghost can keep its plain symbol. The table in bohr, which comes next, shows that it has no nuclear charge. */
const COORDINATES: CoordinateTable = {
	read(lines) {
		const centres = ANGSTROM_TABLE.read(lines);
		lines.skip(3);
		if (!lines.next()?.includes(' ZA ')) return centres;
		for (const centre of centres)
			if (/^\s*\d+\s+\S+\s+0\.0+\s/.test(lines.next() ?? '')) centre.element = GHOST;
		return centres;
	}
};

/** The heading of a block only numbers its modes. */
const NORMAL_MODES = modeTable({
	heading: (line) => (/^\s*\d[\d\s]*$/.test(line) ? splitWords(line).map(Number) : undefined),
	row: NUMBERED_ROW,
	end: /IR SPECTRUM/
});

function advanceTo(lines: Lines, pattern: RegExp): boolean {
	for (let skipped = 0; skipped < MOST_LINES_BETWEEN_TABLES; skipped++, lines.skip(1))
		if (pattern.test(lines.peek() ?? '')) return true;
	return false;
}

function readModes(lines: Lines, centreCount: number): PrintedModes {
	const frequencies: number[] = [];
	advanceTo(lines, FREQUENCY_ROW);
	for (let row; (row = FREQUENCY_ROW.exec(lines.next() ?? ''));) frequencies.push(parseReal(row[1]));
	if (!advanceTo(lines, /^\s*NORMAL MODES/)) return { frequencies };
	return { frequencies, displacements: NORMAL_MODES(lines, centreCount).displacements };
}

function scan(log: OutputLog): void {
	let jobs: OrcaJob[] = [];
	let printedBasis: string | undefined;
	function startJob({ theory, state, goal }: OrcaJob = { theory: {}, state: {} }): void {
		log.theory = { ...theory, basis: theory.basis ?? (jobs.length === 1 ? printedBasis : undefined) };
		log.goal = goal ?? log.goal;
		// Jobs that hand the energy to xtb state their charge only in the echoed input.
		log.announce(state);
	}
	log.scan({
		'Your calculation utilizes the basis:'(rest) {
			printedBasis ??= /[^\s,]+/.exec(rest)?.[0];
		},
		'INPUT FILE'() {
			log.lines.skip(2);
			jobs = readJobs(log.lines);
			startJob(jobs[0]);
		},
		'$  JOB NUMBER': (rest) => startJob(jobs[(leadingInteger(rest) ?? 0) - 1]),
		'Intrinsic Reaction Coordinate Calculation': log.seeks('path'),
		'CPCM SOLVATION MODEL'() {
			log.theory.solventModel ??= 'CPCM';
		},
		'Solvent:     '(rest) {
			if (!rest.includes('CUSTOM')) log.theory.solvent = rest.replace('...', '').trim();
		},
		'SMD-CDS solvent descriptors'() {
			log.theory.solventModel = 'SMD';
		},
		'CARTESIAN COORDINATES (ANGSTROEM)': (_, line) =>
			/^\s*CARTESIAN/.test(line) && log.addGeometry(COORDINATES),
		'Total Charge           Charge': (rest) => log.amend({ charge: leadingInteger(rest) }),
		'Multiplicity           Mult': (rest) => log.amend({ multiplicity: leadingInteger(rest) }),
		'FINAL SINGLE POINT ENERGY': (rest) =>
			log.setEnergy(firstDecimal(rest), rest.includes('(QM/') ? STAGE.total : STAGE.scf),
		'THERMOCHEMISTRY AT'() {
			const [temperature, pressure] = decimalsIn(log.preview(4));
			log.setThermochemistry({ temperature, pressure });
		},
		// A job that only reads a Hessian has no energy but this one.
		'Electronic energy                ...': (rest) => log.setEnergy(firstDecimal(rest) || NaN),
		'Zero point energy                ...': (rest) => log.setCorrection('zeroPoint', firstDecimal(rest)),
		'Total Enthalpy                    ...': log.thermal('enthalpy'),
		'Final Gibbs free en': log.thermal('gibbs'),
		// The final energy is then that of an excited state.
		'DE(CIS) ='() {
			log.theory.method &&= log.theory.method.replace(/^(?:TD-)?/, 'TD-');
		},
		'MULLIKEN ATOMIC CHARGES': () => log.markCharges(),
		'Total Dipole Moment': (rest) => log.setDipole(rest, ATOMIC_DIPOLE),
		'VIBRATIONAL FREQUENCIES': (rest) => rest.trim() || log.markFrequencies(withZerosRigid(readModes)),
		'optimization did not converge': log.unconverged,
		'ORCA TERMINATED NORMALLY': log.finished,
		'error termination': log.failed
	});
}

export const orcaOutput = outputFormat({
	name: 'orca',
	title: 'ORCA',
	notes:
		'Versions 3 to 6. Every geometry, with its final single-point energy; thermochemistry, modes, Mulliken charges and the dipole.',
	signature: /\* O {3}R {3}C {3}A \*|^CARTESIAN COORDINATES \(ANGSTROEM\)|\*ORCA TERMINATED NORMALLY\*/m,
	scan
});
