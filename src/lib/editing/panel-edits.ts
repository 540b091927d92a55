// Changes to one panel of a page, or to all. Panels count from 0, and undefined stands for all.
import { multiply, type Mat3 } from '../math/mat3';
import { sameValue } from '../options/option';
import type { Loaded } from '../pipeline/loaded';
import { panelsOf, planLoaded } from '../pipeline/panels/plan';
import { withoutOverruled } from '../plan/on-top';
import { hasOtherOrbitals, hasOwnView, isStyle, panelCount, relettered } from '../plan/page-plan';
import { keepChoices, mapOwnChoices, mergeChoices, resolveSettings } from '../settings/resolve';
import { OPTIONS, PER_PANEL_OPTIONS, type Choices, type SettingKey } from '../settings/table';
import type { Figure } from './figure';
import { viewOf } from './view';

const keysOf = (choices: Choices): SettingKey[] => Object.keys(choices) as SettingKey[];

/** Unlike `keepChoices`, it keeps a change to undefined, which is a reset. */
const pickChanges = (changes: Choices, keep: (key: SettingKey) => boolean): Choices =>
	Object.fromEntries(keysOf(changes).flatMap((key) => (keep(key) ? [[key, changes[key]]] : [])));

/** A setting that is gone is changed to undefined. */
export const changesBetween = (before: Choices, after: Choices): Choices =>
	Object.fromEntries(
		keysOf({ ...before, ...after }).flatMap((key) =>
			sameValue(before[key], after[key]) ? [] : [[key, after[key]]]
		)
	);

const withOwn = (choices: Choices, letter: string, changes: Choices): Choices => ({
	...choices,
	panel: { ...choices.panel, [letter]: { ...choices.panel?.[letter], ...changes } }
});

/** Each stays the same object for as long as its page does, so that what is cached for it lasts. */
const singles = new WeakMap<Loaded, Loaded[]>();

/** One panel as the controls should see it. The files and the warnings stay those of the page. */
export function panelAsFigure(figure: Figure, index: number | undefined): Figure {
	const placed = index === undefined ? undefined : figure.composition.page?.panels[index];
	if (index === undefined || !placed) return figure;
	const { warnings } = figure.loaded;
	const all =
		singles.get(figure.loaded) ??
		panelsOf(figure.loaded).map((panel) => ({ ...panel, source: undefined, panels: undefined, warnings }));
	singles.set(figure.loaded, all);
	const { choices, settings } = planLoaded(figure.loaded, figure.choices)[index];
	const composition = { scene: placed.scene, camera: placed.camera, warnings: figure.composition.warnings };
	return { ...figure, loaded: all[index], choices, settings, composition };
}

/** The same picture, with the shared settings `keys` handed to each panel that they hold for. */
export function handedToPanels(loaded: Loaded, choices: Choices, keys: readonly SettingKey[]): Choices {
	const isHanded = (key: SettingKey): boolean => keys.includes(key) && choices[key] !== undefined;
	const own = planLoaded(loaded, choices).map(({ letter, shared }) => [
		letter,
		mergeChoices(keepChoices(shared, isHanded), choices.panel?.[letter] ?? {})
	]);
	return { ...keepChoices(choices, (key) => !isHanded(key)), panel: Object.fromEntries(own) };
}

/** Drops the own settings that say what holds anyway. Those of a last panel become the figure's. */
export function tidied(loaded: Loaded, choices: Choices): Choices {
	if (panelCount(choices) === 1)
		return mergeChoices({ ...choices, panel: undefined }, choices.panel?.a ?? {});
	const plan = planLoaded(loaded, choices);
	return mapOwnChoices(choices, (own, letter) => {
		const { shared = {} } = plan.find((panel) => panel.letter === letter) ?? {};
		const resolved = (key: SettingKey, value: unknown): unknown =>
			resolveSettings(mergeChoices(shared, { config: own.config, [key]: value }))[key];
		return keepChoices(own, (key) => !sameValue(resolved(key, own[key]), resolved(key, undefined)));
	});
}

function changeAll({ loaded }: Figure, choices: Choices, changes: Choices): Choices {
	const kept = withoutOverruled(choices, changes);
	const changed = { ...kept, ...changes };
	if (hasOtherOrbitals(kept, changed)) return relettered(kept, changed);
	// A shared value that equals the shared preset's is not stored, so a panel with another preset needs it too.
	const plain = keepChoices(changes, (key, { type }) => isStyle(key, changes) && !type.merge);
	return planLoaded(loaded, changed).reduce<Choices>(
		(result, { letter, own }) => (own.config ? withOwn(result, letter, plain) : result),
		changed
	);
}

function changeOne({ loaded }: Figure, choices: Choices, changes: Choices, index: number): Choices {
	// The shared orbital decides which panels there are, so it stays.
	const isOrbital = (key: SettingKey): boolean => key === 'mo' || key === 'spin';
	const own = {
		...changes,
		...Object.fromEntries(
			keysOf(changes)
				.filter(isOrbital)
				.map((key) => [key, changes[key] ?? OPTIONS[key].default])
		)
	};
	// An own value can only add to a shared list, and cannot unset a shared value.
	const handed = keysOf(own).filter((key) => OPTIONS[key].type.merge || own[key] === undefined);
	return withOwn(handedToPanels(loaded, choices, handed), planLoaded(loaded, choices)[index].letter, own);
}

/** Each panel keeps the view that it has on screen, after `turn`. */
function withViews(
	{ composition }: Figure,
	choices: Choices,
	isHeld: (index: number, own: Choices) => boolean,
	turn?: Mat3
): Choices {
	return (composition.page?.panels ?? []).reduce(
		(result, { id, camera: { rotation } }, index) =>
			isHeld(index, choices.panel?.[id] ?? {})
				? withOwn(result, id, { view: viewOf(turn ? multiply(turn, rotation) : rotation) })
				: result,
		choices
	);
}

/** `choices` are the figure's, with any edits that are not drawn yet. What only a page has is changed for all. */
export function changePanels(figure: Figure, choices: Choices, changes: Choices, index?: number): Choices {
	if (!figure.loaded.panels) return { ...choices, ...changes };
	const isOwn = (key: SettingKey): boolean =>
		index !== undefined &&
		key in PER_PANEL_OPTIONS &&
		!('panelOrbitals' in changes) &&
		!(choices.sameStyle && isStyle(key, changes));
	const held = changes.sameView === false ? withViews(figure, choices, (k) => k > 0) : choices;
	const forAll = changeAll(
		figure,
		held,
		pickChanges(changes, (key) => !isOwn(key))
	);
	const own = pickChanges(changes, isOwn);
	return tidied(
		figure.loaded,
		index !== undefined && keysOf(own).length ? changeOne(figure, forAll, own, index) : forAll
	);
}

/** Turns one panel, or a single figure, or all panels alike, from where `figure` has them. `turn` is in the picture's frame. */
export function turnPanels(figure: Figure, choices: Choices, turn: Mat3, index?: number): Choices {
	if (figure.composition.page && index !== undefined)
		return withViews(figure, choices, (k) => k === index, turn);
	const view = viewOf(multiply(turn, figure.composition.camera.rotation));
	const isOnItsOwn = (k: number, own: Choices): boolean =>
		k > 0 && (choices.sameView === false || hasOwnView(own));
	return { ...withViews(figure, withoutOverruled(choices, { view }), isOnItsOwn, turn), view };
}
