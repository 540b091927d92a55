import { sveltekit } from '@sveltejs/kit/vite';
import { defineConfig } from 'vite';
import { bundledPackages } from './scripts/plugins/bundled-packages.js';
import { enginePlugins } from './scripts/plugins/index.js';
import { withoutHelp } from './scripts/plugins/without-help.js';

const ofTheClient = (plugin) => ({ ...plugin, applyToEnvironment: ({ name }) => name === 'client' });

/** What the page starts with is one file: as many small ones it compresses a fifth worse. */
const IN_ONE_FILE = { codeSplitting: { groups: [{ name: 'start', tags: ['$initial'] }] } };

export default defineConfig({
	plugins: [sveltekit(), enginePlugins(), ofTheClient(bundledPackages())],
	build: { rolldownOptions: { checks: { pluginTimings: false } } },
	environments: { client: { build: { rolldownOptions: { output: IN_ONE_FILE } } } },
	worker: { format: 'es', plugins: () => [enginePlugins(), withoutHelp(), bundledPackages()] }
});
