// What a PDB file says before its atoms of helices, strands and biological assemblies.
import { pointAt } from '../../math/vec3';
import type { Operator } from '../../model/crystallography';
import type { Assembly } from '../../model/polymers/residues';
import type { StatedStretch } from '../residues/stated-secondary';
import { Lines } from '../text/lines';
import { parseReal, splitWords } from '../text/words';

export interface Header {
	stretches: StatedStretch[];
	assemblies?: Assembly[];
	warnings: string[];
}

/** Where the chain and the two residue numbers start. An insertion code follows each number. */
const COLUMNS = { helix: [19, 21, 33], strand: [21, 22, 33] };
/** The class of a polyproline helix, which is drawn as coil. */
const POLYPROLINE = '10';

function stretchOf(line: string, secondary: StatedStretch['secondary']): StatedStretch {
	const [chain, ...starts] = COLUMNS[secondary];
	const [first, last] = starts.map((start) => ({
		number: parseInt(line.slice(start, start + 4)),
		insertion: line.charAt(start + 4).trim()
	}));
	return { secondary, chain: line.charAt(chain).trim(), first, last };
}

/** Three BIOMT rows of four numbers make an operator. */
function operatorsOf(numbers: readonly number[]): Operator[] {
	return Array.from({ length: numbers.length / 12 }, (_, k) => {
		const [x, y, z] = [0, 4, 8].map((row) => numbers.slice(12 * k + row, 12 * k + row + 4));
		return { rotation: [pointAt(x, 0), pointAt(y, 0), pointAt(z, 0)], shift: [x[3], y[3], z[3]] };
	});
}

/** From the text of REMARK 350. */
function readAssemblies(remarks: readonly string[], warnings: string[]): Assembly[] {
	const listed: { id: string; description: string; parts: { chains: string[]; numbers: number[] }[] }[] = [];
	for (const remark of remarks) {
		const [label, value = ''] = remark.split(':').map((text) => text.trim());
		if (label === 'BIOMOLECULE') listed.push({ id: value, description: '', parts: [] });
		// Old files number none.
		else if (label.startsWith('APPLY') && !listed.length)
			listed.push({ id: '1', description: '', parts: [] });
		const assembly = listed.at(-1);
		if (!assembly) continue;
		if (/(?:BIOLOGICAL UNIT|QUATERNARY STRUCTURE)$/.test(label)) assembly.description ||= value.toLowerCase();
		if (label.startsWith('APPLY')) assembly.parts.push({ chains: [], numbers: [] });
		const part = assembly.parts.at(-1);
		if (label.endsWith('CHAINS'))
			part?.chains.push(
				...splitWords(value.replaceAll(',', ' ')).map((chain) => (chain === 'NULL' ? '' : chain))
			);
		if (label.startsWith('BIOMT')) {
			const words = splitWords(label.slice(6).replace(/(\d)-/g, '$1 -'));
			part?.numbers.push(...[1, 2, 3, 4].map((k) => parseReal(words[k])));
		}
	}
	return listed.flatMap(({ id, description, parts }): Assembly | [] => {
		const isWhole = ({ numbers }: { numbers: number[] }): boolean =>
			numbers.length > 0 && numbers.length % 12 === 0 && numbers.every(Number.isFinite);
		if (!parts.every(isWhole)) warnings.push(`Assembly ${id} is left out: its BIOMT records are incomplete.`);
		if (!parts.length || !parts.every(isWhole)) return [];
		return {
			id,
			description,
			chainField: 'chain',
			parts: parts.map(({ chains, numbers }) => ({ chains, factors: [operatorsOf(numbers)] }))
		};
	});
}

/** `text` ends where the first atom starts. */
export function readHeader(text: string): Header {
	const lines = new Lines(text);
	const [stretches, remarks, warnings]: [StatedStretch[], string[], string[]] = [[], [], []];
	for (let line; (line = lines.next()) !== undefined;) {
		if (line.startsWith('HELIX ') && line.slice(38, 40) !== POLYPROLINE)
			stretches.push(stretchOf(line, 'helix'));
		else if (line.startsWith('SHEET ')) stretches.push(stretchOf(line, 'strand'));
		else if (line.startsWith('REMARK 350')) remarks.push(line.slice(10, 72));
	}
	const assemblies = readAssemblies(remarks, warnings);
	return { stretches, assemblies: assemblies.length ? assemblies : undefined, warnings };
}
