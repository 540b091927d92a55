import { plural } from '../model/errors';
import type { ComparedMolecule, Fit } from '../perception/comparison';

const describe = ({ rmsd, pairs }: Fit): string =>
	rmsd === null ? 'no atoms in common' : `RMSD ${rmsd.toFixed(3)} Å over ${plural(pairs.length, 'atom')}`;

function describeAll(fits: readonly Fit[]): string {
	const matched = fits.filter(({ pairs }) => pairs.length);
	if (!matched.length) return 'no atoms in common';
	const range = (values: number[], digits: number): string =>
		[...new Set([Math.min(...values), Math.max(...values)].map((value) => value.toFixed(digits)))].join('–');
	const rmsds = matched.map(({ rmsd }) => rmsd ?? 0);
	const counts = matched.map(({ pairs }) => pairs.length);
	return `RMSD ${range(rmsds, 3)} Å over ${range(counts, 0)} atoms`;
}

/** A line for each comparison, for the command and the app alike. */
export function comparisonSummary({ overlay, ensemble, reference }: ComparedMolecule): string[] {
	return [
		overlay && `overlay: ${describe(overlay)}`,
		ensemble && `ensemble of ${ensemble.members.length + 1}: ${describeAll(ensemble.members)}`,
		reference && `reference: ${describe(reference)}`
	].filter((line) => line !== undefined);
}
