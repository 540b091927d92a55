// Settings that travel without their structure carry a mark of its atoms, since their atom numbers mean no others.
import type { Loaded } from '../pipeline/loaded';
import { toQuery } from '../settings/link';
import { isOn, keepChoices, mapOwnChoices, namesAtoms, withoutAtomNumbers } from '../settings/resolve';
import type { Choices } from '../settings/table';
import type { Figure } from './figure';

/** A hash (FNV-1a) of the elements of all panels, in order. A server sees the query, so it holds no formula. */
export function atomsMark({ molecule, panels = [] }: Loaded): string {
	let hash = 0x811c9dc5;
	for (const { elements } of [molecule, ...panels.map((panel) => panel.molecule)])
		for (const element of elements) hash = Math.imul(hash ^ element, 0x01000193);
	return (hash >>> 0).toString(36);
}

export const namesAnyAtom = (choices: Choices): boolean =>
	[choices, ...Object.values(choices.panel ?? {})].some((own) =>
		isOn(keepChoices(own, (key) => namesAtoms(key, own)))
	);

export const forOtherAtoms = (choices: Choices): Choices =>
	mapOwnChoices(withoutAtomNumbers(choices), withoutAtomNumbers);

/** The query of a link that holds only the settings. */
export const settingsQuery = ({ choices, loaded }: Figure): string =>
	toQuery(choices, namesAnyAtom(choices) ? atomsMark(loaded) : undefined);
