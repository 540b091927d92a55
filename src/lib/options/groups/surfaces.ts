import type { Vec3 } from '../../math/vec3';
import { lines, switchable } from '../list-types';
import { option, type ValueType } from '../option';
import { boolean, choice, integer, number, numbers, orAuto, reject, text } from '../value-types';

const group = 'Surface';
const perFile = true;

/** A figure has one of these at a time. */
export const SURFACE_KEYS = ['mo', 'dens', 'spinDens', 'esp', 'nciSurf'] as const;
const needs = SURFACE_KEYS;
const clears = [...SURFACE_KEYS, 'spin', 'iso', 'probe'];

const point = numbers<Vec3>('X,Y,Z', number(-1e6, 1e6, 0.1));
export const parseProbe = (words: readonly string[]): Vec3 => point.check(words.join(' '));

const probes: ValueType<readonly string[]> = lines(
	'X,Y,Z',
	'0.5,-1,2',
	(words) =>
		words.length === 1 ? parseProbe(words) : reject(words.join(' '), 'is not X,Y,Z without spaces'),
	(_, taken) => !taken.length
);

/** The name of a second cube. */
const secondCube: ValueType<string> = {
	...switchable('CUBE', { detail: 'Cube', placeholder: '' }, 'auto', text('CUBE').check),
	control: { kind: 'cube' },
	takes: (word, taken) => !taken.length && !word.startsWith('-')
};

function checkOrbital(word: string): string {
	const label = word.toUpperCase().replace('−', '-');
	if (/^(?:HOMO|LUMO)(?:[-+]\d{1,6})?$/.test(label)) return label;
	return /^\d+$/.test(word)
		? String(integer(1, 1e6).check(word))
		: reject(word, 'is not a number, nor a label such as HOMO or LUMO+2');
}

const orbital: ValueType<string> = {
	...switchable('WHICH', { detail: 'Which', placeholder: 'HOMO, LUMO+2 or a number' }, 'auto', checkOrbital),
	takes: (word, taken) => !taken.length && /^(?:\d+|auto|(?:homo|lumo)[^\s.]*)$/i.test(word)
};

const isovalue = orAuto(number(1e-8, 1e4, 0.001));
/** What decides the mesh. Like the reading options, these are worked out when a file is loaded. */
export const FIELD_OPTIONS = {
	mo: option(orbital, 'none', {
		group,
		perFile,
		clears,
		label: 'Orbital',
		help: "An orbital by label (HOMO, LUMO+2) or number from 1; alone, the HOMO, or a cube's first"
	}),
	spin: option(choice(['alpha', 'beta']), 'alpha', {
		group,
		perFile,
		needs: 'mo',
		label: 'Spin',
		help: "Which spin's orbitals --mo counts"
	}),
	dens: option(boolean, false, { group, perFile, clears, label: 'Density', help: 'The electron density' }),
	spinDens: option(boolean, false, {
		group,
		perFile,
		clears,
		label: 'Spin',
		help: 'Both signs of the spin density'
	}),
	esp: option(secondCube, 'none', {
		group,
		perFile,
		clears,
		input: 'second cube',
		label: 'ESP',
		help: "The potential on the density's surface: a wavefunction's, or this cube's"
	}),
	nciSurf: option(secondCube, 'none', {
		group,
		perFile,
		clears,
		input: 'second cube',
		label: 'NCI, IGMH',
		help: "The reduced gradient's surface, coloured by sign(λ₂)ρ: of a wavefunction, of free atoms, or of this cube (also δg)"
	}),
	iso: option({ ...isovalue, control: { kind: 'isovalue' } } satisfies typeof isovalue, null, {
		group,
		perFile,
		needs,
		label: 'Isovalue',
		help: 'In atomic units; "auto" is 0.05 for an orbital, 0.001 for the density, 0.004 for spin, 0.3 for NCI and 0.005 for δg'
	}),
	moIso: option(number(1e-8, 1e4, 0.001), 0.05, {
		group: 'Field',
		needs: 'mo',
		overriddenBy: ['iso'],
		label: 'Usual isovalue',
		help: "An orbital's isovalue when --iso is auto"
	}),
	densIso: option(number(1e-8, 1e4, 0.001), 0.001, {
		group: 'Field',
		needs: ['dens', 'esp'],
		overriddenBy: ['iso'],
		label: 'Usual isovalue',
		help: "The density's, likewise"
	}),
	nciIso: option(number(1e-8, 1e4, 0.01), 0.3, {
		group: 'Field',
		needs: 'nciSurf',
		overriddenBy: ['iso'],
		label: 'Usual isovalue',
		help: "The reduced gradient's, likewise"
	}),
	gridStep: option(orAuto(number(0.005, 2, 0.01)), null, {
		group: 'Field',
		needs,
		label: 'Grid step (Å)',
		help: 'The step of the grid on which a field is worked out'
	}),
	moBlur: option(number(0, 5, 0.1, 2), 0, {
		group: 'Field',
		needs,
		label: 'Smoothing',
		help: 'Blur a noisy field by this many grid steps'
	}),
	moUpsample: option(orAuto(integer(1, 8)), null, {
		group: 'Field',
		needs,
		label: 'Grid refinement',
		help: 'Divide each grid step into this many, as far as 6 million points allow'
	}),
	probe: option(probes, [], {
		group: 'Field',
		perFile,
		needs,
		label: 'Values at points (Å), one a line',
		help: "Report the field at this point of the file's frame; repeatable"
	})
};
