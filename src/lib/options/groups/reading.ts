import { selector } from '../list-types';
import { option } from '../option';
import {
	boolean,
	elementsOfTypes,
	elementSymbol,
	integer,
	lengthUnit,
	number,
	orAuto,
	pairs,
	selectorKey
} from '../value-types';
import { FINDING_OPTIONS } from './chemistry';
import { MATCHING_OPTIONS } from './comparison';
import { DISORDER_OPTIONS, formatOrCrystal } from './crystal';
import { PANEL_SOURCE_OPTIONS } from './panels';
import { PROTEIN_OPTIONS } from './protein';
import { FIELD_OPTIONS } from './surfaces';

const group = 'Structure';

/** What decides the molecule that a file gives. Changing one of these reads and perceives it anew. */
export const READING_OPTIONS = {
	format: option(formatOrCrystal, 'auto', {
		flags: ['format', 'crystal'],
		group,
		label: 'Format',
		help: 'Read the file as this format, whatever it looks like',
		perFile: true
	}),
	molFrame: option(orAuto(integer(0, 1_000_000)), null, {
		group,
		label: 'Frame (from 0)',
		help: 'Which frame, record or model, counting from 0',
		perFile: true
	}),
	charge: option(orAuto(integer(-1000, 1000)), null, {
		group,
		label: 'Charge',
		help: "Total charge, in place of the file's or the likeliest",
		short: 'c',
		perFile: true
	}),
	multiplicity: option(orAuto(integer(1, 1000)), null, {
		group,
		label: 'Multiplicity',
		help: "Spin multiplicity, in place of the file's or the lowest",
		short: 'm',
		perFile: true
	}),
	bohr: option(lengthUnit, 'auto', {
		group,
		label: 'Units in the file',
		names: { angstrom: 'ångström' },
		help: "The file's coordinates are in bohr, or in Å, whatever its format says",
		perFile: true
	}),
	types: option(
		elementsOfTypes,
		{},
		{
			group,
			label: 'Elements of atom types',
			help: 'The element of each atom type, as 1=O,2=H, for a file that has only types',
			perFile: true
		}
	),
	element: option(
		pairs(selectorKey, elementSymbol, 'C'),
		{},
		{
			group,
			label: 'Change an element',
			help: 'These atoms are of this element, whatever the file says',
			perFile: true
		}
	),
	bondTolerance: option(number(0.5, 2, 0.01, 1.5), 1, {
		group,
		label: 'Bond reach',
		help: 'Factor on the longest distance that counts as a bond',
		perFile: true
	}),
	rebuild: option(boolean, false, {
		group,
		label: "Ignore the file's bonds",
		help: "Find the bonds from the geometry, and ignore the file's",
		perFile: true
	}),
	select: option(selector, '', {
		group,
		label: 'List these atoms',
		help: 'Report the atoms that a selector names, such as "chain A and resi 10-20"; the figure stays the same',
		perFile: true
	}),
	...DISORDER_OPTIONS,
	...PROTEIN_OPTIONS,
	...FINDING_OPTIONS,
	...MATCHING_OPTIONS,
	...PANEL_SOURCE_OPTIONS,
	...FIELD_OPTIONS
};
