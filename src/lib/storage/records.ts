// What the library holds. docs/storage.md has the form, which every later release must open.
import type { PresetJson } from '../options/json';
import { settingsText } from '../options/option';
import { isNewerDocument, readDocument, type BuiltFrame, type FigureDocument } from '../plan/document';

export interface StoredFigure {
	id: string;
	/** The one that the user gave it. */
	name?: string;
	document: FigureDocument;
	/** When it was last opened or changed, in ms since 1970. */
	usedAt: number;
	built?: BuiltFrame;
}

export interface StoredPreset {
	name: string;
	settings: PresetJson;
}

export interface Presets {
	own: StoredPreset[];
	/** The name of the preset that new files get: one of `own`, or one that is built in. */
	forNewFiles?: string;
}

/** Files by their hash. */
export type Contents = ReadonlyMap<string, Blob>;

export const LONGEST_NAME = 120;
/** The last moment that a Date can stand for. */
const END_OF_TIME = 8.64e15;

export function newId(): string {
	return Array.from(crypto.getRandomValues(new Uint32Array(3)), (part) => part.toString(36)).join('');
}

export const nameOf = ({ name, document }: StoredFigure): string => name ?? document.inputs[0].name;

/** Equal for equal work. */
export const workOf = ({ document }: Pick<StoredFigure, 'document'>): string =>
	JSON.stringify(document.inputs) + settingsText(document.settings);

export const hashesOf = ({ document }: StoredFigure): string[] => document.inputs.map(({ hash }) => hash);

export const tidyName = (name: string): string =>
	name
		.replace(/[\s\p{Cc}]+/gu, ' ')
		.slice(0, LONGEST_NAME)
		.trim();

export const withRemark = (name: string, remark: string): string =>
	tidyName(`${name.slice(0, LONGEST_NAME - remark.length - 3)} (${remark})`);

/** `name (remark)`, numbered if that is taken. */
export function freeName(name: string, remark: string, taken: readonly string[]): string {
	let free = withRemark(name, remark);
	for (let count = 2; taken.includes(free); count++) free = withRemark(name, `${remark} ${count}`);
	return free;
}

export const fieldsOf = (value: unknown): Record<string, unknown> =>
	typeof value === 'object' && value !== null ? (value as Record<string, unknown>) : {};

const nameFrom = (value: unknown): string | undefined =>
	(typeof value === 'string' && tidyName(value)) || undefined;

function isBuilt(value: unknown): value is BuiltFrame {
	const { frame, structure } = fieldsOf(value);
	const { elements, positions } = fieldsOf(structure);
	return (
		Number.isInteger(frame) &&
		elements instanceof Uint8Array &&
		positions instanceof Float64Array &&
		positions.length === 3 * elements.length
	);
}

/** A later release wrote it. It is never changed or removed, and neither are its files. */
export const isNewerRecord = (value: unknown): boolean => isNewerDocument(fieldsOf(value).document);

/** Nothing for a record that is newer, or damaged past use. Its settings are checked when it is opened. */
export function figureFrom(value: unknown): StoredFigure | undefined {
	const { id, name, document: stored, usedAt, built } = fieldsOf(value);
	const document = readDocument(stored);
	if (typeof id !== 'string' || !id || id.length > LONGEST_NAME || !document) return undefined;
	return {
		id,
		name: nameFrom(name),
		document,
		usedAt: typeof usedAt === 'number' && usedAt > 0 && usedAt < END_OF_TIME ? usedAt : 0,
		built: isBuilt(built) ? built : undefined
	};
}

/** Leaves out what is damaged. */
export function presetsFrom(value: unknown): Presets {
	const { own, forNewFiles } = fieldsOf(value);
	const byName = new Map<string, StoredPreset>();
	for (const entry of Array.isArray(own) ? own : []) {
		const { name: given, settings } = fieldsOf(entry);
		const name = nameFrom(given);
		if (name && settings === fieldsOf(settings)) byName.set(name, { name, settings: fieldsOf(settings) });
	}
	return { own: [...byName.values()], forNewFiles: nameFrom(forNewFiles) };
}
