// The texts that stand for settings: how to write a sound one, and how the product reads it.
import { parseFlags, toFlags } from '../src/lib/settings/flags';
import { toPresetKeys } from '../src/lib/options/json';
import { parseQuery, toQuery } from '../src/lib/settings/link';
import { readCommandLine } from '../src/lib/settings/pasted-command';
import { shellLine } from '../src/lib/settings/shell';
import * as side from '../src/lib/settings/side-files';
import { OPTIONS, type Choices } from '../src/lib/settings/table';
import { randomChoices, SELECTORS } from './choices';
import type { Dice } from './dice';

interface TextTarget {
	write(dice: Dice): string;
	read(text: string): Choices;
}

function sideFile(reader: side.SideReader, write: TextTarget['write']): TextTarget {
	return {
		write,
		read(text) {
			// The app asks this of all that is dropped or pasted.
			side.sideReaderFor(text);
			return reader(text, 'side file').choices;
		}
	};
}

export const TEXT_TARGETS = {
	link: { write: (dice) => toQuery(randomChoices(dice, 5)), read: (text) => parseQuery(text).choices },
	flags: {
		write: (dice) => toFlags(OPTIONS, randomChoices(dice, 5)).join('\n'),
		read: (text) => parseFlags(OPTIONS, text.split('\n')).values
	},
	selector: {
		write: (dice) => dice.several(4, () => dice.pick(SELECTORS)).join(dice.pick([',', ' '])),
		read(text) {
			const keys = ['hy', 'only', 'vdw', 'hull', 'hl', 'glow', 'unbond', 'camera-up-atoms', 'polyhedra'];
			return parseQuery(`${keys[text.length % keys.length]}=${text}`).choices;
		}
	},
	pymovis: {
		write: (dice) =>
			dice.pick([
				'a.fchk HOMO 3 -o a b.png -i 0.05 -t True -cp 10 0 5 -cf 0 0 0 -cu 0 1 0',
				'"a b.chk" -womo --camera_axis_atoms 0 1 2 --camera_axis_reference 0 1 -ca=-X',
				'a -womo --camera_up_atoms 0 1 --camera_up_reference 0 0 1 --camera_focal_atoms 0 2'
			]),
		read: (text) => readCommandLine(`pymovis ${text}`).choices
	},
	pasted: {
		write: (dice) => shellLine(['xyzrender', 'a.xyz', ...toFlags(OPTIONS, randomChoices(dice, 6))]),
		read: (text) => readCommandLine(text).choices
	},
	preset: sideFile(
		side.readPresetFile,
		(dice) => `// a\n${JSON.stringify(toPresetKeys(OPTIONS, randomChoices(dice, 6)), null, ' ')} /* b */`
	),
	labels: sideFile(
		side.readLabelFile,
		() => '# a\n1 2 d\n2,a\n1 2 3 a @0.5,-1\n3 "a \\"b\\" \\alpha_{2}" # c\n'
	),
	cmap: sideFile(side.readValuesFile, (dice) =>
		dice.pick([
			'atom,q\n1,0.5\n2,-0.25\n',
			'1 C1 0,5\n3 H 1D-2 # a\n',
			'atom,x,y,z,charge\n1,0.0,0.1,0.2,-0.4\n'
		])
	),
	vectors: sideFile(
		side.readVectorFile,
		() =>
			'{"anchor": "center", "vectors": [\n{"vector": [1, 0, 0.5], "origin": 2, "label": "a", "scale": 2},\n{"vector": [0, 1, 0], "origin": [0, 0, 1], "color": "teal"},\n]}'
	)
} satisfies Record<string, TextTarget>;

export type TextKind = keyof typeof TEXT_TARGETS;
