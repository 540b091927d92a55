// PyMovis's command line, as settings. There atoms and orbitals count from 0, and points are in bohr.
import { round } from '../math/scalar';
import { quote, UserError } from '../model/errors';
import { BOHR } from '../model/units';
import { CAMERA_OPTIONS } from '../options/groups/camera';
import { suggest } from '../options/nearest';
import { naming } from '../options/option';
import { integer, number, reject } from '../options/value-types';
import { OPTIONS, type Choices, type SettingKey } from './table';

export interface PymovisLine {
	file: string;
	/** Each as it was typed, which names its figure, and as the setting `mo`. */
	orbitals: { name: string; mo: string }[];
	/** One for each figure, or none. */
	outputs: string[];
	/** For the first figure; the others differ only in `mo`. */
	choices: Choices;
	warnings: string[];
}

/** A line states the whole camera and the surface, so none of these is kept from an earlier figure. */
export const PYMOVIS_REPLACES = [
	...Object.keys(CAMERA_OPTIONS),
	...(OPTIONS.mo.clears ?? []),
	'spin',
	'view'
] as readonly SettingKey[];

interface PymovisFlag {
	names: readonly string[];
	/** How many words it takes; without it, all up to the next flag. */
	count?: number;
	key: SettingKey | 'out';
	/** The setting's value, still to be checked. */
	translate?(words: string[]): unknown;
}

const fromZero = (word: string): string => String(integer(0, 999_999).check(word) + 1);
const atoms = (words: string[]): string[] => words.map(fromZero);
const reference = (words: string[]): string[] => (words.length === 2 ? atoms(words) : words);
const point = (words: string[]): number[] =>
	words.map((word) => round(number(-1e6, 1e6, 1).check(word) * BOHR, 6));

const FLAGS: readonly PymovisFlag[] = [
	{ names: ['-o', '--out'], key: 'out' },
	{ names: ['-i', '--iso'], count: 1, key: 'iso' },
	{ names: ['-t', '--transparent'], count: 1, key: 'transparent' },
	{ names: ['-womo', '--without_mo'], count: 0, key: 'mo', translate: () => 'none' },
	{ names: ['-cp', '--camera_pos'], count: 3, key: 'cameraPos', translate: point },
	{ names: ['-cf', '--camera_focal'], count: 3, key: 'cameraFocal', translate: point },
	{ names: ['-cu', '--camera_up'], count: 3, key: 'cameraUp' },
	{ names: ['-ca', '--camera_axis'], count: 1, key: 'cameraAxis' },
	// The second is its name in earlier releases.
	{ names: ['--camera_focal_atoms', '--camera_center_atoms'], key: 'cameraFocalAtoms', translate: atoms },
	{ names: ['--camera_axis_atoms'], key: 'cameraAxisAtoms', translate: atoms },
	{ names: ['--camera_up_atoms'], key: 'cameraUpAtoms', translate: atoms },
	{ names: ['--camera_axis_reference'], key: 'cameraAxisReference', translate: reference },
	{ names: ['--camera_up_reference'], key: 'cameraUpReference', translate: reference }
];
const FLAG_NAMES = FLAGS.flatMap(({ names }) => names);

/** A negative number, or an axis such as -X, is a value. */
const isFlag = (word: string): boolean => /^-[-a-z]/i.test(word) && !/^-[xyz]$/i.test(word);

function flagNamed(name: string): PymovisFlag {
	const flag = FLAGS.find(({ names }) => names.includes(name));
	if (flag) return flag;
	throw new UserError(
		name === '-b' || name === '--basis'
			? `${name}: the basis is always read from the file; leave this out`
			: `PyMovis has no option ${quote(name)}; ${suggest(name, FLAG_NAMES)}`
	);
}

function orbitalOf(word: string): string {
	if (/^\d+$/.test(word)) return fromZero(word);
	if (/^(?:homo|lumo)(?:[-+]\d+)?$/i.test(word)) return OPTIONS.mo.type.check(word.toUpperCase());
	return reject(word, 'is not an orbital: give a number from 0, or a label such as HOMO-1 or LUMO');
}

/** Any other ending, as in `homo_0.05`, is a part of the name. */
const withExtension = (name: string): string =>
	/^-$|\.(?:png|jpe?g|bmp|tiff?|svg|pdf|cube)$/i.test(name) ? name : `${name}.png`;

/** Takes the words after `pymovis`. Throws a UserError for the first that it cannot take. */
export function parsePymovis(words: readonly string[]): PymovisLine {
	const values: Record<string, unknown> = {};
	const operands: string[] = [];
	let outputs: string[] = [];
	const queue = [...words];
	for (let word; (word = queue.shift()) !== undefined;) {
		if (!isFlag(word)) {
			operands.push(word);
			continue;
		}
		const [, name = word, attached] = /^([^=]*)=(.*)$/s.exec(word) ?? [];
		const { key, count, translate } = flagNamed(name);
		const taken = attached === undefined ? [] : [attached];
		while (queue.length && taken.length < (count ?? Infinity) && !isFlag(queue[0]))
			taken.push(...queue.splice(0, 1));
		if (count === undefined ? !taken.length : taken.length !== count)
			throw new UserError(`${name} takes ${count === 0 ? 'no value' : count === 3 ? 'X Y Z' : 'a value'}`);
		if (key === 'out') outputs = taken.map(withExtension);
		else
			values[key] = naming(name, () =>
				OPTIONS[key].type.check([translate?.(taken) ?? taken].flat().join(' '))
			);
	}

	const [file, ...named] = operands;
	if (file === undefined) throw new UserError('pymovis needs a file: pymovis FILE [MO…]');
	const isBare = values.mo === 'none';
	const orbitals = [...new Set(named)].map((name) => {
		const mo = orbitalOf(name);
		return { name, mo: isBare ? 'none' : mo };
	});
	const figures = Math.max(orbitals.length, 1);
	if (outputs.length && outputs.length !== figures)
		throw new UserError(`--out takes one name for each orbital: ${figures}, not ${outputs.length}`);
	for (const direction of ['axis', 'up'] as const) {
		const key = direction === 'axis' ? 'cameraAxis' : 'cameraUp';
		if (values[`${key}Reference`] && !values[`${key}Atoms`])
			throw new UserError(`--camera_${direction}_reference needs --camera_${direction}_atoms`);
	}
	return {
		file,
		orbitals,
		outputs,
		choices: { perspective: 30, transparent: true, hy: 'all', mo: orbitals.at(0)?.mo ?? 'auto', ...values },
		warnings: isBare && (named.length || 'iso' in values) ? ['with --without_mo, no orbital is drawn'] : []
	};
}
