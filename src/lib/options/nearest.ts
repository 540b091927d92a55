import { quote } from '../model/errors';

/** About one link or file. */
export const MOST_NOTES = 20;

/** Swapping two neighbouring letters is one edit. */
function editDistance(a: string, b: string): number {
	const rows = [Array.from({ length: b.length + 1 }, (_, k) => k)];
	for (let i = 1; i <= a.length; i++) {
		const [above, row] = [rows[i - 1], (rows[i] = [i])];
		for (let j = 1; j <= b.length; j++) {
			const swap =
				i > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1] ? rows[i - 2][j - 2] + 1 : Infinity;
			row[j] = Math.min(above[j] + 1, row[j - 1] + 1, above[j - 1] + (a[i - 1] === b[j - 1] ? 0 : 1), swap);
		}
	}
	return rows[a.length][b.length];
}

/** The end of a message about a mistyped name. */
export function suggest(typed: string, names: readonly string[], prefix = ''): string {
	const word = typed.toLowerCase().slice(0, 40);
	const distances = names.map(
		(name) => editDistance(word, name.toLowerCase()) - (name.startsWith(word) ? 2.5 : 0)
	);
	return `did you mean ${prefix}${names[distances.indexOf(Math.min(...distances))]}?`;
}

/** Adds a message about an unknown name to `notes`, unless there are more already than anyone would read. */
export function noteUnknown(
	notes: string[],
	noun: string,
	name: string,
	known: ReadonlyMap<string, unknown>
): void {
	if (notes.length < MOST_NOTES)
		notes.push(`unknown ${noun} ${quote(name)}; ${suggest(name, [...known.keys()])}`);
	else if (notes.length === MOST_NOTES) notes.push(`more ${noun}s are unknown`);
}
