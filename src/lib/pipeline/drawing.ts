import { toSvg } from '../export/svg';
import { drawPage } from '../page/draw-page';
import { draw } from '../render/draw';
import type { Drawing } from '../render/types';
import type { Composition } from './composition';

/** A draft, for a view in motion, may get a rare crossing wrong. */
export function drawingOf({ scene, camera, page }: Omit<Composition, 'warnings'>, isDraft = false): Drawing {
	return page ? drawPage(page, isDraft) : draw(scene, camera, isDraft);
}

export function svgOf(composition: Omit<Composition, 'warnings'>): string {
	return toSvg(drawingOf(composition));
}
