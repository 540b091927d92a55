// wwPDB's "Atomic Coordinate Entry Format", version 3.3.
import type { Mat3 } from '../../math/mat3';
import { cellFromParameters } from '../../model/cell';
import { ReadError } from '../../model/errors';
import type { Dataset } from '../../model/structure';
import { lazyDataset, type Format } from '../format';
import { LIMITS } from '../limits';
import { markSecondary } from '../residues/stated-secondary';
import { templatesFor } from '../residues/templates';
import { Lines } from '../text/lines';
import { isReal, splitWords } from '../text/words';
import { isAtomLine } from './pdb-atom';
import { readHeader } from './pdb-header';
import { readModel, type Span } from './pdb-model';

interface ModelPlace {
	atoms: Span;
	atomCount: number;
	bonds?: Span;
	cellOffset?: number;
}

/** An amino acid's α carbon, or a nucleotide's C1′. */
const POLYMER_ATOM = /^ATOM.{7,9} (?:CA [ A-Z](?!CA |MOL|UNL)[A-Z]{3}|C1['*])/m;

function readCell(text: string, offset: number): Mat3 | undefined {
	const lines = new Lines(text, offset);
	const line = lines.need('its cell');
	const columns = [6, 15, 24, 33, 40, 47].map((start, k) =>
		line.slice(start, start + (k < 3 ? 9 : 7)).trim()
	);
	const words = splitWords(line.slice(6)).slice(0, 6);
	const [a, b, c, alpha, beta, gamma] = (words.length === 6 && words.every(isReal) ? words : columns).map(
		(word) => lines.real(word, 'a cell parameter')
	);
	// Structures that have no cell carry one of 1 Å, or of none.
	if (Math.min(a, b, c) <= 1) return undefined;
	return cellFromParameters([a, b, c], [alpha, beta, gamma]) ?? lines.fail('these angles make no cell');
}

/** Models end at ENDMDL, or at END as in trajectories that VMD and CP2K write. */
function indexModels(text: string): { models: ModelPlace[]; title: string; isClosed: boolean } {
	const lines = new Lines(text);
	const models: ModelPlace[] = [];
	let [title, isOpen] = ['', false];
	let cellOffset: number | undefined;
	for (let start = 0, line; (line = lines.next()) !== undefined; start = lines.offset) {
		const last = models.at(-1);
		if (isAtomLine(line)) {
			if (last && isOpen) {
				last.atoms.end = lines.offset;
				last.atomCount++;
			} else if (
				models.push({ atoms: { start, end: lines.offset }, atomCount: 1, cellOffset }) > LIMITS.frames
			) {
				lines.fail(`there are more than ${LIMITS.frames} models, the most that is read`);
			}
			isOpen = true;
		} else if (last && isOpen && line.startsWith('ANISOU')) last.atoms.end = lines.offset;
		else if (/^(?:END(?:MDL)?|MODEL)\b/i.test(line)) isOpen = false;
		else if (/^CRYST1/i.test(line)) cellOffset = start;
		else if (last && /^CONECT/i.test(line))
			last.bonds = { start: last.bonds?.start ?? start, end: lines.offset };
		else if (/^TITLE /.test(line)) title ||= line.slice(10, 80).trim();
	}
	return { models, title, isClosed: !isOpen };
}

export const pdb: Format = {
	name: 'pdb',
	title: 'PDB, also PQR and PDBQT',
	notes:
		'Models are frames. Atoms are as listed, at their first alternate location, with no symmetry applied. Residues, B factors, HELIX and SHEET records and the assemblies of REMARK 350 are read. CONECT bonds are kept and the missing ones added. Without an element column, elements come from the names. Virtual sites, Drude particles and the sites that AutoDock adds are left out.',
	extensions: ['pdb', 'ent', 'pqr', 'pdbqt', 'pdb1'],
	recognize({ head }) {
		if (/^[ \t]*_atom_site\./m.test(head)) return 'no';
		if (/^(?:HEADER {4}|CRYST1 +\d+\.\d)|^(?:ATOM {2}|HETATM)[ \d]{4}\d .{18}[ \d-]{4}\.\d{3}/m.test(head))
			return 'sure';
		return /^(?:ATOM|HETATM)[ \t]*\d+[ \t].{1,60}\d\.\d|^REMARK /im.test(head) ? 'maybe' : 'no';
	},
	read({ text }): Dataset {
		const { models, title, isClosed } = indexModels(text);
		const last = models.at(-1);
		if (!last) throw new ReadError('the file has no ATOM or HETATM record');
		const warnings: string[] = [];
		if (!isClosed && models.length > 1 && last.atomCount < models[0].atomCount) {
			warnings.push('The last model is cut off and was left out.');
			models.pop();
		}
		const isBiomolecule = POLYMER_ATOM.test(text) || undefined;
		const {
			stretches,
			assemblies,
			warnings: headerWarnings
		} = readHeader(text.slice(0, models[0].atoms.start));
		return lazyDataset(
			models,
			({ atoms, atomCount, bonds, cellOffset }) => {
				const model = readModel(
					text,
					atoms,
					// CONECT records after the last model serve all that have the same atoms.
					bonds ?? (atomCount === last.atomCount ? last.bonds : undefined),
					cellOffset === undefined ? undefined : readCell(text, cellOffset)
				);
				markSecondary(model.residues, stretches);
				return { ...model, title, isBiomolecule, assemblies, templates: templatesFor(model.residues) };
			},
			[...warnings, ...headerWarnings]
		);
	}
};
