// What a saved figure carries, so that it can be reopened.
import type { FileDataset } from '../../formats/read';
import { snapshotOf } from '../../formats/snapshot/write-snapshot';
import { toPresetKeys } from '../../options/json';
import type { BuiltFrame } from '../../plan/document';
import { keepChoices, minimalChoices, resolveSettings } from '../../settings/resolve';
import { OPTIONS, type Choices, type Settings } from '../../settings/table';
import { namedFiles, secondCubeName, type InputData } from '../input';
import type { Fingerprint } from './fingerprint';
import { keptOf, type Use } from './kept';
import { baseName, uniqueNames, withFilesRenamed } from './names';
import { pack } from './packing';

/** Asked only of cubes and wavefunctions: of the file that a setting names, or without a name, of the figure's own. */
export type Identify = (name?: string) => Fingerprint | Promise<Fingerprint>;

/** What one file is to the figure. */
interface Role {
	/** As the settings have it. */
	name?: string;
	dataset: FileDataset;
	uses: Use[];
	/** Only its atoms count, though it may hold a field too. */
	isCompanion?: boolean;
}

const isVolumetric = ({ grids, wavefunction }: FileDataset): boolean => Boolean(grids ?? wavefunction);

/** The settings that decide which frames and modes of a structure are read. */
const FRAME_KEYS = [
	'molFrame',
	'ts',
	'tsFrame',
	'ensemble',
	'bohr',
	'types',
	'element',
	'bondTolerance',
	'rebuild'
];

/** Of the figure's own structure, or a panel's. */
function usesOf(settings: Settings): Use[] {
	const { gifTs, gifTrj, mode } = settings;
	const reading = keepChoices(settings, (key) => FRAME_KEYS.includes(key));
	const still = { reading, isPlayed: gifTrj, mode: mode ? mode - 1 : undefined };
	return gifTs ? [still, { reading: { ...reading, ts: true } }] : [still];
}

function namedRoles({ second, overlayFile, ref, panels = [] }: InputData, settings: Settings): Role[] {
	return [
		second && { name: secondCubeName(settings), dataset: second, uses: [{}] },
		overlayFile && {
			name: settings.overlayFile,
			dataset: overlayFile,
			uses: [{ reading: { ts: settings.overlayTs } }],
			isCompanion: true
		},
		ref && { name: settings.ref, dataset: ref, uses: [{}], isCompanion: true },
		...panels.map((dataset) => ({ name: dataset.name, dataset, uses: usesOf(settings) }))
	].filter((role) => role !== undefined);
}

/** `roles` are all of one file. */
async function inputJson(roles: readonly Role[], identify: Identify, isBrief?: boolean): Promise<object> {
	const [{ name, dataset }] = roles;
	if (isVolumetric(dataset) && roles.some(({ isCompanion }) => !isCompanion)) {
		const { hash, size } = await identify(name);
		return { hash, size };
	}
	const uses = roles.flatMap((role) => role.uses);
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
	const names = uniqueNames(namedFiles(settings));
	const roles = namedRoles(data, settings);
	// A name that shows nowhere is left out, so that a figure is the same from a file, a pipe or the clipboard.
	const ownName = isVolumetric(data) || data.panels ? baseName(data.name) : undefined;
	const own = { dataset: withBuilt(data, built), uses: usesOf(settings) };
	const inputs = [{ name: ownName, ...(await inputJson([own], identify, isBrief)) }];
	for (const [path, name] of names) {
		const ofThisFile = roles.filter((role) => role.name === path);
		inputs.push({ name, ...(await inputJson(ofThisFile, identify, isBrief)) });
	}
	// A snapshot has been read already, and knows its format.
	const format = isVolumetric(data) ? choices.format : undefined;
	const saved = withFilesRenamed(
		minimalChoices({ ...choices, format }),
		(path) => names.get(path) ?? baseName(path)
	);
	return pack({ settings: toPresetKeys(OPTIONS, saved), inputs });
}
