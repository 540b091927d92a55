import { round } from '../math/scalar';
import { pointAt } from '../math/vec3';
import { symbolOf } from '../model/elements';
import type { Molecule } from '../model/structure';

const fixed = (value: number): string => round(value, 8).toFixed(8);

/** XYZ in the file's own frame; extended XYZ if there is a cell. */
export function toXyz({
	elements,
	positions,
	cell,
	periodic = [true, true, true],
	charge,
	multiplicity
}: Molecule): string {
	const flags = periodic.map((repeats) => (repeats ? 'T' : 'F')).join(' ');
	const lattice = cell
		? `Lattice="${cell.flat().map(fixed).join(' ')}" Properties=species:S:1:pos:R:3 pbc="${flags}" `
		: '';
	const rows = Array.from(
		elements,
		(element, atom) =>
			symbolOf(element).padEnd(2) +
			pointAt(positions, atom)
				.map((value) => ` ${fixed(value).padStart(15)}`)
				.join('')
	);
	return `${elements.length}\n${lattice}charge=${charge} mult=${multiplicity}\n${rows.join('\n')}\n`;
}
