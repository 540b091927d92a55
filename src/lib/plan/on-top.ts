import { sameValue } from '../options/option';
import { keepChoices, mergeChoices } from '../settings/resolve';
import { OPTION_LIST, type Choices } from '../settings/table';

/** New choices over a saved figure's. As in the app, each resets the saved ones that would beat it or clash with it. */
export function onTopOf(saved: Choices, choices: Choices): Choices {
	const cleared = OPTION_LIST.flatMap(([key, option]) =>
		choices[key] === undefined || sameValue(choices[key], saved[key] ?? option.default)
			? []
			: (option.clears ?? [])
	);
	return mergeChoices(
		keepChoices(saved, (key) => !cleared.includes(key)),
		choices
	);
}
