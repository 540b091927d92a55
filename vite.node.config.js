import { defineConfig } from 'vite';
import { bundledPackages } from './scripts/plugins/bundled-packages.js';
import { enginePlugins } from './scripts/plugins/index.js';

// The command is CommonJS, which src/cli/launch.ts can load from a code cache.
const COMMAND = {
	outDir: 'dist',
	type: 'commonjs',
	input: {
		molpress: 'src/cli/launch.ts',
		command: 'src/cli/main.ts',
		'animation-thread': 'src/cli/animation/thread.ts',
		'batch-thread': 'src/cli/batch/thread.ts'
	},
	output: { format: 'cjs', dynamicImportInCjs: false, minify: { compress: true, mangle: false } }
};
const LIBRARY = { outDir: 'dist/library', type: 'module', input: { index: 'src/lib/pipeline/index.ts' } };

const escaped = (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;

/** States the module type, and keeps the code to ASCII, which loads without being decoded. */
const forNode = (type) => ({
	name: 'for-node',
	generateBundle(_, bundle) {
		for (const chunk of Object.values(bundle)) chunk.code &&= chunk.code.replace(/[\u0080-\uffff]/g, escaped);
		this.emitFile({ type: 'asset', fileName: 'package.json', source: `{ "type": "${type}" }\n` });
	}
});

// Every package is bundled: an installed molpress has no dependencies.
export default defineConfig(({ mode }) => {
	const { outDir, type, input, output } = mode === 'library' ? LIBRARY : COMMAND;
	return {
		plugins: [enginePlugins(), bundledPackages(), forNode(type)],
		publicDir: false,
		ssr: { noExternal: true },
		build: {
			ssr: true,
			target: 'node20',
			outDir,
			rolldownOptions: {
				input,
				// Else the library would also export what its lazy chunks share with it.
				preserveEntrySignatures: 'strict',
				// One flat folder, so that import.meta.url is the same in every chunk.
				output: { entryFileNames: '[name].js', chunkFileNames: '[name]-[hash].js', ...output }
			}
		}
	};
});
