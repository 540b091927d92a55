import type { Mat3 } from '../../math/mat3';
import { add, pointAt, type Vec3 } from '../../math/vec3';
import { toCartesian } from '../../model/cell';
import { LAST_ELEMENT, symbolOf } from '../../model/elements';
import { plural, quote, ReadError } from '../../model/errors';
import type { Dataset } from '../../model/structure';
import { BOHR } from '../../model/units';
import { elementOfTypeLabel } from '../atom-labels';
import { AtomList } from '../atom-list';
import { singleFrame, type Format } from '../format';
import { pseudoAtomWarning } from '../pseudo-atoms';
import { parseReal } from '../text/words';
import { Fdf, fdfKey, type FdfBlock } from './fdf';
import { cubicAxes, lengthUnit, requireCell, scaleCell, wholeCharge, wholeSpin } from './lattice';
import { missingIncludeWarning } from './row';

const COORDINATES = 'AtomicCoordinatesAndAtomicSpecies';
const LABELS = [
	COORDINATES,
	...`SystemName NumberOfAtoms NetCharge ChemicalSpeciesLabel LatticeConstant LatticeVectors LatticeParameters
	AtomicCoordinatesFormat AtomicCoordinatesOrigin SuperCell Zmatrix Spin.Fix Spin.Total FixSpin TotalSpin`.split(
		/\s+/
	)
];

/** The first `count` numbers of a block, however they are spread over its lines. */
function numbersOf({ head, rows }: FdfBlock, count: number, perRow = count): number[] {
	const numbers = rows.flatMap((row) =>
		row.words.slice(0, perRow).map((word) => row.real(word, `a value of ${head.words[1]}`))
	);
	return numbers.length >= count ? numbers : head.fail(`${head.words[1]} needs ${count} numbers`);
}

function readLattice(fdf: Fdf, warnings: string[]): { cell?: Mat3; constant?: number } {
	const row = fdf.value('LatticeConstant');
	if (row && !row.words[1]) warnings.push('LatticeConstant has no unit; it was taken to be in bohr.');
	const stated = row && row.real(row.words[0], 'LatticeConstant') * lengthUnit(row, row.words[1] ?? 'bohr');
	const [vectors, parameters] = [fdf.block('LatticeVectors'), fdf.block('LatticeParameters')];
	if (vectors && parameters) parameters.head.fail('both LatticeVectors and LatticeParameters are given');
	const block = vectors ?? parameters;
	if (!block) return stated ? { cell: cubicAxes(stated), constant: stated } : {};
	if (!stated) warnings.push('There is no LatticeConstant; it was taken to be 1 Å.');
	const numbers = vectors ? numbersOf(block, 9, 3) : numbersOf(block, 6);
	const [first, second] = [pointAt(numbers, 0), pointAt(numbers, 1)];
	const shape: Mat3 = vectors ? [first, second, pointAt(numbers, 2)] : requireCell(first, second, block.head);
	return { cell: scaleCell(shape, stated || 1), constant: stated || 1 };
}

/** What the coordinates refer to. */
function readAxes(
	fdf: Fdf,
	{ cell, constant }: ReturnType<typeof readLattice>
): { axes: Mat3; wasInBohr?: boolean } {
	const row = fdf.value('AtomicCoordinatesFormat');
	const name = fdfKey(row?.words[0]).replace('notscaledcartesian', '');
	if (!row || name === 'bohr') return { axes: cubicAxes(BOHR), wasInBohr: true };
	if (/^ang(?:strom)?$/.test(name)) return { axes: cubicAxes(1) };
	const isFractional = name === 'fractional' || name === 'scaledbylatticevectors';
	if (!isFractional && name !== 'scaledcartesian' && name !== 'latticeconstant')
		row.fail(`${quote(row.words[0] ?? '')} is not an AtomicCoordinatesFormat`);
	if (!cell || !constant) return row.fail('scaled coordinates need a LatticeConstant');
	return { axes: isFractional ? cell : cubicAxes(constant) };
}

/** Atomic numbers by species number; a negative one is a ghost. */
function readSpecies(fdf: Fdf, warnings: string[]): Map<number, number> {
	const block = fdf.block('ChemicalSpeciesLabel');
	if (!block) throw new ReadError('there is no ChemicalSpeciesLabel block');
	return new Map(
		block.rows.map((row) => {
			let element = row.integer(row.words[1], 'the atomic number');
			if (element > LAST_ELEMENT) {
				const label = row.words[2] ?? '';
				element =
					elementOfTypeLabel(label) ??
					row.fail(`species ${element} is a synthetic atom, and its label names no element`);
				warnings.push(`The synthetic atom ${quote(label)} is shown as ${symbolOf(element)}.`);
			}
			return [row.integer(row.words[0], 'the species number'), element];
		})
	);
}

function readAtoms(fdf: Fdf, axes: Mat3, warnings: string[]): AtomList {
	fdf.block('Zmatrix')?.head.fail(`a Zmatrix block is not read: give the atoms as ${COORDINATES}`);
	const block = fdf.block(COORDINATES);
	if (!block) throw new ReadError(`there is no ${COORDINATES} block`);
	const countRow = fdf.value('NumberOfAtoms');
	const count = countRow?.atomCount(countRow.words[0]) ?? block.rows.length;
	if (count > block.rows.length)
		block.head.fail(`NumberOfAtoms is ${count}, but the block lists ${plural(block.rows.length, 'atom')}`);
	if (count < block.rows.length)
		warnings.push(`More atoms are listed than NumberOfAtoms, ${count}; the others were left out.`);
	const species = readSpecies(fdf, warnings);
	const originBlock = fdf.block('AtomicCoordinatesOrigin');
	const origin: Vec3 = originBlock ? pointAt(numbersOf(originBlock, 3), 0) : [0, 0, 0];
	const atoms = new AtomList();
	for (const row of block.rows.slice(0, count)) {
		const number = row.integer(row.words[3], 'the species number');
		const element = species.get(number) ?? row.fail(`species ${number} is not in ChemicalSpeciesLabel`);
		if (element > 0) atoms.add(element, toCartesian(axes, add(row.point(row.words, 0), origin)));
	}
	warnings.push(...pseudoAtomWarning(count - atoms.length));
	return atoms;
}

/** The total spin counts only when it is fixed. A label on its own is true. */
function fixedSpin(fdf: Fdf): number | undefined {
	const [fix, total] = [
		fdf.value('Spin.Fix') ?? fdf.value('FixSpin'),
		fdf.value('Spin.Total') ?? fdf.value('TotalSpin')
	];
	if (!fix || !/^\.?[ty]/i.test(fix.words[0] ?? 't')) return undefined;
	return total ? parseReal(total.words[0]) : 0;
}

/** An include that is not at hand can be done without only when the rest states the whole geometry. */
function isSelfContained(fdf: Fdf): boolean {
	const lattice = fdf.block('LatticeVectors') ?? fdf.block('LatticeParameters');
	const blocks = [lattice, fdf.block(COORDINATES), fdf.block('ChemicalSpeciesLabel')];
	return [...blocks, fdf.value('LatticeConstant'), fdf.value('AtomicCoordinatesFormat')].every(Boolean);
}

export const siesta: Format = {
	name: 'siesta',
	title: 'SIESTA input (.fdf)',
	notes:
		'Every `AtomicCoordinatesFormat`; files named by `%include` or `<` are read too. Ghost atoms are left out, and a file with no lattice is a molecule. A `Zmatrix` block is refused, and `SuperCell` is not applied.',
	extensions: ['fdf'],
	recognize({ head }) {
		// The output starts with a copy of the input.
		if (/Dump of input data file|WELCOME TO SIESTA/i.test(head)) return 'no';
		if (
			/^[ \t]*%block[ \t]+(?:chemical.?species|atomic.?coordinates|lattice.?(?:vectors|parameters))/im.test(
				head
			)
		)
			return 'sure';
		return /^[ \t]*(?:system.?label|number.?of.?species|atomic.?coordinates.?format)\s/im.test(head)
			? 'maybe'
			: 'no';
	},
	async read(source): Promise<Dataset> {
		const fdf = new Fdf();
		await fdf.load(source, LABELS);
		if (fdf.missing.length && !isSelfContained(fdf)) throw fdf.missing[0];
		const warnings = fdf.missing.map(missingIncludeWarning);
		if (fdf.block('SuperCell')) warnings.push('The SuperCell block was not applied.');
		const lattice = readLattice(fdf, warnings);
		const { axes, wasInBohr } = readAxes(fdf, lattice);
		const charge = fdf.value('NetCharge');
		return singleFrame({
			...readAtoms(fdf, axes, warnings).toStructure(),
			...wholeCharge(charge?.real(charge.words[0], 'NetCharge')),
			...wholeSpin(fixedSpin(fdf)),
			cell: lattice.cell,
			title: fdf.value('SystemName')?.words.join(' '),
			wasInBohr,
			warnings
		});
	}
};
