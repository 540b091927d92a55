// Ideal peptides, as the text of PDB files.
import { addScaled, cross, sub, unit } from '../../src/lib/math/vec3';

export const HELIX = [-57, -47];
export const STRAND = [-139, 135];
export const POLYPROLINE = [-75, 145];

/** The point bonded to `c` at this length, angle and torsion. */
function placed(a, b, c, length, ...degrees) {
	const [angle, torsion] = degrees.map((value) => (value * Math.PI) / 180);
	const along = unit(sub(c, b));
	const normal = unit(cross(sub(b, a), along));
	const aside = length * Math.sin(angle);
	const point = addScaled(c, along, -length * Math.cos(angle));
	return addScaled(
		addScaled(point, cross(normal, along), aside * Math.cos(torsion)),
		normal,
		aside * Math.sin(torsion)
	);
}

/** One residue with N, CA, C, O and CB for each pair of φ and ψ. */
export function peptide(torsions, { chain = 'A', names = [] } = {}) {
	let [n, ca, c] = [
		[0, 0, 0],
		[1.458, 0, 0],
		[2.005, 1.424, 0]
	];
	return torsions.flatMap(([phi, psi], k) => {
		if (k) {
			const next = placed(n, ca, c, 1.329, 116.2, torsions[k - 1][1]);
			const alpha = placed(ca, c, next, 1.458, 121.7, 180);
			[n, ca, c] = [next, alpha, placed(c, next, alpha, 1.525, 111, phi)];
		}
		const own = {
			N: n,
			CA: ca,
			C: c,
			O: placed(n, ca, c, 1.231, 120.5, psi + 180),
			CB: placed(c, n, ca, 1.53, 110.5, -122.5)
		};
		return Object.entries(own).map(([name, position]) => ({
			name,
			position,
			residue: names[k] ?? 'ALA',
			chain,
			number: k + 1
		}));
	});
}

export const repeated = (torsions, count) => Array(count).fill(torsions);
export const moved = (atoms, move) => atoms.map((atom) => ({ ...atom, position: move(atom.position) }));

export function pdbOf(atoms, header = []) {
	const lines = atoms.map(
		(
			{ name, residue, chain = 'A', number, insertion = ' ', position, isHetero, element = name[0], b = 20 },
			k
		) =>
			[
				isHetero ? 'HETATM' : 'ATOM  ',
				`${String(k + 1).padStart(5)} ${(element.length > 1 ? name : ` ${name}`).padEnd(4)} `,
				`${residue.padEnd(4)}${chain}${String(number).padStart(4)}${insertion}   `,
				...position.map((value) => value.toFixed(3).padStart(8)),
				`  1.00${b.toFixed(2).padStart(6)}${element.padStart(12)}`
			].join('')
	);
	return [...header, ...lines, 'END', ''].join('\n');
}

/** The file and its copy by a half turn about the line x = 12, y = 0. */
export const DIMER = [
	'BIOMOLECULE: 1',
	'AUTHOR DETERMINED BIOLOGICAL UNIT: DIMERIC',
	'APPLY THE FOLLOWING TO CHAINS: A',
	'  BIOMT1   1  1.000000  0.000000  0.000000        0.00000',
	'  BIOMT2   1  0.000000  1.000000  0.000000        0.00000',
	'  BIOMT3   1  0.000000  0.000000  1.000000        0.00000',
	'  BIOMT1   2 -1.000000  0.000000  0.000000       24.00000',
	'  BIOMT2   2  0.000000 -1.000000  0.000000        0.00000',
	'  BIOMT3   2  0.000000  0.000000  1.000000        0.00000'
].map((text) => `REMARK 350 ${text}`);

/** A helix of 12 residues, of which the file lists only 2 to 5 as one, and an assembly. */
export const SHORT_HELIX = pdbOf(peptide(repeated(HELIX, 12)), [
	...DIMER,
	'HELIX    1   1 ALA A    2  ALA A    5  1'
]);

const helix = peptide(repeated(HELIX, 12), { names: Object.assign([], { 0: 'CYS', 11: 'CYS' }) });
const hetero = (residue, number, name, position, element = name[0]) => ({
	residue,
	number,
	name,
	position,
	element,
	isHetero: true
});
const sulfur = (number, x) => ({ name: 'SG', residue: 'CYS', number, position: [x, -9, 0] });

/** A helix with a disulfide, a methanethiol and a sodium ion, each well apart from the others. */
export const BOUND_HELIX = pdbOf([
	...helix.slice(0, 5),
	sulfur(1, 0),
	...helix.slice(5),
	sulfur(12, 2.05),
	hetero('MEE', 20, 'C', [-7, 0, 0]),
	hetero('MEE', 20, 'S', [-7, 1.8, 0]),
	hetero('NA', 21, 'NA', [-7, -6, 0], 'NA')
]);
