// LAMMPS's dump styles atom and custom: https://docs.lammps.org/dump.html
import { add, byAxis, type Vec3 } from '../../math/vec3';
import { toCartesian } from '../../model/cell';
import { quote } from '../../model/errors';
import type { Structure } from '../../model/structure';
import type { Format } from '../format';
import { forEachNeighbor } from '../neighbors';
import { Lines } from '../text/lines';
import { isInteger, splitWords } from '../text/words';
import { readTrajectory, type AtomRows } from './frames';
import { structureOfSystem, tiltedBox, type Box, type LammpsAtom } from './lammps-atoms';
import type { TypeFacts } from './lammps-elements';

interface Head extends AtomRows {
	title: string;
	columns: string[];
	/** What follows x, y and z in the names of the coordinates' columns. */
	suffix: string;
	box?: Box;
	units?: string;
}

/** Plain, unwrapped, scaled, and both. */
const SUFFIXES = ['', 'u', 's', 'su'];
/** Of files from before the columns were named. */
const OLD_COLUMNS = ['id', 'type', 'xs', 'ys', 'zs'];
/** In Å. No two carbons are closer. */
const SHORTEST_CARBON_BOND = 1.12;

function readBox(lines: Lines, heading: string[]): Box {
	const width = heading.includes('abc') ? 4 : heading.includes('xy') ? 3 : 2;
	const rows = [0, 1, 2].map(() => {
		const words = splitWords(lines.need('the bounds of its box'));
		return Array.from({ length: width }, (_, k) => lines.real(words[k], 'a bound of the box'));
	});
	const column = (k: number): Vec3 => byAxis((axis) => rows[axis][k] ?? 0);
	const repeats = heading.filter((word) => /^[pfsm]{2}$/.test(word)).map((flags) => flags === 'pp');
	if (width === 4) return { vectors: rows.map((row) => byAxis((k) => row[k])), origin: column(3), repeats };
	// The bounds of a tilted box are those of the upright one around it.
	const [xy, xz, yz] = column(2);
	const untilted = (bounds: Vec3, extreme: typeof Math.min): Vec3 => [
		bounds[0] - extreme(0, xy, xz, xy + xz),
		bounds[1] - extreme(0, yz),
		bounds[2]
	];
	return { ...tiltedBox(untilted(column(0), Math.min), untilted(column(1), Math.max), column(2)), repeats };
}

function readHead(lines: Lines, units: string | undefined): Head {
	const head: Partial<Head> = { units };
	for (;;) {
		lines.skipBlank();
		const line = lines.need('its atoms');
		const [mark, item, ...rest] = splitWords(line);
		if (mark !== 'ITEM:') lines.fail(`a line that starts with "ITEM:" should be here, not ${quote(line)}`);
		if (item === 'BOX') head.box = readBox(lines, rest);
		else if (item === 'ATOMS') {
			const columns = rest.length ? rest : OLD_COLUMNS;
			const suffix =
				SUFFIXES.find((end) => columns.includes(`x${end}`) && columns.includes(`y${end}`)) ??
				lines.fail('the dump has no coordinates: no column is named x, xu, xs or xsu');
			if (suffix.startsWith('s') && !head.box) lines.fail('the coordinates are scaled, but there is no box');
			const atomCount = head.atomCount ?? lines.fail('"ITEM: NUMBER OF ATOMS" is missing');
			return { title: '', ...head, atomCount, columns, suffix, offset: lines.offset };
		} else {
			if (item === 'NUMBER' && rest[1] !== 'ATOMS') lines.fail('this dump lists no atoms');
			const [value] = splitWords(lines.need(`the value of ${quote(line)}`));
			if (item === 'NUMBER') head.atomCount = lines.atomCount(value);
			if (item === 'TIMESTEP') head.title = `Timestep ${value}`;
		}
	}
}

/** LAMMPS calls every type C until `dump_modify element` names them. */
function hasDefaultElements(types: Map<string, TypeFacts>, atoms: readonly LammpsAtom[]): boolean {
	const facts = [...types.values()];
	if (!facts.every(({ label }) => label === 'C')) return false;
	let isTooClose = false;
	forEachNeighbor(
		atoms,
		undefined,
		() => true,
		(_, __, distance) => (isTooClose ||= distance < SHORTEST_CARBON_BOND)
	);
	return isTooClose || facts.some(({ mass }) => mass !== undefined && Math.abs(mass - 13) > 4);
}

function readFrame(text: string, { offset, atomCount, columns, suffix, box, units, title }: Head): Structure {
	const lines = new Lines(text, offset);
	const [idAt, typeAt, massAt, elementAt, labelAt] = ['id', 'type', 'mass', 'element', 'typelabel'].map(
		(name) => columns.indexOf(name)
	);
	const axes = [...'xyz'].map((axis) => columns.indexOf(axis + suffix));
	const cell =
		box && suffix.startsWith('s') ? ([box.vectors[0], box.vectors[1], box.vectors[2]] as const) : undefined;
	const types = new Map<string, TypeFacts>();
	const atoms = Array.from({ length: atomCount }, (_, row): LammpsAtom => {
		const words = splitWords(lines.need('its last atom'));
		if (words.length < columns.length)
			lines.fail(`the atom has ${words.length} of the ${columns.length} values that "ITEM: ATOMS" names`);
		const point = lines.point(
			axes.map((column) => words[column] ?? '0'),
			0
		);
		const type = words[typeAt] ?? words[labelAt] ?? words[elementAt] ?? words[massAt] ?? '1';
		if (!types.has(type))
			types.set(type, {
				mass: massAt < 0 ? undefined : lines.real(words[massAt], 'the mass'),
				label: words[elementAt] ?? words[labelAt] ?? (isInteger(type) ? undefined : type)
			});
		return {
			id: idAt < 0 ? row : lines.real(words[idAt], "the atom's id"),
			type,
			position: cell && box ? add(box.origin, toCartesian(cell, point)) : point
		};
	});
	if (hasDefaultElements(types, atoms)) for (const facts of types.values()) facts.label = undefined;
	return { ...structureOfSystem({ atoms, types, box, units }), title };
}

export const lammpsDump: Format = {
	name: 'lammps-dump',
	title: 'LAMMPS dump',
	notes:
		'Text dumps of the styles `atom` and `custom`: many frames, columns in any order, plain, scaled or unwrapped coordinates, and any box. Atoms are numbered in the order of their ids, and only `pp` axes repeat. Elements come from `element`, `mass` or type labels; else name them with `--types`. Lengths are in Å unless `ITEM: UNITS` says otherwise.',
	extensions: ['dump', 'lammpstrj', 'lammpsdump'],
	recognize: ({ head }) => (/^\s*ITEM: (?:TIMESTEP|UNITS|TIME|NUMBER OF ATOMS)\b/.test(head) ? 'sure' : 'no'),
	read({ text, head }) {
		// Only the first frame states the units.
		const units = /^ITEM: UNITS\s+(\w+)/m.exec(head)?.[1];
		return readTrajectory(text, {
			readHead: (lines) => readHead(lines, units),
			readFrame: (frame) => readFrame(text, frame)
		});
	}
};
