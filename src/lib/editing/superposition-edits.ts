// Adding, colouring and removing the structures of a superposition. Each gives all the figure's new settings.
import { SUPERPOSITION_OPTIONS } from '../options/groups/superposition';
import { seriesOf, type ComparedMolecule, type Origin } from '../perception/comparison';
import { seriesColors } from '../plan/superposition-plan';
import { applies } from '../settings/applicability';
import { keepChoices, resolveSettings } from '../settings/resolve';
import { SUPERPOSITION_STYLE } from '../settings/superpose-flag';
import type { Choices } from '../settings/table';

/** A figure that has no preset and becomes a superposition is drawn as --superpose draws it. */
export function withFilesSuperposed(choices: Choices, names: readonly string[]): Choices {
	const { superposeFiles = [], superposeFrames, ensemble, config } = choices;
	const isNew = !superposeFiles.length && !superposeFrames;
	return {
		...(isNew && !config && SUPERPOSITION_STYLE),
		...keepChoices(choices, (key) => key !== 'ensemble' && key !== 'ensembleColor'),
		superposeFiles: [...superposeFiles, ...names],
		...(ensemble && { superposeFrames: { 1: 'all' } })
	};
}

/** The first file is what the others are fitted on, so one structure of it stays. */
export const isRemovable = (molecule: ComparedMolecule, { file }: Origin): boolean =>
	file > 1 || seriesOf(molecule).filter((other) => other.file === 1).length > 1;

/** The others keep their colours, names and hidden atoms, though the numbers of their files may change. */
export function withoutStructure(molecule: ComparedMolecule, choices: Choices, gone: Origin): Choices {
	const settings = resolveSettings(choices);
	const series = seriesOf(molecule);
	const left = series.filter(({ key }) => key !== gone.key);
	// The first of a file's frames is the one that the others are fitted on.
	const frames = [molecule.origin, ...left].flatMap((other) =>
		other?.file === gone.file && other.key !== gone.key ? other.frame : []
	);
	const renumbered = (entries: Readonly<Record<string, string>>): Record<string, string> =>
		Object.fromEntries(
			Object.entries(entries).flatMap(([key, value]) => {
				const file = parseInt(key);
				if (key === gone.key || (file === gone.file && !frames.length)) return [];
				return [[file > gone.file && !frames.length ? key.replace(/\d+/, `${file - 1}`) : key, value]];
			})
		);
	if (left.length === 1) {
		const [{ key, frame }] = left;
		const single = keepChoices(choices, (other) => !(other in SUPERPOSITION_OPTIONS));
		const exclude = [settings.exclude, settings.superposeExclude[key]].filter(Boolean).join();
		const isLeftOver = (other: keyof Choices): boolean =>
			applies(other, settings) && !applies(other, resolveSettings(single));
		return {
			...keepChoices(single, (other) => !isLeftOver(other)),
			exclude,
			...(1 in settings.superposeFrames && { molFrame: frame })
		};
	}
	return {
		...keepChoices(choices, (key) => key !== 'molFrame' || gone.file !== 1),
		superposeFiles: settings.superposeFiles.filter((_, k) => frames.length || k + 2 !== gone.file),
		superposeFrames: {
			...renumbered(settings.superposeFrames),
			...(frames.length > 0 && { [gone.file]: [...new Set(frames)].join() })
		},
		superposeColors: seriesColors(molecule, settings)
			.filter((_, k) => series[k].key !== gone.key)
			.join(),
		superposeNames: renumbered(settings.superposeNames),
		superposeExclude: renumbered(settings.superposeExclude)
	};
}
