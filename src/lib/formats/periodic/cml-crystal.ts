import type { Mat3 } from '../../math/mat3';
import { pointAt, scale } from '../../math/vec3';
import type { Operator } from '../../model/crystallography';
import { splitWords } from '../text/words';
import type { XmlElement } from '../text/xml';
import { findLengthUnit, requireCell } from './lattice';
import { leastCrowded } from './symmetry/expand';
import type { Site } from './symmetry/sites';
import { findSettings, type SpaceGroupTable } from './symmetry/space-groups';

const PARAMETERS = ['a', 'b', 'c', 'alpha', 'beta', 'gamma'];

const numbersOf = (element: XmlElement): number[] =>
	splitWords(element.value).map((word) => element.real(word, `a value of <${element.name}>`));

/** In Å; 1 for an angle. */
const unitOf = (element: XmlElement): number =>
	findLengthUnit(element.attribute('units')?.split(':').at(-1) ?? '') ?? 1;

/** Lengths and angles are named a, cml:a, iucr:_cell_length_a or acell, or come three at a time. */
export function readCell(crystal: XmlElement): Mat3 {
	const vectors = Array.from(crystal.all('latticeVector'), (row) =>
		scale(pointAt(numbersOf(row), 0), unitOf(row))
	);
	if (vectors.length === 3) return [vectors[0], vectors[1], vectors[2]];
	const parameters = [NaN, NaN, NaN, 90, 90, 90];
	for (const element of crystal.all('scalar', 'float', 'cellParameter')) {
		const names = ['title', 'dictRef', 'builtin', 'type', 'parameterType'].map((key) =>
			element
				.attribute(key)
				?.toLowerCase()
				.replace(/^.*[:_]|cell$/g, '')
		);
		const place = names.includes('length')
			? 0
			: names.includes('angle')
				? 3
				: PARAMETERS.findIndex((name) => names.includes(name));
		if (place >= 0)
			numbersOf(element).forEach((value, k) => (parameters[place + k] = value * unitOf(element)));
	}
	if (parameters.some(Number.isNaN)) crystal.fail('this crystal does not give the three lengths of its cell');
	return requireCell(pointAt(parameters, 0), pointAt(parameters, 1), crystal);
}

/** From the matrices that are listed, else from the name of the space group. */
export function readOperators(
	crystal: XmlElement,
	sites: readonly Site[],
	cell: Mat3,
	spaceGroups: SpaceGroupTable
): Operator[] {
	const symmetry = crystal.first('symmetry');
	const listed = Array.from(symmetry?.all('transform3', 'matrix') ?? [], (matrix): Operator => {
		const numbers = numbersOf(matrix);
		if (numbers.length !== 12 && numbers.length !== 16)
			matrix.fail('a symmetry operator needs 12 or 16 numbers');
		const [x, y, z] = [0, 4, 8].map((start) => pointAt(numbers.slice(start), 0));
		return { rotation: [x, y, z], shift: [numbers[3], numbers[7], numbers[11]] };
	});
	const name = symmetry?.attribute('spaceGroup');
	if (listed.length || !symmetry || !name) return listed;
	return leastCrowded(findSettings(spaceGroups, name, cell, symmetry), sites, cell).operators;
}
