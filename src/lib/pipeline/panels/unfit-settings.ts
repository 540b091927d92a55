// A page's settings hold for all its panels. One that does not fit a panel is left out there, with a warning.
import { panelLetter } from '../../options/groups/panels';
import { sameValue, SettingError, type Option } from '../../options/option';
import { OPTIONS, type SettingKey } from '../../settings/table';

/** The setting that `error` blames. Throws it on if leaving that out would not help. */
export function unfitSettingOf(error: unknown, settings: Partial<Record<SettingKey, unknown>>): SettingKey {
	if (!(error instanceof SettingError) || !(error.key in OPTIONS)) throw error;
	const key = error.key as SettingKey;
	if (sameValue(settings[key], OPTIONS[key].default)) throw error;
	return key;
}

export const leftOut = (error: unknown): string => `${(error as Error).message}; it is left out there.`;

/** The separate uses of a repeatable option; none for any other. */
export function entriesOf({ type }: Option, value: unknown): unknown[] {
	if (!type.merge || typeof value !== 'object' || !value) return [];
	return Array.isArray(value)
		? value.map((item) => [item])
		: Object.entries(value).map(([key, item]) => ({ [key]: item }));
}

/** Says each thing once, and names the panels unless it holds for all. */
export function pageWarnings(byPanel: readonly (readonly string[])[]): string[] {
	return [...new Set(byPanel.flat())].map((warning) => {
		const letters = byPanel.flatMap((own, index) => (own.includes(warning) ? panelLetter(index) : []));
		if (letters.length === byPanel.length) return warning;
		return `${letters.length > 1 ? 'Panels' : 'Panel'} ${letters.join(', ')}: ${warning}`;
	});
}
