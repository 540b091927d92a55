import { isExpression, normalizeSelector, seemsExpression } from '../../model/selector';
import { switchable } from '../../options/list-types';
import { option, type ValueType } from '../../options/option';
import { boolean, number, orAuto } from '../../options/value-types';

const group = 'Protein';
const needs = 'pocket';

/** A residue's name, and then perhaps its chain, its number or both. */
export const LIGAND_NAME = /^(?!none$)[a-z\d]{1,5}[+-]?(?: -?\w{1,6}){0,2}$/i;

function checkLigand(text: string): string {
	const words = text.trim().replace(/\s+/g, ' ');
	return LIGAND_NAME.test(words) && !isExpression(words) ? words : normalizeSelector(words);
}

const named = switchable(
	'LIGAND',
	{ detail: 'Of this ligand', placeholder: 'HEM, or HEM A' },
	'auto',
	checkLigand
);
const ligand: ValueType<string> = {
	...named,
	takes: (word, taken) =>
		taken.length
			? LIGAND_NAME.test([...taken, word].join(' '))
			: word === 'none' || named.takes(word, taken) || seemsExpression(word),
	fromWords: (words) => words.join(' ')
};

export const POCKET_OPTIONS = {
	pocket: option(ligand, 'none', {
		group,
		label: 'Pocket',
		help: 'Draw the site of a ligand or a metal: a residue name such as REA, one copy such as "HEM A" or "CA A 319", or a selection. Alone, it takes the principal ligand',
		perFile: true
	}),
	pocketReach: option(orAuto(number(0, 12, 0.1, 6)), null, {
		group,
		label: 'Pocket reach (Å)',
		help: 'Show every side chain this near to the ligand, and not only the closest. Those with a contact always show',
		needs
	}),
	pocketCartoon: option(boolean, true, {
		group,
		label: 'Cartoon behind it',
		help: 'Draw a faint cartoon behind the pocket; --fade-strength sets how faint',
		needs
	})
};
