import { atomsByResidue, type Residue } from '../polymers/residues';
import { selectAtoms, selectorOf } from '.';
import type { Selectable } from './terms';

/** `(chain A and resi 10-20+57)`; by atom numbers where the residues' own would name others too. */
export function residuesSelector(residues: Iterable<Residue>, table: Selectable): string {
	const chosen = new Set(residues);
	const runs = new Map<string, string[][]>();
	const atoms: number[] = [];
	let before: Residue | undefined;
	for (const [residue, own] of atomsByResidue(table)) {
		const goesOn =
			before && chosen.has(before) && before.chain === residue.chain && before.number + 1 === residue.number;
		before = residue;
		if (!chosen.has(residue)) continue;
		atoms.push(...own);
		const word = `${residue.number < 0 ? '\\' : ''}${residue.number}${residue.insertion}`;
		const ofChain = runs.get(residue.chain) ?? [];
		runs.set(residue.chain, ofChain);
		if (goesOn) ofChain[ofChain.length - 1][1] = word;
		else ofChain.push([word]);
	}
	const isPlain = [...chosen].every(
		({ chain, insertion }) => /^[a-z\d]*$/i.test(chain) && /^[A-Z]?$/.test(insertion)
	);
	const text = [...runs]
		.map(
			([chain, own]) => `(${chain && `chain ${chain} and `}resi ${own.map((run) => run.join('-')).join('+')})`
		)
		.join();
	return text && isPlain && selectorOf(selectAtoms(text, table)) === selectorOf(atoms)
		? text
		: selectorOf(atoms);
}
