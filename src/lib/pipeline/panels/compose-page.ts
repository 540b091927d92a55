// Several molecules or orbitals as one lettered page.
import { panelLetter } from '../../options/groups/panels';
import { SettingError } from '../../options/option';
import { panelDrawing, firstCamera } from '../../page/draw-page';
import { layOutPage } from '../../page/layout';
import { fitLegibly } from '../../page/print-text';
import type { Drawing } from '../../render/types';
import type { Settings } from '../../settings/table';
import type { Composition } from '../composition';
import type { Loaded, Panel } from '../loaded';
import { fontWarnings } from '../staging';
import { defaultCaptions, panelFileName, panelsOf } from './captions';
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

function layoutWarnings(count: number, { caption, zoom }: Settings): string[] {
	const letters = Array.from({ length: count }, (_, index) => panelLetter(index));
	return [
		...Object.keys(caption)
			.filter((letter) => !letters.includes(letter))
			.map((letter) => `--caption: there is no panel ${letter}; the last is ${letters.at(-1)}.`),
		...(zoom > 1 ? ['--zoom: panels would run into each other above 1, so they are drawn at 1.'] : [])
	];
}

export async function composePage(loaded: Loaded, settings: Settings): Promise<Composition> {
	const panels = panelsOf(loaded);
	const staged = await stagePanels(panels, settings);
	const captions = defaultCaptions(panels).map((usual, index) =>
		settings.captions ? (settings.caption[panelLetter(index)] ?? usual) : ''
	);
	const { canvasSize, padding, zoom, panelTextScale } = settings;
	const fitted = fitLegibly(settings, (raise, leastFont) => {
		const page = layOutPage(
			staged.map(({ scene, view, focus }, index) => ({
				id: panelLetter(index),
				scene: { ...raise(scene), legends: [] },
				view,
				focus,
				family: panels[index].source.file,
				letter: LETTER_STYLES[settings.panelLetters](panelLetter(index)),
				caption: captions[index]
			})),
			sharedLegends(staged.map(({ scene }) => scene)),
			{
				canvasSize,
				padding,
				zoom: Math.min(zoom, 1),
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
			...pageWarnings(staged.map(({ warnings }) => warnings)),
			...layoutWarnings(panels.length, settings),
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
