import type { Mat3 } from '../../../math/mat3';
import type { Operator } from '../../../model/crystallography';
import { quote } from '../../../model/errors';
import { leastCrowded } from '../symmetry/expand';
import { operatorsOfHallSymbol } from '../symmetry/hall';
import {
	centring,
	compose,
	distinct,
	fitsCell,
	MOST_OPERATORS,
	parseOperator,
	UNCHANGED
} from '../symmetry/operators';
import type { Site } from '../symmetry/sites';
import { findSettings, type SpaceGroupTable } from '../symmetry/space-groups';
import { Table, type Block } from './blocks';

const OPERATOR_TAGS = ['_space_group_symop_operation_xyz', '_symmetry_equiv_pos_as_xyz'];
const MAGNETIC_TAGS = ['_space_group_symop_magn_operation_xyz', '_space_group_symop_magn_centering_xyz'];
const HALL_TAGS = ['_space_group_name_hall', '_symmetry_space_group_name_hall'];
const NAME_TAGS = [
	'_space_group_name_h-m_alt',
	'_symmetry_space_group_name_h-m',
	'_space_group_name_h-m_full',
	'_space_group_name_h-m_ref',
	'_space_group_name_h-m'
];
const NUMBER_TAGS = ['_space_group_it_number', '_symmetry_int_tables_number'];

interface Symmetry {
	operators: Operator[];
	warnings: string[];
}

export const listsOperators = (block: Block): boolean => !!block.value(...OPERATOR_TAGS, MAGNETIC_TAGS[0]);

function readOperators(block: Block, tag: string): Operator[] {
	const table = new Table(block, tag);
	if (table.rowCount > MOST_OPERATORS)
		block.place(tag).fail(`there are more than ${MOST_OPERATORS} symmetry operators, the most that is read`);
	const column = table.column(tag);
	const operators: Operator[] = [];
	table.forEachRow(() => {
		const text = column() ?? '';
		// A magnetic operator ends in its time reversal, which moves no atom.
		const spatial = MAGNETIC_TAGS.includes(tag) ? text.split(',', 3).join() : text;
		operators.push(parseOperator(spatial) ?? table.place.fail(`${quote(text)} is not a symmetry operator`));
	});
	return operators;
}

/** The listed operators by the numbers that symmetry codes use: their ids, else their places in the list. */
export function operatorsById(block: Block, operators: readonly Operator[]): Map<string, Operator> {
	const tag = OPERATOR_TAGS.find((candidate) => block.value(candidate));
	const byId = new Map([['1', UNCHANGED]]);
	if (!tag) return byId;
	const table = new Table(block, tag);
	const id = table.column('_space_group_symop_id', '_symmetry_equiv_pos_site_id');
	let row = 0;
	table.forEachRow(() => byId.set(id() ?? String(row + 1), operators[row++]));
	return byId;
}

/** How the operators fall short of a space group's name, if they do. */
function disagreement(name: string, operators: readonly Operator[]): string | undefined {
	const lattice = /^([PABCIFR])\s*[-\d(mabcnde]/.exec(name)?.[1];
	if (!lattice || /^P\s*1$/.test(name)) return undefined;
	if (operators.length === 1) return 'only one operator is listed';
	// On rhombohedral axes an R lattice has no centring.
	const lacksCentring =
		lattice !== 'R' && distinct([...operators, ...centring(lattice)]).length > operators.length;
	return lacksCentring ? 'the listed operators lack its centring' : undefined;
}

function listedSymmetry(block: Block): Symmetry {
	const tag = OPERATOR_TAGS.find((candidate) => block.value(candidate));
	if (!tag) {
		const [operators, centrings] = MAGNETIC_TAGS.map((magnetic) => readOperators(block, magnetic));
		if (operators.length * centrings.length > MOST_OPERATORS)
			block.place(MAGNETIC_TAGS[0]).fail('there are too many magnetic operators');
		const centred = centrings.flatMap((centring) => operators.map((operator) => compose(centring, operator)));
		return { operators: [...operators, ...centred], warnings: [] };
	}
	const operators = readOperators(block, tag);
	const name = block.value(...NAME_TAGS) ?? '';
	const doubt = disagreement(name, distinct(operators));
	return {
		operators,
		warnings: doubt ? [`The space group is named ${quote(name)}, but ${doubt}. Atoms may be missing.`] : []
	};
}

function namedSymmetry(block: Block, sites: Site[], cell: Mat3, table: SpaceGroupTable): Symmetry {
	const hall = operatorsOfHallSymbol(block.value(...HALL_TAGS) ?? '');
	if (hall && fitsCell(hall, cell)) return { operators: hall, warnings: [] };
	const tag = [...NAME_TAGS, ...NUMBER_TAGS].find((candidate) => block.value(candidate));
	if (!tag) {
		const hallTag = HALL_TAGS.find((candidate) => block.value(candidate));
		if (hallTag) block.place(hallTag).fail('the Hall symbol cannot be read, or does not fit the cell');
		return { operators: [], warnings: ['The file states no symmetry. The atoms are as listed.'] };
	}
	const name = block.value(tag) ?? '';
	const code = /^[12]/.exec(block.value('_space_group_it_coordinate_system_code') ?? '');
	const settings = findSettings(table, name, cell, block.place(tag), code ? Number(code[0]) : undefined);
	const setting = leastCrowded(settings, sites, cell);
	const warnings: string[] = [];
	if (NUMBER_TAGS.includes(tag) && setting.operators.length > 1)
		warnings.push(`The space group is given by its number alone. The setting ${setting.name} was assumed.`);
	if (settings.length > 1)
		warnings.push(
			`${setting.name} has two origins, and the file names neither. Origin choice ${setting.origin} was taken, since its atoms overlap least.`
		);
	return { operators: setting.operators, warnings };
}

/** From the operators, else the Hall symbol, else the name, else the number. */
export const readSymmetry = (block: Block, sites: Site[], cell: Mat3, table: SpaceGroupTable): Symmetry =>
	listsOperators(block) ? listedSymmetry(block) : namedSymmetry(block, sites, cell, table);
