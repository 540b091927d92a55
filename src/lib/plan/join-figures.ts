// Figures side by side, each with the settings that it had.
import { UserError } from '../model/errors';
import { panelLetter } from '../options/groups/panels';
import { ANIMATION_OPTIONS } from '../options/groups/animation';
import { sameValue } from '../options/option';
import { keepChoices, mapOwnChoices, minimalChoices } from '../settings/resolve';
import { PER_PANEL_OPTIONS, type Choices } from '../settings/table';
import { isStyle, orbitalsOf, panelCount } from './page-plan';

export interface JoinedFigure {
	/** Of its file, as `panelFiles` is to name it. */
	name: string;
	/** None for a bare file, which takes the style that the others have in common. */
	choices?: Choices;
}

/** The style that all have is said once, for all. The page's own settings, such as its size, are the first figure's. */
function sharedBy(figures: readonly Choices[]): Choices {
	const [first = {}] = figures;
	const isCommon = (key: keyof Choices): boolean =>
		isStyle(key, first) && figures.every((other) => sameValue(other[key], first[key]));
	const shared = keepChoices(first, (key) =>
		key in PER_PANEL_OPTIONS ? isCommon(key) : !(key in ANIMATION_OPTIONS)
	);
	// A shared value that the shared preset gives anyway is not stored, though a panel with another preset needs it.
	const hasOnePreset = figures.every(({ config }) => config === first.config);
	return { ...keepChoices(shared, (key) => hasOnePreset || !(key in PER_PANEL_OPTIONS)), sameView: false };
}

/** The choices for the first figure's file. If that figure has panels already, the others are added to them. */
export function joinFigures(figures: readonly JoinedFigure[]): Choices {
	const [first, ...others] = figures;
	const nested = others.find(({ choices = {} }) => panelCount(choices) > 1);
	if (nested) throw new UserError(`${nested.name} has panels itself, so it can only come first`);
	const page = first.choices && panelCount(first.choices) > 1 ? first.choices : undefined;
	const shared = page ?? sharedBy(figures.flatMap(({ choices }) => (choices ? minimalChoices(choices) : [])));
	const perFile = orbitalsOf(shared).length;
	const panel = { ...shared.panel };
	let index = page ? panelCount(page) : 0;
	for (const { choices = {} } of page ? others : figures) {
		const own = keepChoices(
			{ ...minimalChoices(choices), ...(page?.config && { config: choices.config ?? 'default' }) },
			(key) =>
				key in PER_PANEL_OPTIONS &&
				!sameValue(choices[key], shared[key]) &&
				!(perFile > 1 && (key === 'mo' || key === 'spin'))
		);
		for (let orbital = 0; orbital < perFile; orbital++) panel[panelLetter(index++)] = own;
	}
	const panelFiles = [...(shared.panelFiles ?? []), ...others.map(({ name }) => name)];
	return mapOwnChoices({ ...shared, panelFiles, panel }, (own) => own);
}
