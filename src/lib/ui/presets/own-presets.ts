// The presets that the user saves, imports and exports.
import { decodeText } from '$lib/formats/text/decode';
import { quote, UserError } from '$lib/model/errors';
import { naming, presetKeyOf } from '$lib/options/option';
import { PRESET_NAMES } from '$lib/options/preset-names';
import { figureName } from '$lib/pipeline/file-names';
import { keepChoices } from '$lib/settings/resolve';
import { readPresetFile } from '$lib/settings/side-files';
import type { Choices } from '$lib/settings/table';
import { addPreset, mergedPresets } from '$lib/storage/merge';
import { tidyName, type Presets, type StoredPreset } from '$lib/storage/records';
import { download } from '../state/download';
import type { LibraryState } from '../state/library.svelte';
import { isOfFile, styleJson } from './styles';

/** In bytes. */
const LARGEST_FILE = 2_000_000;

const editPresets = (library: LibraryState, apply: (before: Presets) => Presets): Promise<void> =>
	library.change((store) => store.editPresets(apply));

/** Replaces the user's preset of that name, if there is one. */
export async function savePreset(library: LibraryState, name: string, choices: Choices): Promise<void> {
	if (PRESET_NAMES.some((builtIn) => builtIn === name))
		throw new UserError(`${quote(name)} is a built-in preset. Choose another name.`);
	const preset = { name, settings: styleJson(choices) };
	await editPresets(library, ({ own, forNewFiles }) => ({
		own: [...own.filter((other) => other.name !== name), preset],
		forNewFiles
	}));
}

/** Gives the way to undo it. */
export function removePreset(library: LibraryState, preset: StoredPreset): () => Promise<void> {
	const wasDefault = library.presets.forNewFiles === preset.name;
	void editPresets(library, ({ own, forNewFiles }) => ({
		own: own.filter(({ name }) => name !== preset.name),
		forNewFiles: forNewFiles === preset.name ? undefined : forNewFiles
	}));
	const removed = { own: [preset], forNewFiles: wasDefault ? preset.name : undefined };
	return () => editPresets(library, (presets) => mergedPresets(presets, removed, 'earlier'));
}

export function useForNewFiles(library: LibraryState, name: string): Promise<void> {
	return editPresets(library, ({ own }) => ({ own, forNewFiles: name === 'default' ? undefined : name }));
}

/** Named after its file; it never replaces another. Gives a message for each thing that was left out. */
export async function importPreset(library: LibraryState, file: File): Promise<string[]> {
	if (file.size > LARGEST_FILE) throw new UserError(`${file.name} is too large to be a preset.`);
	const bytes = new Uint8Array(await file.arrayBuffer());
	const { choices, warnings } = readPresetFile(
		naming(file.name, () => decodeText(bytes)),
		file.name
	);
	const preset = { name: tidyName(figureName(file.name)), settings: styleJson(choices) };
	if (warnings.length && !Object.keys(choices).length)
		throw new UserError(`${file.name} holds no setting that molpress knows.`);
	await editPresets(library, ({ own: before, forNewFiles }) => {
		const own = [...before];
		addPreset(own, preset, 'imported');
		return { own, forNewFiles };
	});
	const ofOneFile = Object.keys(keepChoices(choices, (key) => isOfFile(key, choices)));
	return [
		...warnings,
		...ofOneFile.map((key) => `${file.name}: ${presetKeyOf(key)} belongs to one file, not to a style`)
	];
}

export function exportPreset({ name, settings }: StoredPreset): void {
	const json = `${JSON.stringify(settings, null, '\t')}\n`;
	download(new Blob([json], { type: 'application/json' }), `${figureName(`${name}.json`)}.json`);
}
