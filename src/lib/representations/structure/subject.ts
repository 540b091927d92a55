import type { Molecule } from '../../model/structure';
import type { LabelRequest } from '../../options/label-spec';
import type { Copy } from '../crystal/copies';
import type { Links } from './links';
import type { Sites } from './skeleton';

export interface StructureLabel {
	/** As settings name it. */
	key: string;
	name: string;
}

/** The chemistry behind a scene, for those who point at it. */
export interface Subject {
	/** Which of several superposed structures it is. */
	label?: StructureLabel;
	/** Where it stands for all the structures of a panel: the main one, then the others. */
	parts?: readonly { firstAtom: number; label?: StructureLabel }[];
	/** What is drawn: the file's molecule, or for a crystal its packing. All indices are into this. */
	molecule: Molecule;
	/** For a crystal, which of the file's atoms each one is an image of. */
	copies: readonly Copy[];
	sites: Sites;
	links: Links;
	requests: readonly LabelRequest[];
}
