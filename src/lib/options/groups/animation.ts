import type { Vec3 } from '../../math/vec3';
import { passes, selector, switchable } from '../list-types';
import { option, type ValueType } from '../option';
import { boolean, choice, integer, number, orAuto, reject } from '../value-types';

const group = 'Animation';
const perFile = true;
const MOST_FRAMES = 3600;

/** x is right, y up and z towards the eye. The two orders of a pair are the two diagonals of its plane. */
const PICTURE_AXES: Record<string, Vec3 | undefined> = {
	x: [1, 0, 0],
	y: [0, 1, 0],
	z: [0, 0, 1],
	xy: [1, 1, 0],
	xz: [1, 0, 1],
	yz: [0, 1, 1],
	yx: [-1, 1, 0],
	zx: [-1, 0, 1],
	zy: [0, -1, 1]
};

export function parseAxis(text: string): { direction: Vec3; isOfLattice: boolean } {
	const [, minus, name] = /^(-?)([xyz]{1,2})$/.exec(text) ?? [];
	const named = PICTURE_AXES[name];
	const indices = /^(-?\d)(-?\d)(-?\d)$/.exec(text) ?? /^(-?\d\d?),(-?\d\d?),(-?\d\d?)$/.exec(text);
	const [x, y, z] = named?.map((value) => (minus ? -value : value)) ?? indices?.slice(1).map(Number) ?? [];
	if (!x && !y && !z)
		reject(
			text,
			`is no axis; give one of ${Object.keys(PICTURE_AXES).join(', ')}, or a direction such as 111`
		);
	return { direction: [x, y, z], isOfLattice: !named };
}

export function parseBounce(text: string): { degrees: number; axis: string } {
	const [degrees, ...rest] = text.split(',');
	const axis = rest.join() || 'y';
	parseAxis(axis);
	return { degrees: number(1, 180, 1).check(degrees), axis };
}

/** One word that `parse` takes. A mistyped one is taken too, and refused, unless it could be a file's name. */
function motion(
	syntax: string,
	form: Parameters<typeof switchable>[1],
	bare: string,
	parse: (text: string) => unknown
): ValueType<string> {
	const check = (text: string): string => {
		const plain = text.toLowerCase().replace(/\s/g, '');
		parse(plain);
		return plain;
	};
	return {
		...switchable(syntax, form, bare, check),
		takes: (word, taken) =>
			!taken.length && (passes(check, word) || /^(?:[a-z]{1,3}|-?\d[-\d,]*)$/.test(word))
	};
}

const degrees = number(-720, 720, 5);
const optionalTurn: ValueType<number> = {
	...degrees,
	syntax: '[DEG]',
	bare: 180,
	negated: 0,
	takes: (word, taken) => !taken.length && /^-?[\d.]+$/.test(word),
	check: (value) => (typeof value === 'boolean' ? 180 * Number(value) : degrees.check(value))
};

const TURNS = ['gifRot', 'gifBounce'] as const;
const VIBRATES = ['gifTs', 'mode'] as const;
/** Any one of these makes an animation. */
export const MOTION_KEYS = [...TURNS, ...VIBRATES, 'gifTrj', 'gifDiffuse'] as const;

export const ANIMATION_OPTIONS = {
	gifRot: option(
		motion('AXIS', { detail: 'Axis', placeholder: 'y, x, z, -xy or 111' }, 'y', parseAxis),
		'none',
		{
			group,
			perFile,
			label: 'Rotate',
			help: 'One whole turn about y, or about x, z, xy, xz, yz, yx, zx, zy or a lattice direction; a minus reverses it'
		}
	),
	gifBounce: option(
		motion('DEG[,AXIS]', { detail: 'Degrees, axis', placeholder: '30,y' }, '30', parseBounce),
		'none',
		{
			group,
			perFile,
			label: 'Rock',
			help: 'Rock this far to each side; alone, 30° about y'
		}
	),
	rotFrames: option(integer(2, MOST_FRAMES, 360), 120, {
		group,
		label: 'Frames of a turn',
		help: 'Frames of one turn, or of one rock to and fro',
		needs: TURNS
	}),
	gifTs: option(boolean, false, {
		group,
		perFile,
		clears: ['gifTrj', 'mode'],
		label: 'Vibrate',
		help: 'Vibrate along the imaginary mode, with the forming and breaking bonds dashed'
	}),
	mode: option(orAuto(integer(1, 1_000_000)), null, {
		group,
		perFile,
		clears: ['gifTrj'],
		label: 'Normal mode',
		help: 'Vibrate along this mode, counting from 1 without translations and rotations'
	}),
	vibFrames: option(integer(4, MOST_FRAMES, 100), 20, {
		group,
		label: 'Frames of a period',
		help: 'Frames of one period of the vibration',
		needs: VIBRATES
	}),
	vibScale: option(number(0.05, 10, 0.05, 3), 1, {
		group,
		label: 'Amplitude',
		help: 'Factor on the amplitude of the vibration',
		needs: VIBRATES
	}),
	gifTrj: option(boolean, false, {
		group,
		perFile,
		clears: VIBRATES,
		label: 'Play the frames',
		help: 'Play the frames of a trajectory or optimisation'
	}),
	trjBonds: option(boolean, false, {
		group,
		label: 'Bonds anew in each',
		help: 'Find the bonds anew in each frame, as contacts always are',
		needs: 'gifTrj'
	}),
	gifDiffuse: option(boolean, false, {
		group,
		perFile,
		label: 'Assemble',
		help: 'The atoms assemble from noise'
	}),
	diffuseFrames: option(integer(2, MOST_FRAMES, 200), 60, {
		group,
		label: 'Frames of assembly',
		help: 'Frames of the assembly',
		needs: 'gifDiffuse'
	}),
	diffuseNoise: option(number(0, 5, 0.05, 1.5), 0.3, {
		group,
		label: 'Noise (Å)',
		help: 'How far the scattered atoms wander, in Å',
		needs: 'gifDiffuse'
	}),
	diffuseBonds: option({ ...choice(['fade', 'show', 'hide']), syntax: 'fade|show|hide' }, 'fade', {
		group,
		label: 'Bonds meanwhile',
		help: 'What the bonds do until the atoms are in place',
		needs: 'gifDiffuse'
	}),
	diffuseRot: option(optionalTurn, 0, {
		group,
		label: 'Turn meanwhile (°)',
		help: 'Turn about y during the assembly; alone, 180°',
		needs: 'gifDiffuse'
	}),
	diffuseForward: option(boolean, false, {
		group,
		label: 'Scatter instead',
		help: 'Go from the molecule to noise',
		needs: 'gifDiffuse'
	}),
	anchor: option(selector, '', {
		group,
		perFile,
		label: 'Atoms that stay',
		help: 'These atoms stay in place during the assembly',
		needs: 'gifDiffuse'
	}),
	gifExact: option(boolean, false, {
		group,
		label: 'Exact colours',
		help: 'In a rotation, never change a pixel to a close colour to make the GIF smaller',
		needs: 'gifRot'
	}),
	gifFps: option(integer(1, 50, 50), 10, {
		group,
		label: 'Frames a second',
		help: 'Frames a second; a GIF can show 50 at most',
		needs: MOTION_KEYS
	})
};
