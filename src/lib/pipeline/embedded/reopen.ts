// From a saved figure back to its settings and inputs. All of it is untrusted.
import { LIMITS } from '../../formats/limits';
import { list, optionalIn, record, refuse, text, whole } from '../../formats/snapshot/fields';
import { MissingFileError, quote, ReadError } from '../../model/errors';
import { readPresetKeys } from '../../options/json';
import { withFilesRenamed } from '../../plan/inputs';
import { OPTIONS, type Choices } from '../../settings/table';
import { findEmbedded } from './find';
import type { Fingerprint } from './fingerprint';
import { unpack } from './packing';

const MOST_INPUTS = 1000;

/** A snapshot, which `readDataset` reads, or else a cube or wavefunction that must be found. */
export type SavedInput = { name: string } & ({ content: string } | Fingerprint);

export interface Reopened {
	/** The structure's, then those that the settings name. Only the first may have an empty name. */
	inputs: SavedInput[];
	choices: Choices;
	/** A message for each setting that was left out. */
	ignored: string[];
}

/** As ASCII, which decoding a text leaves as it is. */
const asciiJson = (json: object): string =>
	JSON.stringify(json).replace(
		/[\u0080-\uffff]/g,
		(letter) => `\\u${letter.charCodeAt(0).toString(16).padStart(4, '0')}`
	);

function inputFrom(value: unknown): SavedInput {
	const json = record(value, 'inputs');
	const name = optionalIn(json)('name', text) ?? '';
	if (name && !/^(?:\d{1,4}\/)?(?!\.\.?$)[^/\\\p{Cc}]{1,255}$/u.test(name)) refuse('file name');
	if (json.hash === undefined) {
		const { snapshot = refuse('structure'), ...rest } = record(json.data, 'structure');
		return { name, content: asciiJson({ snapshot, ...rest }) };
	}
	const hash = text(json.hash, 'hash');
	if (!name || !/^[\da-f]{64}$/.test(hash)) refuse('hash');
	return { name, hash, size: whole(1, LIMITS.bytes)(json.size, 'file size') };
}

/** `embedded` is a word from `embeddedOf`. Snapshots are checked when they are read. */
export async function fromEmbedded(embedded: string): Promise<Reopened> {
	const json = record(await unpack(embedded), 'content');
	try {
		const inputs = list(inputFrom)(json.inputs, 'inputs');
		if (!inputs.length || inputs.length > MOST_INPUTS || inputs.some(({ name }, k) => k && !name))
			refuse('inputs');
		const { values, unknown, invalid } = readPresetKeys(OPTIONS, record(json.settings, 'settings'));
		return { inputs, choices: values, ignored: [...unknown, ...invalid] };
	} catch (error) {
		// JSON that is nested past the call stack, or an object where a word should be.
		if (error instanceof RangeError || error instanceof TypeError) refuse('content');
		throw error;
	}
}

/** The figure that an SVG or PNG carries. */
export async function reopen(name: string, content: Uint8Array | string): Promise<Reopened> {
	try {
		return await fromEmbedded(await findEmbedded(content));
	} catch (error) {
		throw error instanceof ReadError ? new ReadError(error.reason, undefined, name) : error;
	}
}

/** A saved figure with all its files. */
export interface FoundFigure<Found> extends Omit<Reopened, 'inputs'> {
	/** The structure's, then those that `choices` name. A string is a snapshot that the figure held. */
	files: { name: string; content: string | Found }[];
}

/** No real file has such a path, so the parts of several figures stay apart, and none is ever sought on a disk. */
const partName = (figure: string, name: string): string => (name ? `${figure}/${name}` : figure);

/** `seek` looks for a cube or a wavefunction by its content. Throws a MissingFileError for the first that it lacks. */
export async function findFiles<Found>(
	figure: string,
	{ inputs, choices, ignored }: Reopened,
	seek: (wanted: Fingerprint & { name: string }) => Promise<Found | undefined>,
	nameOf = partName
): Promise<FoundFigure<Found>> {
	const renamed = withFilesRenamed(choices, (wanted) => {
		if (inputs.some(({ name }, k) => k > 0 && name === wanted)) return nameOf(figure, wanted);
		throw new ReadError(`its settings name ${quote(wanted)}, which it does not hold`, undefined, figure);
	});
	const files: FoundFigure<Found>['files'] = [];
	for (const input of inputs) {
		const content = 'content' in input ? input.content : await seek(input);
		if (content === undefined) throw new MissingFileError(input.name, undefined, figure);
		files.push({ name: nameOf(figure, input.name), content });
	}
	return { files, choices: renamed, ignored };
}
