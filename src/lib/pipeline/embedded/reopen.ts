// From a saved figure back to its settings and inputs. All of it is untrusted.
import { LIMITS } from '../../formats/limits';
import { list, optionalIn, record, refuse, text, whole } from '../../formats/snapshot/fields';
import { ReadError } from '../../model/errors';
import { readPresetKeys } from '../../options/json';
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
