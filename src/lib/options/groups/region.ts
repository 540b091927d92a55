import { UserError } from '../../model/errors';
import { isRecord } from '../../model/json';
import { readPresetKeys, toPresetKeys, type PresetJson } from '../json';
import type { ValueType } from '../option';
import { PRESET_NAMES, type PresetName } from '../preset-names';
import { choice, reject } from '../value-types';
import { LOCAL_STYLE_OPTIONS } from './local-style';

const presetName = choice(PRESET_NAMES);

/** A region's style: a preset's name, or preset keys that change the figure's own style. */
export const regionStyle: ValueType<PresetName | PresetJson> = {
	control: presetName.control,
	syntax: 'PRESET',
	takes: presetName.takes,
	fromWords([word]) {
		if (!word.startsWith('{')) return word;
		try {
			return JSON.parse(word) as unknown;
		} catch {
			return reject(word, 'is not valid JSON');
		}
	},
	toWords: (style) => [[typeof style === 'string' ? style : JSON.stringify(style)]],
	check(value) {
		if (!isRecord(value)) return presetName.check(value);
		const { values, unknown, invalid } = readPresetKeys(LOCAL_STYLE_OPTIONS, value);
		if (invalid.length || unknown.length) throw new UserError([...invalid, ...unknown][0]);
		return toPresetKeys(LOCAL_STYLE_OPTIONS, values);
	}
};
