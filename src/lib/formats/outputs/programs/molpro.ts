import { BOHR } from '../../../model/units';
import type { Lines } from '../../text/lines';
import { splitWords } from '../../text/words';
import { coordinateTable, elementOfNucleus, elementOrGhost, type CoordinateTable } from '../coordinate-table';
import { SAME_ENERGY, STAGE, type Stage } from '../energies';
import type { ElectronicState } from '../geometry';
import { frequenciesAfter, modeTable, withZerosRigid, type PrintedModes } from '../mode-table';
import { decimalsIn, firstDecimal, leadingInteger, multiplicityNamedIn, nearInteger } from '../numbers';
import { outputFormat } from '../output-format';
import type { Handler, OutputLog } from '../output-log';

const COORDINATES = coordinateTable({
	x: 3,
	unit: BOHR,
	element: (words, lines) => elementOfNucleus(words[1], words[2], lines)
});

const XYZ_ROWS = coordinateTable({ x: 1, element: ([label], lines) => elementOrGhost(label, lines) });

const XYZ: CoordinateTable = {
	read(lines) {
		// A blank line, the count and the comment.
		lines.skip(3);
		return XYZ_ROWS.read(lines);
	}
};

const wavenumbers = frequenciesAfter(/^\s*Wavenumbers \[cm-1\]/);

/** Real, imaginary and low modes each have a table, and all of them print positive numbers. */
function readModes(lines: Lines, centreCount: number, firstTitle: string): PrintedModes {
	let title = firstTitle;
	return modeTable({
		heading(line) {
			if (line.includes('Normal Modes')) title = line;
			return wavenumbers(line, lines)?.map((value) =>
				title.includes('imaginary') ? -Math.abs(value) : value
			);
		},
		row: /^\s*\w+[XYZ]\d+\s+-?\d*\.\d/
	})(lines, centreCount);
}

/** The last `wf` card of the echoed input: wf,electrons,symmetry,spin,charge, or the same by name. */
function wavefunctionCard(text: string): Partial<Record<'electrons' | 'spin' | 'charge', number>> {
	const input = text.slice(0, Math.max(0, text.indexOf('PROGRAM SYSTEM MOLPRO'))).replace(/!.*/g, '');
	const card = input.match(/\bwf *,[^;}\n]*/gi)?.at(-1) ?? '';
	const fields = card.split(',').slice(1);
	const field = (name: string, place: number): number | undefined =>
		leadingInteger(new RegExp(`${name}\\w{0,9} *(=.*)`, 'i').exec(card)?.[1] ?? fields[place] ?? '');
	return { electrons: field('elec', 0), spin: field('spin', 2), charge: field('charge', 3) };
}

/** For a result such as "!RHF-UCCSD(T) energy". */
function stageOf(name: string): Stage {
	const method = name.replace(/^RHF-/, '').replace(/^[RU](?=HF|KS)/, '');
	if (name.includes('(T)')) return { ...STAGE.triples, method };
	if (/CCSD|CI\b|CISD/.test(name)) return { ...STAGE.ccsd, method };
	if (/RSPT|NEVPT/.test(name)) return { ...STAGE.mp4, method };
	if (name.includes('MP2')) return { ...STAGE.mp2, method };
	return { ...(name.includes('MCSCF') ? STAGE.correctedScf : STAGE.scf), method };
}

function scan(log: OutputLog): void {
	const card = wavefunctionCard(log.text);
	let nuclearCharge = NaN;
	let alphaCount = NaN;
	const geometry: Handler = (rest) => rest.trim() || log.addGeometry(COORDINATES);
	const sumOf = (counts: string): number => splitWords(counts).reduce((sum, word) => sum + Number(word), 0);
	const setElectrons = (alpha: number, beta: number): void =>
		log.amend({
			charge: nearInteger(nuclearCharge - alpha - beta),
			multiplicity: nearInteger(alpha - beta + 1)
		});
	const stateOfCard = (): ElectronicState => ({
		charge: card.charge ?? nearInteger(nuclearCharge - (card.electrons ?? NaN)),
		multiplicity: nearInteger((card.spin ?? NaN) + 1)
	});
	const result: Handler = (rest, line) => {
		const name = /^\s*!(\S+)/.exec(line)?.[1];
		if (name && !/correl|Reference/i.test(line)) log.setEnergy(firstDecimal(rest), stageOf(name));
	};
	/** A run closes with "METHOD/basis energy=", which is the result of its last method. */
	function closing(rest: string, line: string): void {
		const [, method, basis] = /^ (\S+)\/([^\s/]+) +energy=/i.exec(line) ?? [];
		const energy = firstDecimal(rest);
		if (!method || !energy || !log.current) return;
		if (Math.abs(energy - log.current.energy) < SAME_ENERGY) log.current.rank = 0;
		else log.expectCalculation();
		log.theory.basis = basis;
		log.setEnergy(energy, { ...STAGE.summary, method: method.replace(/-SCF\d*$/, '') });
	}
	const lastDecimal = (text: string): number | undefined => decimalsIn(text).at(-1);
	log.scan({
		' ATOMIC COORDINATES': geometry,
		' Atomic Coordinates': geometry,
		'Current geometry (xyz format'() {
			log.addGeometry(XYZ);
			const comment = log.preview(3).split('\n')[2] ?? '';
			closing(/ENERGY=(.*)/.exec(comment)?.[1] ?? '', comment);
		},
		'SETTING BASIS ': log.names('basis'),
		'SETTING CHARGE ': (rest) => log.announce({ charge: leadingInteger(rest) }),
		'SETTING SPIN ': (rest) => log.announce({ multiplicity: nearInteger(firstDecimal(rest) + 1) }),
		'NUCLEAR CHARGE:'(rest) {
			const isFirst = Number.isNaN(nuclearCharge);
			nuclearCharge = leadingInteger(rest) ?? NaN;
			if (isFirst) log.amend(stateOfCard());
		},
		'NUMBER OF ELECTRONS:'(rest) {
			const [alpha, beta] = /^\s*(\d{1,4})\+\s*(\d{1,4})-/.exec(rest)?.slice(1).map(Number) ?? [];
			setElectrons(alpha, beta);
		},
		'Final occupancy:': (rest) => setElectrons(sumOf(rest), sumOf(rest)),
		'Final alpha occupancy:'(rest) {
			alphaCount = sumOf(rest);
		},
		'Final beta  occupancy:': (rest) => setElectrons(alphaCount, sumOf(rest)),
		// A multireference method may be of another state than the SCF that gave it its orbitals.
		'Spin symmetry='(rest) {
			const state = stateOfCard();
			if (multiplicityNamedIn(rest) === state.multiplicity) log.amend(state);
		},
		' Energy  ': result,
		' energy  ': result,
		' energy=': closing,
		' Temperature  ': (rest, line) => line.includes('[atm]') && log.conditions(rest, line),
		'Electronic Energy at 0 [K]:': log.energy(STAGE.summary),
		'Electronic Energy + Zero-Point correction:': log.thermal('zeroPoint'),
		' Enthalpy H at': (rest) => log.setThermochemistry({ enthalpy: lastDecimal(rest) }),
		' Free Enthalpy G at': (rest) => log.setThermochemistry({ gibbs: lastDecimal(rest) }),
		' Normal Modes'(rest) {
			if (log.frequencyJob?.geometry !== log.current)
				log.markFrequencies(withZerosRigid((lines, count) => readModes(lines, count, rest)));
		},
		'No convergence in max': log.unconverged,
		'Molpro calculation terminated': log.finished,
		'Variable memory released': log.finished,
		'ERROR EXIT': log.failed
	});
}

export const molproOutput = outputFormat({
	name: 'molpro',
	title: 'Molpro',
	notes:
		'The geometries that it prints, by default the first and the optimised one, with energies, charge and spin; thermochemistry, frequencies and modes.',
	signature:
		/\*\*\* +PROGRAM SYSTEM MOLPRO +\*\*\*|^ *(?:NR +ATOM +CHARGE +X +Y +Z|Molpro calculation terminated)/m,
	scan
});
