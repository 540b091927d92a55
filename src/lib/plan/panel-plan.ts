import { fetched } from '../model/fetched';
import type { ComparedMolecule } from '../perception/comparison';
import type { PanelPlan } from '../representations/build-superposition';
import type { Settings } from '../settings/table';
import { planStructure } from './structure-plan';

/** The structures of one panel: the figure's own, and any that are laid on it. */
export async function planPanel(molecule: ComparedMolecule, settings: Settings): Promise<PanelPlan> {
	const { origin, members } = molecule;
	if (!origin || !members?.length) return { main: planStructure(molecule, settings), members: [] };
	const { planSuperposition } = await fetched(import('./superposition-plan'));
	return planSuperposition(molecule, origin, settings);
}
