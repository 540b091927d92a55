import type { Mat3 } from '../../math/mat3';
import { addScaled, pointAt, type Vec3 } from '../../math/vec3';
import { equivalentU, fromCrystalAxes, isotropic, type Displacement } from '../../model/displacement';
import { HYDROGEN, symbolOf } from '../../model/elements';
import { quote, ReadError } from '../../model/errors';
import type { Dataset, Structure } from '../../model/structure';
import { lazyDataset, type Format, type Source } from '../format';
import { pseudoAtomWarning } from '../pseudo-atoms';
import { isInteger, isotopeOfLabel, isReal, parseReal } from '../text/words';
import { requireCell } from './lattice';
import { rowsOf, type Row } from './row';
import { expandSites } from './symmetry/expand';
import {
	centring,
	compose,
	distinct,
	INVERSION,
	MOST_OPERATORS,
	parseOperator,
	UNCHANGED
} from './symmetry/operators';
import { siteSymmetryOrder, type Site } from './symmetry/sites';

/** Any line that starts with none of these is an atom. */
const INSTRUCTIONS = new Set(
	`ABIN ACTA AFIX ANIS ANSC ANSR BASF BEDE BIND BLOC BOND BUMP CELL CGLS CHIV CONF CONN DAMP DANG DEFS DELU DFIX
	DISP DSUL EADP EGEN EQIV ESEL EXTI EXYZ FEND FIND FLAT FMAP FRAG FREE FVAR GRID HFIX HOPE HTAB INIT ISOR L.S.
	LATT LAUE LIST LONE MERG MIND MOLE MORE MOVE MPLA NCSY NEUT NTRY OMIT PART PATS PATT PHAN PHAS PLAN PLOP PRIG
	PSEE REM RESI RIGU RTAB SADI SAME SFAC SHEL SIMU SIZE SPEC SPIN STIR SUMP SWAT SYMM TEMP TEXP TIME TITL TREF
	TWIN TWST UNIT VECT WGHT WIGL WPDB XNPD ZERR`.split(/\s+/)
);
const CELL_LINE = /^CELL(?:[ \t]+[\d.]+){7}/gim;
/** In the order of LATT's number. */
const LATTICES = 'PIRFABC';

/** Joins the lines that end in =, and drops those that start with a space, which are comments. */
function* instructionsOf(source: Source, offset: number): Generator<Row> {
	const rows = rowsOf(source, /!/, offset);
	for (const row of rows) {
		if (/\s/.test(source.text[row.offset]) || /^(?:rem|titl)/i.test(row.words[0])) continue;
		const words = [...row.words];
		while (words.at(-1)?.endsWith('=')) {
			const last = words.pop()?.slice(0, -1);
			if (last) words.push(last);
			for (const word of rows.next().value?.words ?? []) words.push(word);
		}
		if (words.length) yield row.with(words);
	}
}

const numbersOf = (row: Row): number[] =>
	row.words.slice(1).map((word) => row.real(word, `a value of ${row.words[0]}`));

/** CL1 becomes Cl1, as in the CIF that SHELXL writes. */
const withSymbolCase = (label: string, symbol: string): string =>
	label.toUpperCase().startsWith(symbol.toUpperCase()) ? symbol + label.slice(symbol.length) : label;

/** The instructions in force as a file is read from top to bottom. */
class Model {
	readonly sites: Site[] = [];
	unplaced = 0;
	lattice = 1;
	readonly operators = [UNCHANGED];
	private readonly types: string[] = [];
	private readonly freeVariables: number[] = [];
	private part = 0;
	private partOccupancy?: string;
	private isRiding = false;
	private residue = '';
	/** Of the last atom whose U is its own. */
	private pivotU = NaN;
	private move = { shift: [0, 0, 0] as Vec3, sign: 1 };

	obey(name: string, row: Row): void {
		const values = row.words.slice(1);
		if (name === 'LATT') {
			this.lattice = row.integer(values[0] ?? '1', 'LATT');
			if (!LATTICES[Math.abs(this.lattice) - 1]) row.fail(`LATT ${this.lattice} is not a lattice type`);
		} else if (name === 'SYMM') {
			const operator =
				parseOperator(values.join('')) ?? row.fail(`${quote(values.join(' '))} is not a symmetry operator`);
			if (this.operators.push(operator) > MOST_OPERATORS) row.fail('there are too many SYMM lines');
		} else if (name === 'SFAC') {
			for (const word of values) if (!isReal(word)) this.types.push(word.replace(/^\$/, ''));
		} else if (name === 'FVAR') {
			for (const value of numbersOf(row)) this.freeVariables.push(value);
		} else if (name === 'PART') {
			this.part = row.integer(values[0] ?? '0', 'the number of the PART');
			this.partOccupancy = Number(values[1]) === 11 ? undefined : values[1];
		} else if (name === 'AFIX') this.isRiding = Number(values[0]) > 0;
		else if (name === 'RESI') {
			const number = values.find((word) => /^(?:\w:)?-?\d+$/.test(word)) ?? '0';
			this.residue = number === '0' ? '' : `_${number}`;
		} else if (name === 'MOVE') {
			const [x = 0, y = 0, z = 0, sign = 1] = numbersOf(row);
			this.move = { shift: [x, y, z], sign };
		}
	}

	/** A parameter 10m + p is fixed at p for m = ±1, p·fv(m) for m > 1, and p·(fv(−m) − 1) for m < −1. */
	private decode(row: Row, coded: number): number {
		const m = Math.round(coded / 10);
		const p = coded - 10 * m;
		if (Math.abs(m) <= 1) return p;
		const variable =
			this.freeVariables[Math.abs(m) - 1] ?? row.fail(`free variable ${Math.abs(m)} is not on an FVAR line`);
		return p * (m > 0 ? variable : variable - 1);
	}

	/** A U from −0.5 to −5 is a multiple of the pivot atom's. A tensor comes as U11, U22, U33, U23, U13, U12. */
	private displacement(row: Row, cell: Mat3): Displacement | undefined {
		const coded = row.words.slice(6, 12).map(parseReal);
		const isTensor = coded.length === 6 && coded.every(Number.isFinite);
		if (!isTensor && coded[0] <= -0.5 && coded[0] >= -5)
			return this.pivotU ? isotropic(-coded[0] * this.pivotU) : undefined;
		if (isTensor) {
			const [u11, u22, u33, u23, u13, u12] = coded.map((value) => this.decode(row, value));
			const tensor = fromCrystalAxes([u11, u22, u33, u12, u13, u23], cell);
			this.pivotU = equivalentU(tensor);
			return tensor;
		}
		this.pivotU = coded[0] ? this.decode(row, coded[0]) : NaN;
		return this.pivotU ? isotropic(this.pivotU) : undefined;
	}

	addAtom(row: Row, cell: Mat3): void {
		const [label, type, , , , occupancy = '11'] = row.words;
		if (/^q\d+$/i.test(label)) return;
		if (!isInteger(type)) row.fail(`${quote(label)} is neither an instruction nor an atom`);
		const symbol = this.types[Math.abs(Number(type)) - 1] ?? row.fail(`SFAC has no element number ${type}`);
		const element = row.element(symbol);
		const position = pointAt(
			row.point(row.words, 2).map((coded) => this.decode(row, coded)),
			0
		);
		const share = this.decode(row, row.real(this.partOccupancy ?? occupancy, 'the occupancy'));
		const displacement = this.displacement(row, cell);
		// Before refinement a riding hydrogen may stand at zero, for SHELXL to place.
		const awaitsPlace = this.isRiding && element === HYDROGEN && position.every((value) => value === 0);
		if (awaitsPlace || share <= 0) this.unplaced++;
		else
			this.sites.push({
				label: withSymbolCase(label, symbolOf(element)) + this.residue,
				element,
				isotope: isotopeOfLabel(symbol),
				position: addScaled(this.move.shift, position, this.move.sign),
				occupancy: share,
				displacement,
				group: this.part ? String(this.part) : undefined
			});
	}
}

function expandModel(
	{ sites, lattice, operators: listed }: Model,
	cell: Mat3
): ReturnType<typeof expandSites> {
	const inverted = lattice > 0 ? listed.map((operator) => compose(INVERSION, operator)) : [];
	const operators = distinct(
		centring(LATTICES[Math.abs(lattice) - 1]).flatMap((shift) =>
			[...listed, ...inverted].map((operator) => compose(shift, operator))
		)
	);
	// SHELX divides the occupancy of a special position by the order of its symmetry.
	for (const site of sites)
		if (!site.group?.startsWith('-'))
			site.occupancy = Math.min(1, (site.occupancy ?? 1) * siteSymmetryOrder(site.position, operators, cell));
	return expandSites(sites, operators, cell, true);
}

function readStructure(source: Source, offset: number): Structure {
	const model = new Model();
	const warnings: string[] = [];
	let cell: Mat3 | undefined;
	let [isInFragment, hasEnd] = [false, false];
	for (const row of instructionsOf(source, offset)) {
		const name = row.words[0].toUpperCase().split('_', 1)[0].slice(0, 4);
		hasEnd = name === 'HKLF' || name === 'END';
		if (hasEnd || (name === 'CELL' && cell)) break;
		if (name === 'CELL') {
			const numbers = numbersOf(row).slice(1);
			cell = requireCell(pointAt(numbers, 0), pointAt(numbers, 1), row);
		} else if (name === 'FRAG' || name === 'FEND') isInFragment = name === 'FRAG';
		else if (name.startsWith('+'))
			warnings.push(`The included file ${quote(row.words.join(' '))} was not read.`);
		else if (INSTRUCTIONS.has(name)) model.obey(name, row);
		else if (cell && !isInFragment) model.addAtom(row, cell);
	}
	if (!cell || !model.sites.length)
		throw new ReadError('the file lists no atoms: the structure is not solved yet');
	if (!hasEnd) warnings.push('The file has no HKLF or END line: it may be incomplete.');
	const crystal = expandModel(model, cell);
	return {
		...crystal,
		warnings: [...warnings, ...pseudoAtomWarning(model.unplaced), ...crystal.warnings]
	};
}

export const shelx: Format = {
	name: 'shelx',
	title: 'SHELX (.res, .ins)',
	notes:
		'The whole unit cell is built from `LATT` and `SYMM`, and the asymmetric unit is numbered first. Of disorder (`PART`, free variables) the major component is shown, with a warning. Q peaks are left out, and `HFIX` adds no atoms. Files joined end to end are frames.',
	extensions: ['res', 'ins'],
	recognize({ head }) {
		// A CIF file often quotes its SHELX file.
		if (head.search(CELL_LINE) < 0 || /^data_/im.test(head)) return 'no';
		return /^SFAC\s/im.test(head) ? 'sure' : 'maybe';
	},
	read(source): Dataset {
		const offsets = Array.from(source.text.matchAll(CELL_LINE), ({ index }) => index);
		if (!offsets.length)
			throw new ReadError('there is no CELL line with a wavelength, three lengths and three angles');
		const title = offsets.length === 1 ? /^TITL(.*)/im.exec(source.head)?.[1].trim() : undefined;
		return lazyDataset(offsets, (offset) => ({ ...readStructure(source, offset), title }));
	}
};
