// Reads a figure's file, and the others that its settings name.
import { allFormats } from '../formats/detect';
import { FORMAT_NAMES } from '../formats/names';
import { readDataset, type FileDataset, type InputFile, type ReadOptions } from '../formats/read';
import { quote } from '../model/errors';
import { COMPANION_KEYS } from '../options/groups/comparison';
import { suggest } from '../options/nearest';
import { SettingError } from '../options/option';
import type { ReadingSettings } from '../settings/table';

export { FORMAT_NAMES, type InputFile };

/** A file, with the second cube and the structures that its settings name. */
export interface InputData extends FileDataset {
	name: string;
	second?: InputData;
	overlayFile?: FileDataset;
	ref?: FileDataset;
	panels?: InputData[];
}

export function secondCubeName({
	esp,
	nciSurf
}: Pick<ReadingSettings, 'esp' | 'nciSurf'>): string | undefined {
	return [esp, nciSurf].find((name) => name !== 'none' && name !== 'auto');
}

/** The files that the settings name, beside the structure's own. */
export function namedFiles(settings: ReadingSettings): string[] {
	const optional = [secondCubeName(settings) ?? 'none', ...COMPANION_KEYS.map((key) => settings[key])];
	return [...optional.filter((name) => name !== 'none'), ...settings.panelFiles];
}

const extensionOf = (name: string): string | undefined => /\.[^./\\]*$/.exec(name)?.[0];

export async function readInput(
	file: InputFile,
	settings: ReadingSettings,
	findRelated?: ReadOptions['findRelated']
): Promise<InputData> {
	const { format: wanted } = settings;
	const format = wanted === 'auto' ? undefined : (await allFormats()).find(({ name }) => name === wanted);
	if (!format && wanted !== 'auto')
		throw new SettingError('format', `there is no format ${quote(wanted)}; ${suggest(wanted, FORMAT_NAMES)}`);
	const data: InputData = { ...(await readDataset(file, { format, findRelated })), name: file.name };
	for (const key of COMPANION_KEYS) {
		if (settings[key] === 'none') continue;
		const companion = await findRelated?.(settings[key]);
		if (!companion) throw new SettingError(key, `the structure ${quote(settings[key])} is not at hand`);
		data[key] = await readDataset(companion, { findRelated });
	}
	for (const name of settings.panelFiles) {
		const panel = await findRelated?.(name);
		if (!panel) throw new SettingError('panelFiles', `the panel's file ${quote(name)} is not at hand`);
		const isAlike = extensionOf(name) === extensionOf(file.name);
		const read = await readDataset(panel, { format: isAlike ? format : undefined, findRelated });
		(data.panels ??= []).push({ ...read, name, overlayFile: data.overlayFile });
	}
	const name = secondCubeName(settings);
	if (!name) return data;
	const second = await findRelated?.(name);
	if (!second)
		throw new SettingError(
			name === settings.esp ? 'esp' : 'nciSurf',
			`the cube ${quote(name)} is not at hand`
		);
	return { ...data, second: { ...(await readDataset(second)), name } };
}
