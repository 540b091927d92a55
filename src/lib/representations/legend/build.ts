import { symbolOf } from '../../model/elements';
import { hillCounts } from '../../model/formula';
import type { CARTOON_OPTIONS } from '../cartoon/options';
import type { Legend } from '../primitives';
import type { SettingsWith } from '../representation';
import type { SceneItems } from '../scene';
import type { Selection } from '../selection';
import type { DrawnStructure } from '../structure/draw-structure';
import type { Sites } from '../structure/skeleton';
import { shadingOf } from '../style';
import type { LEGEND_OPTIONS } from './options';

type Settings = SettingsWith<typeof CARTOON_OPTIONS & typeof LEGEND_OPTIONS>;

/** One entry for each element that is drawn in its own colour, also as a sector. Vacancies come last. */
function legendOf(sites: Sites, settings: Settings, selection: Selection): Legend[] {
	// A cartoon has a key of its own, and its carbon has no one colour.
	if (!settings.legend || settings.cartoon !== 'none') return [];
	const plain = sites.flatMap((site) =>
		site && !site.atom.tint && settings.cmap === 'none' ? site.atom : []
	);
	const shown = new Map<number, Legend['entries'][number]>();
	for (const { element: own, color: whole, sectors = [{ element: own, color: whole }], style } of plain)
		for (const { element, color } of sectors)
			shown.set(element, {
				text: element ? symbolOf(element) : 'vacancy',
				color,
				shading: shadingOf(style, style.gradient ? style.atomGradientStrength : 0)
			});
	const symbols = hillCounts(Uint8Array.from(shown.keys()).filter(Boolean)).map(([symbol]) => symbol);
	const entries = [...symbols, 'vacancy'].flatMap((name) =>
		[...shown.values()].filter(({ text }) => text === name)
	);
	if (!entries.length) selection.warn('legend', "no atom has its element's colour.");
	return entries.length ? [{ kind: 'legend', entries }] : [];
}

export function build(settings: Settings, { colorMap, sites, selection }: DrawnStructure): SceneItems {
	const bars = colorMap && settings.cbar ? [colorMap.bar] : [];
	return { legends: [...bars, ...legendOf(sites, settings, selection)] };
}
