// The atoms and bonds of one structure. Every representation hangs on what is made here.
import type { Molecule } from '../../model/structure';
import type { StructureSettings } from '../../options/groups/structure';
import type { OptionTable } from '../../options/option';
import type { AtomColorMap } from '../color-map';
import { bondsOutside, copiesOf, keptCopies, styledCopies, visibleCopies } from '../crystal/copy-styles';
import type { Packing } from '../crystal/packing';
import type { Stick } from '../primitives';
import { Selection } from '../selection';
import { withEllipsoids } from './ellipsoids';
import { linksOf, type DottedLine, type Links } from './links';
import { posed, type Pose } from './pose';
import { styledAtoms, type Region, type ShownAtom } from './shown-atoms';
import { buildSkeleton, type Sites } from './skeleton';
import { keptAtoms, visibleAtoms } from './visible-atoms';

export interface DrawnStructure {
	/** The file's molecule, or for a crystal its packing. All indices are into this. */
	molecule: Molecule;
	packing: Packing;
	selection: Selection;
	links: Links;
	/** One for each atom, drawn or not. */
	atoms: ShownAtom[];
	/** The atoms that are not excluded, and of those the ones that are drawn. */
	kept: number[];
	visible: number[];
	sites: Sites;
	bonds: Stick[];
	colorMap?: AtomColorMap;
}

/** Before the atoms and bonds are made. `needed` are the atoms that a line or a label ends on. */
export type StyledStructure = Pick<
	DrawnStructure,
	'selection' | 'atoms' | 'kept' | 'visible' | 'colorMap'
> & {
	needed: ReadonlySet<number>;
};

interface Request {
	settings: StructureSettings;
	regions: readonly Region[];
	pose: Pose;
	/** Absent for a molecule that is drawn as it stands. */
	pack?(file: Molecule): Packing;
	/** For messages. */
	options: OptionTable;
	colorMapOf?(settings: StructureSettings, selection: Selection): AtomColorMap | undefined;
	contacts(selection: Selection, found: DottedLine[]): DottedLine[];
	/** Atoms to draw though they would be hidden. */
	neededAtoms(selection: Selection, links: Links): number[];
	shownAtoms(structure: StyledStructure): number[];
}

/** Throws a SettingError for a setting that does not fit this molecule. */
export function drawStructure(
	file: Molecule,
	{ settings, regions, pose, pack, options, colorMapOf, contacts, neededAtoms, shownAtoms }: Request
): DrawnStructure {
	const packing = pack?.(file) ?? { molecule: file, copies: [], polyhedra: [], warnings: [] };
	const molecule = posed(packing, pose);
	const selection = new Selection(molecule, options, packing.copies);
	const links = linksOf(settings, selection, (found) => contacts(selection, found));
	const needed = new Set([
		...copiesOf(pose.shown, packing),
		...links.tsBonds.flat(),
		...links.dotted.flat(2),
		...neededAtoms(selection, links)
	]);
	const kept = keptCopies(keptAtoms(settings, selection), packing);
	const sourceOf = (atom: number): number => packing.copies[atom]?.atom ?? atom;
	const unhidden = visibleCopies(
		visibleAtoms(kept, needed, settings.hy, links, selection, file, sourceOf),
		packing,
		needed
	);

	const colorMap = colorMapOf?.(settings, selection);
	const atoms = styledCopies(styledAtoms(settings, regions, selection, colorMap), packing, settings);
	const visible = shownAtoms({ selection, atoms, kept, visible: unhidden, colorMap, needed });
	const { sites, sticks } = buildSkeleton(
		molecule,
		withEllipsoids(
			visible.map((atom) => atoms[atom]),
			selection
		),
		bondsOutside(packing.polyhedra, links.bonds, molecule.elements),
		needed,
		settings
	);
	return { molecule, packing, selection, links, atoms, kept, visible, sites, bonds: sticks, colorMap };
}
