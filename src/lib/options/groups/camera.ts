import type { Vec3 } from '../../math/vec3';
import { list, selector } from '../list-types';
import { option, type ValueType } from '../option';
import { integer, number, numbers, ONE_WORD, optionalChoice, orAuto, reject } from '../value-types';

const group = 'Camera';
const perFile = true;

const coordinate = number(-1e6, 1e6, 0.1);
const point = orAuto(numbers<Vec3>('X,Y,Z', coordinate));

/** In the order given, which sets the direction of a line. */
const orderedAtoms: ValueType<readonly string[]> = {
	...list('ATOMS', '1,2 or 1-6', (word) =>
		/^\d+-\d+$/.test(word) ? selector.check(word) : String(integer(1, 1e7).check(word))
	),
	merge: undefined,
	withoutAtomNumbers: () => undefined
};

const reference: ValueType<readonly string[]> = {
	...list('I,J|X,Y,Z', '1,2 or 0,0,1', (word) => String(coordinate.check(word))),
	check(value) {
		const items = list('', '', (word) => String(coordinate.check(word))).check(value);
		if (items.length === 2) items.forEach(integer(1, 1e7).check);
		return [0, 2, 3].includes(items.length) ? items : reject(value, 'is neither two atoms nor three numbers');
	},
	merge: undefined,
	withoutAtomNumbers: (items) => (items.length === 2 ? undefined : items)
};

const degrees = number(0, 120, 1, 90);
const fieldOfView: ValueType<number> = {
	...degrees,
	syntax: '[DEG]',
	bare: 30,
	negated: 0,
	takes: (word, taken) => !taken.length && /^[\d.]+$/.test(word),
	check: (value) => (typeof value === 'boolean' ? 30 * Number(value) : degrees.check(value))
};

const axisName = optionalChoice(['X', 'Y', 'Z', '-X', '-Y', '-Z']);

const cutDistance = number(-1e4, 1e4, 0.1, 50);
const slabFace: ValueType<number | null> = {
	...ONE_WORD,
	control: { kind: 'number', min: -1e4, max: 1e4, step: 0.1, sliderMax: 50, unset: 'none' },
	syntax: 'N',
	negated: null,
	check: (value) => (value === null || value === 'none' ? null : cutDistance.check(value)),
	toWords: (value) => [[String(value ?? 'none')]]
};

/** The slab turns with the view. Its centre is the point that the camera looks at. */
export const SLAB_OPTIONS = {
	clipNear: option(slabFace, null, {
		group: 'View',
		perFile,
		label: 'Clip in front (Å)',
		help: 'Cut away what is more than this many Å in front of the centre, or of the focal atoms; 0 cuts through it'
	}),
	clipFar: option(slabFace, null, {
		group: 'View',
		perFile,
		label: 'Clip behind (Å)',
		help: 'Cut away what is more than this many Å behind it'
	})
};

/** PyMovis's camera. Atoms beat an axis, which beats a position; --view beats them all. */
export const CAMERA_OPTIONS = {
	perspective: option(fieldOfView, 0, {
		group: 'View',
		label: 'Perspective (°)',
		help: 'Field of view; alone, 30°'
	}),
	cameraAxis: option(
		{
			...axisName,
			syntax: '[-]X|Y|Z',
			bare: undefined,
			negated: undefined,
			takes: (_, taken) => !taken.length
		} satisfies typeof axisName,
		'none',
		{
			group,
			perFile,
			clears: ['view', 'cameraAxisAtoms'],
			overriddenBy: ['view', 'cameraAxisAtoms'],
			label: 'Look along',
			help: 'X: +Y right, +Z up. Y: +X right, +Z up. Z: +X right, +Y up. With a minus, from the other side'
		}
	),
	cameraAxisAtoms: option(orderedAtoms, [], {
		group,
		perFile,
		clears: ['view'],
		overriddenBy: ['view'],
		label: 'Along atoms',
		help: "Look along the line from the first of two atoms to the second, or along the normal of more atoms' plane"
	}),
	cameraAxisReference: option(reference, [], {
		group,
		perFile,
		label: 'in the sense of',
		help: 'Flip that axis to agree with two atoms or a vector',
		needs: 'cameraAxisAtoms'
	}),
	cameraUpAtoms: option(orderedAtoms, [], {
		group,
		perFile,
		clears: ['view', 'cameraUp'],
		overriddenBy: ['view', 'cameraUp'],
		label: 'Up by atoms',
		help: 'Up is the line through two atoms, or the normal of more'
	}),
	cameraUpReference: option(reference, [], {
		group,
		perFile,
		label: 'in the sense of',
		help: 'Flip that direction to agree with two atoms or a vector',
		needs: 'cameraUpAtoms'
	}),
	cameraFocalAtoms: option(selector, '', {
		group,
		perFile,
		overriddenBy: ['cameraFocal'],
		label: 'Centre on atoms',
		help: 'Centre the figure on the centroid of these atoms'
	}),
	cameraPos: option(point, null, {
		group,
		perFile,
		clears: ['view', 'cameraAxisAtoms', 'cameraAxis'],
		overriddenBy: ['view', 'cameraAxisAtoms', 'cameraAxis'],
		stillUsedBy: ['perspective'],
		label: 'Eye (Å)',
		help: "Look from this point, in the file's frame"
	}),
	cameraFocal: option(point, null, {
		group,
		perFile,
		label: 'Centre (Å)',
		help: 'Centre the figure on this point'
	}),
	cameraUp: option(point, null, {
		group,
		perFile,
		clears: ['view'],
		overriddenBy: ['view'],
		label: 'Up',
		help: 'This direction is up'
	})
};
