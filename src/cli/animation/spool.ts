import { randomUUID } from 'node:crypto';
import { appendFileSync, closeSync, openSync, readSync, unlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { free } from './free';

/** Where a piece lies on disk, or the piece itself if the disk would not take it. */
type Kept = { start: number; length: number } | Uint8Array;

/** Keeps a file's pieces out of memory. Its own file has no name, so nothing is left however the process ends. */
export class Spool {
	private file?: number;
	private size = 0;
	private hasFailed = false;

	private open(): number {
		const path = join(tmpdir(), `molpress-${randomUUID()}`);
		this.file = openSync(path, 'ax+', 0o600);
		unlinkSync(path);
		return this.file;
	}

	/** The piece is no longer the caller's. */
	keep(piece: Uint8Array): Kept {
		if (this.hasFailed) return piece;
		try {
			appendFileSync(this.file ?? this.open(), piece);
		} catch {
			this.hasFailed = true;
			return piece;
		}
		const kept = { start: this.size, length: piece.length };
		this.size += piece.length;
		free(piece);
		return kept;
	}

	/** Each piece lasts until the next is taken. */
	*pieces(kept: readonly Kept[]): Generator<Uint8Array> {
		const buffer = new Uint8Array(kept.reduce((most, { length }) => Math.max(most, length), 0));
		for (const piece of kept) {
			if (piece instanceof Uint8Array) yield piece;
			else if (
				this.file !== undefined &&
				readSync(this.file, buffer, 0, piece.length, piece.start) === piece.length
			)
				yield buffer.subarray(0, piece.length);
			else throw new Error('a temporary file was cut short');
		}
	}

	close(): void {
		if (this.file !== undefined) closeSync(this.file);
		this.file = undefined;
	}
}
