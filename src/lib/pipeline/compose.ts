import { fetched } from '../model/fetched';
import { SettingError } from '../options/option';
import { fitLegibly } from '../page/print-text';
import type { ComparedMolecule } from '../perception/comparison';
import type { Camera } from '../render/camera/camera';
import { fitCamera } from '../render/camera/framing';
import type { Settings } from '../settings/table';
import type { Composition } from './composition';
import type { Loaded } from './loaded';
import { stage } from './staging';

export type { Camera };

function checkMargin({ padding, canvasSize }: Settings): void {
	if (2 * padding >= canvasSize)
		throw new SettingError(
			'padding',
			`a margin of ${padding} px leaves no room on a canvas of ${canvasSize} px`
		);
}

/** Throws a SettingError for a setting that does not fit this molecule. */
export async function compose(molecule: ComparedMolecule, settings: Settings): Promise<Composition> {
	checkMargin(settings);
	const { padding, canvasSize, zoom } = settings;
	const { scene, view, focus, warnings } = await stage(molecule, settings);
	return fitLegibly(settings, (raise, leastFont) => {
		const raised = raise(scene);
		return {
			scene: raised,
			camera: fitCamera(raised, view, { canvasSize, padding, zoom, focus, leastFont }),
			warnings
		};
	});
}

/** The figure of what was loaded: one molecule, or a page. Throws a SettingError for a setting that does not fit it. */
export async function composeFigure(loaded: Loaded, settings: Settings): Promise<Composition> {
	if (!loaded.panels) return compose(loaded.molecule, settings);
	checkMargin(settings);
	const { composePage } = await fetched(import('./panels/compose-page'));
	return composePage(loaded, settings);
}
