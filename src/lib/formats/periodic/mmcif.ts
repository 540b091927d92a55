import type { Vec3 } from '../../math/vec3';
import { B_PER_U, type Displacement } from '../../model/displacement';
import { ReadError } from '../../model/errors';
import type { Dataset, Structure } from '../../model/structure';
import { firstLocations } from '../residues/alternate-locations';
import { AtomList } from '../atom-list';
import { lazyDataset, type Format } from '../format';
import { LIMITS } from '../limits';
import { isPseudoSite, NO_ELEMENT, pseudoAtomWarning } from '../pseudo-atoms';
import { recordColumns, type AtomSite } from '../residues/record-columns';
import { isPolymerResidue } from '../residues/names';
import type { StatedResidue } from '../residues/residue-column';
import { markSecondary } from '../residues/stated-secondary';
import { templatesFor } from '../residues/templates';
import { isotopeOfLabel } from '../text/words';
import { indexBlocks, Table, type Block } from './cif/blocks';
import { isComponent, readComponent } from './cif/components';
import { isotropicColumn } from './cif/displacements';
import { readAssemblies, readStretches, readTemplates } from './cif/macromolecule';
import {
	cifDialect,
	cifNumber,
	hasRealCell,
	placedFilter,
	pointColumns,
	readCell,
	unplacedWarning
} from './cif/values';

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

/** The Cartesian tensors, by the atom's id. */
function readTensors(block: Block): Map<string | undefined, Displacement> {
	const tensors = new Map<string | undefined, Displacement>();
	for (const [kind, divisor] of Object.entries({ b: B_PER_U, u: 1 })) {
		for (const prefix of ['_atom_site_anisotrop_', '_atom_site_aniso_']) {
			const tags = ['11', '22', '33', '12', '13', '23'].map(([i, j]) => `${prefix}${kind}[${i}][${j}]`);
			if (!block.fillsRows(tags[0])) continue;
			const table = new Table(block, tags[0]);
			const id = table.column('_atom_site_anisotrop_id', '_atom_site_id');
			const columns = tags.map((tag) => table.column(tag));
			table.forEachRow(() => {
				const u = columns.map((column) => cifNumber(column()) / divisor);
				if (id() && u.every(Number.isFinite) && u.some(Boolean)) tensors.set(id(), u);
			});
		}
	}
	return tensors;
}

interface AtomRow extends AtomSite {
	symbol: string;
	element: number;
	position: Vec3;
	alternate: string;
	residueId: string;
	charge: number;
}

/** Reads the current row's residue, by the author's fields. */
function residueColumns(table: Table): () => StatedResidue {
	const [chain, number, name] = ['asym', 'seq', 'comp'].map((field) =>
		table.column(`_atom_site_auth_${field}_id`, `_atom_site_label_${field}_id`)
	);
	const [segment, insertion, group] = ['label_asym_id', 'pdbx_pdb_ins_code', 'group_pdb'].map((field) =>
		table.column(`_atom_site_${field}`)
	);
	return () => ({
		chain: chain() ?? '',
		number: parseInt(number()?.slice(0, 10) ?? '') || 0,
		insertion: insertion() ?? '',
		name: name()?.toUpperCase() ?? '',
		segment: segment() ?? '',
		isHetero: group() === 'HETATM'
	});
}

function readRows(block: Block, runs: readonly Run[]): { rows: AtomRow[]; hasPolymer: boolean } {
	const table = new Table(block, ATOM_TAG);
	const [type, location, charge] = ['type_symbol', 'label_alt_id', 'pdbx_formal_charge'].map((name) =>
		table.column(`_atom_site_${name}`)
	);
	const [id, occupancy] = ['id', 'occupancy'].map((name) => table.column(`_atom_site_${name}`));
	const name = table.column('_atom_site_auth_atom_id', '_atom_site_label_atom_id');
	const [tensors, isotropicU] = [readTensors(block), isotropicColumn(table)];
	const residue = table.column('_atom_site_label_comp_id', '_atom_site_auth_comp_id');
	const residueKeys = [
		'label_asym_id',
		'auth_asym_id',
		'label_seq_id',
		'auth_seq_id',
		'pdbx_pdb_ins_code'
	].map((name) => table.column(`_atom_site_${name}`));
	const [statedResidue, bFactor] = [residueColumns(table), table.column('_atom_site_b_iso_or_equiv')];
	const position = pointColumns(table, '_atom_site_cartn_*');
	const isPlaced = placedFilter(table, '_atom_site_cartn_*');
	const elements = new Map<string, number>();
	const rows: AtomRow[] = [];
	let hasPolymer = false;
	const readRow = (): void => {
		if (!isPlaced()) return;
		const symbol = type() ?? table.place.fail('the element (_atom_site.type_symbol) is missing');
		const element = elements.get(symbol) ?? (isPseudoSite(symbol) ? NO_ELEMENT : table.place.element(symbol));
		elements.set(symbol, element);
		hasPolymer ||= isPolymerResidue(residue() ?? '');
		const alternate = location() ?? '';
		const residueId = alternate && residueKeys.map((column) => column()).join(' ');
		rows.push({
			symbol,
			element,
			position: position(),
			alternate,
			residueId,
			charge: cifNumber(charge()),
			name: name() ?? '',
			statedResidue: statedResidue(),
			bFactor: cifNumber(bFactor()),
			occupancy: cifNumber(occupancy()),
			displacement: (tensors.size ? tensors.get(id()) : undefined) ?? isotropicU()
		});
	};
	for (const { offset, count } of runs) table.forEachRow(readRow, offset, count);
	return { rows, hasPolymer };
}

function readModel(block: Block, runs: readonly Run[]): Structure {
	const { rows, hasPolymer } = readRows(block, runs);
	const located = firstLocations(rows);
	const atoms = new AtomList();
	for (const { symbol, element, position, charge } of located.atoms) {
		if (element === NO_ELEMENT) continue;
		const atom = atoms.add(element, position);
		atoms.setIsotope(atom, isotopeOfLabel(symbol));
		// As in a PDB file, a biopolymer has the charges of only some atoms.
		if (charge && Number.isInteger(charge) && !hasPolymer) atoms.setFormalCharge(atom, charge);
	}
	const warnings = [
		...unplacedWarning(runs.reduce((sum, { count }) => sum + count, 0) - rows.length),
		...located.warnings,
		...pseudoAtomWarning(located.atoms.length - atoms.length)
	];
	const structure = atoms.toStructure();
	const columns = recordColumns(
		structure,
		located.atoms.filter(({ element }) => element !== NO_ELEMENT)
	);
	markSecondary(columns.residues, readStretches(block));
	return {
		...structure,
		...columns,
		templates: templatesFor(columns.residues, readTemplates(block)),
		assemblies: readAssemblies(block, warnings),
		...(hasRealCell(block) && { cell: readCell(block), isBiomolecule: true }),
		title: block.value('_struct_title') ?? block.name,
		warnings
	};
}

export const mmcif: Format = {
	name: 'mmcif',
	title: 'PDBx/mmCIF',
	notes:
		'Models are frames. Atoms are as listed, without symmetry copies, and each residue has its first alternate location. Residues go by the author’s chains and numbers; B factors, helices, strands, assemblies and the bond orders of `_chem_comp_bond` are read. Formal charges are kept unless there is a biopolymer. A cell with edges of 1 Å is no cell. Ligand dictionaries (`_chem_comp_atom`) come with their bonds and charges, in their ideal coordinates where those are complete.',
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
