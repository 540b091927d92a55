import { CONTACT_TYPES, STEREO_CLASSES, USUAL_CONTACT_TYPES } from '../../model/findings';
import { atomPairs, someOf } from '../list-types';
import { option } from '../option';
import { boolean, integer } from '../value-types';

const TS = 'Transition state';
const CONTACTS = 'Contacts';
const STEREO = 'Stereochemistry';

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

/** How the findings are drawn, and the user's own. */
export const CHEMISTRY_OPTIONS = {
	tsBond: option(atomPairs, [], {
		group: TS,
		label: 'Your own',
		help: 'Dash these pairs of atoms',
		perFile: true
	}),

	nciBond: option(atomPairs, [], {
		group: CONTACTS,
		label: 'Your own',
		help: 'Dot these pairs of atoms',
		perFile: true
	})
};
