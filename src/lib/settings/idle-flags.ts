import { flagsOf, sameValue } from '../options/option';
import { applies, isOn } from './resolve';
import { OPTION_LIST, OPTIONS, type SettingKey, type Settings } from './table';

const flagOf = (key: SettingKey): string => `--${flagsOf(key, OPTIONS[key])[0]}`;

/** The options of which one must be switched on first. */
function lacking(key: SettingKey, settings: Settings): SettingKey[] {
	const needs = [OPTIONS[key].needs ?? []].flat() as SettingKey[];
	return needs.flatMap((other) => (isOn(settings[other]) ? lacking(other, settings) : other));
}

/** A warning for each of the `given` options that does nothing under these settings. */
export function idleFlags(given: readonly string[], settings: Settings): string[] {
	return OPTION_LIST.filter(
		([key, option]) =>
			given.includes(key) && !applies(key, settings) && !sameValue(settings[key], option.default)
	).map(
		([key]) =>
			`${flagOf(key)} has no effect without ${[...new Set(lacking(key, settings))]
				.map(flagOf)
				.join(', ')
				.replace(/, (?=\S+$)/, ' or ')}.`
	);
}
