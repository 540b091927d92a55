// With -I, the figures of a command line open in the app.
import { randomBytes } from 'node:crypto';
import { UserError } from '../lib/model/errors';
import { toPresetKeys } from '../lib/options/json';
import { HANDOVER_LIST, handoverPath, type HandedFigure } from '../lib/pipeline/handover';
import { readInput, type InputFile } from '../lib/pipeline/input';
import { baseName, namedFiles, uniqueNames, withFilesRenamed } from '../lib/plan/inputs';
import { onTopOf } from '../lib/plan/on-top';
import type { CommandSettings } from '../lib/settings/command-options';
import { mergeChoices, resolveSettings } from '../lib/settings/resolve';
import { OPTIONS, type Choices } from '../lib/settings/table';
import { fileBeside } from './files';
import { namedFile, ownFile, type Input } from './inputs';
import { serveApp } from './serve';

type Content = InputFile['content'];

const TOKEN_BYTES = 16;

function checkNothingIsWritten({ output, gifOutput, json, measure, printCaption }: CommandSettings): void {
	const flag =
		(output && '--output') ||
		(gifOutput && '--gif-output') ||
		(json && '--json') ||
		(measure && '--measure') ||
		(printCaption && '--print-caption');
	if (flag) throw new UserError(`-I opens the app and writes nothing, so it cannot go with ${flag}`);
}

/** Reading finds the files that the input names, and tells of a bad one before a browser opens. */
async function contentsOf(
	input: Input,
	choices: Choices
): Promise<{ own: Content; related: Map<string, Content> }> {
	const settings = resolveSettings(choices);
	const { name } = input;
	const own = (await ownFile(input)).content;
	const related = new Map<string, Content>();
	await readInput({ name, content: own }, settings, (wanted) => {
		const content = namedFiles(settings).includes(wanted)
			? namedFile(input, wanted).content
			: fileBeside(name, wanted)?.content;
		if (content === undefined) return undefined;
		related.set(wanted, content);
		return { name: wanted, content };
	});
	return { own, related };
}

function nameInApp({ name, source, stem }: Input): string {
	if (source === undefined) return `${stem}.smi`;
	return typeof source === 'string' ? baseName(name) : stem;
}

export async function openInApp(
	inputs: readonly Input[],
	choices: Choices,
	orbitals: readonly string[],
	command: CommandSettings
): Promise<void> {
	checkNothingIsWritten(command);
	const token = randomBytes(TOKEN_BYTES).toString('hex');
	const given = new Map<string, Content>();
	const give = (name: string, content: Content): HandedFigure['files'][number] => {
		const part = String(given.size);
		given.set(handoverPath(token, part), content);
		return { name, part };
	};
	const figures: HandedFigure[] = [];
	for (const input of inputs) {
		const variants = (orbitals.length ? orbitals.map((mo) => mergeChoices(choices, { mo })) : [choices]).map(
			(variant) => onTopOf(input.defaults, variant)
		);
		const { own, related } = await contentsOf(input, variants[0]);
		// No folder's name reaches the page, and so none reaches a link or a saved figure.
		const names = uniqueNames(related.keys());
		const rename = (path: string): string => names.get(path) ?? baseName(path);
		const files = [
			give(nameInApp(input), own),
			...[...related].map(([path, content]) => give(rename(path), content))
		];
		for (const variant of variants)
			figures.push({ files, settings: toPresetKeys(OPTIONS, withFilesRenamed(variant, rename)) });
	}
	// The last to open stays on screen, and that should be the first on the line.
	given.set(handoverPath(token, HANDOVER_LIST), JSON.stringify(figures.reverse()));
	await serveApp(command.port, given, `#open=${token}`);
}
