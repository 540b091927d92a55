import { cellHeights } from '../../math/close-pairs';
import { apply, basisOf, invert, transpose } from '../../math/mat3';
import { pointAt, type Vec3 } from '../../math/vec3';
import { toCartesian } from '../../model/cell';
import type { Molecule } from '../../model/structure';
import type { Sphere } from '../primitives';
import type { SettingsWith } from '../representation';
import type { SceneItems } from '../scene';
import type { DrawnStructure } from '../structure/draw-structure';
import { shadingOf } from '../style';
import type { PORE_OPTIONS } from './options';

type Settings = SettingsWith<typeof PORE_OPTIONS>;

type Pores = NonNullable<Molecule['pores']>;

/** A pore counts as enclosed if atoms reach this share of its radius past its centre, along every axis. */
const ENCLOSED = 0.6;

/** In a crystal, the images that the drawn atoms surround; spheres on the cell's faces would hide the framework. */
function enclosedPores(molecule: Molecule): Pores {
	const { pores = [], periodic, elements, positions } = molecule;
	if (!molecule.cell || !pores.length) return pores;
	const cell = basisOf(molecule.cell);
	const [toFractions, heights] = [invert(transpose(cell)), cellHeights(cell)];
	const fractions = Array.from(elements, (_, atom) => apply(toFractions, pointAt(positions, atom)));
	const spans = heights.map((_, axis) =>
		fractions.reduce(
			([low, high], own) => [Math.min(low, own[axis]), Math.max(high, own[axis])],
			[Infinity, -Infinity]
		)
	);
	const enclosed = pores.flatMap(({ center, diameter }) => {
		const [as, bs, cs] = apply(toFractions, center).map((own, axis) => {
			if (periodic?.[axis] === false) return [own];
			const margin = (ENCLOSED * diameter) / 2 / heights[axis];
			const first = own + Math.ceil(spans[axis][0] + margin - own);
			return Array.from({ length: Math.floor(spans[axis][1] - margin - first) + 1 }, (_, k) => first + k);
		});
		return as.flatMap((a) =>
			bs.flatMap((b) => cs.map((c) => ({ center: toCartesian(cell, [a, b, c] as Vec3), diameter })))
		);
	});
	return enclosed.length ? enclosed : pores.slice(0, 1);
}

function poreSpheres(molecule: Molecule, settings: Settings): Sphere[] {
	return enclosedPores(molecule).map(({ center, diameter }, index) => ({
		kind: 'sphere',
		name: `pore${index + 1}`,
		center,
		radius: diameter / 2,
		color: settings.poreColor,
		shading: shadingOf(settings, settings.vdwGradientStrength),
		isWhole: true,
		opacity: settings.poreOpacity < 1 ? settings.poreOpacity : undefined
	}));
}

export function build(settings: Settings, { molecule }: DrawnStructure): SceneItems {
	return { primitives: poreSpheres(molecule, settings) };
}
