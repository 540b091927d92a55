// The panels of a figure, each with the settings that it would have as a figure of its own.
import { isRecord } from '../model/json';
import { MOST_PANELS, panelLetter, parseOrbital } from '../options/groups/panels';
import { READING_OPTIONS } from '../options/groups/reading';
import { sameValue, SettingError } from '../options/option';
import { PRESETS } from '../settings/presets';
import {
	isFileSpecific,
	isOn,
	keepChoices,
	mapOwnChoices,
	mergeChoices,
	minimalChoices,
	namesAtoms,
	resolveSettings,
	withoutAtomNumbers
} from '../settings/resolve';
import {
	OPTION_LIST,
	PER_PANEL_OPTIONS,
	type Choices,
	type SettingKey,
	type Settings
} from '../settings/table';

export type Orbital = Pick<Settings, 'mo' | 'spin'>;

export interface PagePanel {
	letter: string;
	/** Which of the page's files it shows: 0 is the figure's own, and then come those of `panelFiles`. */
	file: number;
	/** What it takes from the settings for all panels. */
	shared: Choices;
	/** What it has by `--panel`. */
	own: Choices;
	/** Both together. */
	choices: Choices;
	settings: Settings;
	/** The shared settings whose atom numbers are not of its molecule. */
	withheld: SettingKey[];
}

/** Every file is shown with each of these. */
export function orbitalsOf({ mo = 'none', spin = 'alpha', panelOrbitals = [] }: Choices): Orbital[] {
	const more = mo === 'none' ? [] : panelOrbitals;
	return [{ mo, spin }, ...more.map((word) => ({ spin, ...parseOrbital(word) }))];
}

export const panelCount = (choices: Choices): number =>
	(1 + (choices.panelFiles?.length ?? 0)) * orbitalsOf(choices).length;

/** How a panel looks, as against what it shows and from where. */
export const isStyle = (key: SettingKey, choices: Choices): boolean =>
	key in PER_PANEL_OPTIONS && !(key in READING_OPTIONS) && key !== 'orient' && !isFileSpecific(key, choices);

/** Whether a panel's own choices say how it is seen. It then follows no other panel. */
export const hasOwnView = (own: Choices): boolean =>
	isOn(keepChoices(own, (key, { clears }) => key === 'view' || Boolean(clears?.includes('view'))));

/** Without what the preset gives, so that a panel's own preset can take its place. */
function withoutPreset(given: Choices): Choices {
	const choices: Record<string, unknown> = minimalChoices(given);
	for (const [key, ofPreset] of Object.entries(PRESETS[given.config ?? 'default'])) {
		const value = choices[key];
		if (isRecord(value) && isRecord(ofPreset))
			choices[key] = Object.fromEntries(
				Object.entries(value).filter(([name, item]) => !sameValue(item, ofPreset[name]))
			);
	}
	return choices;
}

/** The reference, the second cube and the probes are the first file's. */
function forOtherFile(choices: Choices): Choices {
	const computed = (cube?: string): string | undefined => cube && 'auto';
	return {
		...choices,
		ref: undefined,
		probe: undefined,
		esp: computed(choices.esp),
		nciSurf: computed(choices.nciSurf)
	};
}

function ownChoices({ panel = {}, sameStyle }: Choices, letter: string): Choices {
	const [own = {}, first = {}] = [panel[letter], panel.a];
	if (!sameStyle) return own;
	return mergeChoices(
		keepChoices(first, (key) => isStyle(key, first)),
		keepChoices(own, (key) => !isStyle(key, own))
	);
}

/**
 * In reading order; one for a single figure. Atom numbers in the shared settings are those of the first panel.
 * `hasFirstAtoms` tells, by its index, whether another has the same atoms in the same order.
 */
export function planPage(given: Choices, hasFirstAtoms: readonly boolean[] = []): PagePanel[] {
	const [count, orbitals] = [panelCount(given), orbitalsOf(given)];
	if (count > MOST_PANELS)
		throw new SettingError(
			count > orbitals.length ** 2 ? 'panelFiles' : 'panelOrbitals',
			`a figure takes up to ${MOST_PANELS} panels, and this one would have ${count}`
		);
	const forAll = {
		...withoutPreset(given),
		panel: undefined,
		panelFiles: undefined,
		panelOrbitals: undefined
	};
	const numbered = OPTION_LIST.map(([key]) => key).filter(
		(key) => count > 1 && key in PER_PANEL_OPTIONS && namesAtoms(key, forAll)
	);
	return Array.from({ length: count }, (_, index) => {
		const [letter, file] = [panelLetter(index), Math.floor(index / orbitals.length)];
		const withheld = index && !hasFirstAtoms[index] ? numbered : [];
		const ofFile = file ? forOtherFile(forAll) : forAll;
		const shared = keepChoices(
			{
				...(withheld.length ? withoutAtomNumbers(ofFile) : ofFile),
				...(orbitals.length > 1 && orbitals[index % orbitals.length])
			},
			// The others turn with the first, from where they would lie without it.
			(key) => !index || key !== 'view'
		);
		const own = count > 1 ? ownChoices(given, letter) : {};
		const choices = mergeChoices(shared, own);
		return { letter, file, shared, own, choices, settings: resolveSettings(choices), withheld };
	});
}

/**
 * `after`, with the own settings and captions of `before` under the letters that their panels have now.
 * `formerFile` gives a file's place before. A new orbital takes the settings of its file, but no caption.
 */
export function relettered(
	before: Choices,
	after: Choices,
	formerFile = (file: number): number => file
): Choices {
	const named = ({ mo, spin }: Orbital): string => `${mo === 'auto' ? 'HOMO' : mo} ${spin}`;
	const [former, orbitals] = [orbitalsOf(before).map(named), orbitalsOf(after).map(named)];
	const panel: Record<string, Choices> = {};
	const caption: Record<string, string> = {};
	for (let index = 0; index < Math.min(panelCount(after), MOST_PANELS); index++) {
		const file = formerFile(Math.floor(index / orbitals.length));
		if (file < 0) continue;
		const place = former.indexOf(orbitals[index % orbitals.length]);
		const isKept = place >= 0 || former.length + orbitals.length === 2;
		const [from, to] = [panelLetter(file * former.length + Math.max(place, 0)), panelLetter(index)];
		const own = before.panel?.[from] ?? {};
		panel[to] = isKept ? own : { ...own, mo: undefined, spin: undefined };
		if (isKept && before.caption?.[from] !== undefined) caption[to] = before.caption[from];
	}
	return mapOwnChoices({ ...after, panel, caption: isOn(caption) ? caption : undefined }, (own) => own);
}

/** Whether the orbitals have changed so that the panels have other letters. */
export const hasOtherOrbitals = (before: Choices, after: Choices): boolean =>
	Math.max(orbitalsOf(before).length, orbitalsOf(after).length) > 1 &&
	!sameValue(orbitalsOf(before), orbitalsOf(after));
