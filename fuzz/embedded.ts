// A saved figure whose JSON is damaged before it is packed, so that the checksum does not stop it.
import { deflateSync } from 'node:zlib';
import type { Opened } from '../src/lib/pipeline/contents';
import { embeddedOf } from '../src/lib/pipeline/embedded/embed';
import { unpack } from '../src/lib/pipeline/embedded/packing';
import type { Dice } from './dice';
import { mutate } from './mutations';

const VALUES = [
	0,
	1,
	-1,
	2,
	0.5,
	118,
	127,
	-128,
	65535,
	1e6,
	-1e6,
	1e308,
	5e-324,
	true,
	null,
	'',
	'<a>',
	[],
	{}
];

/** Replaces, removes or repeats one value, and leaves valid JSON. */
function damage(node: object, dice: Dice): void {
	const [key, value] = dice.pick(Object.entries(node)) ?? [];
	if (key === undefined) return;
	if (value && typeof value === 'object' && !dice.oneIn(12)) return damage(value, dice);
	const repeats = Array.isArray(value) && dice.oneIn(2);
	Reflect.set(
		node,
		key,
		repeats
			? Array(dice.pick([2, 50]))
					.fill(value)
					.flat()
			: structuredClone(dice.pick([...VALUES, undefined]))
	);
}

export async function damagedFigure({ data, choices, identify }: Opened, dice: Dice): Promise<string> {
	const word = (await embeddedOf(data, { ...choices, embed: true }, identify)) ?? '';
	const json = (await unpack(word)) as { inputs: { data?: { frames: object } }[] };
	const isTextual = dice.oneIn(4);
	// The frames lie deep, and have the most to go wrong.
	if (!isTextual)
		dice.several(2, () => damage(dice.pick([json, json.inputs?.[0]?.data?.frames]) ?? json, dice));
	const text = isTextual ? mutate(JSON.stringify(json), dice, JSON.stringify(json)) : JSON.stringify(json);
	return `<svg><metadata><figure>${word.split('.')[0]}.${deflateSync(text).toString('base64url')}</figure></metadata></svg>`;
}
