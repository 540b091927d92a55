import { groupBy } from '../../model/group-by';
import type { Residue } from '../../model/polymers/residues';

type Place = Pick<Residue, 'number' | 'insertion'>;

/** A helix or a strand that a file lists. */
export interface StatedStretch {
	secondary: 'helix' | 'strand';
	chain: string;
	first: Place;
	last: Place;
}

/** Marks residues that have just been read. A chain of which the file says nothing is left to be computed. */
export function markSecondary(column: readonly Residue[] = [], stretches: readonly StatedStretch[]): void {
	if (!stretches.length) return;
	const aminoAcids = [...new Set(column)].filter(({ kind }) => kind === 'amino acid');
	const chains = groupBy(aminoAcids, ({ chain }) => chain);
	let count = 0;
	for (const [chain, listed] of groupBy(stretches, ({ chain }) => chain)) {
		const residues = chains.get(chain) ?? [];
		const indices = new Map(residues.map(({ number, insertion }, k) => [number + insertion, k]));
		for (const { secondary, first, last } of listed) {
			// A file that was cropped keeps the records of the whole.
			const isInside = ({ number }: Residue): boolean => number >= first.number && number <= last.number;
			const from = indices.get(first.number + first.insertion) ?? residues.findIndex(isInside);
			const to = indices.get(last.number + last.insertion) ?? residues.findLastIndex(isInside);
			if (from < 0 || to <= from) continue;
			const own = residues.slice(from, to + 1);
			// A strand is listed again for each sheet that it is in, not always with the same ends.
			const twin = secondary === 'strand' ? own.find((other) => other.secondary === secondary) : undefined;
			const stretch = twin?.stretch ?? count++;
			for (const residue of own) Object.assign(residue, { secondary, stretch });
		}
		if (residues.some(({ secondary }) => secondary))
			for (const residue of residues) residue.secondary ??= 'coil';
	}
}
