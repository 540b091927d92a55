import { quote, ReadError } from '../../model/errors';
import type { Dataset, Structure } from '../../model/structure';
import type { Format } from '../format';
import { LIMITS } from '../limits';
import { Lines } from '../text/lines';
import { looksLikeSmiles, syntaxFault, tokensOf } from './smiles-syntax';

const isRecordLine = (line: string): boolean => /^\s*[^\s#]/.test(line) && !/^\s*"?smiles\b/i.test(line);

/** The SMILES comes first; a name may follow. */
function splitRecord(line: string): { smiles: string; title: string } {
	const [, smiles = '', title = ''] = /^([^\s,;]*)[\s,;]*(.*)$/.exec(line.trim().replaceAll('"', '')) ?? [];
	return { smiles, title };
}

type Entry = ReturnType<typeof splitRecord>;

const BRACKET_ATOM = /^\[\d*(?:[A-Z][a-z]?|[a-z]{1,2}|\*)(?:@+(?:[A-Z]{2}\d+)?)?(?:H\d?)?[-+\d]*(?::\d+)?\]$/;
/** Of a list's first lines, all must be SMILES; of the rest, most. */
const STRICT_LINES = 20;

function isSmiles({ smiles, title }: Entry): boolean {
	// A rule of asterisks is all wildcards.
	if (!looksLikeSmiles(smiles) || !/[a-z]/i.test(smiles)) return false;
	// "C 0.0 0.0 0.0" and "N 1 1.45" start like a SMILES with a name, as does "[INFO] started".
	if (/^[A-Z][a-z]?\d*$/.test(smiles) && /\d\.\d|\d\s+\S/.test(title)) return false;
	return !title || tokensOf(smiles).every((token) => !token.startsWith('[') || BRACKET_ATOM.test(token));
}

/** "no" and "So" would be aromatic atoms without a ring, and "I" or "CO2" starts more sentences than molecules. */
function mayBeProse({ smiles, title }: Entry): boolean {
	const isWord = /^[a-z]+$/i.test(smiles) && tokensOf(smiles).some((token) => /^[a-z]/.test(token));
	const wordCount = title.split(/\s+/).filter((word) => /^[a-z]+[.,:]?$/i.test(word)).length;
	return isWord || (smiles === 'I' && /\s/.test(title)) || (/^\w{1,4}$/.test(smiles) && wordCount > 3);
}

export const smiles: Format = {
	name: 'smiles',
	title: 'SMILES',
	notes:
		'One for each line, with an optional name; also typed in the app or given with `--smi`. openchemlib builds one conformer and relaxes it with MMFF94s+, and the configuration is checked against the SMILES. Hydrogens are numbered last.',
	extensions: ['smi', 'smiles', 'ism', 'can'],
	recognize({ head }) {
		const records = head.split('\n', 1000).filter(isRecordLine).map(splitRecord);
		const fitting = records.filter((record) => isSmiles(record) && !mayBeProse(record));
		const isMost = fitting.length > 0 && 2 * fitting.length >= records.length;
		return isMost && records.slice(0, STRICT_LINES).every(isSmiles) ? 'maybe' : 'no';
	},
	async read({ text }): Promise<Dataset> {
		const lines = new Lines(text);
		const offsets: number[] = [];
		for (let start = 0, line; (line = lines.next()) !== undefined; start = lines.offset) {
			if (isRecordLine(line) && offsets.push(start) > LIMITS.frames)
				lines.fail(`there are more than ${LIMITS.frames} records, the most that is read`);
		}
		const { draftConformer, refinedConformer } = await import('./smiles-embedding');

		function embed<Built extends Structure | undefined>(
			index: number,
			build: (smiles: string) => Built
		): Built {
			const at = new Lines(text, offsets[index]);
			const record = splitRecord(at.need('its SMILES'));
			try {
				const fault = syntaxFault(record.smiles);
				if (fault) throw new ReadError(fault);
				const structure = build(record.smiles);
				return structure && { ...structure, title: record.title || record.smiles };
			} catch (error) {
				if (!(error instanceof ReadError)) throw error;
				return at.fail(`the SMILES ${quote(record.smiles)} cannot be used: ${error.reason}`);
			}
		}

		return {
			frameCount: offsets.length,
			frame: (index) => embed(index, refinedConformer),
			draftFrame: (index) => embed(index, draftConformer),
			warnings: []
		};
	}
};
