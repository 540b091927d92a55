import { sveltekit } from '@sveltejs/kit/vite';
import { defineConfig } from 'vite';
import { bundledPackages } from './scripts/plugins/bundled-packages.js';
import { enginePlugins } from './scripts/plugins/index.js';

const ofTheClient = (plugin) => ({ ...plugin, applyToEnvironment: ({ name }) => name === 'client' });

export default defineConfig({
	plugins: [sveltekit(), enginePlugins(), ofTheClient(bundledPackages())],
	build: { rolldownOptions: { checks: { pluginTimings: false } } },
	// What the page starts with is one file: as sixty small ones it compresses a fifth worse.
	environments: {
		client: {
			build: {
				rolldownOptions: { output: { codeSplitting: { groups: [{ name: 'start', tags: ['$initial'] }] } } }
			}
		}
	},
	worker: { format: 'es', plugins: () => [enginePlugins(), bundledPackages()] }
});
