// Which motion the settings ask for, and which suits a file. It is light, so the app has it from the start.
import { MOTION_KEYS } from '../../options/groups/animation';
import { isOn } from '../../settings/resolve';
import type { Choices } from '../../settings/table';
import type { Loaded } from '../loaded';

export const isAnimated = (choices: Choices): boolean => MOTION_KEYS.some((key) => isOn(choices[key]));
export const vibrates = ({ gifTs, mode }: Choices): boolean => Boolean(gifTs || mode);

/** Switches every motion off. */
export const NO_MOTION: Choices = Object.fromEntries(MOTION_KEYS.map((key) => [key, undefined]));

/** A transition state vibrates and an optimisation plays. Records of a list, and the rest, turn. */
export function suggestedMotion({ frequencies, frameCount, energy, molecule }: Loaded): Choices {
	if (molecule.surface) return { gifRot: 'y' };
	if (frequencies?.some((frequency) => frequency < 0)) return { gifTs: true };
	if (frameCount > 1 && molecule.tsBonds?.length) return { gifTs: true };
	const isPath = frameCount > 2 && energy !== undefined && !molecule.members?.some(({ file }) => file === 1);
	return isPath ? { gifTrj: true } : { gifRot: 'y' };
}
