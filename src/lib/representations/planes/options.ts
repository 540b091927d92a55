import { parseColor, type Color } from '../../math/color';
import type { Vec3 } from '../../math/vec3';
import { latticeDirection } from '../../options/groups/crystal';
import { lines } from '../../options/list-types';
import { option } from '../../options/option';
import { color, number, orAuto, reject } from '../../options/value-types';

const group = 'Crystal';

/** Hexagonal planes have four indices, as in 0001 or 11-20. */
const FOUR_INDICES = /^(?:(-?\d)(-?\d)(-?\d)(-?\d)|(-?\d+),(-?\d+),(-?\d+),(-?\d+))$/;
const isNumeric = (word: string): boolean => /^[(-]*\d[-\d,)]*$/.test(word);

export function parsePlane(words: readonly string[]): { indices: Vec3; color?: Color } {
	const hasColor = words.length > 1 && !isNumeric(words[words.length - 1]);
	const text = (hasColor ? words.slice(0, -1) : words).join().replace(/[()]/g, '').replace(/,+/g, ',');
	const four = FOUR_INDICES.exec(text)?.slice(1).filter(Boolean).map(Number);
	if (four && four[0] + four[1] + four[2])
		reject(text, 'is no plane: of four indices the first three add up to 0. Write 10,1,0 for two digits');
	if (!/[1-9]/.test(text)) reject(text, 'is no plane; give its Miller indices, as 111 or 1,-1,0');
	return {
		indices: latticeDirection.check(four?.toSpliced(2, 1) ?? text),
		color: hasColor ? color().check(words[words.length - 1]) : undefined
	};
}

/** Indices may come one to a word. */
const takes = (word: string, taken: readonly string[]): boolean =>
	!taken.length || (taken.every(isNumeric) && (isNumeric(word) || parseColor(word) !== undefined));

export const PLANE_OPTIONS = {
	plane: option(lines('HKL [COLOR]', '111\n1,-1,0 teal', parsePlane, takes), [], {
		group,
		perFile: true,
		label: 'Lattice planes: hkl, then a colour',
		help: 'Draw the lattice plane with these Miller indices: 111, 1-10, 10,0,2 or 0001'
	}),
	planeLevel: option(orAuto(number(-1000, 1000, 0.05)), null, {
		group,
		perFile: true,
		label: 'Their level',
		help: 'The value of hx + ky + lz on the planes, which is their distance from the origin in spacings',
		needs: 'plane'
	}),
	planeOpacity: option(number(0, 1, 0.05, 1), 0.45, {
		group,
		label: 'Plane opacity',
		help: 'Opacity of the lattice planes',
		needs: 'plane'
	})
};
