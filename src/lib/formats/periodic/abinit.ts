import { apply, IDENTITY, invert, mapRows, transpose, type Mat3 } from '../../math/mat3';
import { toRadians } from '../../math/scalar';
import { pointAt, scale, unpackPoints, type Vec3 } from '../../math/vec3';
import { toCartesian } from '../../model/cell';
import type { Operator } from '../../model/crystallography';
import { LAST_ELEMENT } from '../../model/elements';
import { quote } from '../../model/errors';
import type { Dataset, Structure } from '../../model/structure';
import { BOHR } from '../../model/units';
import { AtomList } from '../atom-list';
import { lazyDataset, singleFrame, type Format } from '../format';
import { LIMITS } from '../limits';
import { readEntries, Variables } from './abinit-variables';
import { cubicAxes, requireCell, rhombohedralAxes, wholeCharge, wholeSpin } from './lattice';
import { expandSites } from './symmetry/expand';
import { MOST_OPERATORS } from './symmetry/operators';

const POSITIONS = ['xred', 'xcart', 'xangst'];
const GEOMETRY = [...POSITIONS, 'acell', 'rprim', 'angdeg', 'scalecart', 'natom', 'typat', 'znucl'];
const MOST_MIXTURES = 100;

const matrixAt = (numbers: readonly number[], index: number): Mat3 => [
	pointAt(numbers, 3 * index),
	pointAt(numbers, 3 * index + 1),
	pointAt(numbers, 3 * index + 2)
];

function readDirections(variables: Variables): Mat3 {
	const rprim = variables.numbers('rprim', 9);
	if (rprim) return matrixAt(rprim, 0);
	const angles = variables.numbers('angdeg', 3);
	if (!angles) return IDENTITY;
	const general = requireCell([1, 1, 1], pointAt(angles, 0), variables.place('angdeg'));
	const isRhombohedral = angles[0] !== 90 && angles.every((angle) => angle === angles[0]);
	return isRhombohedral ? rhombohedralAxes(Math.cos(toRadians(angles[0]))) : general;
}

function readCell(variables: Variables): Mat3 {
	const lengths = scale(pointAt(variables.numbers('acell', 3) ?? [1, 1, 1], 0), variables.unit('acell'));
	const stretch = variables.numbers('scalecart', 3) ?? [1, 1, 1];
	const [a, b, c] = mapRows(readDirections(variables), ([x, y, z]) => [
		x * stretch[0],
		y * stretch[1],
		z * stretch[2]
	]);
	return [scale(a, lengths[0]), scale(b, lengths[1]), scale(c, lengths[2])];
}

/** By type. The last `ntypalch` types mix the potentials that the others leave, and show their major one. */
function readTypeElements(variables: Variables, typeCount: number): number[] {
	const potentialCount = variables.count('npsp', LIMITS.repeatedAtoms, typeCount);
	const charges = variables.numbers('znucl', potentialCount) ?? variables.fail('znucl', 'znucl is not set');
	if (!charges.every((charge) => Number.isInteger(charge) && charge >= 1 && charge <= LAST_ELEMENT))
		variables.fail('znucl', 'znucl holds something other than atomic numbers');
	if (!variables.number('ntypalch')) return charges;
	const mixtureCount = variables.count('ntypalch', Math.min(typeCount, MOST_MIXTURES), 1);
	const components = charges.splice(typeCount - mixtureCount);
	const weights =
		variables.numbers('mixalch', mixtureCount * components.length) ??
		variables.fail('ntypalch', 'mixalch is not set');
	while (weights.length) {
		const mixture = weights.splice(0, components.length);
		charges.push(components[mixture.indexOf(mixture.reduce((a, b) => Math.max(a, b)))]);
	}
	return charges;
}

function readElements(variables: Variables, count: number): number[] {
	const typeCount = variables.count('ntypat', LIMITS.repeatedAtoms, 1);
	const charges = readTypeElements(variables, typeCount);
	const types =
		variables.numbers('typat', count) ??
		(typeCount === 1 ? new Array<number>(count).fill(1) : variables.fail('typat', 'typat is not set'));
	return types.map(
		(type) =>
			charges[type - 1] ?? variables.fail('typat', `typat names type ${type}, but ntypat is ${typeCount}`)
	);
}

/** Cartesian, in Å. */
function readPositions(
	variables: Variables,
	count: number,
	cell: Mat3
): { points: Vec3[]; wasInBohr: boolean } {
	const given = POSITIONS.filter((name) => variables.place(name));
	if (given.length > 1) variables.fail(given[1], `both ${given[0]} and ${given[1]} are set`);
	if (!given.length && count > 1) variables.fail('natom', 'none of xred, xcart and xangst is set');
	const [name = 'xred'] = given;
	const unit = name === 'xangst' ? 1 : variables.unit(name === 'xred' ? 'acell' : name);
	const axes = name === 'xred' ? cell : cubicAxes(unit);
	const points = unpackPoints(variables.numbers(name, 3 * count) ?? [0, 0, 0]).map((point) =>
		toCartesian(axes, point)
	);
	return { points, wasInBohr: unit === BOHR };
}

function readOperators(variables: Variables): Operator[] {
	if (!variables.place('symrel'))
		variables.fail(
			'natrd',
			'atoms are generated only from symrel and tnons, not from spgroup or objects: list all atoms'
		);
	const count = variables.count('nsym', MOST_OPERATORS, 1);
	const rotations = variables.numbers('symrel', 9 * count) ?? [];
	const shifts = variables.numbers('tnons', 3 * count);
	// symrel is written column by column.
	return Array.from({ length: count }, (_, index) => ({
		rotation: transpose(matrixAt(rotations, index)),
		shift: shifts ? pointAt(shifts, index) : [0, 0, 0]
	}));
}

function readState(variables: Variables): Pick<Structure, 'charge' | 'multiplicity'> {
	return {
		...wholeCharge(variables.number('cellcharge') ?? variables.number('charge')),
		...(variables.number('nsppol') === 2 && wholeSpin(variables.number('spinmagntarget')))
	};
}

function readGeometry(variables: Variables): Structure {
	if (variables.number('nobj'))
		variables.fail('nobj', 'atoms built from objects (nobj) are not read: list all atoms');
	// With brvltt, ABINIT turns the stated cell into a primitive one, which natom then refers to.
	if (variables.number('spgroup') && variables.number('brvltt') && !variables.place('symrel'))
		variables.fail('spgroup', 'a cell built from spgroup and brvltt is not read: give rprim and all atoms');
	const total = variables.count('natom', LIMITS.repeatedAtoms, 1);
	const count = variables.count('natrd', total, total);
	const cell = readCell(variables);
	const { points, wasInBohr } = readPositions(variables, count, cell);
	const elements = readElements(variables, count);
	const stated = { ...readState(variables), wasInBohr };
	const warnings = variables.number('ntypalch')
		? ['An alchemical mixture is shown as its major element.']
		: [];
	if (count === total) {
		const atoms = new AtomList();
		points.forEach((point, atom) => atoms.add(elements[atom], point));
		return { ...atoms.toStructure(), ...stated, cell, warnings };
	}
	const toFractional = invert(transpose(cell));
	const sites = points.map((point, atom) => ({
		label: `atom ${atom + 1}`,
		element: elements[atom],
		position: apply(toFractional, point)
	}));
	const crystal = expandSites(sites, readOperators(variables), cell);
	if (crystal.elements.length !== total)
		variables.fail('natom', `natom is ${total}, but symmetry gives ${crystal.elements.length} atoms`);
	return { ...crystal, ...stated, warnings: [...warnings, ...crystal.warnings] };
}

/** The geometry from the file that `xyzfile` or `structure` names, if either is set. */
async function readNamedFile(variables: Variables): Promise<Dataset | undefined> {
	const xyzRow = variables.place('xyzfile');
	if (xyzRow) {
		const molecule = await xyzRow.source.readRelated(variables.text('xyzfile') ?? '', xyzRow.lineNumber);
		return singleFrame({ ...molecule.frame(0), ...readState(variables), cell: readCell(variables) });
	}
	const row = variables.place('structure');
	if (!row) return undefined;
	const value = variables.text('structure') ?? '';
	const [, kind, name] =
		/^(poscar|abivars):(.+)$/.exec(value) ??
		row.fail(`structure ${quote(value)} is not read: only poscar:FILE and abivars:FILE are`);
	if (kind === 'poscar') return row.source.readRelated(name.trim(), row.lineNumber);
	return lazyDataset([new Variables(await readEntries(await row.related(name.trim())))], readGeometry);
}

export const abinit: Format = {
	name: 'abinit',
	title: 'ABINIT input',
	notes:
		'Repeats (`3*1`), fractions, `sqrt`, units, `include`, `xyzfile` and `structure "poscar:FILE"`. An alchemical mixture shows its major element. Datasets that state different geometries are frames. With `natrd`, atoms are generated from `symrel` and `tnons`; generation from `spgroup` or objects is refused.',
	extensions: ['abi', 'in'],
	recognize({ head }) {
		// The output repeats the variables.
		if (/Version \S+ of ABINIT|DERIVATIVE DATABASE/.test(head)) return 'no';
		const text = head.replace(/[#!].*/g, '');
		if (/^[ \t]*structure[ \t=]+"\w+:|^[ \t]*xyzfile[ \t=]+"/im.test(text)) return 'sure';
		const names = text.match(
			/(?<!\S)(?:acell|znucl|typat|ntypat|xred|xcart|xangst|rprim)(?=[\d?:]*[\s=]+[-+*.\ds])/gi
		);
		const count = new Set(names).size;
		return count >= 3 ? 'sure' : count === 2 ? 'maybe' : 'no';
	},
	async read(source): Promise<Dataset> {
		const datasets = Variables.ofDatasets(await readEntries(source));
		const named = await readNamedFile(datasets[0]);
		if (named) return named;
		// A dataset that starts from another's result has no geometry in this file.
		const isStated = (variables: Variables): boolean =>
			!['getxred', 'getxcart', 'getcell'].some((name) => variables.number(name));
		const geometries = new Map<string, Variables>();
		for (const variables of datasets.filter((dataset, index) => !index || isStated(dataset))) {
			const signature = variables.signature(GEOMETRY);
			if (!geometries.has(signature)) geometries.set(signature, variables);
		}
		return lazyDataset([...geometries.values()], readGeometry);
	}
};
