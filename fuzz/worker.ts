// Runs each case that it is sent through the whole pipeline, and answers with how it ended.
import { createHash } from 'node:crypto';
import { serialize } from 'node:v8';
import { parentPort } from 'node:worker_threads';
import { composeFigure } from '../src/lib/pipeline/compose';
import { svgOf } from '../src/lib/pipeline/drawing';
import { openContents, type Opened } from '../src/lib/pipeline/contents';
import { loadFigure } from '../src/lib/pipeline/load';
import { reportOf } from '../src/lib/pipeline/report';
import { UserError } from '../src/lib/model/errors';
import { toQuery } from '../src/lib/settings/link';
import { SettingError } from '../src/lib/options/option';
import { keepChoices, resolveSettings } from '../src/lib/settings/resolve';
import { sideReaderFor } from '../src/lib/settings/side-files';
import type { Choices } from '../src/lib/settings/table';
import type { Case } from './cases';
import { checkMessage, checkNumbers, checkPrototypes, checkSvg } from './checks';
import { SECOND_FILE } from './choices';
import { Dice } from './dice';
import { damagedFigure } from './embedded';
import { TEXT_TARGETS } from './targets';

/** A finding's first line is its kind. */
export type Outcome = 'drawn' | 'refused' | { finding: string };

/** Most damage leaves the structure as it was, and drawing takes far longer than reading. */
const drawn = new Set<string>();

async function open({ file, embeddedSeed }: Case, choices: Choices): Promise<Opened> {
	sideReaderFor(file.bytes);
	const content = Buffer.from(file.bytes, 'latin1');
	const beside = { [SECOND_FILE]: content, [file.name]: content };
	const opened = await openContents({ name: file.name, content }, beside, choices);
	if (embeddedSeed === undefined) return opened;
	const figure = await damagedFigure(opened, new Dice(embeddedSeed));
	return openContents({ name: 'figure.svg', content: figure }, beside, {});
}

async function draw(trial: Case, wanted: Choices, given: string): Promise<void> {
	const { data, choices } = await open(trial, wanted);
	// The app keeps the settings in its address.
	const query = toQuery(choices);
	const settings = resolveSettings(choices);
	const { vibrations, frameCount } = data;
	// A saved figure may hold only some of them.
	const isWhole = trial.embeddedSeed === undefined;
	if (isWhole && frameCount > 1)
		for (const frame of [0, frameCount - 1]) checkNumbers('a frame', data.frame(frame).positions);
	if (isWhole && vibrations?.mode && vibrations.frequencies.length)
		checkNumbers('a mode', vibrations.mode(0));

	const key = createHash('sha1')
		.update(serialize(data.frame(data.defaultFrame ?? 0)))
		.digest('base64');
	if (!query && drawn.has(key)) return;
	const loaded = await loadFigure(data, settings);
	checkNumbers('the report', reportOf(loaded, false));
	const figure = await composeFigure(loaded, settings);
	for (const warning of [...loaded.warnings, ...figure.warnings]) checkMessage(warning, given);
	checkSvg(svgOf(figure), given);
	if (!query) drawn.add(key);
}

/** Goes on without a setting that does not fit the structure, so that the others are still tried. */
async function drawWhatFits(trial: Case, choices: Choices, given: string): Promise<void> {
	try {
		await draw(trial, choices, given);
	} catch (error) {
		if (!(error instanceof SettingError && error.key in choices)) throw error;
		checkMessage(error.message, given);
		await drawWhatFits(
			trial,
			keepChoices(choices, (key) => key !== error.key),
			given
		);
	}
}

async function run(trial: Case): Promise<Outcome> {
	const given = trial.text + trial.file.bytes + (trial.embeddedSeed ? 'NaN' : '');
	try {
		await drawWhatFits(trial, TEXT_TARGETS[trial.kind].read(trial.text), given);
		return 'drawn';
	} catch (error) {
		if (!(error instanceof UserError)) throw error;
		checkMessage(error.message, given);
		return 'refused';
	} finally {
		checkPrototypes();
	}
}

function findingOf(error: unknown): Outcome {
	const stack = (error instanceof Error && error.stack) || String(error);
	const [, place] = /\n\s+at (?:async )?(\S+) \(file:/.exec(stack) ?? [];
	return { finding: stack.replace(/$/m, ` (${place})`) };
}

parentPort?.on('message', async (trial: Case) => parentPort?.postMessage(await run(trial).catch(findingOf)));
