import { version } from '../../package.json';
import { UserError } from '../lib/model/errors';
import { parseFlags } from '../lib/settings/flags';

import { variantsOf } from './animation/outputs';
import { makeFigures } from './batch/batch';
import { hasStandardInput } from './files';
import { helpText } from './help';
import { fileInput, smilesInput, STANDARD } from './inputs';
import { sayError } from './messages';
import { ALL_OPTIONS } from '../lib/settings/command-options';
import { asOnePage } from './panels';
import { runPymovis } from './pymovis';
import { withFiguresReopened } from './reopen';
import { choicesOf } from './side-files';
import { withSuperposition } from './superposition';

const SERVING_KEYS = ['serve', 'interactive', 'port', 'debug'];

async function run(words: string[]): Promise<boolean> {
	if (words[0] === 'pymovis') return runPymovis(words.slice(1));
	const { values, operands } = parseFlags(ALL_OPTIONS, words);
	if (values.help || values.version) {
		console.log(values.help ? helpText() : `molpress ${version}`);
		return true;
	}
	const wantsFigure = operands.length > 0 || Object.keys(values).some((key) => !SERVING_KEYS.includes(key));
	const wantsServer = values.serve || values.port !== undefined;
	if ((wantsServer && !values.interactive) || (!wantsFigure && !hasStandardInput())) {
		if (wantsFigure)
			throw new UserError('serving the app takes no option but --port; add -I to open a file in it');
		await (await import('./serve')).serveApp(values.port);
		return true;
	}
	if (values.smi && operands.length)
		throw new UserError('--smi takes the place of a file; give only one of them');
	if (!values.smi && !operands.length && !hasStandardInput())
		throw new UserError('no input: name a file, or see --help');

	const inputs = values.smi
		? [smilesInput(values.smi)]
		: await withFiguresReopened((operands.length ? operands : [STANDARD]).map(fileInput));
	const { mo, ...shared } = values;
	const superposed = withSuperposition(inputs, choicesOf(shared), values);
	const wanted = asOnePage({ ...superposed, orbitals: mo ?? [] }, values);
	if (values.interactive) {
		const { openInApp } = await import('./interactive');
		await openInApp(wanted.inputs, wanted.choices, wanted.orbitals, values);
		return true;
	}
	return makeFigures(
		wanted.inputs,
		wanted.choices,
		variantsOf(wanted.orbitals, wanted.choices, values),
		values
	);
}

// A reader such as `head` may stop listening; that is no fault of ours.
process.stdout.on('error', (error: NodeJS.ErrnoException) => process.exit(error.code === 'EPIPE' ? 0 : 1));

run(process.argv.slice(2)).then(
	(succeeded) => (process.exitCode = succeeded ? 0 : 1),
	(error) => {
		sayError(error, process.argv.includes('--debug'));
		process.exitCode = 2;
	}
);
