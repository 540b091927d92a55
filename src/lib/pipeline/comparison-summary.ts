import { plural } from '../model/errors';
import { membersAs, type ComparedMolecule, type Fit } from '../perception/comparison';

export function describeFit({ rmsd, pairs, aligned }: Fit): string {
	if (rmsd === null) return 'no atoms in common';
	const count = aligned
		? `${pairs.length} of ${plural(aligned, 'aligned residue')}`
		: plural(pairs.length, 'atom');
	return `RMSD ${rmsd.toFixed(3)} Å over ${count}`;
}

function describeAll(fits: readonly Fit[]): string {
	const matched = fits.filter(({ pairs }) => pairs.length);
	if (!matched.length) return 'no atoms in common';
	const range = (values: number[], digits: number): string =>
		[...new Set([Math.min(...values), Math.max(...values)].map((value) => value.toFixed(digits)))].join('–');
	const rmsds = matched.map(({ rmsd }) => rmsd ?? 0);
	const counts = matched.map(({ pairs }) => pairs.length);
	return `RMSD ${range(rmsds, 3)} Å over ${range(counts, 0)} ${matched.every(({ aligned }) => aligned) ? 'residues' : 'atoms'}`;
}

/** A line for each comparison, for the command and the app alike. Past `mostListed` superposed structures, they share one. */
export function comparisonSummary(molecule: ComparedMolecule, mostListed = Infinity): string[] {
	const [superposed, ensemble] = [membersAs('superposed', molecule), membersAs('ensemble', molecule)];
	return [
		...(superposed.length > mostListed
			? [`${superposed.length + 1} superposed: ${describeAll(superposed)}`]
			: superposed.map((member) => `${member.name}: ${describeFit(member)}`)),
		...membersAs('overlay', molecule).map((member) => `overlay: ${describeFit(member)}`),
		...(ensemble.length ? [`ensemble of ${ensemble.length + 1}: ${describeAll(ensemble)}`] : []),
		...(molecule.reference ? [`reference: ${describeFit(molecule.reference)}`] : [])
	];
}
