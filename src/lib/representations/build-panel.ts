import { fetched } from '../model/fetched';
import { loadSceneBuilder, type SceneBuilder } from './build-scene';
import type { PanelPlan } from './build-superposition';

/** The builder takes the main structure's molecule, which an animation changes. */
export async function loadPanelBuilder(panel: PanelPlan): Promise<SceneBuilder> {
	if (!panel.members.length) return loadSceneBuilder(panel.main);
	return (await fetched(import('./build-superposition'))).loadSuperpositionBuilder(panel);
}
