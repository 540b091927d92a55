// What a saved figure carries, so that it can be reopened.
import type { FileDataset } from '../../formats/read';
import { snapshotOf } from '../../formats/snapshot/write-snapshot';
import { toPresetKeys } from '../../options/json';
import type { InputRole } from '../../options/option';
import type { BuiltFrame } from '../../plan/document';
import { baseName, namedFiles, namedInputs, uniqueNames, withFilesRenamed } from '../../plan/inputs';
import { keepChoices, mapOwnChoices, minimalChoices, resolveSettings } from '../../settings/resolve';
import { OPTIONS, type Choices, type Settings } from '../../settings/table';
import type { InputData } from '../input';
import { planRead } from '../panels/plan';
import type { Fingerprint } from './fingerprint';
import { keptOf, type Use } from './kept';
import { pack } from './packing';

/** Asked only of cubes and wavefunctions: of the file that a setting names, or without a name, of the figure's own. */
export type Identify = (name?: string) => Fingerprint | Promise<Fingerprint>;

/** What a figure takes from a file in one role. */
interface Need {
	uses: Use[];
	/** Only its atoms count, though it may hold a field too. */
	isAtomsOnly?: boolean;
}

const isVolumetric = ({ grids, wavefunction }: FileDataset): boolean => Boolean(grids ?? wavefunction);

/** The settings that decide which frames and modes of a structure are read. */
const FRAME_KEYS = [
	'molFrame',
	'assembly',
	'ts',
	'tsFrame',
	'ensemble',
	'bohr',
	'types',
	'element',
	'bondTolerance',
	'rebuild'
];

/** The frames that are chosen of a superposed file, as if it were the first. */
const framesOf = ({ superposeFrames }: Settings, file: number): Use['reading'] => ({
	superposeFrames: file in superposeFrames ? { 1: superposeFrames[file] } : {}
});

/** Of the figure's own structure, or a panel's. */
function usesOf(settings: Settings): Use[] {
	const { gifTs, gifTrj, mode } = settings;
	const reading = { ...keepChoices(settings, (key) => FRAME_KEYS.includes(key)), ...framesOf(settings, 1) };
	const still = { reading, isPlayed: gifTrj, mode: mode ? mode - 1 : undefined };
	return gifTs ? [still, { reading: { ...reading, ts: true } }] : [still];
}

const NEEDS: Record<InputRole, (settings: Settings, name: string) => Need> = {
	'second cube': () => ({ uses: [{}] }),
	overlay: ({ overlayTs }) => ({ uses: [{ reading: { ts: overlayTs } }], isAtomsOnly: true }),
	'superposed file': (settings, name) => ({
		uses: settings.superposeFiles.flatMap((other, k) =>
			other === name
				? { reading: { ts: settings.ts, bohr: settings.bohr, ...framesOf(settings, k + 2) } }
				: []
		),
		isAtomsOnly: true
	}),
	reference: () => ({ uses: [{}], isAtomsOnly: true }),
	"panel's file": (settings) => ({ uses: usesOf(settings) })
};

async function inputJson(
	dataset: FileDataset,
	needs: readonly Need[],
	identify: () => ReturnType<Identify>,
	isBrief?: boolean
): Promise<object> {
	if (isVolumetric(dataset) && needs.some(({ isAtomsOnly }) => !isAtomsOnly)) {
		const { hash, size } = await identify();
		return { hash, size };
	}
	// A file that only an idle setting names is kept too, since the settings must find it.
	const uses = needs.length ? needs.flatMap((need) => need.uses) : [{}];
	return { data: snapshotOf(dataset, await keptOf(dataset, uses, isBrief)) };
}

function withBuilt(data: InputData, built?: BuiltFrame): InputData {
	if (!built || !data.draftFrame) return data;
	return { ...data, frame: (index) => (index === built.frame ? built.structure : data.frame(index)) };
}

/** One ASCII word that holds the settings and the structures, but no path; nothing if `embed` is off. */
export async function embeddedOf(
	data: InputData,
	choices: Choices,
	identify: Identify,
	{ built, isBrief }: { built?: BuiltFrame; isBrief?: boolean } = {}
): Promise<string | undefined> {
	const settings = resolveSettings(choices);
	if (!settings.embed) return undefined;
	const panels = planRead(data, settings);
	const needsOf = (dataset: InputData): Need[] =>
		panels.flatMap((panel) => [
			...(panel.data === dataset ? [{ uses: usesOf(panel.settings) }] : []),
			...namedInputs(panel.settings)
				.filter(({ name }) => data.named?.get(name) === dataset)
				.map(({ role, name }) => NEEDS[role](panel.settings, name))
		]);
	const names = uniqueNames(namedFiles(settings));
	// A name that shows nowhere is left out, so that a figure is the same from a file, a pipe or the clipboard.
	const ownName =
		isVolumetric(data) || settings.panelFiles.length || settings.superposeFiles.length
			? baseName(data.name)
			: undefined;
	const inputs = [
		{ name: ownName, ...(await inputJson(withBuilt(data, built), needsOf(data), identify, isBrief)) }
	];
	for (const [path, dataset] of data.named ?? []) {
		if (!names.has(path)) continue;
		inputs.push({
			name: names.get(path),
			...(await inputJson(dataset, needsOf(dataset), () => identify(path), isBrief))
		});
	}
	// A snapshot has been read already, and knows its format.
	const withFormat = (own: Choices, letter: string): Choices =>
		isVolumetric(panels.find((panel) => panel.letter === letter)?.data ?? data)
			? own
			: { ...own, format: undefined };
	const saved = withFilesRenamed(
		minimalChoices(mapOwnChoices(withFormat(choices, 'a'), withFormat)),
		(path) => names.get(path) ?? baseName(path)
	);
	return pack({ settings: toPresetKeys(OPTIONS, saved), inputs });
}
