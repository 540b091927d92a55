import { sameValue } from '../options/option';
import { hasOtherOrbitals, relettered } from './page-plan';
import { keepChoices, mapOwnChoices, mergeChoices } from '../settings/resolve';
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

/** A change for all panels takes the place of what each had of its own. Entries add up, and `view` is the first panel's. */
export function withoutOverruled(choices: Choices, changes: Choices): Choices {
	return mapOwnChoices(choices, (own, letter) =>
		keepChoices(withoutClashes(own, changes), (key, { type }) => {
			if (key === 'view' && letter !== 'a' && changes.sameView) return false;
			if (!(key in changes)) return true;
			return changes[key] !== undefined && (type.merge !== undefined || (key === 'view' && letter !== 'a'));
		})
	);
}

/** New choices over a saved figure's. */
export function onTopOf(saved: Choices, choices: Choices): Choices {
	const given = keepChoices(choices, () => true);
	const kept = mapOwnChoices(withoutOverruled(withoutClashes(saved, given), given), (own, letter) =>
		withoutClashes(own, given.panel?.[letter] ?? {})
	);
	const after = mergeChoices(kept, given);
	if (!kept.panel || !hasOtherOrbitals(kept, after)) return after;
	return mergeChoices(relettered(kept, after), { panel: given.panel, caption: given.caption });
}
