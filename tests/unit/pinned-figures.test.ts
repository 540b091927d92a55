// Stored figures must look the same in every release, so the SVG of each released link and example is pinned by its hash.
// Where a change is a correction, look at the figures and renew the hashes with `npx vitest run pinned -u`.
import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { load, render } from '../../src/lib/pipeline';
import { namedFiles } from '../../src/lib/plan/inputs';
import { parseFlags } from '../../src/lib/settings/flags';
import { parseQuery } from '../../src/lib/settings/link';
import { READING_OPTIONS } from '../../src/lib/options/groups/reading';
import { PRESET_NAMES } from '../../src/lib/options/preset-names';
import { keepChoices, resolveSettings } from '../../src/lib/settings/resolve';
import { OPTIONS } from '../../src/lib/settings/table';
import EXAMPLES from '../../src/lib/ui/help/examples.json';
import { fixtureBytes, fixtureText } from '../support/molecules';
import { figureFor } from '../support/option-figures';

const { settingsLinks } = JSON.parse(fixtureText('documents/version-1-links.json'));

/** Of the picture alone, without the document that it carries. */
async function hashOf(name, { content, choices, files = {} }, read) {
	const named = namedFiles(resolveSettings(choices)).map((path) => [path, files[path] ?? read(path)]);
	const reading = keepChoices(choices, (key) => key in READING_OPTIONS);
	const molecule = await load(content, { name, files: Object.fromEntries(named), ...reading });
	const svg = await render(molecule, {
		...keepChoices(choices, (key) => !(key in READING_OPTIONS)),
		embed: false
	});
	return createHash('sha256').update(svg).digest('hex').slice(0, 16);
}

const pinned = (name, lines) =>
	expect(`${lines.join('\n')}\n`).toMatchFileSnapshot(`../fixtures/documents/${name}`);

test('each released link draws what it did', async () => {
	const lines = [];
	for (const query of new Set([
		...Object.keys(settingsLinks),
		...PRESET_NAMES.map((name) => `?config=${name}`)
	])) {
		const { choices } = parseQuery(query);
		const figure = figureFor(Object.keys(choices)[0] ?? 'config', choices);
		lines.push(`${await hashOf('test', figure, fixtureBytes)} ${query}`);
	}
	await pinned('pinned-links.txt', lines);
}, 600_000);

test('each example draws what it did', async () => {
	const read = (name) => readFileSync(new URL(`../../static/examples/${name}`, import.meta.url));
	const lines = [];
	for (const { line } of EXAMPLES) {
		const { values, operands } = parseFlags(OPTIONS, line.split(' '));
		lines.push(`${await hashOf(operands[0], { content: read(operands[0]), choices: values }, read)} ${line}`);
	}
	await pinned('pinned-examples.txt', lines);
}, 600_000);
