import { elementOfSymbol, symbolOf } from '../../../model/elements';
import { MissingFileError, ReadError } from '../../../model/errors';
import type { Source } from '../../format';
import { Lines } from '../../text/lines';
import { elementOfLabel, isReal, splitWords } from '../../text/words';

/** An element for each count. */
export interface Species {
	elements: number[];
	warnings: string[];
}

const isDefined = (element: number | undefined): element is number => element !== undefined;

/** From the labels after the positions, if all atoms of each count have the same. */
function fromLabels(lines: Lines, counts: readonly number[]): number[] | undefined {
	const elements: number[] = [];
	for (const [kind, count] of counts.entries()) {
		for (let atom = 0; atom < count; atom++) {
			const words = splitWords((lines.next() ?? '').replace(/[#!]/g, ' ')).slice(3);
			const hasFlags = words.length >= 3 && words.slice(0, 3).every((word) => /^\.?[TF]/i.test(word));
			const label = words.slice(hasFlags ? 3 : 0).find((word) => !isReal(word));
			const element = elementOfLabel(label ?? '');
			if (!element || element !== (elements[kind] ??= element)) return undefined;
		}
	}
	return elements;
}

/** From a title that starts with symbols or a formula. Numbers in it must agree with the counts. */
function fromTitle(title: string, counts: readonly number[]): number[] | undefined {
	const terms: { element?: number; amount: string }[] = [];
	for (const word of splitWords(title.slice(0, 1000))) {
		const formula = word.replace(/_\w+$/, '');
		if (!/^(?:[A-Z][a-z]?\d*)+$/.test(formula) || terms.length >= counts.length) break;
		for (const [, symbol, amount] of formula.matchAll(/([A-Z][a-z]?)(\d*)/g))
			terms.push({ element: elementOfSymbol(symbol), amount });
	}
	if (terms.length !== counts.length) return undefined;
	const amounts = terms.map(({ amount }) => Number(amount || 1));
	const agrees = amounts.every((amount, kind) => amount * counts[0] === amounts[0] * counts[kind]);
	const elements = terms.map(({ element }) => element);
	return (agrees || terms.every(({ amount }) => !amount)) && elements.every(isDefined) ? elements : undefined;
}

async function fromPotcar(source: Source, counts: readonly number[]): Promise<number[] | undefined> {
	try {
		const { text } = await source.related('POTCAR', 6);
		const elements = Array.from(text.matchAll(/VRHFIN *= *([A-Za-z]+)/g), ([, symbol]) =>
			elementOfSymbol(symbol)
		);
		return elements.length === counts.length && elements.every(isDefined) ? elements : undefined;
	} catch (error) {
		if (error instanceof MissingFileError) return undefined;
		throw error;
	}
}

/** A VASP 4 file has no line of symbols. `offset` is that of its first position. */
export async function findSpecies(
	source: Source,
	title: string,
	counts: readonly number[],
	offset: number
): Promise<Species> {
	const labelled = fromLabels(new Lines(source.text, offset), counts);
	if (labelled) return { elements: labelled, warnings: [] };
	const potentials = await fromPotcar(source, counts);
	const elements = potentials ?? fromTitle(title, counts);
	if (!elements)
		throw new ReadError(
			'this VASP 4 file does not name its elements: add a line of symbols above the counts, or give its POTCAR with it',
			6
		);
	const origin = potentials ? 'POTCAR' : 'its title';
	return {
		elements,
		warnings: [
			`The file has no line of elements; ${elements.map(symbolOf).join(', ')} were taken from ${origin}.`
		]
	};
}
