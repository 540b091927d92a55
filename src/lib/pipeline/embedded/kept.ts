// Which frames and modes of a file go into its snapshot.
import type { FileDataset } from '../../formats/read';
import type { Kept } from '../../formats/snapshot/write-snapshot';
import { UserError } from '../../model/errors';
import type { Structure } from '../../model/structure';
import { READING_OPTIONS } from '../../options/groups/reading';
import { defaultsOf } from '../../settings/resolve';
import type { ReadingSettings } from '../../settings/table';
import { frameIndex, loadFigure } from '../load';
import { withoutUnfit } from '../panels/unfit-settings';

/** In atoms, summed over the frames or over the modes: up to this, all are kept. It costs at most about 100 kB. */
const SMALL = 3000;

/** The same for a trajectory that is played: a few MB. */
const PLAYED = 100_000;

/** One way in which a figure uses a file. */
export interface Use {
	reading?: Partial<ReadingSettings>;
	/** From 0. */
	mode?: number;
	isPlayed?: boolean;
}

/** All of them if they are small, else none. One that cannot be read is left out: no figure can have used it. */
function allIfSmall<Item>(
	count: number,
	read: (index: number) => Item,
	atomsOf: (item: Item) => number,
	limit: number
): Map<number, Item> {
	const items = new Map<number, Item>();
	for (let index = 0, atoms = 0; index < count; index++) {
		try {
			const item = read(index);
			if ((atoms += atomsOf(item)) > limit) return new Map();
			items.set(index, item);
		} catch (error) {
			if (!(error instanceof UserError)) throw error;
		}
	}
	return items;
}

/** The same file, which adds to `kept` whatever is asked of it. */
function recording(dataset: FileDataset, { frames, modes }: Kept): FileDataset {
	const { vibrations } = dataset;
	const noting =
		<Item>(items: Map<number, Item>, read: (index: number) => Item) =>
		(index: number): Item => {
			const item = items.get(index) ?? read(index);
			items.set(index, item);
			return item;
		};
	return {
		...dataset,
		frame: noting(frames, dataset.frame),
		vibrations: vibrations?.mode ? { ...vibrations, mode: noting(modes, vibrations.mode) } : vibrations
	};
}

/** A brief one, for a link, has only what the figure shows. */
export async function keptOf(file: FileDataset, uses: readonly Use[], isBrief = false): Promise<Kept> {
	const kept: Kept = { frames: new Map(), modes: new Map() };
	const dataset = recording(file, kept);
	const { frameCount, vibrations } = dataset;
	const readings = uses.map(({ reading }) => ({ ...defaultsOf(READING_OPTIONS), ...reading }));
	const atomsOf = ({ elements }: Structure): number => elements.length;
	const shown = (settings: ReadingSettings): Structure => dataset.frame(frameIndex(dataset, settings));
	const [atoms] = (await Promise.all(readings.map((settings) => withoutUnfit(settings, shown)))).map(
		({ result }) => atomsOf(result)
	);

	const spare = isBrief ? 0 : SMALL;
	const room = uses.some(({ isPlayed }) => isPlayed) ? PLAYED : spare;
	// Frames that have drafts take seconds each to build.
	if (!file.draftFrame && atoms * frameCount <= room)
		for (const [k, frame] of allIfSmall(frameCount, file.frame, atomsOf, room)) kept.frames.set(k, frame);
	const modeCount = vibrations?.mode ? vibrations.frequencies.length : 0;
	if (file.vibrations?.mode && atoms * modeCount <= spare)
		for (const [k, mode] of allIfSmall(modeCount, file.vibrations.mode, () => atoms, SMALL))
			kept.modes.set(k, mode);
	for (const { mode = Infinity } of uses) if (mode < modeCount) vibrations?.mode?.(mode);

	// What a reaction, an ensemble or a superposition reads is known only by working it out again.
	if (kept.frames.size < frameCount || kept.modes.size < modeCount) {
		for (const settings of readings.filter(
			({ ts, ensemble, superposeFrames }) => ts || ensemble || superposeFrames[1]
		))
			await withoutUnfit(settings, (fitted) => loadFigure({ ...dataset, name: '' }, fitted));
	}
	if (vibrations && kept.modes.size)
		for (const frame of [vibrations.frame, vibrations.finalFrame ?? vibrations.frame]) dataset.frame(frame);
	return kept;
}
