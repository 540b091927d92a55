import type { Mat3 } from '../../../math/mat3';
import { toCartesian } from '../../../model/cell';
import { elementOfSymbol } from '../../../model/elements';
import { BOHR } from '../../../model/units';
import { LabelReader } from '../../atom-labels';
import { elementOrGhost, type CoordinateTable, type Centre } from '../../outputs/coordinate-table';
import { decimalsIn, firstDecimal } from '../../outputs/numbers';
import { outputFormat } from '../../outputs/output-format';
import type { OutputLog } from '../../outputs/output-log';
import { Lines } from '../../text/lines';
import { isReal, parseReal, splitWords } from '../../text/words';
import { cellState, planeWaves, readVectors, vectorIn, wholeLine, withCell } from '../cell-output';
import { cubicAxes, lengthUnit } from '../lattice';

const HARTREE_PER_RYDBERG = 0.5;
/** Rows are "1 Si tau( 1) = ( x y z )" in the summary of a run, and "Si x y z" in a card. */
const LABEL = /^\s*(?:\d+\s+)?(\S+?)(?=\s|tau\()/;
/** pw.x names a functional that it takes from the pseudopotentials by its four parts. */
const FUNCTIONALS: readonly [RegExp, string][] = [
	[/^SLA\W+PZ\W+NOGX\W+NOGC$/, 'LDA'],
	[/^SLA\W+PW\W+PB[XE]\W+PB[CE](?:\W+NONE)?$/, 'PBE'],
	[/^SLA\W+PW\W+PSX\W+PSC$/, 'PBEsol']
];

function functionalIn(rest: string): string | undefined {
	const name = splitWords(rest.split('(')[0].replace(/[=?]/g, '')).join(' ');
	return FUNCTIONALS.find(([parts]) => parts.test(name))?.[1] ?? (name || undefined);
}

/** What a run has printed so far. */
interface Run {
	/** In Å. */
	alat: number;
	atomCount: number;
	electronCount: number;
	/** By label. */
	species: Map<string, { element?: number; valence: number }>;
	readCell?(): Mat3;
	/** Set by the summary's positions. A card before those belongs to a copy of the input. */
	charge?: number;
	magnetisation: number;
	isRelaxation?: boolean;
}

const newRun = (): Run => ({
	alat: NaN,
	atomCount: 0,
	electronCount: NaN,
	species: new Map(),
	magnetisation: NaN
});

/** Rows of a label, its valence, its mass, and the element that its pseudopotential names. */
function readSpecies({ lines, warnings }: OutputLog): Run['species'] {
	const labels = new LabelReader();
	const species: Run['species'] = new Map();
	for (let words; isReal((words = splitWords(lines.peek() ?? ''))[1]); lines.skip(1)) {
		const [label, valence, , potential = ''] = words;
		const named = elementOfSymbol(potential.split('(')[0]);
		const element = labels.element(label, new Set(named ? [named] : [])) ?? named;
		species.set(label, { element, valence: parseReal(valence) });
	}
	for (const warning of labels.warnings) warnings.add(warning);
	return species;
}

/** The unit in the heading of a card. Old versions name none. */
const unitIn = (heading: string): string => /[a-z]+/.exec(heading)?.[0] ?? 'alat';

const lengthOf = (unit: string, alat: number, place: Lines): number =>
	unit === 'alat' ? alat : lengthUnit(place, unit);

function positionTable({ atomCount, alat, species, readCell }: Run, unit: string): CoordinateTable {
	function read(lines: Lines): Centre[] {
		const cell = readCell?.() ?? lines.fail('no lattice vectors are printed before these positions');
		const axes = unit === 'crystal' ? cell : cubicAxes(lengthOf(unit, alat, lines));
		const atoms = Array.from({ length: atomCount }, (): Centre => {
			const line = wholeLine(lines, 'the end of the geometry');
			const [start = '', label = ''] = LABEL.exec(line) ?? [];
			return {
				element: species.get(label)?.element ?? elementOrGhost(label, lines),
				position: toCartesian(axes, vectorIn(line.slice(start.length), lines))
			};
		});
		return withCell(atoms, cell);
	}
	return { read };
}

/** Reads on through the summary's positions. */
function totalCharge({ atomCount, electronCount, species }: Run, lines: Lines): number {
	let charge = -electronCount;
	for (let atom = 0; atom < atomCount && !Number.isNaN(charge); atom++)
		charge += species.get(LABEL.exec(lines.next() ?? '')?.[1] ?? '')?.valence ?? NaN;
	return charge;
}

function scan(log: OutputLog): void {
	const { lines, text } = log;
	let run = newRun();

	function markCell(unit: string, alat: number): void {
		const { offset } = lines;
		run.readCell = () => {
			const place = new Lines(text, offset);
			return readVectors(place, lengthOf(unit, alat, place));
		};
	}
	function updateState(): void {
		if (log.current) Object.assign(log.current, cellState(run.charge ?? NaN, run.magnetisation));
	}
	function summaryPositions(): void {
		log.addGeometry(positionTable(run, 'alat'));
		run.charge = totalCharge(run, lines);
		updateState();
	}
	// A hybrid functional prints an energy after each of its outer loops, and the last counts.
	function setEnergy(rest: string): void {
		if (!rest.includes('Ry')) return;
		log.expectCalculation();
		log.setEnergy(firstDecimal(rest) * HARTREE_PER_RYDBERG);
	}
	function withHubbardU(): void {
		log.theory.method &&= log.theory.method.replace(/(?:\+U)?$/, '+U');
	}
	function relaxing(): void {
		run.isRelaxation = true;
	}
	function stopped(): void {
		log.warnings.add('The job was stopped before its end; its last geometry may not be a final one.');
	}

	log.scan({
		'Program PWSCF'() {
			run = newRun();
			log.theory = {};
			log.ending = 'none';
		},
		'number of atoms/cell': (rest) => (run.atomCount = lines.atomCount(rest.replace('=', ''))),
		'number of electrons ': (rest) =>
			(run.electronCount = /^\s*=/.test(rest) ? firstDecimal(rest) : run.electronCount),
		'kinetic-energy cutoff': (rest) => (log.theory.basis = planeWaves(firstDecimal(rest), 'Ry')),
		'Exchange-correlation': (rest) => (log.theory.method = functionalIn(rest)),
		'Dispersion (Grimme-D2)': () => (log.theory.dispersion = 'D2'),
		'DFT-D3 Dispersion': () => (log.theory.dispersion = 'D3'),
		'LDA+U calculation': withHubbardU,
		'Hubbard projectors:': withHubbardU,
		// This has two more decimals than the line of the lattice parameter.
		'celldm(1)=': (rest) => (run.alat = firstDecimal(rest) * BOHR),
		'crystal axes:': () => markCell('alat', run.alat),
		'atomic species   valence': () => (run.species = readSpecies(log)),
		'positions (alat units)': summaryPositions,
		'positions (a_0 units)': summaryPositions,
		CELL_PARAMETERS(rest) {
			if (run.charge !== undefined) markCell(unitIn(rest), firstDecimal(rest) * BOHR || run.alat);
		},
		ATOMIC_POSITIONS(rest) {
			if (run.charge === undefined || !/^\s*(?:\(|$)/.test(rest)) return;
			log.addGeometry(positionTable(run, unitIn(rest)));
			updateState();
		},
		'total magnetization'(rest) {
			const components = decimalsIn(rest);
			run.magnetisation = components.length === 1 ? components[0] : NaN;
			updateState();
		},
		'!    total energy': setEnergy,
		'!!   total energy': setEnergy,
		'BFGS Geometry Optimization': relaxing,
		'Damped Dynamics': relaxing,
		'Damped Cell Dynamics': relaxing,
		'maximum number of steps has been reached': (...line) => run.isRelaxation && log.unconverged(...line),
		'bfgs failed': log.unconverged,
		'convergence NOT achieved': () => log.warnings.add('An SCF calculation did not converge.'),
		'Maximum CPU time exceeded': stopped,
		'Program stopped by user': stopped,
		'Error in routine': log.failed,
		': error #': log.failed,
		// The timings, with which every version ends.
		'PWSCF        :'() {
			run = newRun();
			log.ending = 'normal';
		}
	});
}

export const qeOutput = outputFormat({
	name: 'qe',
	title: 'Quantum ESPRESSO (pw.x)',
	notes:
		'Each step of a relaxation or of molecular dynamics is a frame, and so is the final SCF after `vc-relax`. The charge and the total magnetisation count where they are whole numbers.',
	extensions: ['pwo'],
	signature: /^ *(?:Program PWSCF\b|PWSCF {8}:)/m,
	scan
});
