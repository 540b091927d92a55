// Valid settings, drawn from the option table. A new option is covered without a change here.
import { passes } from '../src/lib/options/list-types';
import type { Control, Option } from '../src/lib/options/option';
import { isOn } from '../src/lib/settings/resolve';
import { OPTION_LIST, OPTIONS, type Choices, type SettingKey } from '../src/lib/settings/table';
import type { Dice } from './dice';

export const SECOND_FILE = 'second.file';
export const SELECTORS = [
	'1',
	'2',
	'1-2',
	'1-3',
	'2,3',
	'1-6',
	'all',
	'H',
	'C,N,O',
	'M',
	'het',
	'L',
	'1-999999999'
];
const MARKUP = '</text><script a="&">\u0001\ud800';

/** Each option takes those that its type accepts. */
const VALUES: unknown[] = [
	...SELECTORS,
	...[
		true,
		'auto',
		'rings',
		'faces',
		'charges',
		'dipole',
		'teal',
		'teal,#000',
		'viridis',
		'M-L',
		'M-pi',
		'pi'
	],
	...['HOMO', 'LUMO+1', 'C', 'Og', 'tube', MARKUP, SECOND_FILE, '1-2 2-3', '1-3 1-3'],
	...['0,0', '1,1', '1,2', '0.01,0.01', '0,0.0001', '100,0', '-1e12,1e12', '1e-300,0'],
	...['0,0,0', '1,1,1', '0,0,1', '2,2,2', '1,1,100', '100,100,100', '1e6,1e6,-1e6', '1e-300,0,0', '90,-90,0'],
	...[
		'1 2 d',
		'1 d',
		'2 a',
		'1 2 3 a',
		'1 2 3 4 t',
		'1 2 x @999,0',
		`1 ${JSON.stringify(MARKUP)}`,
		'1 x_{a}^{\\beta'
	],
	...['1:0', '1:1e12,2:-1e12', '1:1e-300,2:0', { atom_scale: 20 }, { bond_width: 0, skeletal_style: true }],
	...[0, 1e-300, 1, 1e6].map((size) => [
		{ vector: [size, 0, 0], origin: 1, label: MARKUP, scale: 1 + size ** 2 }
	])
];

function candidate(control: Control, dice: Dice): unknown {
	switch (control.kind) {
		case 'switch':
			return dice.oneIn(2);
		case 'choice':
			return dice.pick(control.choices);
		case 'number': {
			const { min, max, step, sliderMax = max } = control;
			return dice.pick([min, max, min + step, min + 1e-9, min + step * dice.below((sliderMax - min) / step)]);
		}
		case 'pairs':
			return { [dice.pick(SELECTORS)]: candidate(control.value, dice) };
		default:
			return dice.pick(VALUES);
	}
}

function valueOf({ type, default: fallback }: Option, dice: Dice): unknown {
	for (let attempt = 0; attempt < 60; attempt++) {
		const value = candidate(type.control, dice);
		if (passes(() => type.check(value), '')) return type.check(value);
	}
	return type.bare ?? fallback;
}

/** Up to `most` options, each with those that it needs. */
export function randomChoices(dice: Dice, most: number): Choices {
	const choices: Record<string, unknown> = {};
	function choose(key: SettingKey, option: Option): void {
		choices[key] = valueOf(option, dice);
		const needed = dice.pick([option.needs ?? []].flat()) as SettingKey | undefined;
		if (needed && !(needed in choices) && !isOn(OPTIONS[needed].default)) choose(needed, OPTIONS[needed]);
	}
	dice.several(most, () => choose(...dice.pick(OPTION_LIST)));
	return choices;
}
