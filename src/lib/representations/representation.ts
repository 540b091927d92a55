// What a kind of representation is. Each has a folder of its own, and a line in registry.ts.
import type { Molecule } from '../model/structure';
import type { StructureSettings } from '../options/groups/structure';
import type { OptionTable, ValuesOf } from '../options/option';
import type { SceneItems } from './scene';
import type { Selection } from './selection';
import type { DrawnStructure, StyledStructure } from './structure/draw-structure';
import type { DottedLine, Links } from './structure/links';

/** Its own options' values, and those that all share. */
export type SettingsWith<Table extends OptionTable> = ValuesOf<Table> & StructureSettings;

/** What a kind's build.ts exports. */
export interface Builder<Settings> {
	/** The contacts to draw, in place of those that were found. */
	contacts?(settings: Settings, selection: Selection, found: DottedLine[]): DottedLine[];
	/** Atoms that must be drawn though they would be hidden, such as a hydrogen with a label. */
	neededAtoms?(settings: Settings, selection: Selection, links: Links): number[];
	/** Which of the visible atoms are still drawn beside this kind. It may recolour or move them. */
	shownAtoms?(settings: Settings, structure: StyledStructure): number[];
	build(settings: Settings, structure: DrawnStructure): SceneItems;
}

export interface Representation<Table extends OptionTable = OptionTable> {
	options: Table;
	/** Like bonds, it fades while a molecule assembles in an animation. */
	joinsAtoms?: boolean;
	applies(settings: SettingsWith<Table>, molecule: Molecule): boolean;
	/** Its code is fetched only for a figure that it applies to. */
	load(): Promise<Builder<SettingsWith<Table>>>;
}
