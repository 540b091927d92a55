// What is laid over or under the atoms: van der Waals spheres, glows, and the legend.
import { mix, toOklab } from '../../math/color';
import { HYDROGEN, sizeRadius, symbolOf } from '../../model/elements';
import { hillCounts } from '../../model/formula';
import type { Settings } from '../../settings/table';
import type { Selection } from '../selection';
import type { ShownAtom } from '../structure/shown-atoms';
import type { Sites } from '../structure/skeleton';
import { outlineOf, shadingOf } from '../style';
import type { Glow, Legend, Sphere, VdwSpheres } from '../primitives';

/** In Å for each unit of strength. */
const GLOW_SPREAD = 0.05;
const PALEST = 0.97;

/** `atoms` include hidden hydrogens: they take up room all the same. */
export function vdwSpheres(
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

export function glows(
	sites: Sites,
	{ glow, glowStrength, background }: Settings,
	selection: Selection
): Glow[] {
	const spread = GLOW_SPREAD * glowStrength;
	return selection.atoms('glow', glow).flatMap((index) => {
		const site = sites[index];
		if (!site || !spread) return [];
		const { name, position, color } = site.atom;
		return {
			name: `glow-${name}`,
			center: position,
			radius: (site.anchor?.radius ?? 0) + spread,
			blur: 0.45 * spread,
			color: mix(color, background, 0.2)
		};
	});
}

/** One entry for each element that is drawn in its own colour. */
export function legendOf(sites: Sites, settings: Settings, selection: Selection): Legend[] {
	if (!settings.legend) return [];
	const plain = sites.flatMap((site) =>
		site && !site.atom.tint && settings.cmap === 'none' ? site.atom : []
	);
	const atomOf = new Map(plain.map((atom) => [symbolOf(atom.element), atom]));
	const entries = hillCounts(Uint8Array.from(plain, ({ element }) => element)).flatMap(([text]) => {
		const atom = atomOf.get(text);
		return atom
			? {
					text,
					color: atom.color,
					shading: shadingOf(atom.style, atom.style.gradient ? atom.style.atomGradientStrength : 0)
				}
			: [];
	});
	if (!entries.length) selection.warn('legend', "no atom has its element's colour.");
	return entries.length ? [{ kind: 'legend', entries }] : [];
}
