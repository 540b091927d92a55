// Chemical JSON, versions 0 and 1: https://github.com/OpenChemistry/chemicaljson
import type { Mat3 } from '../../math/mat3';
import { pointAt } from '../../math/vec3';
import { cellFromParameters, toCartesian } from '../../model/cell';
import { LAST_ELEMENT } from '../../model/elements';
import { ReadError } from '../../model/errors';
import { isRecord, parseJson } from '../../model/json';
import type { Dataset, StatedBond, Structure } from '../../model/structure';
import { AtomList } from '../atom-list';
import { lazyDataset, type Format } from '../format';
import { pseudoAtomWarning } from '../pseudo-atoms';

/** Version 0 writes "unit cell" where version 1 writes "unitCell". */
function member(value: unknown, path: string): unknown {
	const plain = (key: string): string => key.replaceAll(' ', '').toLowerCase();
	return path
		.split('.')
		.reduce(
			(parent, key) =>
				isRecord(parent)
					? Object.entries(parent).find(([name]) => plain(name) === plain(key))?.[1]
					: undefined,
			value
		);
}

function checkedNumbers(value: unknown, name: string, count?: number): number[] {
	if (!Array.isArray(value) || !value.every(Number.isFinite))
		throw new ReadError(`${name} is not a list of numbers`);
	if (count !== undefined && value.length !== count)
		throw new ReadError(`${name} has ${value.length} numbers, not ${count}`);
	return value;
}

function numbersAt(json: unknown, path: string, count?: number): number[] | undefined {
	const value = member(json, path);
	return value === undefined ? undefined : checkedNumbers(value, path, count);
}

function integerAt(json: unknown, path: string): number | undefined {
	const value = member(json, path);
	return typeof value === 'number' && Number.isInteger(value) ? value : undefined;
}

function cellOf(json: unknown): Mat3 | undefined {
	const vectors = numbersAt(json, 'unitCell.cellVectors', 9);
	if (vectors) return [pointAt(vectors, 0), pointAt(vectors, 1), pointAt(vectors, 2)];
	if (!member(json, 'unitCell')) return undefined;
	const parameters = checkedNumbers(
		['a', 'b', 'c', 'alpha', 'beta', 'gamma'].map((key) => member(json, `unitCell.${key}`)),
		'unitCell'
	);
	const cell = cellFromParameters(pointAt(parameters, 0), pointAt(parameters, 1));
	if (!cell) throw new ReadError('the lengths and angles of unitCell make no cell');
	return cell;
}

function bondsOf(json: unknown, atomOf: (number | undefined)[]): StatedBond[] | undefined {
	const ends = numbersAt(json, 'bonds.connections.index');
	if (!ends?.length) return undefined;
	if (ends.length % 2 || ends.some((end) => !(end in atomOf)))
		throw new ReadError('bonds.connections.index is not pairs of atom indices');
	const orders = numbersAt(json, 'bonds.order', ends.length / 2);
	if (orders?.some((order) => order < 0 || order > 6))
		throw new ReadError('bonds.order holds an impossible order');
	return Array.from({ length: ends.length / 2 }, (_, k): StatedBond[] => {
		const [a, b] = [atomOf[ends[2 * k]], atomOf[ends[2 * k + 1]]];
		return a === undefined || b === undefined || a === b ? [] : [{ a, b, order: orders?.[k] || undefined }];
	}).flat();
}

function structureOf(json: unknown, coordinateSet: unknown): Structure {
	const elements = checkedNumbers(member(json, 'atoms.elements.number'), 'atoms.elements.number');
	const size = 3 * elements.length;
	const cell = cellOf(json);
	const cartesian = coordinateSet
		? checkedNumbers(coordinateSet, 'atoms.coords.3dSets', size)
		: numbersAt(json, 'atoms.coords.3d', size);
	const fractional = cell && !cartesian ? numbersAt(json, 'atoms.coords.3dFractional', size) : undefined;
	const coordinates = cartesian ?? fractional;
	if (!coordinates) throw new ReadError('atoms.coords has no 3d coordinates');
	const charges = numbersAt(json, 'atoms.formalCharges', elements.length);

	const atoms = new AtomList();
	const atomOf = elements.map((element, index) => {
		if (element === 0) return undefined;
		if (!Number.isInteger(element) || element < 0 || element > LAST_ELEMENT)
			throw new ReadError(`atom ${index + 1} has the atomic number ${element}`);
		const point = pointAt(coordinates, index);
		const atom = atoms.add(element, cell && fractional ? toCartesian(cell, point) : point);
		if (charges?.[index]) atoms.setFormalCharge(atom, charges[index]);
		return atom;
	});
	const name = member(json, 'name');
	const dummies = elements.length - atoms.length;
	return {
		...atoms.toStructure(),
		title: typeof name === 'string' ? name : undefined,
		cell,
		bonds: bondsOf(json, atomOf),
		// Avogadro's key, then cclib's.
		charge: integerAt(json, 'properties.totalCharge') ?? integerAt(json, 'properties.charge'),
		multiplicity:
			integerAt(json, 'properties.totalSpinMultiplicity') ||
			integerAt(json, 'properties.multiplicity') ||
			undefined,
		warnings: pseudoAtomWarning(dummies)
	};
}

export const cjson: Format = {
	name: 'cjson',
	title: 'Chemical JSON (Avogadro, cclib)',
	notes: 'Atoms, bonds, charges and the cell; `3dSets` are frames.',
	extensions: ['cjson'],
	recognize: ({ head, text }) => (/^\s*\{/.test(head) && /"chemical ?json"/i.test(text) ? 'sure' : 'no'),
	read({ text }): Dataset {
		const json = parseJson(text);
		const sets = member(json, 'atoms.coords.3dSets');
		return lazyDataset<unknown>(Array.isArray(sets) && sets.length > 1 ? sets : [undefined], (set) =>
			structureOf(json, set)
		);
	}
};
