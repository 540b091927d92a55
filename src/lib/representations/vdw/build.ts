import { mix, toOklab } from '../../math/color';
import { HYDROGEN, sizeRadius } from '../../model/elements';
import type { Sphere, VdwSpheres } from '../primitives';
import type { SettingsWith } from '../representation';
import type { SceneItems } from '../scene';
import type { Selection } from '../selection';
import type { DrawnStructure } from '../structure/draw-structure';
import type { ShownAtom } from '../structure/shown-atoms';
import { outlineOf, shadingOf } from '../style';
import type { VDW_OPTIONS } from './options';

type Settings = SettingsWith<typeof VDW_OPTIONS>;

const PALEST = 0.97;

/** `atoms` include hidden hydrogens: they take up room all the same. */
function vdwSpheres(
	atoms: readonly ShownAtom[],
	settings: Settings,
	selection: Selection
): VdwSpheres | undefined {
	if (settings.vdw === 'none') return undefined;
	const chosen = new Set(selection.atoms('vdw', settings.vdw));
	const spheres = atoms
		.filter(({ index }) => chosen.has(index))
		.map(({ element, name, position, color }): Sphere => ({
			kind: 'sphere',
			name: `vdw-${name}`,
			center: position,
			radius: sizeRadius(element) * settings.vdwScale * (element === HYDROGEN ? settings.vdwHScale : 1),
			// A white sphere cannot be seen on white paper.
			color: toOklab(color)[0] > PALEST ? mix(color, '#000000', 0.14) : color,
			shading: shadingOf(settings, settings.vdwGradientStrength),
			outline: outlineOf(settings.vdwOutlineColor, settings.vdwOutlineWidth),
			isWhole: !settings.vdwInterlocking
		}));
	return spheres.length ? { spheres, opacity: settings.vdwOpacity } : undefined;
}

export function build(settings: Settings, { atoms, kept, visible, selection }: DrawnStructure): SceneItems {
	const counted = (settings.hy === 'none' ? visible : kept).map((atom) => atoms[atom]);
	return { vdw: vdwSpheres(counted, settings, selection) };
}
