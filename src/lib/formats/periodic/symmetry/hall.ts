// Hall symbols: S. R. Hall, Acta Cryst. A37 (1981) 517.
import { apply, IDENTITY, invert } from '../../../math/mat3';
import { add, addScaled, pointAt, scale, type Vec3 } from '../../../math/vec3';
import type { Operator } from '../../../model/crystallography';
import { centring, compose, generateGroup, INVERSION, negated, parseMap, translation } from './operators';

/** By order and axis. ' and " are the face diagonals at right angles to the axis named before them. */
// prettier-ignore
const ROTATIONS: Readonly<Record<string, string>> = {
	'2x': 'x,-y,-z', '3x': 'x,-z,y-z', '4x': 'x,-z,y', '6x': 'x,y-z,y', "2x'": '-x,-z,-y', '2x"': '-x,z,y',
	'2y': '-x,y,-z', '3y': 'z-x,y,-x', '4y': 'z,y,-x', '6y': 'z,y,z-x', "2y'": '-z,-y,-x', '2y"': 'z,-y,x',
	'2z': '-x,-y,z', '3z': '-y,x-y,z', '4z': '-y,x,z', '6z': 'x-y,x,z', "2z'": '-y,-x,-z', '2z"': 'y,x,-z',
	'3*': 'z,x,y'
};

// prettier-ignore
const SHIFTS: Readonly<Record<string, Vec3>> = {
	a: [0.5, 0, 0], b: [0, 0.5, 0], c: [0, 0, 0.5], n: [0.5, 0.5, 0.5],
	u: [0.25, 0, 0], v: [0, 0.25, 0], w: [0, 0, 0.25], d: [0.25, 0.25, 0.25]
};

function impliedAxis(place: number, order: string, previousOrder: string): string {
	if (place === 0) return 'z';
	if (order === '3') return '*';
	return previousOrder === '2' || previousOrder === '4' ? 'x' : "'";
}

function parseGenerators(words: readonly string[]): Operator[] | undefined {
	const generators: Operator[] = [];
	let [previousOrder, previousAxis] = ['', 'z'];
	for (const [place, word] of words.entries()) {
		const match = /^(-?)([12346])([1-5]?)([xyz'"*]?)([abcnuvwd]*)$/.exec(word);
		if (!match) return undefined;
		const [, minus, order, screw, stated, letters] = match;
		const axis = stated || impliedAxis(place, order, previousOrder);
		const name = order + (`'"`.includes(axis) ? previousAxis + axis : axis);
		const rotation = order === '1' ? IDENTITY : parseMap(ROTATIONS[name] ?? '')?.rotation;
		const direction: Vec3 | undefined = IDENTITY['xyz'.indexOf(axis)];
		if (!rotation || (screw && !direction)) return undefined;
		let shift = [...letters].reduce<Vec3>((sum, letter) => add(sum, SHIFTS[letter]), [0, 0, 0]);
		if (screw) shift = addScaled(shift, direction, Number(screw) / Number(order));
		generators.push({ rotation: minus ? negated(rotation) : rotation, shift });
		[previousOrder, previousAxis] = [order, direction ? axis : 'z'];
	}
	return generators;
}

/** An origin shift in twelfths, or a map in x, y and z. */
function parseChangeOfBasis(text: string): Operator | undefined {
	if (!/^-?\d+ -?\d+ -?\d+$/.test(text)) return parseMap(text);
	return translation(scale(pointAt(text.split(' ').map(Number), 0), 1 / 12));
}

export function operatorsOfHallSymbol(symbol: string): Operator[] | undefined {
	const tidy = symbol
		.toLowerCase()
		.replace(/[\s_]+/g, ' ')
		.trim();
	const match = /^(-?) ?([pabcirf]) ([^(]+)(?:\((.*)\))?$/.exec(tidy);
	if (!match) return undefined;
	const [, minus, lattice, body, basis = 'x,y,z'] = match;
	const generators = parseGenerators(body.trim().split(' '));
	const change = parseChangeOfBasis(basis.trim());
	if (!generators || !change) return undefined;
	const rotation = invert(change.rotation);
	const back = { rotation, shift: scale(apply(rotation, change.shift), -1) };
	// In a larger cell the old edges become centring translations.
	const translations = [...centring(lattice.toUpperCase()), ...IDENTITY.map(translation)];
	const all = [...generators, ...(minus ? [INVERSION] : []), ...translations];
	return generateGroup(all.map((operator) => compose(change, compose(operator, back))));
}
