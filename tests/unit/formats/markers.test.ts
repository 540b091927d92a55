import fc from 'fast-check';
import { expect, test } from 'vitest';
import { markerFinder } from '../../../src/lib/formats/outputs/markers';

const MARKERS = [' #', ' E2(', 'Energy =', '  Total energy', ' Total energy:', 'SCF Done:', '(0 K)='];

test('the first marker is the one that a plain search finds, from any offset', () => {
	const piece = fc.constantFrom(...MARKERS, ...MARKERS.map((marker) => marker.trim()), ' ', '\n', 'x');
	const texts = fc.array(piece, { maxLength: 20 }).map((pieces) => pieces.join(''));
	const property = fc.property(texts, fc.array(fc.nat(120)), (text, offsets) => {
		const find = markerFinder(text, MARKERS);
		for (const from of offsets) {
			const all = MARKERS.map((marker) => ({ marker, start: text.indexOf(marker, from) }));
			expect(find(from)).toEqual(all.filter(({ start }) => start >= 0).sort((a, b) => a.start - b.start)[0]);
		}
	});
	fc.assert(property, { seed: 1, numRuns: 300 });
});
