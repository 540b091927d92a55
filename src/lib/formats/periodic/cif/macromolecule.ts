// What an mmCIF file says of helices, strands, biological assemblies and bond orders.
import { byAxis, type Vec3 } from '../../../math/vec3';
import type { Operator } from '../../../model/crystallography';
import { groupBy } from '../../../model/group-by';
import type { Assembly, ResidueTemplate } from '../../../model/polymers/residues';
import type { StatedStretch } from '../../residues/stated-secondary';
import { Table, type Block } from './blocks';
import { cifNumber } from './values';

/** One item for each row of the loop that has `tag`. A broken loop is not worth refusing the atoms for. */
function mapRows<Item>(block: Block, tag: string, reader: (table: Table) => () => Item | undefined): Item[] {
	if (!block.fillsRows(tag)) return [];
	const table = new Table(block, tag);
	const [read, items]: [() => Item | undefined, Item[]] = [reader(table), []];
	table.forEachRow(() => {
		const item = read();
		if (item !== undefined) items.push(item);
	});
	return items;
}

const textRows = (block: Block, prefix: string, ...names: string[]): string[][] =>
	mapRows(block, prefix + names[0], (table) => {
		const columns = names.map((name) => table.column(prefix + name));
		return () => columns.map((column) => column() ?? '');
	});

/** A component that is not given in a Kekulé form has none. */
export function readTemplates(block: Block): ResidueTemplate[] {
	const rows = textRows(block, '_chem_comp_bond_', 'comp_id', 'atom_id_1', 'atom_id_2', 'value_order');
	return [...groupBy(rows, ([name]) => name.toUpperCase())].flatMap(([name, own]) => {
		const bonds = own.map(([, a, b, word]) => ({
			a,
			b,
			order: 1 + ['sing', 'doub', 'trip'].indexOf(word.slice(0, 4).toLowerCase())
		}));
		return bonds.every(({ order }) => order)
			? { name, multipleBonds: bonds.filter(({ order }) => order > 1) }
			: [];
	});
}

export function readStretches(block: Block): StatedStretch[] {
	return ['_struct_conf_', '_struct_sheet_range_'].flatMap((prefix) =>
		mapRows(block, `${prefix}id`, (table) => {
			const field = (end: string, name: string): (() => string | undefined) =>
				table.column(`${prefix}${end}_auth_${name}`, `${prefix}${end}_label_${name}`);
			const [type, chain] = [table.column(`${prefix}conf_type_id`), field('beg', 'asym_id')];
			const [first, last] = ['beg', 'end'].map((end) => {
				const [number, insertion] = [field(end, 'seq_id'), table.column(`${prefix}pdbx_${end}_pdb_ins_code`)];
				return () => ({ number: cifNumber(number()), insertion: insertion() ?? '' });
			});
			return (): StatedStretch | undefined => {
				// DSSP also lists turns, bends and polyproline helices here.
				const kind = type()?.toUpperCase() ?? 'STRN';
				const secondary =
					kind === 'STRN' ? 'strand' : /^HELX(?!.*_PP_|.*_N$)/.test(kind) ? 'helix' : undefined;
				return secondary && { secondary, chain: chain() ?? '', first: first(), last: last() };
			};
		})
	);
}

function readOperators(block: Block): Map<string, Operator> {
	const prefix = '_pdbx_struct_oper_list_';
	return new Map(
		mapRows(block, `${prefix}id`, (table) => {
			const id = table.column(`${prefix}id`);
			const vector = (name: string): Vec3 =>
				byAxis((k) => cifNumber(table.column(`${prefix}${name}[${k + 1}]`)()));
			return (): [string, Operator] | undefined => {
				const [x, y, z, shift] = ['matrix[1]', 'matrix[2]', 'matrix[3]', 'vector'].map(vector);
				const isWhole = [x, y, z, shift].flat().every(Number.isFinite);
				return isWhole ? [id() ?? '', { rotation: [x, y, z], shift }] : undefined;
			};
		})
	);
}

/** Of an expression such as `1,2` or `(1-60)(61-88)`. Nothing if it names an operator that is not there. */
function factorsOf(expression: string, operators: ReadonlyMap<string, Operator>): Operator[][] | undefined {
	const factors = (expression.replace(/\s/g, '').match(/[^()]+/g) ?? []).map((list) =>
		list.split(',').flatMap((item) => {
			const [, first, last] = /^(\d+)-(\d+)$/.exec(item)?.map(Number) ?? [];
			const length = last - first + 1;
			if (!(length > 0 && length <= operators.size)) return operators.get(item);
			return Array.from({ length }, (_, k) => operators.get(String(first + k)));
		})
	);
	const isWhole = (factor: (Operator | undefined)[]): factor is Operator[] => !factor.includes(undefined);
	return factors.length && factors.every(isWhole) ? factors : undefined;
}

export function readAssemblies(block: Block, warnings: string[]): Assembly[] | undefined {
	const operators = readOperators(block);
	const descriptions = new Map(
		textRows(block, '_pdbx_struct_assembly_', 'id', 'oligomeric_details', 'details').map(
			([id, count, details]) => [id, count || details]
		)
	);
	const assemblies = new Map<string, Assembly>();
	const broken = new Set<string>();
	for (const [id, expression, list] of textRows(
		block,
		'_pdbx_struct_assembly_gen_',
		'assembly_id',
		'oper_expression',
		'asym_id_list'
	)) {
		const factors = factorsOf(expression, operators);
		const assembly = assemblies.get(id) ?? {
			id,
			description: descriptions.get(id) ?? '',
			chainField: 'segment',
			parts: []
		};
		assemblies.set(id, assembly);
		if (factors) assembly.parts.push({ chains: list.split(/[\s,]+/).filter(Boolean), factors });
		else broken.add(id);
	}
	for (const id of broken) {
		assemblies.delete(id);
		warnings.push(`Assembly ${id} is left out: it names an operator that the file does not give.`);
	}
	return assemblies.size ? [...assemblies.values()] : undefined;
}
