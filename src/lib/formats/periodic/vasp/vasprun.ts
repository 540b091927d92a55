import { determinant, type Mat3 } from '../../../math/mat3';
import type { Vec3 } from '../../../math/vec3';
import { toCartesian } from '../../../model/cell';
import { plural } from '../../../model/errors';
import { HARTREE } from '../../../model/units';
import type { Format } from '../../format';
import type { Centre } from '../../outputs/coordinate-table';
import type { PrintedModes } from '../../outputs/mode-table';
import { outputFormat } from '../../outputs/output-format';
import type { OutputLog } from '../../outputs/output-log';
import { readNumbers } from '../../text/number-stream';
import { parseReal, splitWords } from '../../text/words';
import { XmlElement } from '../../text/xml';
import { cellState, withCell } from '../cell-output';
import { phonons } from '../phonons';
import { VaspJob } from './job';

const WAVENUMBERS_PER_TERAHERTZ = 33.35640952;
/** √(eV/Å²/u) / 2π, in THz. */
const TERAHERTZ_PER_VASP_UNIT = 15.633304;
/** Of 1 kbar times 1 Å³. */
const EV_PER_PRESSURE_VOLUME = 1 / 1602.176634;

/** The `<i>` elements within a parent, by name. The first of two counts. */
function valuesIn(parent: XmlElement | undefined): Map<string, string> {
	const items = [...(parent?.all('i') ?? [])].reverse();
	return new Map(items.map((item) => [item.attribute('name') ?? '', item.value]));
}

const rowsOf = (parent: XmlElement | undefined, name: string): XmlElement[] => [
	...(parent?.named('varray', name)?.all('v') ?? [])
];

function numbersOf(row: XmlElement): Float64Array {
	// Numbers may touch, and each has one decimal point.
	const numbers = new Float64Array(row.value.split('.').length - 1);
	readNumbers(row.text.slice(0, row.text.indexOf('<', row.offset)), row.offset, numbers);
	return numbers;
}

function vectorsOf(structure: XmlElement, name: string, count: number): Vec3[] {
	const rows = rowsOf(structure, name);
	if (rows.length !== count) structure.fail(`this structure's ${name} should have ${plural(count, 'row')}`);
	return rows.map((row) => row.point(splitWords(row.value.replace(/(\d)-/g, '$1 -')), 0));
}

function cellOf(structure: XmlElement): Mat3 {
	const [a, b, c] = vectorsOf(structure, 'basis', 3);
	return [a, b, c];
}

function pointsOf(structure: XmlElement, cell: Mat3, { elements }: VaspJob): Vec3[] {
	return vectorsOf(structure, 'positions', elements.length).map((point) => toCartesian(cell, point));
}

function readJob(atomInfo: XmlElement, tags: Map<string, string>): VaspJob {
	const rows = [...(atomInfo.named('array', 'atomtypes')?.all('rc') ?? [])];
	if (!rows.length) atomInfo.fail('the types of the atoms are not listed');
	const species = rows.map((row) => {
		const [count, symbol = '', mass, valence, potential] = Array.from(row.all('c'), ({ value }) => value);
		return {
			potential: potential || symbol,
			count: row.atomCount(count),
			mass: parseReal(mass),
			valence: parseReal(valence)
		};
	});
	return new VaspJob(species, tags, atomInfo);
}

/** For σ → 0, in eV. */
function stepEnergy(total: XmlElement, lastIteration: XmlElement | undefined): number {
	const energy = (parent: XmlElement, name: string): number => parseReal(parent.named('i', name)?.value);
	// Before VASP 6 only the free energy of a step is right, so the difference comes from its last iteration.
	const source = lastIteration ?? total;
	return energy(total, 'e_fr_energy') + (energy(source, 'e_0_energy') - energy(source, 'e_fr_energy') || 0);
}

/** The eigenvalues are −ω². With selective dynamics, an eigenvector has only the free coordinates. */
function readModes(matrix: XmlElement, start: XmlElement, job: VaspJob): PrintedModes {
	const unit = matrix.named('i', 'unit')?.value.startsWith('THz') ? 1 : TERAHERTZ_PER_VASP_UNIT;
	const eigenvalues =
		matrix.named('v', 'eigenvalues') ?? matrix.fail('the dynamical matrix has no eigenvalues');
	const frequencies = Array.from(
		numbersOf(eigenvalues),
		(value) => -Math.sign(value) * Math.sqrt(Math.abs(value)) * unit * WAVENUMBERS_PER_TERAHERTZ
	);
	const rows = rowsOf(matrix, 'eigenvectors');
	const flags = rowsOf(start, 'selective').flatMap(({ value }) => splitWords(value));
	const size = 3 * job.elements.length;
	const free = [...flags.keys()].filter((place) => flags[place] === 'T');
	function eigenvector(index: number): Float64Array {
		const row = rows[index] ?? matrix.fail('the dynamical matrix has too few eigenvectors');
		const components = numbersOf(row);
		if (components.length === size) return components;
		if (components.length !== free.length) row.fail('this eigenvector does not fit the atoms that are free');
		const vector = new Float64Array(size);
		free.forEach((place, k) => (vector[place] = components[k]));
		return vector;
	}
	const cell = cellOf(start);
	return phonons({ cell, points: pointsOf(start, cell, job), masses: job.masses }, frequencies, eigenvector);
}

function scan(log: OutputLog): void {
	const file = XmlElement.document(log.text);
	const atomInfo = file.first('atominfo');
	if (!atomInfo?.isClosed) return;
	const job = readJob(
		atomInfo,
		new Map([...valuesIn(file.first('parameters')), ...valuesIn(file.first('incar'))])
	);
	let start: XmlElement | undefined;
	let structure: XmlElement | undefined;
	let iteration: XmlElement | undefined;
	let stepCount = 0;

	function addGeometry(element: XmlElement): void {
		structure = element;
		log.addGeometry({
			read(): Centre[] {
				const cell = cellOf(element);
				const atoms = pointsOf(element, cell, job).map((position, k) => ({
					element: job.elements[k],
					position
				}));
				return withCell(atoms, cell);
			}
		});
	}

	log.theory = job.theory;
	log.announce(cellState(job.charge, job.fixedMagnetisation));
	// A machine-learned step stands in no <calculation>.
	for (const element of file.all('structure', 'scstep', 'energy', 'dynmat')) {
		if (!element.isClosed) break;
		const [name, first] = [element.attribute('name'), start];
		if (element.name === 'scstep') iteration = element;
		else if (name === 'initialpos') addGeometry((start = element));
		else if (element.name === 'structure' && !name && !job.isPhononJob) {
			// The first step is at the first positions.
			if (!stepCount++) log.geometries.pop();
			addGeometry(element);
		} else if (element.name === 'energy' && structure) {
			const pressure = job.number('PSTRESS');
			const work = pressure
				? pressure * Math.abs(determinant(cellOf(structure))) * EV_PER_PRESSURE_VOLUME
				: 0;
			log.setEnergy((stepEnergy(element, iteration) - work) / HARTREE);
			iteration = undefined;
		} else if (element.name === 'dynmat' && first) log.markFrequencies(() => readModes(element, first, job));
	}
	if (log.text.includes('</modeling>', structure?.offset)) log.ending = 'normal';
	if (job.isOutOfSteps(stepCount)) log.unconverged('', '');
}

export const vasprun: Format = {
	...outputFormat({
		name: 'vasp',
		title: 'VASP',
		notes: 'As OUTCAR, but the multiplicity is known only from `NUPDOWN`.',
		signature: /<modeling>\s*<(?:generator|incar|atominfo)\b/,
		scan
	}),
	name: 'vasp-vasprun',
	title: 'VASP vasprun.xml',
	extensions: ['xml']
};
