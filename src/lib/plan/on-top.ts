import { sameValue } from '../options/option';
import { keepChoices, mergeChoices } from '../settings/resolve';
import { OPTION_LIST, type Choices } from '../settings/table';

/** `choices` without those that would override one of `changes` or clash with it. A change to undefined is a reset. */
export function withoutClashes(choices: Choices, changes: Choices): Choices {
	const cleared = OPTION_LIST.flatMap(([key, option]) =>
		key in changes && !sameValue(changes[key] ?? option.default, choices[key] ?? option.default)
			? (option.clears ?? [])
			: []
	);
	return keepChoices(choices, (key) => !cleared.includes(key));
}

/** New choices over a saved figure's. */
export function onTopOf(saved: Choices, choices: Choices): Choices {
	const given = keepChoices(choices, () => true);
	return mergeChoices(withoutClashes(saved, given), given);
}
