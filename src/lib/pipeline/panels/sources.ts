// What each panel of a page shows: every file with every orbital.
import { IDENTITY } from '../../math/mat3';
import { MOST_PANELS, parseOrbital } from '../../options/groups/panels';
import { SettingError } from '../../options/option';
import { OPTIONS, type ReadingSettings } from '../../settings/table';
import { scaffoldTurn } from '../comparison';
import { inputsAs, type InputData } from '../input';
import type { Loaded, Panel, PanelSource } from '../loaded';
import { pageWarnings, leftOut, unfitSettingOf } from './unfit-settings';

type LoadOne = (data: InputData, settings: ReadingSettings, isMainFile: boolean) => Promise<Loaded>;
type Orbital = Pick<ReadingSettings, 'mo' | 'spin'>;

/** These name atoms. With one file, any other misfit is as much an error as in a single figure. */
const ATOM_KEYS: readonly string[] = ['element', 'alignAtoms'];

function orbitalsOf({ mo, spin, panelOrbitals }: ReadingSettings): Orbital[] {
	const more = mo === 'none' ? [] : panelOrbitals;
	return [{ mo, spin }, ...more.map((word) => ({ spin, ...parseOrbital(word) }))];
}

const panelCount = (settings: ReadingSettings): number =>
	(1 + settings.panelFiles.length) * orbitalsOf(settings).length;

/** The last surface is kept for each InputData, so each orbital gets its own, for as long as it is in the page. */
const copies = new WeakMap<InputData, Map<string, InputData>>();

function copiesFor(data: InputData, orbitals: readonly Orbital[]): InputData[] {
	const keys = orbitals.map(({ mo, spin }) => `${mo} ${spin}`);
	const made = keys.map((key) => copies.get(data)?.get(key) ?? { ...data });
	copies.set(data, new Map(keys.map((key, k) => [key, made[k]])));
	return made;
}

/** The reference, the second cube and the probes are the first file's. */
function forOtherFile(settings: ReadingSettings): ReadingSettings {
	const own = (cube: string): string => (cube === 'none' ? cube : 'auto');
	return { ...settings, ref: 'none', probe: [], esp: own(settings.esp), nciSurf: own(settings.nciSurf) };
}

async function loadFitting(
	load: (settings: ReadingSettings) => Promise<Loaded>,
	settings: ReadingSettings,
	isOnlyFile: boolean
): Promise<Loaded> {
	try {
		return await load(settings);
	} catch (error) {
		const key = unfitSettingOf(error, settings);
		if (isOnlyFile && !ATOM_KEYS.includes(key)) throw error;
		const loaded = await loadFitting(load, { ...settings, [key]: OPTIONS[key].default }, isOnlyFile);
		return { ...loaded, warnings: [leftOut(error), ...loaded.warnings] };
	}
}

function leaderOf({ molecule }: Loaded, file: number, earlier: readonly Panel[]): PanelSource['follows'] {
	const sibling = earlier.findIndex(({ source }) => source.file === file);
	if (sibling >= 0) return { panel: sibling, turn: IDENTITY };
	for (const [panel, other] of earlier.entries()) {
		const turn = other.source.follows ? undefined : scaffoldTurn(molecule, other.molecule);
		if (turn) return { panel, turn };
	}
	return undefined;
}

/** A charge that was meant for one file is easily left on for the next. */
function overruled(data: InputData, { frame }: Loaded, settings: ReadingSettings): string[] {
	return (['charge', 'multiplicity'] as const).flatMap((key) => {
		const [given, stated] = [settings[key], settings[key] === null ? undefined : data.frame(frame)[key]];
		return stated === undefined || stated === given
			? []
			: `The ${key} is set to ${given} for all panels, but this file says ${stated}.`;
	});
}

/** The first panel, which holds the others and the warnings of all. */
export async function loadPage(
	main: InputData,
	settings: ReadingSettings,
	loadOne: LoadOne
): Promise<Loaded> {
	const [files, orbitals] = [[main, ...inputsAs("panel's file", main, settings)], orbitalsOf(settings)];
	if (panelCount(settings) > MOST_PANELS)
		throw new SettingError(
			files.length > orbitals.length ? 'panelFiles' : 'panelOrbitals',
			`a figure takes up to ${MOST_PANELS} panels, and this one would have ${panelCount(settings)}`
		);
	const panels: Panel[] = [];
	for (const [file, data] of files.entries()) {
		for (const [k, copy] of copiesFor(data, orbitals).entries()) {
			const loaded = await loadFitting(
				(fitted) => loadOne(copy, fitted, !file),
				{ ...(file ? forOtherFile(settings) : settings), ...orbitals[k] },
				files.length === 1
			);
			const orbital = loaded.molecule.surface?.kind === 'orbital' ? orbitals[k].mo : undefined;
			panels.push({
				...loaded,
				warnings: [...(file ? overruled(data, loaded, settings) : []), ...loaded.warnings],
				source: { file, name: data.name, orbital, follows: leaderOf(loaded, file, panels) }
			});
		}
	}
	return {
		...panels[0],
		panels: panels.slice(1),
		isCoarse: panels.some(({ isCoarse }) => isCoarse),
		warnings: pageWarnings(panels.map(({ warnings }) => warnings))
	};
}
