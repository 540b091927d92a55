import { apply, invert, transpose } from '../../math/mat3';
import { ReadError } from '../../model/errors';
import type { Dataset, Structure } from '../../model/structure';
import { AtomList } from '../atom-list';
import { lazyDataset, type Format } from '../format';
import { indexBlocks, type Block } from './cif/blocks';
import { addTensors } from './cif/displacements';
import { readListedMeasures } from './cif/geometry';
import { readSites } from './cif/sites';
import { listsOperators, operatorsById, readSymmetry } from './cif/symmetry';
import { cifDialect, countValues, hasRealCell, readCell } from './cif/values';
import { expandSites } from './symmetry/expand';
import { loadSpaceGroups, type SpaceGroupTable } from './symmetry/space-groups';

const hasValues = (block: Block, tag: string): boolean =>
	block.value(tag) !== undefined || countValues(block, tag) > 0;
const isFractional = (block: Block): boolean => hasValues(block, '_atom_site_fract_x');
const hasAtoms = (block: Block): boolean => isFractional(block) || hasValues(block, '_atom_site_cartn_x');

function readBlock(block: Block, table: SpaceGroupTable): Structure {
	const title = block.name;
	const { sites, warnings } = readSites(
		block,
		isFractional(block) ? '_atom_site_fract_*' : '_atom_site_cartn_*'
	);
	if (!isFractional(block) && !hasRealCell(block)) {
		const atoms = new AtomList();
		for (const site of sites) atoms.setIsotope(atoms.add(site.element, site.position), site.isotope ?? 0);
		return { ...atoms.toStructure(), labels: sites.map(({ label }) => label), title, warnings };
	}
	if (!block.has('_cell_length_a'))
		block
			.place('_atom_site_fract_x')
			.fail('the coordinates are fractional, but the block has no _cell_length_a');
	const cell = readCell(block);
	if (!isFractional(block)) {
		const toFractional = invert(transpose(cell));
		for (const site of sites) site.position = apply(toFractional, site.position);
	}
	if (block.has('_cell_wave_vector_x')) warnings.push('The structure is modulated; its average is shown.');
	warnings.push(...addTensors(block, sites, cell));
	const symmetry = readSymmetry(block, sites, cell, table);
	const crystal = expandSites(sites, symmetry.operators, cell, true);
	const listed = readListedMeasures(block, sites, operatorsById(block, symmetry.operators), cell);
	return {
		...crystal,
		...(listed.length && { listedMeasures: listed }),
		title,
		warnings: [...warnings, ...symmetry.warnings, ...crystal.warnings]
	};
}

export const cif: Format = {
	name: 'cif',
	title: 'CIF',
	notes:
		'CIF 1.1 and 2.0; each data block with atoms is a frame. The whole unit cell is built from the operators, else the Hall symbol, else the name or number of the space group, and the asymmetric unit is numbered first. Of disorder and shared sites the major component is shown, with a warning. An origin choice that the file leaves open is taken to be the one whose atoms overlap least.',
	extensions: ['cif', 'mcif'],
	recognize: (source) => (cifDialect(source) === 'cif' ? 'sure' : 'no'),
	async read({ text }): Promise<Dataset> {
		const { blocks, warnings } = indexBlocks(text);
		const structures = blocks.filter(hasAtoms);
		if (!structures.length)
			throw new ReadError(
				`no data block lists atoms (_atom_site_fract_x)${warnings.length ? ', and a text field is never closed' : ''}`
			);
		const table = structures.every(listsOperators) ? [] : await loadSpaceGroups();
		return lazyDataset(structures, (block) => readBlock(block, table), warnings);
	}
};
