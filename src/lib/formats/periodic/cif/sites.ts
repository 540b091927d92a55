import { elementOfSymbol } from '../../../model/elements';
import { quote } from '../../../model/errors';
import { LabelReader } from '../../atom-labels';
import { LIMITS } from '../../limits';
import { isPseudoAtom, pseudoAtomWarning } from '../../pseudo-atoms';
import { isotopeOfLabel } from '../../text/words';
import type { Site } from '../symmetry/sites';
import { Table, type Block } from './blocks';
import { isotropicColumn } from './displacements';
import { axisTags, cifNumber, placedFilter, pointColumns, unplacedWarning } from './values';

/** The elements of the block's formula and of its list of atom types. */
function statedElements(block: Block): Set<number> {
	const formula = block.value('_chemical_formula_sum', '_chemical_formula_moiety') ?? '';
	const symbols: string[] = formula.match(/[A-Z][a-z]?/g) ?? [];
	const types = new Table(block, '_atom_type_symbol');
	const type = types.column('_atom_type_symbol');
	types.forEachRow(() => symbols.push(/^[a-z]*/i.exec(type() ?? '')?.[0] ?? ''));
	return new Set(symbols.flatMap((symbol) => elementOfSymbol(symbol) ?? []));
}

/** The sites, with the coordinates that `pattern` names as their positions. */
export function readSites(block: Block, pattern: string): { sites: Site[]; warnings: string[] } {
	const [anchor] = axisTags(pattern);
	const table = new Table(block, anchor);
	if (table.rowCount > LIMITS.atoms)
		block.place(anchor).fail(`there are more than ${LIMITS.atoms} atoms, the most that is read`);
	const [label, type, occupancy, flag, group, assembly] = [
		'label',
		'type_symbol',
		'occupancy',
		'calc_flag',
		'disorder_group',
		'disorder_assembly'
	].map((name) => table.column(`_atom_site_${name}`));
	const position = pointColumns(table, pattern);
	const displacement = isotropicColumn(table);
	const labels = new LabelReader();
	// Types are read by their letters alone; only labels need the formula to tell CA1 from Ca1.
	let expected: Set<number> | undefined;
	const sites: Site[] = [];
	const isPlaced = placedFilter(table, pattern);
	let unplaced = 0;
	table.forEachRow(() => {
		if (!isPlaced()) return void unplaced++;
		const name = type() ?? label() ?? table.place.fail('this site has neither a label nor a type');
		const share = cifNumber(occupancy());
		if (flag()?.toLowerCase() === 'dum' || share <= 0 || isPseudoAtom(name) || /^q\d*$/i.test(name)) return;
		const element =
			elementOfSymbol(type() ?? '') ??
			labels.element(name, (expected ??= statedElements(block))) ??
			table.place.fail(`${quote(name)} is not an element`);
		sites.push({
			label: label() ?? name,
			element,
			isotope: isotopeOfLabel(name),
			position: position(),
			occupancy: Number.isNaN(share) ? 1 : Math.min(1, share),
			displacement: displacement(),
			group: group() === '0' ? undefined : group(),
			assembly: assembly()
		});
	});
	const warnings = [
		...labels.warnings,
		...unplacedWarning(unplaced),
		...pseudoAtomWarning(table.rowCount - unplaced - sites.length)
	];
	return { sites, warnings };
}
