// Several molecules or orbitals as one lettered page.
import { panelLetter } from '../../options/groups/panels';
import { flagsOf, sameValue, SettingError } from '../../options/option';
import { panelDrawing, firstCamera } from '../../page/draw-page';
import { layOutPage } from '../../page/layout';
import { fitLegibly } from '../../page/print-text';
import type { PagePanel } from '../../plan/page-plan';
import type { Drawing } from '../../render/types';
import { OPTIONS, type Settings } from '../../settings/table';
import type { Composition } from '../composition';
import type { Loaded, Panel } from '../loaded';
import { fontWarnings } from '../staging';
import { defaultCaptions, panelFileName } from './captions';
import { panelsOf, planLoaded } from './plan';
import { sharedLegends, stagePanels } from './scenes';
import { pageWarnings } from './unfit-settings';

const LETTER_STYLES: Record<Settings['panelLetters'], (letter: string) => string> = {
	lower: (letter) => letter,
	upper: (letter) => letter.toUpperCase(),
	bracketed: (letter) => `(${letter})`,
	none: () => ''
};

/** A row for each file where each has several orbitals; else near a square. */
function usualColumns(panels: readonly Panel[]): number {
	const perFile = panels.filter(({ source }) => !source.file).length;
	if (perFile > 1 && perFile < panels.length) return perFile;
	return panels.length <= 3 ? panels.length : Math.ceil(Math.sqrt(panels.length));
}

function letterWarnings(plan: readonly PagePanel[], settings: Settings): string[] {
	const letters = plan.map(({ letter }) => letter);
	return (['caption', 'panel'] as const).flatMap((key) =>
		Object.keys(settings[key])
			.filter((letter) => !letters.includes(letter))
			.map((letter) => `--${key}: there is no panel ${letter}; the last is ${letters.at(-1)}.`)
	);
}

function planWarnings({ withheld, settings }: PagePanel): string[] {
	const flags = withheld.map((key) =>
		OPTIONS[key].short ? `-${OPTIONS[key].short}` : `--${flagsOf(key, OPTIONS[key])[0]}`
	);
	return [
		...(flags.length
			? [
					`The atom numbers of ${flags.join(', ')} are those of panel a, which has other atoms, so they are left out there. A panel can have its own (--panel).`
				]
			: []),
		...(settings.zoom > 1
			? ['--zoom: panels would run into each other above 1, so they are drawn at 1.']
			: [])
	];
}

export async function composePage(loaded: Loaded, settings: Settings): Promise<Composition> {
	const panels = panelsOf(loaded);
	const plan = planLoaded(loaded, settings);
	const staged = await stagePanels(panels, plan);
	const captions = defaultCaptions(panels).map((usual, index) =>
		settings.captions ? (settings.caption[panelLetter(index)] ?? usual) : ''
	);
	const { canvasSize, padding, panelTextScale } = settings;
	const fitted = fitLegibly(settings, (raise, leastFont) => {
		const page = layOutPage(
			staged.map(({ scene, view, focus }, index) => ({
				id: panelLetter(index),
				scene: { ...raise(scene), legends: [] },
				view,
				focus,
				family: staged.findIndex(
					(other, k) =>
						plan[k].file === plan[index].file &&
						sameValue([other.view.rotation, other.focus], [view.rotation, focus])
				),
				zoom: Math.min(plan[index].settings.zoom, 1),
				letter: LETTER_STYLES[settings.panelLetters](panelLetter(index)),
				caption: captions[index]
			})),
			sharedLegends(staged.map(({ scene }) => scene)),
			{
				canvasSize,
				padding,
				columns: Math.min(settings.panels ?? usualColumns(panels), panels.length),
				textScale: panelTextScale,
				leastFont
			}
		);
		return page && { scene: page.panels[0].scene, camera: firstCamera(page), page };
	});
	if (!fitted)
		throw new SettingError(
			panelTextScale > 1 ? 'panelTextScale' : Object.keys(settings.caption).length ? 'caption' : 'padding',
			'the margin and the text leave no room for the panels'
		);
	return {
		...fitted,
		warnings: [
			...pageWarnings(staged.map(({ warnings }, index) => [...planWarnings(plan[index]), ...warnings])),
			...letterWarnings(plan, settings),
			...fontWarnings(captions.map((caption) => caption.replace(/\s/g, ' ')))
		]
	};
}

/** Each panel as a figure of its own, at the page's scale. A name has no extension. None for a single figure. */
export function panelDrawings(loaded: Loaded, { page }: Composition): { name: string; drawing: Drawing }[] {
	if (!page) return [];
	return panelsOf(loaded).map((panel, index) => ({
		name: panelFileName(panel, index),
		drawing: panelDrawing(page, page.panels[index])
	}));
}
