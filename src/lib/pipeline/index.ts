// The library. All that is exported here is promised to keep working.

import { UserError } from '../model/errors';
import { measurePoints } from '../model/measures';
import { READING_OPTIONS } from '../options/groups/reading';
import { readLibraryKeys, type PresetJson } from '../options/json';
import type { OptionTable, ValuesOf } from '../options/option';
import { onTopOf } from '../plan/on-top';
import { keepChoices, resolveSettings } from '../settings/resolve';
import { OPTIONS, type Choices, type ReadingSettings } from '../settings/table';
import { suitDrawing, suitReading } from './auto';
import { composeFigure } from './compose';
import { drawingOf } from './drawing';
import { openContents, type Opened } from './contents';
import { embeddedOf } from './embedded/embed';
import { loadFigure } from './load';
import type { Loaded } from './loaded';
import { reportOf, type Report } from './report';
import { stillOf } from './stills';

/** A structure with its bonds: the data of the `--json` report. */
export type Molecule = Report;
/** `name` is the file's: it appears in messages, and breaks ties between formats. `files` are those that it or an option names. */
export type LoadOptions = Partial<ReadingSettings> & {
	name?: string;
	/** Choose the settings that suit the file, as `--auto` does. The options of `load` and `render` win over them. */
	auto?: boolean;
	files?: Readonly<Record<string, string | Uint8Array>>;
};
export type RenderOptions = Omit<Choices, keyof typeof READING_OPTIONS>;

/** What `render` needs beyond the report. */
interface Source extends Opened {
	loaded: Loaded;
	auto: boolean;
}

const sources = new WeakMap<Molecule, Source>();

const loadWasm = (): never => {
	throw new Error('an SVG needs no rasteriser');
};

function checked<Table extends OptionTable>(table: Table, options: PresetJson): Partial<ValuesOf<Table>> {
	const { values, unknown, invalid } = readLibraryKeys(table, options);
	if (unknown.length || invalid.length) throw new UserError([...unknown, ...invalid].join('\n'));
	return values;
}

/** Reads a file's content, or a saved figure, and finds its chemistry. Rejects with a message that names the line and the cause. */
export async function load(
	content: string | Uint8Array,
	{ name = 'input', files = {}, auto = false, ...options }: LoadOptions = {}
): Promise<Molecule> {
	const opened = await openContents(
		{ name, content },
		files,
		checked({ ...READING_OPTIONS, panel: OPTIONS.panel }, options)
	);
	const { data, choices: given } = opened;
	const choices = auto ? await suitReading(data, given) : given;
	const loaded = await loadFigure(data, resolveSettings(choices));
	const report = reportOf(loaded, false);
	const molecule = { ...report, warnings: [...opened.ignored, ...report.warnings] };
	sources.set(molecule, { ...opened, choices, loaded, auto });
	return molecule;
}

/** The SVG of a molecule from `load`: the same bytes as the app and the command write. */
export async function render(molecule: Molecule, options: RenderOptions = {}): Promise<string> {
	const source = sources.get(molecule);
	if (!source) throw new UserError('render takes a molecule that load returned');
	const wanted = checked(OPTIONS, options);
	const misplaced = [options, ...Object.values(wanted.panel ?? {})]
		.flatMap(Object.keys)
		.find((key) => key in READING_OPTIONS);
	if (misplaced) throw new UserError(`${misplaced} is an option of load`);
	const given = {
		...onTopOf(source.choices, wanted),
		...keepChoices(source.choices, (key) => key in READING_OPTIONS)
	};
	const choices = source.auto ? await suitDrawing(source.data, source.loaded, given) : given;
	const settings = resolveSettings(choices);
	const drawing = drawingOf(await composeFigure(source.loaded, settings));
	const embedded = await embeddedOf(source.data, choices, source.identify);
	return String(await stillOf('svg', drawing, settings, { embedded, loadWasm }));
}

/** The distance between two atoms in Å, or the angle of three or the dihedral of four in degrees. Atoms count from 1. */
export function measure(molecule: Molecule, atoms: readonly number[]): number {
	if (atoms.length < 2 || atoms.length > 4 || new Set(atoms).size < atoms.length) {
		throw new UserError('measure takes two, three or four different atoms');
	}
	const points = atoms.map((number) => {
		const atom = molecule.atoms[number - 1];
		if (!atom)
			throw new UserError(`there is no atom ${number}: they count from 1 to ${molecule.atoms.length}`);
		return atom.position;
	});
	return measurePoints(points);
}
