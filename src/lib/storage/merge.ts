// How a backup joins the library: it adds, and never replaces.
import { sameSettings } from '../options/option';
import { PRESET_NAMES } from '../options/preset-names';
import type { Edit } from './database';
import {
	freeName,
	nameOf,
	newId,
	withRemark,
	workOf,
	type Presets,
	type StoredFigure,
	type StoredPreset
} from './records';

const REMARK = 'from backup';

/** A figure that is there already gets an edit that changes nothing, so that a lost file of it is stored again. */
export function restoringEdits(
	library: readonly StoredFigure[],
	incoming: readonly StoredFigure[]
): { edits: Edit[]; added: number } {
	const byId = new Map(library.map((figure) => [figure.id, figure]));
	const byWork = new Map(library.map((figure) => [`${nameOf(figure)}\n${workOf(figure)}`, figure]));
	const edits = new Map<string, Edit>();
	let added = 0;
	for (const figure of incoming) {
		const [work, asideName] = [workOf(figure), withRemark(nameOf(figure), REMARK)];
		const namesake = byId.get(figure.id);
		const twin =
			namesake && workOf(namesake) === work
				? namesake
				: (byWork.get(`${nameOf(figure)}\n${work}`) ?? byWork.get(`${asideName}\n${work}`));
		if (twin) {
			if (!edits.has(twin.id)) edits.set(twin.id, { id: twin.id, apply: (now) => [now ?? twin] });
			continue;
		}
		const aside = { ...figure, id: newId(), name: asideName };
		const own = namesake || edits.has(figure.id) ? aside : figure;
		// Another tab may have taken the id since the library was listed.
		edits.set(own.id, { id: own.id, apply: (now) => (now ? [now, aside] : [own]) });
		added++;
	}
	return { edits: [...edits.values()], added };
}

/** Adds the preset, with `remark` after its name if that is another's. Gives the name under which it is found. */
export function addPreset(own: StoredPreset[], { name, settings }: StoredPreset, remark: string): string {
	const isNamed = (other: string): boolean =>
		other === name || other.startsWith(withRemark(name, remark).slice(0, -1));
	const twin = own.find((other) => isNamed(other.name) && sameSettings(other.settings, settings));
	if (twin) return twin.name;
	const taken = [...PRESET_NAMES, ...own.map((other) => other.name)];
	const free = taken.includes(name) ? freeName(name, remark, taken) : name;
	own.push({ name: free, settings });
	return free;
}

export function mergedPresets(mine: Presets, incoming: Presets, remark = REMARK): Presets {
	const own = [...mine.own];
	const names = new Map(incoming.own.map((preset) => [preset.name, addPreset(own, preset, remark)]));
	const theirs = incoming.forNewFiles && (names.get(incoming.forNewFiles) ?? incoming.forNewFiles);
	return { own, forNewFiles: mine.forNewFiles ?? theirs };
}
