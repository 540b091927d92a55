// Proteins and nucleic acids.
import { atomsByResidue, isPolymer } from '../../model/polymers/residues';
import type { Dataset, Structure } from '../../model/structure';
import type { Settings } from '../../settings/table';
import type { Rule } from './rule';

/** A shorter chain has no fold to show. */
const FEWEST_RESIDUES = { 'amino acid': 15, nucleotide: 8 };
/** In a larger protein they would be specks. */
const MOST_RESIDUES_WITH_DISULFIDES = 200;

const structureOf = (
	{ frame, draftFrame, defaultFrame = 0 }: Dataset,
	{ molFrame }: Settings
): Structure | undefined => (draftFrame ? undefined : frame(molFrame === null ? defaultFrame : 0));

function hasFold({ residues }: Structure): boolean {
	const all = [...new Set(residues)];
	return Object.entries(FEWEST_RESIDUES).some(
		([kind, fewest]) => all.filter((residue) => residue.kind === kind).length >= fewest
	);
}

/** A predictor writes one confidence for all the atoms of a residue, and no cell. Some name themselves. */
function isPredicted(structure: Structure): boolean {
	const { bFactors, cell, title = '' } = structure;
	if (!bFactors || cell || !bFactors.every((value) => value > 0 && value <= 100)) return false;
	if (/(?:alpha|colab|esm|rosetta)fold.*prediction|^AF-\w+-F\d/i.test(title)) return true;
	const groups = [...atomsByResidue(structure).values()];
	return (
		groups.every(
			(atoms) => atoms.length > 1 && atoms.every((atom) => bFactors[atom] === bFactors[atoms[0]])
		) && new Set(bFactors).size > groups.length / 4
	);
}

const cartoon: Rule<Dataset> = {
	yieldsTo: ['cartoon', 'pocket', 'molSurface', 'ellipsoids', 'only', 'vdw'],
	benefit: 'draw a cartoon',
	choose(file, settings) {
		const structure = structureOf(file, settings);
		if (!structure || file.grids || file.wavefunction || file.vibrations || !hasFold(structure))
			return undefined;
		const isSmall =
			[...new Set(structure.residues)].filter(isPolymer).length <= MOST_RESIDUES_WITH_DISULFIDES;
		return {
			cartoon: 'all',
			additives: false,
			...(isSmall && structure.labels?.includes('SG') && { disulfides: true })
		};
	}
};

const confidence: Rule<Dataset> = {
	yieldsTo: ['colorBy', 'cartoonColor', 'molColor', 'cmap', 'pocket', 'ensemble', 'overlayFile'],
	benefit: 'colour it by confidence',
	choose(file, settings) {
		const structure = settings.cartoon !== 'none' && structureOf(file, settings);
		return structure && isPredicted(structure) ? { colorBy: 'plddt', legend: true } : undefined;
	}
};

export const POLYMER_RULES = [cartoon, confidence];
