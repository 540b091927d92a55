import { plural, ReadError } from '../../model/errors';
import type { Dataset, Structure } from '../../model/structure';
import { AtomList } from '../atom-list';
import { lazyDataset, type Format } from '../format';
import { LIMITS } from '../limits';
import { isPseudoAtom, pseudoAtomWarning } from '../pseudo-atoms';
import { elementOfLabel, isotopeOfLabel } from '../text/words';
import { indexBlocks, Table, type Block } from './cif/blocks';
import { isComponent, readComponent } from './cif/components';
import { cifDialect, hasRealCell, pointColumns, readCell } from './cif/values';

const ATOM_TAG = '_atom_site_cartn_x';

/** Consecutive rows of one model. */
interface Run {
	offset?: number;
	count: number;
}

function findModels(block: Block): Run[][] {
	const table = new Table(block, ATOM_TAG);
	const model = table.column('_atom_site_pdbx_pdb_model_num');
	const models = new Map<string | undefined, Run[]>();
	let run: Run | undefined;
	let current: string | undefined;
	table.forEachRow((offset) => {
		if (!run || model() !== current) {
			[run, current] = [{ offset, count: 0 }, model()];
			if (!models.get(current)?.push(run)) models.set(current, [run]);
			if (models.size > LIMITS.frames)
				table.place.fail(`there are more than ${LIMITS.frames} models, the most that is read`);
		}
		run.count++;
	});
	return [...models.values()];
}

/** Tells for the current row whether it has no alternate location, or the first one of its residue. */
function firstLocationFilter(table: Table): () => boolean {
	const location = table.column('_atom_site_label_alt_id');
	const residue = ['label_asym_id', 'auth_asym_id', 'label_seq_id', 'auth_seq_id', 'pdbx_pdb_ins_code'].map(
		(name) => table.column(`_atom_site_${name}`)
	);
	const firstLocations = new Map<string, string>();
	return () => {
		const own = location();
		if (!own) return true;
		const key = residue.map((column) => column()).join(' ');
		if (!firstLocations.has(key)) firstLocations.set(key, own);
		return firstLocations.get(key) === own;
	};
}

function readModel(block: Block, runs: readonly Run[]): Structure {
	const table = new Table(block, ATOM_TAG);
	const type = table.column('_atom_site_type_symbol');
	const position = pointColumns(table, '_atom_site_cartn_*');
	const isFirstLocation = firstLocationFilter(table);
	const elements = new Map<string, number | undefined>();
	const atoms = new AtomList();
	let [alternates, unknown] = [0, 0];
	const readRow = (): void => {
		const symbol = type() ?? table.place.fail('the element (_atom_site.type_symbol) is missing');
		if (!elements.has(symbol)) elements.set(symbol, elementOfLabel(symbol));
		const element = elements.get(symbol);
		if (!isFirstLocation()) alternates++;
		else if (!element && isPseudoAtom(symbol)) unknown++;
		else
			atoms.setIsotope(atoms.add(element ?? table.place.element(symbol), position()), isotopeOfLabel(symbol));
	};
	for (const { offset, count } of runs) table.forEachRow(readRow, offset, count);
	const warnings = pseudoAtomWarning(unknown);
	if (alternates)
		warnings.push(
			`Left out ${plural(alternates, 'atom')} of alternate locations; the first location is shown.`
		);
	return {
		...atoms.toStructure(),
		...(hasRealCell(block) && { cell: readCell(block), isBiomolecule: true }),
		title: block.value('_struct_title') ?? block.name,
		warnings
	};
}

export const mmcif: Format = {
	name: 'mmcif',
	title: 'PDBx/mmCIF',
	notes:
		'Models are frames. Atoms are as listed, without symmetry copies or assemblies, and each residue has its first alternate location. A cell with edges of 1 Å is no cell. Ligand dictionaries (`_chem_comp_atom`) come with their bonds and charges, in their ideal coordinates where those are complete.',
	extensions: ['mmcif', 'pdbx'],
	recognize: (source) => (cifDialect(source) === 'mmcif' ? 'sure' : 'no'),
	read({ text }): Dataset {
		const { blocks, warnings } = indexBlocks(text);
		const models = blocks.flatMap((block) => findModels(block).map((runs) => ({ block, runs })));
		if (models.length) return lazyDataset(models, ({ block, runs }) => readModel(block, runs), warnings);
		const components = blocks.filter(isComponent);
		if (!components.length)
			throw new ReadError('no data block lists atoms with coordinates (_atom_site.Cartn_x)');
		return lazyDataset(components, readComponent, warnings);
	}
};
