// Takes entries out of a zip from anywhere, within bounds.
import { unzipSync } from 'fflate';
import { UserError } from '../model/errors';

/** In bytes, packed or unpacked. */
export const LARGEST_ZIP = 2e9;
const MOST_ENTRIES = 200_000;
/** In bytes: about this much is unpacked at a time. */
const BATCH = 100e6;

/** The size that each entry claims, by its name. No more than that is ever allocated for it. */
export function entrySizes(zip: Uint8Array): Map<string, number> {
	const sizes = new Map<string, number>();
	let [count, packed, unpacked] = [0, 0, 0];
	try {
		unzipSync(zip, {
			filter({ name, size, originalSize }) {
				// Entries that overlap would unpack the same bytes again and again.
				if (++count > MOST_ENTRIES || (packed += size) > zip.length) throw new Error();
				if ((unpacked += originalSize) > LARGEST_ZIP)
					throw new UserError(`it unpacks to more than ${LARGEST_ZIP / 1e9} GB, the most that is read`);
				sizes.set(name, Math.max(originalSize, sizes.get(name) ?? 0));
				return false;
			}
		});
	} catch (error) {
		throw error instanceof UserError ? error : new UserError('this zip is damaged or cut off');
	}
	return sizes;
}

function unpackBatch(zip: Uint8Array, names: readonly string[]): [string, Uint8Array][] {
	const wanted = new Set(names);
	try {
		return Object.entries(unzipSync(zip, { filter: ({ name }) => wanted.delete(name) }));
	} catch {
		const half = names.length >> 1;
		return half ? [names.slice(0, half), names.slice(half)].flatMap((some) => unpackBatch(zip, some)) : [];
	}
}

/** The entries with these names and sizes. One that is damaged is left out. */
export function* unpack(
	zip: Uint8Array,
	entries: Iterable<[string, number]>
): Generator<[string, Uint8Array]> {
	const batch: string[] = [];
	let total = 0;
	for (const [name, size] of entries) {
		batch.push(name);
		if ((total += size) < BATCH) continue;
		yield* unpackBatch(zip, batch.splice(0));
		total = 0;
	}
	yield* unpackBatch(zip, batch);
}
