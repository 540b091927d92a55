import { mix } from '../../math/color';
import type { Glow } from '../primitives';
import type { SettingsWith } from '../representation';
import type { SceneItems } from '../scene';
import type { Selection } from '../selection';
import type { DrawnStructure } from '../structure/draw-structure';
import type { Sites } from '../structure/skeleton';
import type { GLOW_OPTIONS } from './options';

type Settings = SettingsWith<typeof GLOW_OPTIONS>;

/** In Å for each unit of strength. */
const GLOW_SPREAD = 0.05;

function glows(sites: Sites, { glow, glowStrength, background }: Settings, selection: Selection): Glow[] {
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

export function build(settings: Settings, { sites, selection }: DrawnStructure): SceneItems {
	return { glows: glows(sites, settings, selection) };
}
