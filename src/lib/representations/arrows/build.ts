import { addScaled, norm, pointAt, scale, type Vec3 } from '../../math/vec3';
import { massOf } from '../../model/elements';
import type { Molecule } from '../../model/structure';
import type { VectorSpec } from '../../options/data-types';
import { plainLabel } from '../labels';
import type { Label, Stick } from '../primitives';
import type { SettingsWith } from '../representation';
import type { SceneItems } from '../scene';
import type { Selection } from '../selection';
import type { DrawnStructure } from '../structure/draw-structure';
import type { Sites } from '../structure/skeleton';
import { legibleOn } from '../style';
import type { ARROW_OPTIONS } from './options';

type Settings = SettingsWith<typeof ARROW_OPTIONS>;

/** In Å. */
const SHAFT_RADIUS = 0.05;
const HEAD = { length: 0.34, radius: 0.15 };
const LONGEST = 1000;

function centerOfMass({ elements, positions }: Molecule): Vec3 {
	const total = elements.reduce((sum, element) => sum + massOf(element), 0);
	return elements.reduce<Vec3>(
		(sum, element, atom) => addScaled(sum, pointAt(positions, atom), massOf(element) / total),
		[0, 0, 0]
	);
}

function vectorSpecs({ vector }: Settings, selection: Selection): readonly VectorSpec[] {
	if (vector !== 'dipole') return vector === 'none' ? [] : vector;
	const dipole =
		selection.molecule.dipole ??
		selection.fail('vector', 'this frame has no dipole; it is read from Gaussian and ORCA outputs');
	if (norm(dipole) < 0.01) selection.warn('vector', 'the dipole is zero.');
	return [{ vector: dipole, origin: 'com', anchor: 'center', label: `μ = ${norm(dipole).toFixed(2)} D` }];
}

/** An arrow on a hidden atom is left out with it. */
function arrows(
	specs: readonly VectorSpec[],
	sites: Sites,
	settings: Settings,
	selection: Selection
): { sticks: Stick[]; labels: Label[] } {
	const result: ReturnType<typeof arrows> = { sticks: [], labels: [] };
	const com = specs.length ? centerOfMass(selection.molecule) : undefined;
	specs.forEach(({ vector, origin, anchor, color = settings.vectorColor, label, scale: own = 1 }, index) => {
		const base =
			origin === 'com'
				? com
				: typeof origin === 'number'
					? sites[selection.atom('vector', origin)]?.atom.position
					: origin;
		const span = scale(vector, own * settings.vectorScale);
		const length = norm(span);
		if (length > LONGEST)
			selection.fail('vector', `vector ${index + 1} would be ${length.toPrecision(2)} Å long; scale it down`);
		if (!base || length < 0.01) return;
		const tail = addScaled(base, span, anchor === 'center' ? -0.5 : 0);
		const tip = addScaled(tail, span, 1);
		const shrink = Math.min(1, (0.6 * length) / HEAD.length);
		const name = `arrow${index + 1}`;
		const stick: Stick = {
			kind: 'stick',
			name,
			ends: [
				{ point: tail, color },
				{ point: tip, color }
			],
			radius: SHAFT_RADIUS * shrink,
			head: { length: HEAD.length * shrink, radius: HEAD.radius * shrink },
			shading: { light: 0.11, hue: 0.05, saturation: 0.08 },
			pierces: true
		};
		result.sticks.push(stick);
		if (label)
			result.labels.push({
				...plainLabel(name, label, tip, settings),
				color: legibleOn(settings.background, color),
				face: 'bold',
				away: span,
				arrow: stick
			});
	});
	return result;
}

export function neededAtoms(settings: Settings, selection: Selection): number[] {
	return vectorSpecs(settings, selection).flatMap(({ origin }) =>
		typeof origin === 'number' ? origin - 1 : []
	);
}

export function build(settings: Settings, { sites, selection }: DrawnStructure): SceneItems {
	const { sticks, labels } = arrows(vectorSpecs(settings, selection), sites, settings, selection);
	return { primitives: sticks, labels };
}
