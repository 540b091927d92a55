import type { Mat3 } from '../../math/mat3';
import { scale, type Vec3 } from '../../math/vec3';
import { toCartesian } from '../../model/cell';
import { plural, ReadError } from '../../model/errors';
import type { Dataset, Structure } from '../../model/structure';
import { BOHR } from '../../model/units';
import { AtomList } from '../atom-list';
import { lazyDataset, type Format } from '../format';
import { isPseudoAtom, pseudoAtomWarning } from '../pseudo-atoms';
import { isotopeOfLabel } from '../text/words';
import { evaluateTriple } from './arithmetic';
import { Fdf, type FdfBlock } from './fdf';
import { cubicAxes, lengthUnit, requireCell } from './lattice';
import type { Row } from './row';

/** A search for a transition state has three geometries. */
const POSITIONS = ['', '_intermediate', '_product'].flatMap((stage) => [
	`positions_frac${stage}`,
	`positions_abs${stage}`
]);
const MIXTURE = /mixture[\s:=]*\(\s*(\d+)\s+([\d.]+)/i;

/** The rows of a block after its optional line with a unit, and that unit in Å. */
function measured({ head, rows }: FdfBlock, usualUnit: number): { rows: Row[]; unit: number } {
	const last = rows.at(-1) ?? head;
	if (!/%end/i.test(last.text.slice(last.offset)))
		head.fail('this block has no %ENDBLOCK: the file is incomplete');
	const split = rows.map((row) => row.with(row.words.flatMap((word) => word.split(',').filter(Boolean))));
	if (split[0]?.words.length !== 1) return { rows: split, unit: usualUnit };
	return { rows: split.slice(1), unit: lengthUnit(split[0], split[0].words[0]) };
}

function readCell(blocks: Fdf, usualUnit: number): Mat3 {
	const cartesian = blocks.block('lattice_cart');
	const block = cartesian ?? blocks.block('lattice_abc');
	if (!block) throw new ReadError('there is no LATTICE_CART or LATTICE_ABC block');
	const { rows, unit } = measured(block, usualUnit);
	const place = (rows[0] ?? block.head).with(rows.flatMap(({ words }) => words));
	const count = cartesian ? 9 : 6;
	if (place.words.length !== count) block.head.fail(`this block should have ${count} numbers`);
	const triple = (index: number): Vec3 => evaluateTriple(place, place.words, 3 * index);
	if (!cartesian) return requireCell(scale(triple(0), unit), triple(1), place);
	return [scale(triple(0), unit), scale(triple(1), unit), scale(triple(2), unit)];
}

/** Of the atoms that share a site as a mixture, the one with the greatest weight. */
function majorComponents(rows: readonly Row[]): Row[] {
	const sites = new Map<Row | string, { row: Row; weight: number }>();
	for (const row of rows) {
		const [, index, weight = '1'] = MIXTURE.exec(row.words.join(' ')) ?? [];
		// Some converters give one index to every mixed site.
		const site = index ? `${index} ${evaluateTriple(row, row.words, 1)}` : row;
		if (!(Number(weight) <= (sites.get(site)?.weight ?? -1)))
			sites.set(site, { row, weight: Number(weight) });
	}
	return Array.from(sites.values(), ({ row }) => row);
}

function readAtoms(block: FdfBlock, cell: Mat3, usualUnit: number): Structure {
	const { rows, unit } = measured(block, usualUnit);
	const axes = /frac/i.test(block.head.words.join()) ? cell : cubicAxes(unit);
	const shown = majorComponents(rows);
	const atoms = new AtomList();
	for (const row of shown) {
		const [label = ''] = row.words;
		if (isPseudoAtom(label)) continue;
		const atom = atoms.add(row.element(label), toCartesian(axes, evaluateTriple(row, row.words, 1)));
		atoms.setIsotope(atom, isotopeOfLabel(label));
	}
	const warnings = pseudoAtomWarning(shown.length - atoms.length);
	if (shown.length < rows.length)
		warnings.push(
			`Left out ${plural(rows.length - shown.length, 'atom')} of mixtures; each site shows its major element.`
		);
	return { ...atoms.toStructure(), cell, warnings };
}

export const castep: Format = {
	name: 'castep-cell',
	title: 'CASTEP .cell',
	notes:
		'Both forms of the lattice and of the positions, in any unit. The intermediate and the product of a transition-state search are frames. A mixed site shows its major element.',
	extensions: ['cell'],
	recognize: ({ head }) =>
		/^[ \t]*%block[ \t]+(?:lattice_?(?:cart|abc)|positions_?(?:frac|abs))/im.test(head) ? 'sure' : 'no',
	async read(source): Promise<Dataset> {
		// The blocks are written as SIESTA's are.
		const blocks = new Fdf();
		await blocks.load(source, ['lattice_cart', 'lattice_abc', 'species', ...POSITIONS]);
		// Only ONETEP has a SPECIES block, and its lengths are in bohr.
		const usualUnit = blocks.block('species') ? BOHR : 1;
		const cell = readCell(blocks, usualUnit);
		const geometries = POSITIONS.flatMap((name) => blocks.block(name) ?? []);
		if (!geometries.length) throw new ReadError('there is no POSITIONS_FRAC or POSITIONS_ABS block');
		return lazyDataset(geometries, (block) => readAtoms(block, cell, usualUnit));
	}
};
