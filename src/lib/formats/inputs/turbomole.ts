import { scale, type Vec3 } from '../../math/vec3';
import { cellFromVectors } from '../../model/cell';
import type { Structure } from '../../model/structure';
import { BOHR } from '../../model/units';
import { singleFrame, type Format } from '../format';
import { parseReal } from '../text/words';
import { Geometry } from './geometry';
import { inFile, readCharge, readMultiplicity, refuse, type ElectronicState } from './job';
import { kindOfLabel, NO_ATOM } from './labels';
import { fromFractions, latticeVectors } from './lattice';
import { cutAt, Rows, type Row } from './rows';

interface DataGroup {
	heading: Row;
	rows: Row[];
}

function findGroup(text: string, name: string): DataGroup | undefined {
	const start = new RegExp(`^[ \\t]*\\$${name}(?!\\S)`, 'im').exec(text)?.index;
	if (start === undefined) return undefined;
	const rows = new Rows(text, cutAt('#'), start);
	const heading = rows.next();
	return heading && { heading, rows: rows.until((row) => row.text.startsWith('$')) };
}

const unitOf = ({ heading }: DataGroup): number => (/\sangs/i.test(heading.text) ? 1 : BOHR);

function readLattice(text: string): Vec3[] {
	const periodic = findGroup(text, 'periodic')?.heading;
	if (!periodic) return [];
	const dimensions = periodic.at.integer(periodic.words[1], 'the number of periodic directions');
	if (dimensions < 0 || dimensions > 3) periodic.at.fail('$periodic must be 0, 1, 2 or 3');
	if (!dimensions) return [];
	const lattice = findGroup(text, 'lattice');
	const group = lattice ?? findGroup(text, 'cell') ?? periodic.at.fail('$periodic needs $cell or $lattice');
	const { at, words } = group.heading;
	const unit = unitOf(group);
	const numbers = group.rows.flatMap((row) => row.words.map((word) => row.at.real(word, 'a lattice value')));
	// The vectors of a chain or a slab may be given in full.
	const width = numbers.length === 3 * dimensions ? 3 : dimensions;
	const expected = lattice ? dimensions * width : [1, 3, 6][dimensions - 1];
	if (numbers.length !== expected) at.fail(`${words[0]} has ${numbers.length} numbers, not ${expected}`);
	if (lattice) {
		return Array.from({ length: dimensions }, (_, k) => {
			const [x, y = 0, z = 0] = numbers.slice(k * width, (k + 1) * width);
			return scale([x, y, z], unit);
		});
	}
	const lengths = numbers.slice(0, dimensions).map((length) => length * unit);
	return latticeVectors(dimensions, lengths, dimensions === 3 ? numbers.slice(3) : [90, 90, numbers[2]], at);
}

/** By the first letter of an irreducible representation. */
const DEGENERACIES: Record<string, number> = { e: 2, t: 3, g: 4, h: 5 };

/** From rows such as `e 1-3,5 ( 1 )`. NaN if the group is missing or is written otherwise. */
function electronsIn(group: DataGroup | undefined): number {
	let sum = group ? 0 : NaN;
	for (const { text } of group?.rows ?? []) {
		const [, letter = '', ranges = '', occupation] =
			/^([a-z])\S*\s+([\d,\s-]+)\(([^()]*)\)/i.exec(text) ?? [];
		for (const range of ranges.split(',')) {
			const [first, last = first] = range.split('-').map(Number);
			sum += (last - first + 1) * (DEGENERACIES[letter.toLowerCase()] ?? 1) * Number(occupation);
		}
	}
	return sum;
}

/** What `define` and the SCF programs leave in a control file. */
function readOccupations(text: string): ElectronicState {
	const state: ElectronicState = {};
	const charge = parseReal(findGroup(text, 'charge')?.rows[0]?.words[0]);
	if (Math.abs(charge - Math.round(charge)) < 0.01) state.charge = Math.round(charge) || 0;
	const [alpha, beta, open] = ['alpha', 'beta', 'open'].map((name) => findGroup(text, `${name} shells`));
	const unpaired = Math.abs(electronsIn(alpha) - (beta ? electronsIn(beta) : 0));
	if (Number.isInteger(unpaired)) state.multiplicity = unpaired + 1;
	else if (!alpha && !open && findGroup(text, 'closed shells')) state.multiplicity = 1;
	return state;
}

/** From the occupations, `$eht charge=1 unpaired=1`, or xtb's `$chrg` and `$spin`. */
function readElectrons(text: string): ElectronicState {
	const eht = findGroup(text, 'eht')?.heading;
	const setting = (key: string, group: string): { word?: string; row?: Row } => {
		const word = new RegExp(`\\b${key}\\s*=\\s*(\\S+)`, 'i').exec(eht?.text ?? '')?.[1];
		const row = word ? eht : findGroup(text, group)?.heading;
		return { word: word ?? row?.words[1], row };
	};
	const [charge, unpaired] = [setting('charge', 'chrg'), setting('unpaired', 'spin')];
	const state: ElectronicState = {};
	if (charge.row) state.charge = readCharge(charge.word, charge.row.at);
	if (unpaired.row) {
		const count = unpaired.row.at.integer(unpaired.word, 'the number of unpaired electrons');
		state.multiplicity = readMultiplicity(String(count + 1), unpaired.row.at);
	}
	return { ...state, ...readOccupations(text) };
}

function readAtoms(text: string, vectors: Vec3[]): Structure {
	const coord = findGroup(text, 'coord') ?? refuse('there is no $coord group');
	const isFractional = /\sfrac/i.test(coord.heading.text);
	if (isFractional && !vectors.length)
		coord.heading.at.fail('fractional coordinates need $periodic and a cell');
	const geometry = new Geometry(isFractional && vectors.length === 3 ? 1 : unitOf(coord));
	for (const { words, at } of coord.rows) {
		const point = at.point(words, 0);
		geometry.addCartesian(/^q$/i.test(words[3] ?? '') ? NO_ATOM : kindOfLabel(words[3] ?? '', at), point);
	}
	if (isFractional) fromFractions(geometry, vectors);
	return geometry.toStructure(cellFromVectors(vectors));
}

export const turbomoleCoord: Format = {
	name: 'turbomole-coord',
	title: 'Turbomole coord',
	notes:
		'`$coord` in bohr, `angs` or `frac`, with `$periodic`, `$cell` or `$lattice`, for a chain, a slab or a crystal. Charge and spin come from `$charge` and the occupied shells, or from `$eht`, `$chrg` and `$spin`. A `control` file needs the coord file it names.',
	extensions: ['coord', 'tmol', 'control'],
	recognize({ head }) {
		if (!/^[ \t]*\$coord(?!\S)/im.test(head)) return 'no';
		return /^[$#]/.test(head.trimStart()) ? 'sure' : 'maybe';
	},
	async read({ text, related }) {
		const own = findGroup(text, 'coord') ?? refuse('there is no $coord group');
		const name = /\bfile\s*=\s*(\S+)/i.exec(own.heading.text)?.[1];
		const file = name ? await related(name, own.heading.at.lineNumber) : undefined;
		const inCoordFile = <Result>(read: (text: string) => Result): Result =>
			file ? inFile(file.name, () => read(file.text)) : read(text);
		const ownVectors = readLattice(text);
		const vectors = ownVectors.length ? ownVectors : inCoordFile(readLattice);
		const structure = inCoordFile((coordText) => readAtoms(coordText, vectors));
		return singleFrame({ ...structure, ...inCoordFile(readElectrons), ...readElectrons(text) });
	}
};
