import { flagsOf, sameValue } from '../options/option';
import { applies, isMet, needsOf, overriderOf, type Condition } from './applicability';
import { OPTION_LIST, OPTIONS, type SettingKey, type Settings } from './table';

const flagOf = (key: SettingKey): string => `--${flagsOf(key, OPTIONS[key])[0]}`;
const wordsOf = ({ key, value }: Condition): string => (value ? `${flagOf(key)} ${value}` : flagOf(key));
/** A switch that is on by default overrides by being off. */
const overriderWords = (overrider: Condition): string =>
	OPTIONS[overrider.key].default === true ? flagOf(overrider.key).replace('--', '--no-') : wordsOf(overrider);

/** What overrides the option, or else what it lacks. */
function causesOf(key: SettingKey, settings: Settings): { overrider?: Condition; lacking: Condition[] } {
	const overrider = overriderOf(key, settings);
	if (overrider) return { overrider, lacking: [] };
	const causes = needsOf(key).map((need) =>
		isMet(need, settings) ? causesOf(need.key, settings) : { overrider: undefined, lacking: [need] }
	);
	return causes.find((cause) => cause.overrider) ?? { lacking: causes.flatMap(({ lacking }) => lacking) };
}

/** A warning for each of the `given` options that does nothing under these settings. */
export function idleFlags(given: readonly string[], settings: Settings): string[] {
	return OPTION_LIST.filter(
		([key, option]) =>
			given.includes(key) && !applies(key, settings) && !sameValue(settings[key], option.default)
	).map(([key]) => {
		const { overrider, lacking } = causesOf(key, settings);
		const wanted = [...new Set(lacking.map(wordsOf))].join(', ').replace(/, (?=[^,]+$)/, ' or ');
		return `${flagOf(key)} has no effect ${overrider ? `with ${overriderWords(overrider)}` : `without ${wanted}`}.`;
	});
}
