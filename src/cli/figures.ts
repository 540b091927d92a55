import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { toXyz } from '../lib/formats/write-xyz';
import { plural, UserError } from '../lib/model/errors';
import { hillFormula } from '../lib/model/formula';
import { SettingError } from '../lib/options/option';
import { autoHint, loadSuited } from '../lib/pipeline/auto';
import { selectorOf } from '../lib/model/selector';
import { comparisonSummary } from '../lib/pipeline/comparison-summary';
import { composeFigure } from '../lib/pipeline/compose';
import { drawingOf } from '../lib/pipeline/drawing';
import type { InputData } from '../lib/pipeline/input';
import { loadFigure } from '../lib/pipeline/load';
import type { Loaded } from '../lib/pipeline/loaded';
import { measurementCsv, measurements, measurementTable } from '../lib/pipeline/measurements';
import { carriesDocument, printWarnings } from '../lib/pipeline/print-warnings';
import { reportOf } from '../lib/pipeline/report';
import { STILL_TYPES, stillOf } from '../lib/pipeline/stills';
import { onTopOf } from '../lib/plan/on-top';
import { MEASURE_KINDS, type CommandSettings } from '../lib/settings/command-options';
import { mergeChoices, resolveSettings } from '../lib/settings/resolve';
import type { Choices, Settings } from '../lib/settings/table';
import { writeAtomically, writeUnderFreeName, type Content } from './files';
import { embeddedFor, readFiles, STANDARD, type Input } from './inputs';
import { print, say, sayError, warn } from './messages';
import { typeOf, type Variant } from './outputs';
import { idleWarnings } from './panels';
import { referenceToSave, saveReference } from './reference';

const loadResvg = (): Uint8Array<ArrayBuffer> => readFileSync(new URL('./resvg.wasm', import.meta.url));

/** One figure of one input, read. */
interface Job {
	name: string;
	variant: Variant;
	dataset: InputData;
	loaded: Loaded;
	settings: Settings;
	command: CommandSettings;
	embedded(): Promise<string | undefined>;
	/** Says each thing once for an input, however many figures it gives. */
	warn(warning: string): void;
}

async function contentOf(job: Job, type: string): Promise<Content> {
	const { name, dataset, loaded, settings, command } = job;
	if (type === '.xyz') return toXyz(loaded.molecule);
	if (type === '.cube')
		return (await import('../lib/pipeline/surfaces/export-cube')).cubeOf(dataset, settings);
	if (type === '.csv')
		return measurementCsv(basename(name), measurements(loaded.molecule, command.measure ?? MEASURE_KINDS));
	const composition = await composeFigure(loaded, settings);
	composition.warnings.forEach(job.warn);
	const drawing = drawingOf(composition);
	const still = STILL_TYPES.find((still) => type && `.${still}`.startsWith(type)) ?? 'svg';
	printWarnings(drawing, settings, still).forEach(job.warn);
	const embedded = carriesDocument(still) ? await job.embedded() : undefined;
	return stillOf(still, drawing, settings, { embedded, loadWasm: loadResvg });
}

async function captionOf({ loaded, settings, warn }: Job): Promise<string> {
	const { figureCaption } = await import('../lib/editing/figure-caption');
	const { scene, warnings } = await composeFigure(loaded, settings);
	warnings.forEach(warn);
	return scene.subject ? figureCaption(loaded.molecule, scene.subject, settings) : '';
}

async function writeFigure(job: Job, path: string, isFirst: boolean): Promise<void> {
	const type = typeOf(path);
	const { measure, printCaption, output, smi } = job.command;
	const lead = job.variant.name ? `${job.variant.name}\t` : '';
	const diameters = new Set(job.loaded.molecule.pores?.map(({ diameter }) => diameter.toFixed(2)));
	if (diameters.size) say(`${job.name}: pore diameters ${[...diameters].join(', ')} Å`);
	if (isFirst) for (const line of comparisonSummary(job.loaded.molecule)) say(`${job.name}: ${line}`);
	const { selected } = job.loaded;
	if (isFirst && selected)
		say(
			`${job.name}: ${plural(selected.length, 'atom')} selected${selected.length ? `: ${selectorOf(selected)}` : ''}`
		);
	job.loaded.probes?.forEach((value, k) => {
		const line = `${lead}${job.settings.probe[k]}\t${value}`;
		if (path === STANDARD) say(line);
		else print(`${line}\n`);
	});
	if (measure && type !== '.csv' && isFirst)
		print(`${job.name}\n${measurementTable(measurements(job.loaded.molecule, measure))}`);
	if (printCaption && isFirst) print(`${await captionOf(job)}\n`);
	if ((measure ?? printCaption) && !output && type !== '.gif') return;
	if (path === STANDARD) return print(await contentOf(job, type));
	if (type === '.gif')
		await (
			await import('./animation/write-gif')
		).writeGif(path, job.dataset, job.loaded, job.settings, job.warn);
	else writeAtomically(path, await contentOf(job, type));
	say(`wrote ${path}`);
	if (smi && type !== '.xyz')
		say(`wrote ${writeUnderFreeName(path.slice(0, -type.length), '.xyz', toXyz(job.loaded.molecule))}`);
}

function describe({ format, frame, frameCount, molecule }: Loaded): string {
	const { elements, bonds, charge, multiplicity } = molecule;
	const chemistry = `${hillFormula(elements)}, ${plural(bonds.length, 'bond')}, charge ${charge}, multiplicity ${multiplicity}`;
	return `${format}, frame ${frame} of ${frameCount}: ${chemistry}`;
}

/** What the command line asks of every input. Plain data, so it can cross between threads. */
export interface Order {
	choices: Choices;
	variants: readonly Variant[];
	/** All its flags. */
	command: CommandSettings;
}

/** Reads the input once, and goes on past a figure that fails. Returns whether all went well. */
export async function makeFiguresOf(
	input: Input,
	paths: readonly string[],
	{ choices, variants, command }: Order
): Promise<boolean> {
	const { name } = input;
	const fail = (error: unknown): undefined =>
		void sayError(
			error instanceof SettingError ? new UserError(`${name}: ${error.message}`) : error,
			command.debug
		);
	const said = new Set<string>();
	const warnOnce = (warning: string): void => {
		if (!said.has(warning))
			warn(input.joined || choices.panelFiles?.length ? warning : `${name}: ${warning}`);
		said.add(warning);
	};
	const newReference = command.json ? undefined : referenceToSave(choices.ref);
	const own = { ...choices, ...(newReference && { ref: undefined }) };
	const choicesOf = (variant: Variant): Choices =>
		onTopOf(input.defaults, mergeChoices(own, variant.choices));

	const dataset = await readFiles(input, resolveSettings(choicesOf(variants[0]))).catch(fail);
	if (!dataset) return false;
	let made = 0;
	for (const [index, variant] of variants.entries()) {
		try {
			const given = choicesOf(variant);
			const { loaded, choices: chosen } = command.auto
				? await loadSuited(dataset, given)
				: { loaded: await loadFigure(dataset, resolveSettings(given)), choices: given };
			const settings = resolveSettings(chosen);
			if (command.debug && !made) say(`${name}: ${describe(loaded)}`);
			if (command.json) {
				print(`${JSON.stringify(reportOf(loaded, settings.kekule))}\n`);
			} else {
				[...idleWarnings(command, loaded, settings), ...loaded.warnings].forEach(warnOnce);
				const embedded: Job['embedded'] = () => embeddedFor(input, dataset, chosen);
				const job = { name, variant, dataset, loaded, settings, command, embedded, warn: warnOnce };
				await writeFigure(job, paths[index], !made);
				if (newReference && !made) await saveReference(newReference, loaded, settings);
				const hint =
					command.auto === undefined && !input.saved && !made && (await autoHint(dataset, loaded, given));
				if (hint) say(`molpress: hint: ${name}: ${hint}`);
			}
			made++;
		} catch (error) {
			fail(error);
		}
	}
	return made === variants.length;
}
