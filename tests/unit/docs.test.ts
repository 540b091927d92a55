// The reference pages come from the tables that the product runs on. `npm run docs` rewrites them.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { COMMAND_OPTIONS } from '../../src/lib/settings/command-options';
import { LIMITS } from '../../src/lib/formats/limits';
import { FORMAT_GROUPS } from '../../src/lib/formats/registry';
import { presetKeyOf } from '../../src/lib/options/option';
import { PRESETS } from '../../src/lib/settings/presets';
import { toFlags } from '../../src/lib/settings/flags';
import { defaultText, flagSyntax, groupsOf } from '../../src/lib/settings/reference';
import { OPTIONS } from '../../src/lib/settings/table';

const MARK = '<!-- From here on, `npm run docs` writes this page. -->';

const code = (text) => (text ? `\`${text}\`` : '');
const row = (cells) => `| ${cells.map((cell) => cell.replaceAll('|', '\\|')).join(' | ')} |`;
const table = (head, rows) => [row(head), row(head.map(() => '---')), ...rows.map(row)].join('\n');

async function expectPage(name, sections) {
	const [written] = readFileSync(`docs/${name}`, 'utf8').split(MARK);
	await expect(`${written}${[MARK, ...sections].join('\n\n')}\n`).toMatchFileSnapshot(`../../docs/${name}`);
}

test('docs/options.md is current', async () => {
	const groups = [...groupsOf({ ...COMMAND_OPTIONS, ...OPTIONS })].flatMap(([group, options]) => [
		`## ${group}`,
		table(
			['Flag', 'Preset key', 'Default', 'Meaning'],
			options.map(([key, option]) => [
				code(flagSyntax(key, option)),
				key in OPTIONS
					? [presetKeyOf(key), ...Object.keys(option.presetAliases ?? {})].map(code).join(', ')
					: '',
				defaultText(option),
				option.help
			])
		)
	]);
	const presets = Object.entries(PRESETS).map(([name, preset]) => [
		name,
		code(toFlags(OPTIONS, preset).join(' '))
	]);
	await expectPage('options.md', [
		...groups,
		'## What the presets set',
		table(['Preset', 'As flags'], presets)
	]);
});

test('docs/formats.md is current', async () => {
	const count = (limit) => limit.toLocaleString('en');
	const limits = [
		['File size, also after unzipping', `${LIMITS.bytes / 1e6} MB`],
		['Atoms in a frame', count(LIMITS.atoms)],
		['Frames, records or models', count(LIMITS.frames)],
		['Grid values in a file', count(LIMITS.gridPoints)],
		['Atoms of a SMILES, without hydrogens', count(LIMITS.smilesAtoms)]
	];
	const groups = Object.entries(FORMAT_GROUPS).flatMap(([group, formats]) => [
		`## ${group}`,
		table(
			['Format', '`--format`', 'Usual names', 'What is read'],
			formats.map(({ title, name, extensions, notes }) => [title, code(name), extensions.join(', '), notes])
		)
	]);
	await expectPage('formats.md', [...groups, '## Limits', table(['What', 'At most'], limits)]);
});

const PAGES = ['README.md', ...filesIn('docs').filter((path) => path.endsWith('.md'))];

function filesIn(folder) {
	return readdirSync(folder, { recursive: true, withFileTypes: true })
		.filter((entry) => entry.isFile())
		.map((entry) => join(entry.parentPath, entry.name));
}

const proseOf = (page) => readFileSync(page, 'utf8').replace(/^```.*?^```/gms, '');

/** As GitHub names headings. */
const anchorsOf = (page) =>
	[...proseOf(page).matchAll(/^#+ (.*)/gm)].map(([, heading]) =>
		heading
			.toLowerCase()
			.replace(/[^\p{L}\d _-]/gu, '')
			.replaceAll(' ', '-')
	);

const linksOf = (page) =>
	[...proseOf(page).matchAll(/\]\((?!\w+:)([^)#]*)(?:#([^)]*))?\)/g)].map(([, path, anchor]) => ({
		from: page,
		path: path ? join(dirname(page), path) : page,
		anchor
	}));

const isBroken = ({ path, anchor }) => !existsSync(path) || (anchor && !anchorsOf(path).includes(anchor));

test('every link, anchor and picture resolves, and every page and picture is linked', () => {
	const links = PAGES.flatMap(linksOf);
	expect(links.filter(isBroken)).toEqual([]);
	expect(filesIn('docs').filter((file) => !links.some(({ path }) => path === file))).toEqual([]);
});

test('every page that the code points at exists', () => {
	const pointers = ['src', 'scripts', 'tests/unit', 'tests/e2e']
		.flatMap(filesIn)
		.flatMap((from) =>
			[...readFileSync(from, 'utf8').matchAll(/\b(docs\/[\w-]+\.md)(?:#([\w-]+))?/g)].map(
				([, path, anchor]) => ({ from, path, anchor })
			)
		);
	expect(pointers).not.toEqual([]);
	expect(pointers.filter(isBroken)).toEqual([]);
});
