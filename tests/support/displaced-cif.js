/**
 * A CIF of the atoms on these rows of an XYZ file, named by their element and their turn among its atoms.
 * @param {string[]} rows
 * @param {(atom: number) => number[] | number | undefined} displacementOf xx, yy, zz, xy, xz, yz, or U alone
 * @param {number} edge In Å. The cell is cubic, so the CIF's U is the Cartesian one.
 */
export function displacedCif(rows, displacementOf, edge = 30) {
	/** @type {Record<string, number>} */
	const counts = {};
	const atoms = rows.map((row, atom) => {
		const [symbol, ...place] = row.trim().split(/\s+/);
		counts[symbol] = (counts[symbol] ?? 0) + 1;
		const fractions = place.map((length) => (0.5 + Number(length) / edge).toFixed(6)).join(' ');
		return { label: symbol + counts[symbol], symbol, fractions, u: displacementOf(atom) };
	});
	const tensors = atoms.flatMap(({ label, u }) => (Array.isArray(u) ? `${label} ${u.join(' ')}` : []));
	return [
		'data_test',
		...['a', 'b', 'c'].map((axis) => `_cell_length_${axis} ${edge}`),
		...['alpha', 'beta', 'gamma'].map((angle) => `_cell_angle_${angle} 90`),
		"_symmetry_space_group_name_H-M 'P 1'",
		'loop_',
		...['label', 'type_symbol', 'fract_x', 'fract_y', 'fract_z', 'U_iso_or_equiv'].map(
			(tag) => `_atom_site_${tag}`
		),
		...atoms.map(
			({ label, symbol, fractions, u }) =>
				`${label} ${symbol} ${fractions} ${typeof u === 'number' ? u : '?'}`
		),
		...(tensors.length
			? [
					'loop_',
					'_atom_site_aniso_label',
					...[11, 22, 33, 12, 13, 23].map((ij) => `_atom_site_aniso_U_${ij}`)
				]
			: []),
		...tensors,
		''
	].join('\n');
}

/**
 * A positive definite tensor whose axes differ up to about threefold.
 * @param {() => number} random
 */
export function randomDisplacement(random) {
	const [x, y, z] = [0, 1, 2].map(() => 0.4 * random() - 0.2);
	const least = 0.01 + 0.02 * random();
	return [x * x + least, y * y + least, z * z + 1.5 * least, x * y, x * z, y * z].map((u) =>
		Number(u.toFixed(5))
	);
}
