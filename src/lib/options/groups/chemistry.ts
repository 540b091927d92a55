import { CONTACT_TYPES, STEREO_CLASSES, USUAL_CONTACT_TYPES } from '../../model/findings';
import { atomPairs, someOf } from '../list-types';
import { option } from '../option';
import { boolean, choice, color, integer, number, numbers } from '../value-types';

const TS = 'Transition state';
const CONTACTS = 'Contacts';
const STEREO = 'Stereochemistry';

const dashes = numbers<readonly [number, number]>('LEN,GAP', number(0, 100, 0.1));
const lineColor = color({ value: 'auto', label: 'As bonds' });

/** What is sought in the structure. Like the reading options, these are worked out when a file is loaded. */
export const FINDING_OPTIONS = {
	ts: option(boolean, false, {
		group: TS,
		label: 'Forming and breaking bonds',
		help: 'Dash the bonds that the imaginary mode, or frames along it, form and break',
		perFile: true
	}),
	tsFrame: option(integer(0, 1_000_000), 0, {
		group: TS,
		label: 'Its frame (from 0)',
		help: 'Which frame of a trajectory along the mode is the transition state',
		needs: 'ts',
		perFile: true
	}),
	nci: option(someOf('TYPE,…', CONTACT_TYPES, USUAL_CONTACT_TYPES), [], {
		group: CONTACTS,
		label: 'Find contacts',
		names: {
			hbond: 'H bond',
			'pi-pi': 'π–π',
			'cation-pi': 'cation–π',
			'anion-pi': 'anion–π',
			'halogen-pi': 'halogen–π',
			'ch-pi': 'CH–π',
			'hbond-pi': 'XH–π',
			'cation-lp': 'cation–lone pair',
			'ch-lp': 'CH···O, N, X⁻'
		},
		help: `Dot the non-covalent contacts, or only these: ${CONTACT_TYPES.join(', ')}. The last, C–H to a lone pair, is left out unless you name it or say all`
	}),
	pore: option(boolean, false, {
		group: 'Pores',
		label: 'Find pores',
		help: 'The largest sphere in each cavity, with its diameter'
	}),
	stereo: option(someOf('CLASS,…', STEREO_CLASSES), [], {
		group: STEREO,
		label: 'Descriptors',
		names: { point: 'R/S', ez: 'E/Z', axis: 'axial', plane: 'planar', helix: 'helical' },
		help: `Label the CIP descriptors, or only these: ${STEREO_CLASSES.join(', ')}`
	})
};

const HAS_TS = ['ts', 'tsBond'];
const HAS_CONTACTS = ['nci', 'nciBond', 'haptic'];

/** How the findings are drawn, and the user's own. */
export const CHEMISTRY_OPTIONS = {
	tsBond: option(atomPairs, [], {
		group: TS,
		label: 'Your own',
		help: 'Dash these pairs of atoms',
		perFile: true
	}),
	tsColor: option(lineColor, 'auto', {
		group: TS,
		label: 'Colour',
		help: 'Colour of those dashes',
		needs: HAS_TS
	}),
	tsElement: option(boolean, false, {
		group: TS,
		label: 'Colour by element',
		help: "Give each half its atom's colour",
		needs: HAS_TS
	}),
	tsDash: option(dashes, [1.2, 2.2], {
		group: TS,
		label: 'Dash, gap',
		help: 'Dash and gap in bond widths, not counting the round caps',
		needs: HAS_TS
	}),
	tsWidth: option(number(0.05, 10, 0.05, 2), 1.2, {
		group: TS,
		label: 'Width',
		help: 'In bond widths',
		needs: HAS_TS
	}),

	nciBond: option(atomPairs, [], {
		group: CONTACTS,
		label: 'Your own',
		help: 'Dot these pairs of atoms',
		perFile: true
	}),
	nciColor: option(lineColor, 'auto', {
		group: CONTACTS,
		label: 'Colour',
		help: 'Colour of those dots, and of a uniform NCI surface',
		needs: [...HAS_CONTACTS, 'nciSurf']
	}),
	nciElement: option(boolean, false, {
		group: CONTACTS,
		label: 'Colour by element',
		help: "Give each half its atom's colour",
		needs: HAS_CONTACTS
	}),
	nciDash: option(dashes, [0.08, 2], {
		group: CONTACTS,
		label: 'Dot, gap',
		help: 'Dot and gap in bond widths, not counting the round caps',
		needs: HAS_CONTACTS
	}),
	nciWidth: option(number(0.05, 10, 0.05, 2), 1, {
		group: CONTACTS,
		label: 'Width',
		help: 'In bond widths',
		needs: HAS_CONTACTS
	}),

	stereoStyle: option(choice(['atom', 'label']), 'atom', {
		group: STEREO,
		label: 'R and S stand',
		names: { atom: 'on the atom', label: 'beside it' },
		help: 'Write R and S on the atom, or beside it',
		needs: 'stereo'
	})
};
