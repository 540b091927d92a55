import { scale, type Vec3 } from '../../math/vec3';
import { cellFromVectors, type Lattice } from '../../model/cell';
import { quote } from '../../model/errors';
import type { Structure } from '../../model/structure';
import { BOHR } from '../../model/units';
import { isReal } from '../text/words';
import { Geometry } from './geometry';
import { elementOfName, kindOfTaggedLabel, NO_ATOM, withMass } from './labels';
import { fromFractions, latticeVectors } from './lattice';
import { keywordOf } from './nwchem-directives';
import { applyPointGroup } from './point-group';
import type { Row } from './rows';
import { ZMatrix } from './z-matrix';

/** The directives of one GEOMETRY, sorted by what they are for. */
export interface GeometryBlock {
	heading: Row;
	atoms: Row[];
	variables: Row[];
	system: Row[];
	symmetry?: Row;
	load?: Row;
}

const UNITS: [RegExp, number][] = [
	[/^an/, 1],
	[/^(?:au|a\.u|at|bohr)/, BOHR],
	[/^(?:nm|nano)/, 10],
	[/^(?:pm|pico)/, 0.01]
];

/** Of each group's twofold axis or mirror plane, as NWChem 7 places it, where that is not along x. */
const AZIMUTHS = new Map(
	Object.entries({
		c3v: 45,
		c6v: 45,
		d3: 45,
		d3h: 45,
		d3d: 45,
		d4d: 22.5,
		d5: 90,
		d5h: 90,
		d6: 45,
		d6d: 15,
		d6h: 45
	})
);

export function collectGeometry(heading: Row, directives: Iterator<Row, void>): GeometryBlock {
	const block: GeometryBlock = { heading, atoms: [], variables: [], system: [] };
	let inner: Row[] | undefined;
	let list = block.atoms;
	for (;;) {
		const row = directives.next().value ?? heading.at.fail('this geometry has no "end"');
		const keyword = keywordOf(row);
		if (/^z?end$/.test(keyword)) {
			if (!inner) return block;
			[inner, list] = [undefined, block.atoms];
		} else if (/^(?:zmatrix|zmat|zmt)$/.test(keyword)) inner = block.atoms;
		else if (keyword === 'zcoord') inner = list = [];
		else if (keyword === 'system') (inner = list = block.system).push(row);
		else if (/^(?:variables|constants)$/.test(keyword)) list = block.variables;
		else if (keyword === 'symmetry') block.symmetry = row;
		else if (keyword === 'load') block.load = row;
		else list.push(row);
	}
}

function unitOf({ words, at }: Row): number {
	const lower = words.map((word) => word.toLowerCase());
	const place = lower.findIndex((word) => /^units?$/.test(word));
	if (place < 0) return lower.some((word) => /^(?:au|bohr|atomic)$/.test(word)) ? BOHR : 1;
	const name = lower[place + 1] ?? '';
	return (
		UNITS.find(([pattern]) => pattern.test(name))?.[1] ?? at.fail(`${quote(name)} is not a unit of length`)
	);
}

function addAtom({ words: [tag, ...words], text, at }: Row, matrix: ZMatrix): void {
	const options = words.findIndex((word) => /^(?:charge|mass|nuc(?:l|leus)?|ghost)$/i.test(word));
	const fields = options < 0 ? words : words.slice(0, options);
	const element = elementOfName(tag);
	const kind = /\sghost\b/i.test(text) ? NO_ATOM : element ? { element } : kindOfTaggedLabel(tag, at);
	// A velocity may follow the position.
	const hasVelocity = fields.length === 6 && matrix.isCartesian(fields);
	matrix.add(
		tag,
		withMass(kind, /\smass\s+(\S+)/i.exec(text)?.[1]),
		fields.slice(0, hasVelocity ? 3 : 7),
		at
	);
}

/** Turns the fractional coordinates of a periodic system into Cartesian ones, and returns its lattice. */
function applySystem([heading, ...rows]: Row[], geometry: Geometry): Lattice | undefined {
	const { at } = heading;
	const dimensions = ['molecule', 'polymer', 'surface', 'crystal'].indexOf(heading.words[1]?.toLowerCase());
	if (dimensions < 0) at.fail(`${quote(heading.text)} is not a kind of system`);
	if (!dimensions) return undefined;
	const words = [heading, ...rows].flatMap((row) => row.words.map((word) => word.toLowerCase()));
	const unit = words.some((word) => /^units?$/.test(word)) ? unitOf({ ...heading, words }) : geometry.unit;
	const value = (name: string, absent: number): number =>
		words.includes(name) ? at.real(words[words.indexOf(name) + 1], name) : absent;
	const lengths = ['lat_a', 'lat_b', 'lat_c'].map((name) => value(name, NaN) * unit);
	const angles = ['alpha', 'beta', 'gamma'].map((name) => value(name, 90));
	const listed = words.indexOf('lattice_vectors');
	// A polymer runs along z.
	const vectors: (Vec3 | undefined)[] =
		listed >= 0
			? [0, 1, 2].map((k) => at.point(words, listed + 1 + 3 * k, unit))
			: dimensions === 1
				? [undefined, undefined, scale([0, 0, 1], lengths[2] || at.fail('a polymer needs lat_c'))]
				: latticeVectors(dimensions, lengths, angles, at);
	if (!words.includes('cartesian')) fromFractions(geometry, vectors);
	else if (listed < 0 && angles.some((angle) => angle !== 90))
		at.fail("Cartesian coordinates in an oblique cell are not read; open the job's output");
	return cellFromVectors(vectors, [dimensions > 1, dimensions > 1, dimensions !== 2]);
}

export function buildGeometry(block: GeometryBlock): Structure {
	const geometry = new Geometry(unitOf(block.heading));
	const matrix = new ZMatrix(geometry);
	for (const row of block.variables) matrix.variables.define(row);
	for (const row of block.atoms) addAtom(row, matrix);
	const cell = block.system.length ? applySystem(block.system, geometry) : undefined;
	if (block.symmetry) {
		const { words, at } = block.symmetry;
		const isOption = (word: string, k: number): boolean =>
			/^(?:group|(?:no)?print|tol)$/i.test(word) || (isReal(word) && /^tol$/i.test(words[k - 1]));
		const name = words.find((word, k) => k > 0 && !isOption(word, k)) ?? 'C1';
		if (!cell) applyPointGroup(geometry, { name, azimuth: AZIMUTHS.get(name.toLowerCase()) ?? 0, at });
		else if (!/^[cp]?1$/i.test(name))
			at.fail(`the space group ${quote(name)} is not applied to NWChem inputs; open the job's output`);
	}
	return geometry.toStructure(cell);
}
