import { checkPlainJson, isRecord } from '../model/json';
import type { Structure } from '../model/structure';
import { isNewer, latestVersion, migrate, type Migration } from '../model/versions';
import { readPresetKeys, toPresetKeys, type PresetJson } from '../options/json';
import { minimalChoices } from '../settings/resolve';
import { OPTIONS, type Choices } from '../settings/table';

const MIGRATIONS: readonly Migration[] = [];

/** A file that a figure is made from, known by its content. */
export interface InputReference {
	name: string;
	/** SHA-256, in hex. */
	hash: string;
}

/** A frame that was slow to build, such as a SMILES's conformer. It is kept, so that the figure never changes shape. */
export interface BuiltFrame {
	frame: number;
	structure: Structure;
}

/** A figure as it is stored. Every later release must open each version; docs/storage.md has the form. */
export interface FigureDocument {
	version: number;
	/** The structure's file, then those that it names. */
	inputs: InputReference[];
	/** The preset and what differs from it, under preset keys. */
	settings: PresetJson;
}

export function toDocument(inputs: readonly InputReference[], choices: Choices): FigureDocument {
	return {
		version: latestVersion(MIGRATIONS),
		inputs: inputs.map(({ name, hash }) => ({ name, hash })),
		settings: toPresetKeys(OPTIONS, minimalChoices(choices))
	};
}

const isInput = (value: unknown): value is InputReference =>
	isRecord(value) &&
	typeof value.name === 'string' &&
	value.name !== '' &&
	typeof value.hash === 'string' &&
	/^[\da-f]{64}$/.test(value.hash);

export const isNewerDocument = (value: unknown): boolean =>
	isRecord(value) && isNewer(value.version, MIGRATIONS);

/** A stored document in the latest form; nothing if it is damaged or newer. `fromDocument` checks the settings. */
export function readDocument(value: unknown): FigureDocument | undefined {
	try {
		// What a database gives back need not be JSON at all.
		JSON.stringify(checkPlainJson(value));
	} catch {
		return undefined;
	}
	const { inputs, settings } = (isRecord(value) && migrate(value, value.version, MIGRATIONS)) || {};
	const isWhole =
		isRecord(settings) && Array.isArray(inputs) && inputs.length > 0 && Array.from(inputs).every(isInput);
	return isWhole ? { version: latestVersion(MIGRATIONS), inputs, settings } : undefined;
}

export function fromDocument(stored: FigureDocument): {
	choices: Choices;
	ignored: string[];
} {
	const { values, unknown, invalid } = readPresetKeys(OPTIONS, stored.settings);
	return { choices: values, ignored: [...unknown, ...invalid] };
}
