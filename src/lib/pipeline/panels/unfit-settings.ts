// A setting for all panels may ask for a frame, an orbital or a cell that one file lacks. It is left out there, with a warning.
import { panelLetter } from '../../options/groups/panels';
import { sameValue, SettingError } from '../../options/option';
import type { PagePanel } from '../../plan/page-plan';
import { OPTIONS, type Choices, type SettingKey } from '../../settings/table';

/** Only the reader of a file knows what it lacks, so this tries. `mayLeaveOut` is asked of each setting that is refused. */
export async function withoutUnfit<Given extends Choices, Result>(
	settings: Given,
	use: (settings: Given) => Result | Promise<Result>,
	mayLeaveOut: (key: SettingKey) => boolean = () => true
): Promise<{ result: Result; leftOut: string[] }> {
	try {
		return { result: await use(settings), leftOut: [] };
	} catch (error) {
		if (!(error instanceof SettingError) || !(error.key in OPTIONS)) throw error;
		const key = error.key as SettingKey;
		if (sameValue(settings[key], OPTIONS[key].default) || !mayLeaveOut(key)) throw error;
		const { result, leftOut } = await withoutUnfit(
			{ ...settings, [key]: OPTIONS[key].default },
			use,
			mayLeaveOut
		);
		return { result, leftOut: [`${error.message}; it is left out there.`, ...leftOut] };
	}
}

/** Works out one panel. A fault in its own settings is an error, as it is in a single figure. */
export async function forPanel<Result extends { warnings: string[] }>(
	{ letter, own, settings }: PagePanel,
	use: (settings: PagePanel['settings']) => Promise<Result>,
	mayLeaveOut: (key: SettingKey) => boolean
): Promise<Result> {
	try {
		const { result, leftOut } = await withoutUnfit(settings, use, (key) => !(key in own) && mayLeaveOut(key));
		return { ...result, warnings: [...leftOut, ...result.warnings] };
	} catch (error) {
		if (!(error instanceof SettingError && error.key in own)) throw error;
		throw new SettingError('panel', `Panel ${letter}: ${error.message}`);
	}
}

/** Says each thing once, and names the panels unless it holds for all. */
export function pageWarnings(byPanel: readonly (readonly string[])[]): string[] {
	return [...new Set(byPanel.flat())].map((warning) => {
		const letters = byPanel.flatMap((own, index) => (own.includes(warning) ? panelLetter(index) : []));
		if (letters.length === byPanel.length) return warning;
		return `${letters.length > 1 ? 'Panels' : 'Panel'} ${letters.join(', ')}: ${warning}`;
	});
}
