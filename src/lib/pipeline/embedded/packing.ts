// JSON ⇄ one ASCII word that needs no escape in XML, a PNG's text or a link. Released: docs/storage.md has the form.
import { ReadError, UserError } from '../../model/errors';
import { isRecord } from '../../model/json';
import { isNewer, latestVersion, migrate, type Migration } from '../../model/versions';

const MIGRATIONS: readonly Migration[] = [];
/** In bytes of JSON: about a million atoms. */
const LARGEST = 64_000_000;
/** Deflate expands at most about 1000 times, so the size is checked at least every 4 MB. */
const SLICE = 1 << 12;
/** Digits hardly repeat: the higher levels take several times as long and save a few per cent. */
const LEVEL = 1;

export const damaged = (): ReadError => new ReadError("the figure's data is damaged or cut off");

function toBase64Url(bytes: Uint8Array): string {
	let binary = '';
	for (let at = 0; at < bytes.length; at += SLICE)
		binary += Reflect.apply(String.fromCharCode, undefined, bytes.subarray(at, at + SLICE));
	return btoa(binary).replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
}

function fromBase64Url(word: string): Uint8Array {
	const binary = atob(word.replaceAll('-', '+').replaceAll('_', '/'));
	return new Uint8Array(binary.length).map((_, at) => binary.charCodeAt(at));
}

/** RFC 1950. fflate writes this sum, but does not check it. */
function adler32(chunks: readonly Uint8Array[]): number {
	let [low, high] = [1, 0];
	for (const chunk of chunks) {
		for (let at = 0; at < chunk.length; at++) {
			low = (low + chunk[at]) % 65521;
			high = (high + low) % 65521;
		}
	}
	return high * 65536 + low;
}

/** The text in a zlib stream. */
export async function inflateText(bytes: Uint8Array): Promise<string> {
	const { Unzlib } = await import('fflate');
	const chunks: Uint8Array[] = [];
	let size = 0;
	const stream = new Unzlib((chunk) => {
		if ((size += chunk.length) > LARGEST)
			throw new ReadError(`the figure's data is larger than ${LARGEST / 1e6} MB, the most that is read`);
		chunks.push(chunk);
	});
	try {
		for (let at = 0; at < bytes.length; at += SLICE)
			stream.push(bytes.subarray(at, at + SLICE), at + SLICE >= bytes.length);
	} catch (error) {
		throw error instanceof ReadError ? error : damaged();
	}
	if (adler32(chunks) !== bytes.subarray(-4).reduce((sum, byte) => sum * 256 + byte, 0)) throw damaged();
	const decoder = new TextDecoder();
	return chunks.map((chunk) => decoder.decode(chunk, { stream: true })).join('');
}

export async function pack(json: object): Promise<string> {
	const { zlibSync } = await import('fflate');
	const bytes = new TextEncoder().encode(JSON.stringify(json));
	if (bytes.length > LARGEST)
		throw new UserError('The structure is too large to be kept in the figure. Leave it out (--no-embed).');
	return `molpress${latestVersion(MIGRATIONS)}.${toBase64Url(zlibSync(bytes, { level: LEVEL }))}`;
}

/** In the latest version's form. */
export async function unpack(embedded: string): Promise<unknown> {
	const [prefix, version] = /^molpress(\d{1,6})\./.exec(embedded) ?? [];
	if (isNewer(Number(version), MIGRATIONS))
		throw new ReadError('this figure was made by a newer molpress; update to reopen it');
	if (!prefix) throw damaged();
	try {
		const json: unknown = JSON.parse(await inflateText(fromBase64Url(embedded.slice(prefix.length))));
		const latest = isRecord(json) && migrate(json, Number(version), MIGRATIONS);
		if (!latest) throw damaged();
		return latest;
	} catch (error) {
		throw error instanceof ReadError ? error : damaged();
	}
}
