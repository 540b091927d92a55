// The library as one zip. docs/storage.md has the form, which every later release must open.
import { Zip, ZipDeflate } from 'fflate';
import { LIMITS } from '../formats/limits';
import { plural, quote, UserError } from '../model/errors';
import { isNewer, latestVersion, migrate, type Migration } from '../model/versions';
import { readPresetKeys, toPresetKeys } from '../options/json';
import { collecting, naming } from '../options/option';
import { builtFromJson, builtToJson } from '../pipeline/built-frame';
import { fingerprintOf } from '../pipeline/embedded/fingerprint';
import { fromDocument, toDocument } from '../plan/document';
import { OPTIONS } from '../settings/table';
import { MANIFEST } from './backup-mark';
import {
	fieldsOf,
	figureFrom,
	hashesOf,
	isNewerRecord,
	nameOf,
	presetsFrom,
	type Contents,
	type Presets,
	type StoredFigure
} from './records';
import { entrySizes, LARGEST_ZIP, unpack } from './unzip';

export interface Backup {
	figures: StoredFigure[];
	presets: Presets;
	contents: Contents;
	/** A message for each thing that was left out. */
	problems: string[];
}

const MIGRATIONS: readonly Migration[] = [];
/** In bytes. */
const LARGEST_MANIFEST = 64e6;
const MOST_FIGURES = 50_000;
const MOST_PRESETS = 1000;
/** Digits hardly repeat: higher levels take several times as long and save little. */
const LEVEL = 1;
/** In bytes. A Blob is slow to make, but the browser can move it to disk. */
const LARGE_PART = 100_000;

const lacksFile = (figure: StoredFigure): string =>
	`${quote(nameOf(figure))}: its file is missing or damaged`;

/** A figure whose file `fileOf` cannot give is left out. */
export async function writeBackup(
	figures: readonly StoredFigure[],
	presets: Presets,
	fileOf: (hash: string) => Promise<Blob | undefined>
): Promise<{ zip: Blob; count: number; problems: string[] }> {
	const parts: BlobPart[] = [];
	const zip = new Zip((error, chunk) => {
		if (error) throw error;
		const bytes = chunk as Uint8Array<ArrayBuffer>;
		parts.push(bytes.length > LARGE_PART ? new Blob([bytes]) : bytes.slice());
	});
	let total = 0;
	const add = (name: string, bytes: Uint8Array, largest: number): void => {
		if (
			(total += bytes.length) > 0.99 * LARGEST_ZIP ||
			bytes.length > largest ||
			figures.length > MOST_FIGURES
		)
			throw new UserError('That is too much for one backup. Select some of the figures, and back up those.');
		const entry = new ZipDeflate(name, { level: LEVEL });
		zip.add(entry);
		entry.push(bytes, true);
	};

	const written = new Set<string>();
	for (const hash of new Set(figures.flatMap(hashesOf))) {
		const content = await fileOf(hash);
		if (!content) continue;
		add(`files/${hash}`, new Uint8Array(await content.arrayBuffer()), LIMITS.bytes);
		written.add(hash);
	}
	const problems: string[] = [];
	const records = figures.flatMap((figure) => {
		try {
			if (hashesOf(figure).every((hash) => written.has(hash)))
				return { ...figure, built: figure.built && builtToJson(figure.built) };
			problems.push(lacksFile(figure));
		} catch {
			problems.push(`${quote(nameOf(figure))}: its conformer is damaged`);
		}
		return [];
	});
	const manifest = JSON.stringify(
		{ version: latestVersion(MIGRATIONS), figures: records, presets },
		null,
		'\t'
	);
	add(MANIFEST, new TextEncoder().encode(manifest), LARGEST_MANIFEST);
	zip.end();
	return { zip: new Blob(parts, { type: 'application/zip' }), count: records.length, problems };
}

function manifestFrom(bytes?: Uint8Array): { figures: unknown[]; presets: Presets } {
	let json: Record<string, unknown> = {};
	try {
		json = fieldsOf(JSON.parse(new TextDecoder().decode(bytes)));
	} catch {
		// It is refused below.
	}
	if (isNewer(json.version, MIGRATIONS))
		throw new UserError('this backup was made by a newer molpress; update to restore it');
	const { figures, presets: stored } = migrate(json, json.version, MIGRATIONS) ?? {};
	if (!Array.isArray(figures)) throw new UserError('its list of figures is damaged');
	const presets = presetsFrom(stored);
	if (figures.length > MOST_FIGURES || presets.own.length > MOST_PRESETS)
		throw new UserError('it lists more figures or presets than a backup may hold');
	return { figures, presets };
}

/** With only what the option table allows. */
function checkedFigure(record: unknown, problems: string[]): StoredFigure | undefined {
	const figure = figureFrom(record);
	if (!figure) return undefined;
	const name = quote(nameOf(figure));
	const { choices, ignored } = fromDocument(figure.document);
	for (const message of ignored) problems.push(`${name}: ${message}`);
	const { built } = fieldsOf(record);
	if (built) collecting(problems, () => (figure.built = naming(name, () => builtFromJson(built))));
	const document = toDocument(figure.document.inputs, choices);
	return { ...figure, document, usedAt: Math.min(figure.usedAt, Date.now()) };
}

function checkedPresets({ own, forNewFiles }: Presets, problems: string[]): Presets {
	const checked = own.map(({ name, settings }) => {
		const { values, unknown, invalid } = readPresetKeys(OPTIONS, settings);
		for (const message of [...unknown, ...invalid]) problems.push(`preset ${quote(name)}: ${message}`);
		return { name, settings: toPresetKeys(OPTIONS, values) };
	});
	return { own: checked, forNewFiles };
}

/** Throws a UserError if nothing can be read. Otherwise it gives all that is sound. */
export async function readBackup(file: Blob): Promise<Backup> {
	if (file.size > LARGEST_ZIP) throw new UserError(`a backup holds at most ${LARGEST_ZIP / 1e9} GB`);
	const zip = new Uint8Array(await file.arrayBuffer());
	const sizes = entrySizes(zip);
	// One that was unpacked and packed again has its entries in a folder.
	const entry = [...sizes].find(([name]) => name.split('/').at(-1) === MANIFEST);
	if (!entry) throw new UserError('this is not a backup of a molpress library');
	if (entry[1] > LARGEST_MANIFEST) throw new UserError('its list of figures is too large');
	const manifest = manifestFrom([...unpack(zip, [entry])][0]?.[1]);

	const problems: string[] = [];
	const listed = manifest.figures.flatMap((record) => checkedFigure(record, problems) ?? []);
	const newer = manifest.figures.filter(isNewerRecord).length;
	const damaged = manifest.figures.length - listed.length - newer;
	if (newer) problems.push(`${plural(newer, 'figure')} of a newer molpress`);
	if (damaged) problems.push(plural(damaged, 'damaged record'));

	const folder = `${entry[0].slice(0, -MANIFEST.length)}files/`;
	const wanted = new Set(listed.flatMap(hashesOf).map((hash) => folder + hash));
	const entries = [...sizes].filter(([name, size]) => wanted.has(name) && size <= LIMITS.bytes);
	const contents = new Map<string, Blob>();
	for (const [name, bytes] of unpack(zip, entries)) {
		const { hash } = await fingerprintOf(bytes);
		if (name === folder + hash) contents.set(hash, new Blob([bytes as Uint8Array<ArrayBuffer>]));
	}
	const figures = listed.filter((figure) => {
		const isWhole = hashesOf(figure).every((hash) => contents.has(hash));
		if (!isWhole) problems.push(lacksFile(figure));
		return isWhole;
	});
	return { figures, presets: checkedPresets(manifest.presets, problems), contents, problems };
}
