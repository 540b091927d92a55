// The columns of a data file's Atoms section: https://docs.lammps.org/read_data.html
import { isInteger } from '../text/words';

/** The columns of the type and of x, from 0, and how many there are without the three image flags. */
export interface AtomStyle {
	type: number;
	x: number;
	width?: number;
}

const STYLES = new Map<string, AtomStyle>(
	(
		[
			['atomic', { type: 1, x: 2, width: 5 }],
			['full amoeba', { type: 2, x: 4, width: 7 }],
			['charge dpd mdpd', { type: 1, x: 3, width: 6 }],
			['molecular bond angle', { type: 2, x: 3, width: 6 }],
			['sphere ellipsoid body peri edpd', { type: 1, x: 4, width: 7 }],
			['dipole', { type: 1, x: 3, width: 9 }],
			['spin', { type: 1, x: 2, width: 9 }],
			['electron sph', { type: 1, x: 5, width: 8 }],
			['line tri bpm/sphere', { type: 2, x: 5, width: 8 }],
			['template', { type: 4, x: 5, width: 8 }],
			['dielectric', { type: 2, x: 4 }],
			['hybrid tdpd', { type: 1, x: 2 }]
		] satisfies [string, AtomStyle][]
	).flatMap(([names, style]) => names.split(' ').map((name): [string, AtomStyle] => [name, style]))
);
/** Those that a file without the comment may be taken to have. */
const USUAL = ['atomic', 'full', 'charge', 'molecular', 'sphere'];

interface Evidence {
	/** From the comment after "Atoms". */
	stated?: string;
	isType(word: string): boolean;
	hasBonds: boolean;
}

/** The stated style if the rows fit it, else the usual one that does. */
export function styleOf(
	rows: readonly string[][],
	{ stated = '', isType, hasBonds }: Evidence
): AtomStyle | undefined {
	const fits = ({ type, width }: AtomStyle): boolean =>
		rows.every(
			(words) =>
				isType(words[type] ?? '') &&
				(!width ||
					words.length === width ||
					(words.length === width + 3 && words.slice(width).every(isInteger)))
		);
	const named = STYLES.get(stated.replace(/\/kk$|\W$/, ''));
	if (named && fits(named)) return named;
	const fitting = USUAL.flatMap((name) => STYLES.get(name) ?? []).filter(fits);
	// Whole-number charges can pass for types, and so can the numbers of a few molecules.
	const typeCount = ({ type }: AtomStyle): number => new Set(rows.map((words) => words[type])).size;
	const hasMolecules = ({ type }: AtomStyle): number => Number(hasBonds && type === 2);
	return fitting.sort((a, b) => hasMolecules(b) - hasMolecules(a) || typeCount(b) - typeCount(a))[0];
}
