import type { Camera } from '../render/camera/camera';
import { draw } from '../render/draw';
import { fitCamera } from '../render/camera/framing';
import type { Grid } from '../page/grid-layout';
import type { Drawing } from '../render/types';
import { toSvg } from '../export/svg';
import type { ComparedMolecule } from '../perception/comparison';
import type { Scene } from '../representations/primitives';
import { SettingError } from '../options/option';
import type { Settings } from '../settings/table';
import { composeGrid, drawGrid } from './compose.lazy';
import type { Loaded } from './load';
import { fitLegibly } from '../page/print-text';
import { stage } from './staging';

export type { Camera };

/** A figure that is ready to be drawn. */
export interface Composition {
	/** In a grid, these are the first panel's, on the canvas of the whole figure. */
	scene: Scene;
	camera: Camera;
	grid?: Grid;
	/** About settings that did less than they promise. */
	warnings: string[];
}

function checkMargin({ padding, canvasSize }: Settings): void {
	if (2 * padding >= canvasSize)
		throw new SettingError(
			'padding',
			`a margin of ${padding} px leaves no room on a canvas of ${canvasSize} px`
		);
}

/** Throws a SettingError for a setting that does not fit this molecule. */
export function compose(molecule: ComparedMolecule, settings: Settings): Composition {
	checkMargin(settings);
	const { padding, canvasSize, zoom } = settings;
	const { scene, view, focus, warnings } = stage(molecule, settings);
	return fitLegibly(settings, (raise, leastFont) => {
		const raised = raise(scene);
		return {
			scene: raised,
			camera: fitCamera(raised, view, { canvasSize, padding, zoom, focus, leastFont }),
			warnings
		};
	});
}

/** The figure of what was loaded: one molecule, or a grid. Throws a SettingError for a setting that does not fit it. */
export function composeFigure(loaded: Loaded, settings: Settings): Composition {
	if (!loaded.panels) return compose(loaded.molecule, settings);
	checkMargin(settings);
	return composeGrid(loaded, settings);
}

/** A draft, for a view in motion, may get a rare crossing wrong. */
export function drawingOf({ scene, camera, grid }: Omit<Composition, 'warnings'>, isDraft = false): Drawing {
	return grid ? drawGrid(grid, isDraft) : draw(scene, camera, isDraft);
}

export function svgOf(composition: Omit<Composition, 'warnings'>): string {
	return toSvg(drawingOf(composition));
}
