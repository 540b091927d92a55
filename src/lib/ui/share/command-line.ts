import { figureName } from '$lib/pipeline/file-names';
import { toFlags } from '$lib/settings/flags';
import { shellLine } from '$lib/settings/shell';
import { OPTIONS } from '$lib/settings/table';
import type { Figure } from '../state/open-figure';

const LONGEST_SMILES = 2000;

/** How the command gets the structure. Pasted text and a figure that was reopened have no file that it could read. */
async function inputWords({ files: [{ name, content }], loaded }: Figure): Promise<string[] | undefined> {
	if (name === 'smiles.smi' && loaded.format === 'smiles' && content.size <= LONGEST_SMILES)
		return ['--smi', (await content.text()).trim()];
	const isSnapshot = (await content.slice(0, 12).text()) === '{"snapshot":';
	return name === 'pasted' || isSnapshot ? undefined : [name.replace(/^-/, './-')];
}

/** The line that writes this figure's SVG, and what it needs. */
export async function commandOf(figure: Figure): Promise<{ line: string; advice: string }> {
	const stem = figureName(figure.name).replace(/^-/, './-');
	const input = await inputWords(figure);
	if (!input)
		return {
			line: shellLine(['molpress', `${stem}.svg`, '-o', `${stem}_copy.svg`]),
			advice: 'This structure has no file of its own, so the line starts from the saved SVG, which holds it.'
		};
	return {
		line: shellLine(['molpress', ...input, ...toFlags(OPTIONS, figure.choices), '-o', `${stem}.svg`]),
		advice:
			input.length > 1
				? 'It builds the conformer anew.'
				: `Run it in the folder of ${figure.files.map(({ name }) => name).join(' and ')}.`
	};
}
