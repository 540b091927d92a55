import { lerp } from '../../math/vec3';
import { HYDROGEN } from '../../model/elements';
import { isMainChainName, isPolymer, type Residue } from '../../model/polymers/residues';
import type { CARTOON_OPTIONS } from '../cartoon/options';
import type { SettingsWith } from '../representation';
import type { SceneItems } from '../scene';
import type { Selection } from '../selection';
import type { DrawnStructure, StyledStructure } from '../structure/draw-structure';
import type { DottedLine } from '../structure/links';
import { restyle } from '../structure/shown-atoms';
import { pocketOf } from './lining';
import type { POCKET_OPTIONS } from './options';

type Settings = SettingsWith<typeof POCKET_OPTIONS & typeof CARTOON_OPTIONS>;

/** Of those that `--nci` found, only the ligand's are kept. */
export function contacts(settings: Settings, selection: Selection, found: DottedLine[]): DottedLine[] {
	const pocket = pocketOf(settings, selection);
	const ligand = new Set(pocket.ligand);
	return [
		...pocket.contacts.map(([a, b]): DottedLine => [[a], [b]]),
		...found.filter((line) => line.flat().some((atom) => ligand.has(atom)))
	];
}

export function neededAtoms(settings: Settings, selection: Selection): number[] {
	const { ligand, lining } = pocketOf(settings, selection);
	return [...ligand, ...[...lining.values()].flat()].filter(
		(atom) => selection.molecule.elements[atom] !== HYDROGEN
	);
}

/** Far ligands go, and so does the side chain of a residue that touches by its main chain alone. Only the ligand has bond orders. */
export function shownAtoms(
	settings: Settings,
	{ selection, atoms, visible, needed }: StyledStructure
): number[] {
	const { residues = [], labels = [] } = selection.molecule;
	const asked = new Set(selection.atoms('showAtoms', settings.showAtoms));
	const isSideChain = (atom: number): boolean =>
		residues[atom].kind !== 'amino acid' || !(labels[atom] === 'CA' || isMainChainName(labels[atom]));
	const touching = new Set([...needed].map((atom) => residues[atom]));
	const whole = new Set<Residue>([...needed].filter(isSideChain).map((atom) => residues[atom]));
	const ligand = new Set(pocketOf(settings, selection).ligand);
	restyle(
		visible.filter((atom) => !ligand.has(atom)).map((atom) => atoms[atom]),
		() => ({ bondOrders: false })
	);
	return visible.filter((atom) => {
		const residue = residues[atom];
		if (asked.has(atom) || whole.has(residue)) return true;
		return touching.has(residue) && isPolymer(residue) && (!isSideChain(atom) || residue.name === 'PRO');
	});
}

export function build(
	settings: Settings,
	{ selection, atoms, visible, sites, links }: DrawnStructure
): SceneItems {
	const ligand = new Set(pocketOf(settings, selection).ligand);
	const heavy = visible.filter((atom) => atoms[atom].element !== HYDROGEN);
	if (!heavy.some((atom) => ligand.has(atom))) selection.fail('pocket', 'its ligand is hidden');
	return {
		closeUp: {
			main: heavy.filter((atom) => ligand.has(atom)).map((atom) => atoms[atom].position),
			others: heavy.filter((atom) => !ligand.has(atom)).map((atom) => atoms[atom].position),
			lines: links.dotted
				.filter((line) => line.flat().every((atom) => sites[atom]))
				.flatMap(([[a], [b]]) =>
					[0.35, 0.65].map((share) => lerp(atoms[a].position, atoms[b].position, share))
				)
		}
	};
}
