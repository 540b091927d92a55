import { DISTINCT_COLORS } from '../../math/color-map-names';
import { selectorOf } from '../../model/selector';
import type { Dataset } from '../../model/structure';
import { keepChoices } from '../../settings/resolve';
import type { Choices, SettingKey } from '../../settings/table';
import { rigidCore } from './rigid-core';
import type { Rule } from './rule';

const THIN_BONDS: Choices = {
	atomScale: 0,
	bondWidth: 22,
	bondOrders: false,
	bondColorByElement: true,
	bondGradient: true,
	bondOutlineWidth: 2
};

const colors: Rule<Dataset> = {
	yieldsTo: ['ensembleColor', 'molColor', 'cmap'],
	benefit: 'give each conformer a colour',
	choose({ frameCount }, { ensemble, cartoon }) {
		// The models of a cartoon lie too close to be told apart, and its own colours say more.
		if (!ensemble || frameCount < 2 || cartoon !== 'none') return undefined;
		const isFew = frameCount <= DISTINCT_COLORS.length;
		return { ensembleColor: isFew ? DISTINCT_COLORS.slice(0, frameCount).join() : 'viridis' };
	}
};

const thinBonds: Rule<Dataset> = {
	yieldsTo: ['atomScale', 'skeletalStyle'],
	choose: ({ frameCount }, { ensemble }) => (ensemble && frameCount > 1 ? THIN_BONDS : undefined)
};

/** Fitted on all their atoms, conformers share nothing and make a tangle. */
const fitOnCore: Rule<Dataset> = {
	yieldsTo: ['alignAtoms', 'align', 'overlayFile', 'ref'],
	choose(file, { ensemble }) {
		const core = ensemble && file.frameCount > 1 && !file.draftFrame && rigidCore(file);
		return core ? { alignAtoms: selectorOf(core) } : undefined;
	}
};

export const ENSEMBLE_RULES = [colors, thinBonds, fitOnCore];

/** For a figure whose ensemble has been switched off: takes back what these rules chose, unless the user has changed it. */
export function withoutEnsembleStyle(choices: Choices): Choices {
	const isThin = choices.atomScale === THIN_BONDS.atomScale;
	const isFitted = choices.overlayFile !== undefined || choices.ref !== undefined;
	const isLeftOver = (key: SettingKey): boolean =>
		key === 'ensembleColor' ||
		(key === 'alignAtoms' && !isFitted) ||
		(isThin && choices[key] === THIN_BONDS[key]);
	return keepChoices(choices, (key) => !isLeftOver(key));
}
