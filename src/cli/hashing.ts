import { createHash } from 'node:crypto';
import { closeSync, openSync, readSync } from 'node:fs';
import type { Fingerprint } from '../lib/pipeline/embedded/fingerprint';

const PIECE = 1 << 18;

/** As `fingerprintOf` gives it, but read in pieces: a large file is not held in memory a second time. */
export function fingerprintOfFile(path: string): Fingerprint {
	const [hash, piece, file] = [createHash('sha256'), new Uint8Array(PIECE), openSync(path, 'r')];
	try {
		let size = 0;
		for (let length; (length = readSync(file, piece)); size += length) hash.update(piece.subarray(0, length));
		return { hash: hash.digest('hex'), size };
	} finally {
		closeSync(file);
	}
}
