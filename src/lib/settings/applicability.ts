// Whether an option has an effect, from its `needs` and `overriddenBy`.
import { sameValue, type Option } from '../options/option';
import { isOn } from './resolve';
import { OPTIONS, type SettingKey, type Settings } from './table';

/** That another option is on, or has this value. */
export interface Condition {
	key: SettingKey;
	value?: string;
}

const conditionsOf = (declared: string | readonly string[] = []): Condition[] =>
	[declared].flat().map((text) => {
		const [key, value] = text.split('=');
		return { key: key as SettingKey, value };
	});

export const needsOf = (key: SettingKey): Condition[] => conditionsOf(OPTIONS[key].needs);

export const isMet = ({ key, value }: Condition, settings: Settings): boolean =>
	value === undefined ? isOn(settings[key]) : settings[key] === value;

export function overriderOf(key: SettingKey, settings: Settings): Condition | undefined {
	const { overriddenBy, stillUsedBy }: Option = OPTIONS[key];
	if (conditionsOf(stillUsedBy).some((user) => isMet(user, settings))) return undefined;
	return conditionsOf(overriddenBy).find((other) =>
		other.value ? isMet(other, settings) : !sameValue(settings[other.key], OPTIONS[other.key].default)
	);
}

/** Whether an option has any effect under these settings. */
export function applies(key: SettingKey, settings: Settings): boolean {
	const needs = needsOf(key);
	const isInForce = (need: Condition): boolean => isMet(need, settings) && applies(need.key, settings);
	return !overriderOf(key, settings) && (!needs.length || needs.some(isInForce));
}

/** Whether the app shows its control. Using the control first resets what the option `clears`. */
export function isOffered(key: SettingKey, settings: Settings): boolean {
	const { clears, overriddenBy }: Option = OPTIONS[key];
	const cleared = (overriddenBy as SettingKey[] | undefined)?.filter((other) => clears?.includes(other));
	if (!cleared?.length) return applies(key, settings);
	return applies(key, {
		...settings,
		...Object.fromEntries(cleared.map((other) => [other, OPTIONS[other].default]))
	});
}
