import { quote } from '../../../model/errors';
import type { StatedBond, Structure } from '../../../model/structure';
import { AtomList } from '../../atom-list';
import { isPseudoAtom, pseudoAtomWarning } from '../../pseudo-atoms';
import { isotopeOfLabel } from '../../text/words';
import { Table, type Block } from './blocks';
import { axisTags, cifNumber, countValues, placedFilter, pointColumns, unplacedWarning } from './values';

const ATOM_TAG = '_chem_comp_atom_atom_id';
/** The PDB's ideal and observed coordinates, and those of CCP4's monomer library. */
const COORDINATES = ['pdbx_model_cartn_*_ideal', 'model_cartn_*', '*'].map(
	(name) => `_chem_comp_atom_${name}`
);
/** By the first four letters. */
const ORDERS: ReadonlyMap<string, StatedBond['order']> = new Map<string, StatedBond['order']>([
	['sing', 1],
	['doub', 2],
	['trip', 3],
	['quad', 4],
	['arom', 'aromatic'],
	['delo', 1.5]
]);

export const isComponent = (block: Block): boolean =>
	block.has(ATOM_TAG) && COORDINATES.some((pattern) => block.has(axisTags(pattern)[0]));

function readBonds(block: Block, indices: ReadonlyMap<string | undefined, number | undefined>): StatedBond[] {
	const table = new Table(block, '_chem_comp_bond_atom_id_1');
	const ends = [1, 2].map((end) => table.column(`_chem_comp_bond_atom_id_${end}`));
	const order = table.column('_chem_comp_bond_value_order', '_chem_comp_bond_type');
	const bonds: StatedBond[] = [];
	table.forEachRow(() => {
		const [a, b] = ends.map((end) =>
			indices.has(end())
				? indices.get(end())
				: table.place.fail(`a bond names ${quote(end() ?? '?')}, which is not an atom`)
		);
		if (a === undefined || b === undefined) return;
		if (a === b) table.place.fail('a bond joins an atom to itself');
		bonds.push({ a, b, order: ORDERS.get(order()?.slice(0, 4).toLowerCase() ?? '') });
	});
	return bonds;
}

/** An entry of a ligand dictionary. */
export function readComponent(block: Block): Structure {
	const table = new Table(block, ATOM_TAG);
	const counts = COORDINATES.map((pattern) => countValues(block, axisTags(pattern)[0]));
	const placedCount = Math.max(...counts);
	const pattern = COORDINATES[counts.indexOf(placedCount)];
	const isPlaced = placedFilter(table, pattern);
	const position = pointColumns(table, pattern);
	const [name, type, charge] = ['atom_id', 'type_symbol', 'charge'].map((tag) =>
		table.column(`_chem_comp_atom_${tag}`)
	);
	const atoms = new AtomList();
	const indices = new Map<string | undefined, number | undefined>();
	table.forEachRow(() => {
		if (indices.has(name())) table.place.fail(`two atoms are named ${quote(name() ?? '?')}`);
		if (!isPlaced() || isPseudoAtom(type() ?? '')) return void indices.set(name(), undefined);
		const atom = atoms.add(table.place.element(type()), position());
		indices.set(name(), atom);
		atoms.setIsotope(atom, isotopeOfLabel(type() ?? ''));
		if (Number.isInteger(cifNumber(charge()))) atoms.setFormalCharge(atom, cifNumber(charge()));
	});
	const bonds = readBonds(block, indices);
	return {
		...atoms.toStructure(),
		labels: [...indices].flatMap(([label = '', atom]) => (atom === undefined ? [] : label)),
		title: block.value('_chem_comp_name') ?? block.name,
		...(bonds.length && { bonds }),
		warnings: [
			...unplacedWarning(table.rowCount - placedCount),
			...pseudoAtomWarning(placedCount - atoms.length)
		]
	};
}
