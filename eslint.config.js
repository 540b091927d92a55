import js from '@eslint/js';
import svelte from 'eslint-plugin-svelte';
import globals from 'globals';
import ts from 'typescript-eslint';

/** What each folder may import besides itself and math/. docs/architecture.md explains the layers. */
const ENGINE = {
	math: [],
	model: [],
	formats: ['model'],
	perception: ['model'],
	fields: ['model'],
	options: ['model'],
	representations: ['model', 'options', 'fields/excluded'],
	settings: ['model', 'options', 'representations/registry'],
	plan: ['model', 'perception', 'fields/field-role', 'options', 'representations', 'settings'],
	render: ['representations/primitives', 'representations/scene'],
	page: ['model', 'options', 'representations/primitives', 'representations/scene', 'settings', 'render'],
	export: ['render/types'],
	pipeline: [
		'model',
		'formats',
		'perception',
		'fields',
		'options',
		'representations',
		'settings',
		'plan',
		'render',
		'page',
		'export'
	],
	editing: [
		'model',
		'perception',
		'options',
		'representations',
		'settings',
		'plan',
		'render',
		'page',
		'pipeline'
	]
};
const SHELLS = {
	'lib/workers': Object.keys(ENGINE),
	'lib/storage': Object.keys(ENGINE),
	'lib/ui': [...Object.keys(ENGINE), 'workers', 'storage'],
	routes: ['ui'],
	cli: Object.keys(ENGINE)
};
const LAYERS = [...Object.keys(ENGINE), 'workers', 'storage', 'ui', 'cli'];
const HOST_GLOBALS = ['window', 'document', 'navigator', 'location', 'self', 'fetch', 'process', 'Buffer'];

function layerRule(folder, allowed, ...morePatterns) {
	const open = [folder.split('/').at(-1), 'math', ...allowed].join('|');
	const regex = `^(?:(?:\\.\\./)+(?:lib/)?|\\$lib/)(?!(?:${open})(?:/|$))(?:${LAYERS.join('|')})/`;
	const message = `${folder} may import only: ${['math', ...allowed].join(', ')}.`;
	return { 'no-restricted-imports': ['error', { patterns: [{ regex, message }, ...morePatterns] }] };
}

export default ts.config(
	{ ignores: ['.svelte-kit', 'build', 'dist', 'test-results'] },
	js.configs.recommended,
	ts.configs.recommended,
	svelte.configs.recommended,
	{ languageOptions: { globals: { ...globals.browser, ...globals.node } } },
	{ files: ['**/*.svelte', '**/*.svelte.ts'], languageOptions: { parserOptions: { parser: ts.parser } } },
	{
		files: ['src/**/*.ts', 'src/**/*.svelte', 'fuzz/*.ts'],
		rules: {
			eqeqeq: 'error',
			'@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }]
		}
	},
	Object.entries(ENGINE).map(([folder, allowed]) => ({
		files: [`src/lib/${folder}/**`],
		rules: {
			...layerRule(`lib/${folder}`, allowed, {
				regex: '^(?:node:|svelte|\\$app/)',
				message: 'The engine runs anywhere: no Node, Svelte or DOM.'
			}),
			'no-restricted-globals': ['error', ...HOST_GLOBALS]
		}
	})),
	Object.entries(SHELLS).map(([folder, allowed]) => ({
		files: [`src/${folder}/**`],
		rules: layerRule(folder, allowed)
	}))
);
