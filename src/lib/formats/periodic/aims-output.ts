import { distance, type Vec3 } from '../../math/vec3';
import { LAST_ELEMENT } from '../../model/elements';
import { HARTREE } from '../../model/units';
import { elementOfTypeLabel } from '../atom-labels';
import { elementOrGhost, GHOST, type CoordinateTable, type Centre } from '../outputs/coordinate-table';
import { firstDecimal } from '../outputs/numbers';
import { outputFormat } from '../outputs/output-format';
import type { OutputLog } from '../outputs/output-log';
import { Lines } from '../text/lines';
import { parseReal, splitWords } from '../text/words';
import { cellState, readVectors, wholeLine, withCell } from './cell-output';

/** In Å. */
const SAME_POSITION = 1e-4;

/** What a run says of its input. */
interface Run {
	/** By the name of a species, which is free text. */
	nuclearCharges: Map<string, number>;
	/** From the copy of geometry.in: the first table lists these sites as if they were atoms. */
	emptySites: Vec3[];
	cellOffset?: number;
	charge: number;
	magnetisation: number;
	/** In dynamics, a geometry is printed after its energy. */
	printsLate?: boolean;
}

const newRun = (): Run => ({ nuclearCharges: new Map(), emptySites: [], charge: 0, magnetisation: NaN });

function elementOf(name: string | undefined, { nuclearCharges }: Run, lines: Lines): number {
	const charge = nuclearCharges.get(name ?? '') ?? NaN;
	if (charge >= GHOST && charge <= LAST_ELEMENT) return charge;
	return elementOfTypeLabel(name ?? '') ?? elementOrGhost(name, lines);
}

const firstCell = ({ cellOffset }: Run, { text }: Lines): readonly Vec3[] =>
	cellOffset === undefined ? [] : readVectors(new Lines(text, cellOffset));

/** Rows of "| 1: Species Si x y z". */
function inputTable(run: Run): CoordinateTable {
	function read(lines: Lines): Centre[] {
		const atoms: Centre[] = [];
		lines.skip(1);
		for (let line; (line = wholeLine(lines, 'the end of the geometry')).includes(': Species');) {
			const words = splitWords(line.slice(line.indexOf(':') + 1));
			const position = lines.point(words, 2);
			const isEmpty = run.emptySites.some((site) => distance(site, position) < SAME_POSITION);
			atoms.push({ element: isEmpty ? GHOST : elementOf(words[1], run, lines), position });
		}
		return withCell(atoms, firstCell(run, lines));
	}
	return { read };
}

/** Rows as in geometry.in, up to a rule or to the same atoms in fractional coordinates. */
function stepTable(run: Run): CoordinateTable {
	function read(lines: Lines): Centre[] {
		const atoms: Centre[] = [];
		const vectors: Vec3[] = [];
		for (let line; !/^\s*(?:---|Fractional)/.test((line = wholeLine(lines, 'the end of the geometry')));) {
			const words = splitWords(line);
			if (words[0] === 'lattice_vector') vectors.push(lines.point(words, 1));
			else if (words[0] === 'atom' || words[0] === 'empty') {
				const element = words[0] === 'empty' ? GHOST : elementOf(words[4], run, lines);
				atoms.push({ element, position: lines.point(words, 1) });
			}
		}
		return withCell(atoms, vectors.length ? vectors : firstCell(run, lines));
	}
	return { read };
}

function scan(log: OutputLog): void {
	const { lines, text } = log;
	let run = newRun();
	let [species, energy] = ['', NaN];

	function updateState(): void {
		if (log.current) Object.assign(log.current, cellState(run.charge, run.magnetisation));
	}
	function addGeometry(table: CoordinateTable): void {
		log.addGeometry(table);
		updateState();
	}
	function addPrecedingStep(): void {
		if (!text.includes('-----', lines.offset)) return void (lines.offset = text.length);
		// The first step is at the input's positions.
		if (!run.printsLate) log.geometries.pop();
		run.printsLate = true;
		addGeometry(stepTable(run));
		log.setEnergy(energy);
	}

	log.scan({
		'Invoking FHI-aims'() {
			run = newRun();
			log.theory = {};
			log.ending = 'none';
		},
		// From the copy of control.in.
		' xc '(rest, line) {
			if (line.trimStart().startsWith('xc')) log.theory.method = splitWords(rest)[0]?.toUpperCase();
		},
		' vdw_correction_hirshfeld'(rest, line) {
			if (line.trimStart().startsWith('vdw') && !/false/i.test(rest)) log.theory.dispersion = 'TS';
		},
		' many_body_dispersion'(_, line) {
			if (line.trimStart().startsWith('many')) log.theory.dispersion = 'MBD';
		},
		'Reading configuration options for species': (rest) => (species = splitWords(rest)[0]),
		'| Found nuclear charge': (rest) => run.nuclearCharges.set(species, Math.round(firstDecimal(rest))),
		' empty '(_, line) {
			const words = splitWords(line);
			const [x, y, z] = words.slice(1).map(parseReal);
			if (words[0] === 'empty' && Number.isFinite(x + y + z)) run.emptySites.push([x, y, z]);
		},
		'  Charge ='(rest, line) {
			if (line.trimStart().startsWith('Charge')) run.charge = firstDecimal(rest);
		},
		'| Unit cell:': () => (run.cellOffset = lines.offset),
		'| Atomic structure:': () => addGeometry(inputTable(run)),
		'Updated atomic structure:': () => addGeometry(stepTable(run)),
		'Final atomic structure:': () => addGeometry(stepTable(run)),
		'as used in the preceding time step': addPrecedingStep,
		'was used in the preceding time step': addPrecedingStep,
		'| N = N_up - N_down'(rest) {
			run.magnetisation = firstDecimal(rest);
			if (!run.printsLate) updateState();
		},
		// An SCF cycle that is restarted prints one too, so the last counts.
		'| Total energy uncorrected'(rest) {
			energy = rest.includes('eV') ? firstDecimal(rest) / HARTREE : NaN;
			if (run.printsLate) return;
			log.expectCalculation();
			log.setEnergy(energy);
		},
		'Aborting optimization': log.unconverged,
		'SELF-CONSISTENCY CYCLE DID NOT CONVERGE': () => log.warnings.add('An SCF calculation did not converge.'),
		'Have a nice day': log.finished
	});
}

export const aimsOutput = outputFormat({
	name: 'aims',
	title: 'FHI-aims',
	notes:
		'Molecules and crystals. Each step of a relaxation or of molecular dynamics is a frame, with its uncorrected SCF energy. Empty sites are left out.',
	signature: /^ +(?:Invoking FHI-aims|\| Atomic structure:$)/m,
	scan
});
