// Which figures each input gives, and where they are written.
import { extname } from 'node:path';
import { UserError } from '../lib/model/errors';
import { suggest } from '../lib/options/nearest';
import { namedInputs } from '../lib/plan/inputs';
import type { Choices, Settings } from '../lib/settings/table';
import { isSameFile } from './files';
import { STANDARD, type Input } from './inputs';
import { reopenedFiles } from './reopen';

const OUTPUT_TYPES = ['.svg', '.png', '.pdf', '.tiff', '.tif', '.gif', '.xyz', '.csv', '.cube'];
const WITHOUT_ORBITAL = ['.xyz', '.csv'];

/** One of the figures that are made of every input. */
export interface Variant {
	/** Tells it from the others, in file names and messages. */
	name?: string;
	choices: Choices;
	/** Without it, the figure is named after its input. */
	output?: string;
	/** The ending of that name, if not .svg. */
	type?: string;
}

export const typeOf = (path: string): string => extname(path).toLowerCase();

/** The setting `mo` holds one orbital, so several are several figures. */
export function orbitalVariants(orbitals: readonly string[] = [], output?: string): Variant[] {
	if (orbitals.length < 2) return [{ choices: { mo: orbitals.at(0) }, output }];
	if (output === STANDARD)
		throw new UserError(`standard output takes one figure, but there are ${orbitals.length} orbitals`);
	if (output && WITHOUT_ORBITAL.includes(typeOf(output)))
		throw new UserError(`${output} would hold no orbital, but --mo names ${orbitals.length}`);
	const extension = extname(output ?? '');
	return orbitals.map((mo) => ({
		name: mo,
		choices: { mo },
		output: output && `${output.slice(0, output.length - extension.length)}_${mo}${extension}`
	}));
}

function pathOf({ stem }: Input, { name, output, type: ending = '.svg' }: Variant): string {
	if (!output) return `${stem}${name ? `_${name}` : ''}${ending}`;
	const type = typeOf(output);
	if (output === STANDARD || OUTPUT_TYPES.includes(type)) return output;
	throw new UserError(`--output must end in ${OUTPUT_TYPES.join(', ')}; ${suggest(type, OUTPUT_TYPES)}`);
}

/** By input, then by variant. None is written twice, and none is a file that is read. */
export function outputPaths(
	inputs: readonly Input[],
	variants: readonly Variant[],
	settings: Settings
): string[][] {
	if (inputs.length > 1 && variants.some(({ output }) => output))
		throw new UserError(`--output names one file, but there are ${inputs.length} inputs`);
	const reopened = reopenedFiles(inputs);
	const seen = new Map<string, string>();
	return inputs.map((input) =>
		variants.map((variant) => {
			const path = pathOf(input, variant);
			const source = [input.name, variant.name].filter(Boolean).join(' ');
			if (seen.has(path))
				throw new UserError(`${seen.get(path)} and ${source} would both be written to ${path}`);
			seen.set(path, source);
			if (path === STANDARD) return path;
			if (input.source !== undefined && isSameFile(path, input.source))
				throw new UserError(`${path} is the input, and would be overwritten`);
			if (reopened.some((file) => isSameFile(path, file)))
				throw new UserError(`${path} is a reopened figure or its input, and would be overwritten`);
			for (const { role, name } of namedInputs(settings)) {
				if (name === path || isSameFile(path, name))
					throw new UserError(`${path} is the ${role}, and would be overwritten`);
			}
			return path;
		})
	);
}
