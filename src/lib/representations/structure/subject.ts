import type { Molecule } from '../../model/structure';
import type { LabelRequest } from '../../options/label-spec';
import type { Copy } from '../crystal/copies';
import type { Links } from './links';
import type { Sites } from './skeleton';

/** The chemistry behind a scene, for those who point at it. An overlay and other frames are no part of it. */
export interface Subject {
	/** What is drawn: the file's molecule, or for a crystal its packing. All indices are into this. */
	molecule: Molecule;
	/** For a crystal, which of the file's atoms each one is an image of. */
	copies: readonly Copy[];
	sites: Sites;
	links: Links;
	requests: readonly LabelRequest[];
}
