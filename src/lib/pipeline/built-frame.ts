// A built frame as JSON, in the form of a snapshot.
import type { Source } from '../formats/format';
import { optionalIn, record, text } from '../formats/snapshot/fields';
import { readSnapshot } from '../formats/snapshot/read-snapshot';
import { snapshotOf } from '../formats/snapshot/write-snapshot';
import type { BuiltFrame } from '../plan/document';

export function builtToJson({ frame, structure }: BuiltFrame): object {
	const snapshot = snapshotOf(
		{ format: 'built', frameCount: frame + 1, frame: () => structure, warnings: [] },
		{ frames: new Map([[frame, structure]]), modes: new Map() }
	);
	// A snapshot drops a title with a slash in it, as a SMILES may have.
	return { ...snapshot, title: structure.title };
}

/** Throws a ReadError if it cannot be right. */
export function builtFromJson(json: unknown): BuiltFrame {
	const title = optionalIn(record(json, 'conformer'))('title', text);
	const dataset = readSnapshot({ text: JSON.stringify(json) } as Source);
	const frame = dataset.frameCount - 1;
	return { frame, structure: { ...dataset.frame(frame), title } };
}
