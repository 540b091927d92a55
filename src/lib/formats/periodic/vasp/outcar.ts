import { distance } from '../../../math/vec3';
import { HARTREE } from '../../../model/units';
import type { Format } from '../../format';
import type { CoordinateTable, Centre } from '../../outputs/coordinate-table';
import type { ModeReader } from '../../outputs/mode-table';
import { decimalsIn, firstDecimal } from '../../outputs/numbers';
import { outputFormat } from '../../outputs/output-format';
import type { OutputLog } from '../../outputs/output-log';
import { Lines } from '../../text/lines';
import { splitWords } from '../../text/words';
import { cellState, readVectors, vectorIn, wholeLine, withCell } from '../cell-output';
import { phonons } from '../phonons';
import { VaspJob } from './job';

const MODE_HEADING = /^\s*\d+ f(\/i)? *=.*2PiTHz *([\d.]+) cm-1/;
/** In Å: what rounding to five decimals can do. */
const SAME_POSITION = 2e-5;

/** The settings as VASP lists them, after any copy of INCAR and the POTCAR's own. */
function readTags(header: string): Map<string, string> {
	const tags = new Map<string, string>();
	for (const [, tag, value] of header.matchAll(/^ *[|#!].*|\b([A-Z][A-Z_]+) *= *([^\s;]+)/gm))
		if (tag && !(tag === 'METAGGA' && /^[TF]$/.test(value) && tags.has(tag))) tags.set(tag, value);
	return tags;
}

/** The numbers after a tag, from the last line that has nothing else. Columns touch at 100.00. */
function listAfter(tag: string, header: string): number[] {
	const row = [...header.matchAll(new RegExp(`^ +${tag} *=([\\d. ]+)$`, 'gm'))].at(-1)?.[1];
	return (row?.match(/\d+\.\d\d/g) ?? []).map(Number);
}

/** `header` is all that a job prints before its first positions, where `lines` stands. */
function readJob(header: string, lines: Lines): VaspJob {
	const tags = readTags(header);
	const row =
		/ions per type =([\d\s]+)/.exec(header)?.[1] ?? lines.fail('"ions per type" is missing before here');
	// Columns are four wide, and touch at 1000.
	const counts = splitWords(row).flatMap((word) => {
		const touching = Number(word) > Number(tags.get('NIONS'));
		return (touching ? word.split(/(?=(?:\d{4}){1,20}$)/) : [word]).map((count) => lines.atomCount(count));
	});
	const titles = [/^ *POTCAR:(.*)/gm, /^ *TITEL *=(.*)/gm]
		.map((pattern) => Array.from(header.matchAll(pattern), ([, title]) => title.trim()))
		.find(({ length }) => length >= counts.length);
	if (!titles || !counts.length)
		lines.fail('the lines that name the POTCAR of each element are missing before here');
	const [masses, valences] = [listAfter('POMASS', header), listAfter('ZVAL', header)];
	const species = counts.map((count, kind) => ({
		potential: titles[kind],
		count,
		mass: masses[kind] ?? NaN,
		valence: valences[kind] ?? NaN
	}));
	return new VaspJob(species, tags, lines);
}

function positionTable({ elements }: VaspJob, cellOffset: number | undefined): CoordinateTable {
	function read(lines: Lines): Centre[] {
		if (cellOffset === undefined) lines.fail('no lattice vectors are printed before these positions');
		const atoms = elements.map((element) => ({
			element,
			position: vectorIn(wholeLine(lines, 'the end of the geometry'), lines)
		}));
		return withCell(atoms, readVectors(new Lines(lines.text, cellOffset)));
	}
	return { read };
}

/** Each mode is a frequency, a heading, and a row of X Y Z dx dy dz for each atom, frozen or not. */
function modeReader({ masses }: VaspJob, readCentres: () => Centre[]): ModeReader {
	return (lines) => {
		const frequencies: number[] = [];
		const offsets: number[] = [];
		for (lines.skip(1); ;) {
			lines.skipBlank();
			const heading = MODE_HEADING.exec(lines.next() ?? '');
			lines.skip(1);
			const { offset } = lines;
			if (!heading || lines.skip(masses.length) < masses.length || lines.offset > lines.text.length) break;
			frequencies.push(heading[1] ? -Number(heading[2]) : Number(heading[2]));
			offsets.push(offset);
		}
		function eigenvector(index: number): Float64Array {
			const rows = new Lines(lines.text, offsets[index]);
			const components = masses.flatMap(() => {
				const numbers = decimalsIn(rows.next() ?? '');
				return numbers.length === 6
					? numbers.slice(3)
					: rows.fail('this row of a normal mode should have 6 numbers');
			});
			return Float64Array.from(components);
		}
		const points = readCentres().map(({ position }) => position);
		const [a, b, c] = points.splice(masses.length);
		return phonons({ cell: [a, b, c], points, masses }, frequencies, eigenvector);
	};
}

function scan(log: OutputLog): void {
	const { lines, text } = log;
	let job: VaspJob | undefined;
	let [headerOffset, stepCount, magnetisation] = [0, 0, NaN];
	let cellOffset: number | undefined;
	let [wasLearned, isConverged] = [false, false];

	function addGeometry(table: CoordinateTable): void {
		log.addGeometry(table);
		if (job && log.current) Object.assign(log.current, cellState(job.charge, magnetisation));
	}
	function isAsCurrent(table: CoordinateTable): boolean {
		const current = log.current ? log.centres(log.current) : [];
		return table
			.read(new Lines(text, lines.offset))
			.every(({ position }, k) => current[k] && distance(position, current[k].position) < SAME_POSITION);
	}

	log.scan({
		'direct lattice vectors': () => (cellOffset = lines.offset),
		'position of ions in cartesian coordinates'() {
			const before = text.slice(headerOffset, lines.offset);
			headerOffset = lines.offset;
			// Several jobs may be appended to one file.
			if (job && !before.includes('ions per type')) return;
			job = readJob(before.slice(Math.max(0, before.lastIndexOf(' executed on '))), lines);
			log.theory = job.theory;
			[stepCount, magnetisation, isConverged] = [0, job.fixedMagnetisation, false];
			addGeometry(positionTable(job, cellOffset));
		},
		'number of electron '(rest) {
			const numbers = decimalsIn(rest);
			// Three components follow when the spins are not collinear.
			if (rest.includes('magnetization')) magnetisation = numbers.length === 2 ? numbers[1] : NaN;
		},
		'TOTAL-FORCE (eV/Angst)'(rest, line) {
			if (!job || line.includes('DIRECTION')) return;
			lines.skip(1);
			const ahead = new Lines(text, lines.offset);
			ahead.skip(job.elements.length);
			if (ahead.done || (job.isPhononJob && stepCount)) return;
			// While a force field is trained, a step that it is unsure of is printed again, from first principles.
			const [table, isLearned] = [positionTable(job, cellOffset), rest.includes('(ML)')];
			const isRepeated = isLearned !== wasLearned && stepCount > 0 && isAsCurrent(table);
			wasLearned = isLearned;
			if (isRepeated && isLearned) return;
			// The first step is at the first positions.
			if (isRepeated || !stepCount++) log.geometries.pop();
			addGeometry(table);
		},
		'FREE ENERGIE OF THE ION-ELECTRON SYSTEM'() {
			const energy = /energy\(sigma->0\) *= *(\S+)\s/.exec(log.preview(5))?.[1] ?? '';
			log.setEnergy(firstDecimal(energy) / HARTREE);
		},
		'Eigenvectors and eigenvalues of the dynamical matrix'() {
			// A second table repeats the first, divided by the roots of the masses.
			const geometry = log.current;
			if (job && geometry && log.frequencyJob?.geometry !== geometry)
				log.markFrequencies(modeReader(job, () => log.centres(geometry)));
		},
		'reached required accuracy': () => (isConverged = true),
		'I REFUSE TO CONTINUE': log.failed,
		'General timing and accounting'(...line) {
			if (!isConverged && job?.isOutOfSteps(stepCount)) log.unconverged(...line);
			log.ending = 'normal';
		}
	});
}

export const vaspOutcar: Format = {
	...outputFormat({
		name: 'vasp',
		title: 'VASP',
		notes:
			'Each ionic step is a frame, machine-learned ones too, with its energy for σ → 0. A frequency job is one frame with its modes, less the translations and, for a molecule in a box, the rotations. The charge and the magnetisation count where they are whole numbers.',
		signature: /^ *vasp\.\d.*\s+executed on|^ +ions per type = +\d/m,
		scan
	}),
	name: 'vasp-outcar',
	title: 'VASP OUTCAR',
	extensions: ['outcar']
};
