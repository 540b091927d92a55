import { fileNames, list } from '../list-types';
import { option, type ValueType } from '../option';
import { boolean, choice, integer, number, orAuto, pairs, reject, text, type KeyType } from '../value-types';
import { FIELD_OPTIONS } from './surfaces';

const group = 'Panels';
const perFile = true;
const needs = ['panelFiles', 'panelOrbitals'];

export const MOST_PANELS = 100;

/** a to z, then aa, ab and so on. `index` counts from 0. */
export function panelLetter(index: number): string {
	return (index < 26 ? '' : panelLetter(Math.floor(index / 26) - 1)) + String.fromCharCode(97 + (index % 26));
}

const orbital = FIELD_OPTIONS.mo.type;

/** An entry of `panelOrbitals`: `LUMO+1`, or with a spin of its own `LUMO+1:beta`. */
export function parseOrbital(word: string): { mo: string; spin?: 'alpha' | 'beta' } {
	const [which, spin, ...rest] = word.split(':');
	const mo = orbital.check(which);
	if (mo === 'none' || rest.length) reject(word, 'is not an orbital, such as LUMO, 51 or HOMO:beta');
	return { mo, ...(spin !== undefined && { spin: FIELD_OPTIONS.spin.type.check(spin) }) };
}

const orbitals: ValueType<readonly string[]> = {
	...list('WHICH…', '', (word) => Object.values(parseOrbital(word)).join(':')),
	control: { kind: 'panels', part: 'orbitals' }
};

const columns: ValueType<number | null> = {
	...orAuto(integer(1, MOST_PANELS, 6)),
	syntax: '[COLUMNS]',
	bare: null,
	takes: (word, taken) => !taken.length && /^(?:\d+|auto)$/.test(word)
};

export const letterKey: KeyType = {
	syntax: 'LETTER',
	label: 'Letter',
	check: (key) => (/^[a-z]{1,2}$/i.test(key) ? key.toLowerCase() : reject(key, "is not a panel's letter"))
};

const caption: ValueType<string> = {
	...text('TEXT'),
	check: (value) => (typeof value === 'string' ? value : reject(value, 'is not text'))
};

const captions: ValueType<Readonly<Record<string, string>>> = {
	...pairs(letterKey, caption, ''),
	control: { kind: 'panels', part: 'captions' }
};

const letterStyle = choice(['lower', 'upper', 'bracketed', 'none']);

/** What the panels show. These are worked out when a file is loaded. */
export const PANEL_SOURCE_OPTIONS = {
	panelFiles: option(fileNames({ kind: 'panels', part: 'files' }), [], {
		group,
		perFile,
		input: "panel's file",
		flags: ['panel-file'],
		label: 'Files',
		help: 'One more file, as a panel after the first; repeatable'
	}),
	panelOrbitals: option(orbitals, [], {
		group,
		perFile,
		needs: 'mo',
		label: 'Orbitals',
		help: 'More orbitals, as panels after that of --mo; HOMO:beta has a spin of its own'
	})
};

export const PANEL_OPTIONS = {
	panels: option(columns, null, {
		group,
		needs,
		label: 'Columns',
		help: 'Several inputs or orbitals as one lettered figure, of this many columns'
	}),
	sameView: option(boolean, true, {
		group,
		needs,
		label: 'Same view',
		help: 'Panels turn with the first, and lie alike where they share a scaffold, unless they have a view of their own'
	}),
	sameStyle: option(boolean, false, {
		group,
		needs,
		label: 'Same style',
		help: "Draw every panel in the first panel's style, in place of its own"
	}),
	panelLetters: option({ ...letterStyle, negated: 'none' } satisfies typeof letterStyle, 'lower', {
		group,
		needs,
		label: 'Letters',
		names: { lower: 'a, b, c', upper: 'A, B, C', bracketed: '(a), (b), (c)' },
		help: 'lower (a), upper (A), bracketed, or none'
	}),
	captions: option(boolean, true, {
		group,
		needs,
		label: 'Captions',
		help: "Under each panel, the file's name or the orbital's label and energy"
	}),
	caption: option(
		captions,
		{},
		{
			group,
			perFile,
			needs: 'captions',
			label: 'Text of each caption',
			help: "This panel's caption, which may hold _{sub}, ^{super} and \\alpha; repeatable"
		}
	),
	panelTextScale: option(number(0.25, 4, 0.05, 2), 1, {
		group,
		needs,
		label: 'Text size',
		help: 'Factor on the size of the letters, the captions and the colour bar'
	})
};
