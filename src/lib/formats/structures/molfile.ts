// MDL MOL and SDF, after BIOVIA's "CTfile Formats".
import type { Dataset, Structure } from '../../model/structure';
import { lazyDataset, type Format } from '../format';
import { LIMITS } from '../limits';
import { Lines } from '../text/lines';
import { ConnectionTable } from './molfile-table';
import { readV2000 } from './molfile-v2000';
import { readV3000 } from './molfile-v3000';
import { scaleIfSketch } from './sketch';

const VERSIONED_COUNTS = /^\s*\d[\d\s]*V[23]000\s*$/i;
/** Pasting drops or adds blank header lines, so the counts line is sought this far. */
const HEADER_SEARCH = 12;

/** The lines above the counts line. */
function headerOf(text: string, offset: number): string[] {
	const lines = new Lines(text, offset);
	const start = Array.from({ length: HEADER_SEARCH }, () => lines.next() ?? '');
	const versioned = start.findIndex((line) => VERSIONED_COUNTS.test(line));
	const ended = start.findIndex((line) => line.startsWith('$$$$'));
	return start.slice(0, versioned >= 0 && (ended < 0 || versioned < ended) ? versioned : 3);
}

function readRecord(text: string, offset: number): Structure {
	const header = headerOf(text, offset);
	const lines = new Lines(text, offset);
	lines.skip(header.length);
	const counts = lines.need('its counts line');
	const table = new ConnectionTable(lines);
	if (/V3000/i.test(counts)) readV3000(lines, table);
	else readV2000(lines, counts, table);

	const structure = { ...table.toStructure(), title: header.at(-3)?.trim() };
	if (structure.elements.length > 1 && structure.positions.every((value) => value === 0)) {
		lines.fail('the record has no coordinates: all its atoms are at the origin');
	}
	return scaleIfSketch(structure, /2D\b/.test(header.at(-2) ?? ''));
}

function recordOffsets(text: string): number[] {
	const lines = new Lines(text);
	const offsets = [0];
	for (let line; (line = lines.find('$$$$')) !== undefined;) {
		if (line.trim() !== '$$$$') continue;
		if (offsets.length > LIMITS.frames)
			lines.fail(`there are more than ${LIMITS.frames} records, the most that is read`);
		offsets.push(lines.offset);
	}
	return /\w/.test(text.slice(offsets.at(-1))) ? offsets : offsets.slice(0, -1);
}

export const molfile: Format = {
	name: 'sdf',
	title: 'MOL and SDF, V2000 and V3000',
	notes:
		'Many records. Bonds, charges, radicals and isotopes are kept; a bond type such as 0.5 or 1.5 is a partial order, and 8 a plain bond. A 2D drawing is scaled to real bond lengths. No hydrogens are added, and an abbreviation such as Ph on one atom is not expanded: it gets a warning.',
	extensions: ['mol', 'sdf', 'sd', 'mdl'],
	recognize({ head }) {
		const lines = head.split('\n', HEADER_SEARCH);
		if (lines.some((line) => VERSIONED_COUNTS.test(line))) return 'sure';
		// The oldest files have no version.
		const isOld =
			/^[ \d]{2}\d[ \d]{2}\d[ \d]*$/.test(lines[3] ?? '') &&
			/^(?:\s*-?\d+\.\d+){3}\s+[A-Z]/.test(lines[4] ?? '');
		return isOld ? 'sure' : 'no';
	},
	read: ({ text }): Dataset => lazyDataset(recordOffsets(text), (offset) => readRecord(text, offset))
};
