import { parsePymovis } from '../lib/settings/pymovis';
import { makeFigures } from './batch/batch';
import { PYMOVIS_HELP } from './help';
import { fileInput } from './inputs';
import { say, warn } from './messages';

/** `molpress pymovis …`. Returns whether all went well. */
export async function runPymovis(words: readonly string[]): Promise<boolean> {
	if (words.includes('-h') || words.includes('--help')) {
		console.log(PYMOVIS_HELP);
		return true;
	}
	const { file, orbitals, outputs, choices, warnings } = parsePymovis(
		words.filter((word) => word !== '--debug')
	);
	warnings.forEach(warn);
	const input = fileInput(file);
	const variants = orbitals.length
		? orbitals.map(({ name, mo }, k) => ({
				name,
				choices: { mo },
				output: outputs.at(k) ?? `${input.stem}_${name}.png`
			}))
		: [{ choices: {}, output: outputs.at(0) ?? `${input.stem}.png` }];
	const succeeded = await makeFigures([input], choices, variants, {
		auto: false,
		debug: words.includes('--debug')
	});
	const hasNumbers =
		orbitals.some(({ name }) => /^\d/.test(name)) || words.some((word) => word.includes('_atoms'));
	if (!succeeded && hasNumbers)
		say("molpress: messages count atoms and orbitals from 1, where PyMovis's words count from 0");
	return succeeded;
}
