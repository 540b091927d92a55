import { symbolOf } from '../../model/elements';
import { hillCounts } from '../../model/formula';
import type { Legend } from '../primitives';
import type { SettingsWith } from '../representation';
import type { SceneItems } from '../scene';
import type { Selection } from '../selection';
import type { DrawnStructure } from '../structure/draw-structure';
import type { Sites } from '../structure/skeleton';
import { shadingOf } from '../style';
import type { LEGEND_OPTIONS } from './options';

type Settings = SettingsWith<typeof LEGEND_OPTIONS>;

/** One entry for each element that is drawn in its own colour. */
function legendOf(sites: Sites, settings: Settings, selection: Selection): Legend[] {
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

export function build(settings: Settings, { colorMap, sites, selection }: DrawnStructure): SceneItems {
	const bars = colorMap && settings.cbar ? [colorMap.bar] : [];
	return { legends: [...bars, ...legendOf(sites, settings, selection)] };
}
