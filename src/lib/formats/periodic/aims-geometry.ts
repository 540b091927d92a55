import { toCartesian } from '../../model/cell';
import { plural } from '../../model/errors';
import type { Dataset } from '../../model/structure';
import { LabelReader } from '../atom-labels';
import { singleFrame, type Format } from '../format';
import { GHOST, structureOf, type Centre } from '../outputs/coordinate-table';
import { isPseudoAtom } from '../pseudo-atoms';
import { cellState, withCell } from './cell-output';
import { rowsOf } from './row';

/** Empty sites carry basis functions, and pseudocores and multipoles embed a cluster. */
const SITE = /^(?:atom|atom_frac|empty|pseudocore|multipole)$/;

export const aimsGeometry: Format = {
	name: 'aims-geometry',
	title: 'FHI-aims geometry.in',
	notes:
		'`atom`, `atom_frac` and `lattice_vector`. The charge is the sum of `initial_charge`. Empty sites, pseudocores and multipoles are left out.',
	extensions: ['in', 'next_step'],
	recognize: ({ head }) =>
		/^[ \t]*(?:atom|atom_frac)(?:[ \t]+[-+]?[\d.][\d.eEdD+-]*){3}[ \t]+[A-Za-z]/m.test(head) ? 'sure' : 'no',
	read(source): Dataset {
		const rows = [...rowsOf(source, /#/)];
		const rowsFor = (keyword: string): typeof rows => rows.filter(({ words }) => words[0] === keyword);
		const vectors = rowsFor('lattice_vector').map((row) => row.point(row.words, 1));
		if (vectors.length && vectors.length !== 3)
			rowsFor('lattice_vector')[0].fail(`the cell has ${plural(vectors.length, 'lattice vector')}, not 3`);
		const labels = new LabelReader();
		const atoms = rows
			.filter(({ words }) => SITE.test(words[0]))
			.map((row): Centre => {
				const [keyword, , , , label = ''] = row.words;
				const point = row.point(row.words, 1);
				if (keyword === 'atom_frac' && !vectors.length)
					row.fail('atom_frac needs three lines of lattice_vector');
				const isAtom = keyword.startsWith('atom') && !isPseudoAtom(label);
				return {
					element: isAtom ? (labels.element(label) ?? row.element(label)) : GHOST,
					position: keyword === 'atom_frac' ? toCartesian([vectors[0], vectors[1], vectors[2]], point) : point
				};
			});
		const charges = rowsFor('initial_charge').map((row) => row.real(row.words[1], 'initial_charge'));
		const { charge } = cellState(charges.length ? charges.reduce((sum, value) => sum + value) : NaN, NaN);
		const structure = structureOf(withCell(atoms, vectors));
		return singleFrame({
			...structure,
			charge,
			warnings: [...labels.warnings, ...(structure.warnings ?? [])]
		});
	}
};
