import { JOURNAL_NAMES } from '../journals';
import { option } from '../option';
import { printWidth } from '../print-width';
import { boolean, choice, integer, orAuto } from '../value-types';

const group = 'Export';

/** What decides the saved file. Only a journal changes the picture, by raising its small text. */
export const PRINT_OPTIONS = {
	journal: option(choice(['none', ...JOURNAL_NAMES]), 'none', {
		group,
		label: 'Journal',
		names: {
			nature: 'Nature, 1 column',
			'nature-double': 'Nature, 2 columns',
			acs: 'ACS, 1 column',
			'acs-double': 'ACS, 2 columns',
			'acs-toc': 'ACS, TOC graphic',
			rsc: 'RSC, 1 column',
			'rsc-double': 'RSC, 2 columns',
			'rsc-toc': 'RSC, TOC graphic'
		},
		help: "Sets the width, the resolution and the smallest font. Check the journal's current guide"
	}),
	width: option(printWidth, 'auto', {
		group,
		label: 'Width',
		help: "In mm, cm, in, pt or px. Auto is the journal's, or else the canvas at 96 px to the inch"
	}),
	dpi: option(orAuto(integer(10, 2400)), null, {
		group,
		label: 'Resolution (dpi)',
		help: "Of a PNG or TIFF. Auto is the journal's, or else 300"
	}),
	outlineText: option(boolean, false, {
		group,
		label: 'Text as outlines',
		help: 'The letters of an SVG or PDF become shapes, which need no font and cannot be retyped'
	}),
	embed: option(boolean, true, {
		group,
		label: 'Keep it editable',
		help: 'An SVG or PNG carries its settings and coordinates, so that molpress can reopen it'
	})
};
