// Reads a figure's file, and the others that its settings name.
import { allFormats } from '../formats/detect';
import { FORMAT_NAMES } from '../formats/names';
import { readDataset, type FileDataset, type InputFile, type ReadOptions } from '../formats/read';
import { quote } from '../model/errors';
import { suggest } from '../options/nearest';
import { SettingError, type InputRole } from '../options/option';
import { namedFiles, namedInputs } from '../plan/inputs';
import { planPage } from '../plan/page-plan';
import type { ReadingSettings } from '../settings/table';

export { FORMAT_NAMES, type InputFile };

export interface InputData extends FileDataset {
	name: string;
	/** Every file that the figure's settings name, by that name. All the files of a figure share it. */
	named?: ReadonlyMap<string, InputData>;
}

/** The files that have this role under `settings`, in order. */
export const inputsAs = (role: InputRole, { named }: InputData, settings: ReadingSettings): InputData[] =>
	namedFiles(settings, role).flatMap((name) => named?.get(name) ?? []);

const extensionOf = (name: string): string | undefined => /\.[^./\\]*$/.exec(name)?.[0];

async function formatNamed(wanted: string): Promise<ReadOptions['format']> {
	const format = wanted === 'auto' ? undefined : (await allFormats()).find(({ name }) => name === wanted);
	if (format || wanted === 'auto') return format;
	throw new SettingError('format', `there is no format ${quote(wanted)}; ${suggest(wanted, FORMAT_NAMES)}`);
}

export async function readInput(
	file: InputFile,
	settings: ReadingSettings,
	findRelated?: ReadOptions['findRelated']
): Promise<InputData> {
	const panels = planPage(settings);
	const format = await formatNamed(panels[0].settings.format);
	const named = new Map<string, InputData>();
	const data = { ...(await readDataset(file, { format, findRelated })), name: file.name, named };
	const peers = [...settings.superposeFiles, ...namedFiles(settings, "panel's file")];
	for (const { name, role, key } of namedInputs(settings)) {
		if (named.has(name)) continue;
		const other = await findRelated?.(name);
		if (!other) throw new SettingError(key, `the ${role} ${quote(name)} is not at hand`);
		// A format that is given for the first of several files holds for those that are named like it.
		const isAlike = peers.includes(name) && extensionOf(name) === extensionOf(file.name);
		const own = panels.find(({ file }) => settings.panelFiles[file - 1] === name)?.own.format;
		const wanted = own ?? (isAlike ? settings.format : 'auto');
		const read = await readDataset(other, { format: await formatNamed(wanted), findRelated });
		named.set(name, { ...read, name, named });
	}
	return data;
}
