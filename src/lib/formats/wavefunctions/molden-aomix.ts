// AOMix's variant of the Molden format, as Turbomole writes it: each coefficient's row also names its atom and function.
import type { Vec3 } from '../../math/vec3';
import { monomialsOf } from '../../model/wavefunction';
import { moldenOrder, SHELL_LETTERS } from './polynomials';

const NAMED_ROW = /^( *\d+) +\d+ +[a-z]+ +\d+ *([a-z]\S*)(?= )/gim;

export const withoutFunctionNames = (text: string): string => text.replace(NAMED_ROW, '$1');

/** Of a name such as dxy or fx2y. */
function powersOf(name: string): Vec3 {
	const spelled = name.replace(/([xyz])(\d)/g, (_, axis: string, power: string) =>
		axis.repeat(Number(power))
	);
	const count = (axis: string): number => spelled.split(axis).length - 1;
	return [count('x'), count('y'), count('z')];
}

/** The order of Cartesian functions that the names show, which from f on is not Molden's. */
export function namedOrder(text: string): (l: number) => Vec3[] {
	const names = [...new Set(Array.from(text.matchAll(NAMED_ROW), (row) => row[2].toLowerCase()))];
	return (l) => {
		const named = names.filter((name) => name[0] === SHELL_LETTERS[l]).map(powersOf);
		const isWhole = named.map(String).sort().join() === monomialsOf(l).map(String).sort().join();
		return isWhole ? named : moldenOrder(l);
	};
}
