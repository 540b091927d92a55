const COLUMNS = 5;

/** A chain of carbon atoms with made-up modes. The file grows as the square of `atomCount`. */
export function orcaHess(atomCount: number): string {
	const indices = Array.from({ length: 3 * atomCount }, (_, k) => k);
	const blocks = indices
		.filter((k) => k % COLUMNS === 0)
		.flatMap((first) => {
			const columns = indices.slice(first, first + COLUMNS);
			const rowOf = (row: number): string =>
				[row, ...columns.map((column) => Math.cos(row * column).toExponential(10))].join('  ');
			return [columns.join('  '), ...indices.map(rowOf)];
		});
	return [
		`$orca_hessian_file\n$vibrational_frequencies\n${indices.length}`,
		...indices.map((k) => `${k} ${k < 5 ? 0 : 10 * k}`),
		`$normal_modes\n${indices.length} ${indices.length}`,
		blocks.join('\n'),
		`$atoms\n${atomCount}`,
		...indices.slice(0, atomCount).map((k) => `C 12.011 0 0 ${2.4 * k}`),
		'$end\n'
	].join('\n');
}
