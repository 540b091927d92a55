import { option } from '../../options/option';
import { boolean, color, number, numbers } from '../../options/value-types';

const TS = 'Transition state';
const CONTACTS = 'Contacts';
const HAS_TS = ['ts', 'tsBond'];
const HAS_CONTACTS = ['nci', 'nciBond', 'haptic', 'pocket'];

const OF_DOTS = { overriddenBy: ['hapticSolid'], stillUsedBy: ['nci', 'nciBond', 'pocket'] };

const dashes = numbers<readonly [number, number]>('LEN,GAP', number(0, 100, 0.1));
const lineColor = color({ value: 'auto', label: 'As bonds' });

export const INTERACTION_OPTIONS = {
	tsColor: option(lineColor, 'auto', {
		group: TS,
		overriddenBy: ['tsElement'],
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
	nciColor: option(lineColor, 'auto', {
		group: CONTACTS,
		overriddenBy: ['nciElement'],
		stillUsedBy: ['nciSurf'],
		label: 'Colour',
		help: 'Colour of those dots, and of a uniform NCI surface',
		needs: [...HAS_CONTACTS, 'nciMode=uniform']
	}),
	nciElement: option(boolean, false, {
		group: CONTACTS,
		...OF_DOTS,
		label: 'Colour by element',
		help: "Give each half its atom's colour",
		needs: HAS_CONTACTS
	}),
	nciDash: option(dashes, [0.08, 2], {
		group: CONTACTS,
		...OF_DOTS,
		label: 'Dot, gap',
		help: 'Dot and gap in bond widths, not counting the round caps',
		needs: HAS_CONTACTS
	}),
	nciWidth: option(number(0.05, 10, 0.05, 2), 1, {
		group: CONTACTS,
		...OF_DOTS,
		label: 'Width',
		help: 'In bond widths',
		needs: HAS_CONTACTS
	})
};
