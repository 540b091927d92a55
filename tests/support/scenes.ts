import { planStructure } from '../../src/lib/plan/structure-plan';
import { loadSceneBuilder } from '../../src/lib/representations/build-scene';

export const buildScene = async (molecule, settings) =>
	(await loadSceneBuilder(planStructure(molecule, settings)))(molecule);
