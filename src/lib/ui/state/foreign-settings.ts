// Settings that came without a structure may hold the atom numbers of another molecule.
import { atomsMark, forOtherAtoms, namesAnyAtom } from '$lib/editing/atom-numbers';
import { openLeniently, type Figure } from './open-figure';
import type { Workspace } from './workspace';

/** `atoms` marks those that the figure's settings were written for. Where that is not known, the user is told to check. */
export async function withAtomNumbersChecked(
	{ engine, messages }: Pick<Workspace, 'engine' | 'messages'>,
	figure: Figure,
	atoms: string | undefined
): Promise<Figure> {
	if (!namesAnyAtom(figure.choices) || atoms === atomsMark(figure.loaded)) return figure;
	if (atoms === undefined) {
		messages.notify(`These settings name atoms by number. Check that they were meant for ${figure.name}.`);
		return figure;
	}
	messages.notify(
		`The link was made for other atoms than those of ${figure.name}, so its labels and other atom numbers are left out.`
	);
	return openLeniently(engine, figure, forOtherAtoms(figure.choices), []);
}
