import { ReadError } from '../../../model/errors';
import type { Source } from '../../format';
import { Row, unquote } from '../row';

const TOKEN = /[!#].*|'[^'\n]*'|"[^"\n]*"|([a-z]\w*)[ \t]*(?:\(([\d, \t]*)\)\s*)?=|&\w+|\/|[^\s,/!#]+/gi;

/** The variables of a file's Fortran namelists, by lower-case name; array members as `celldm(3)`. */
export class Namelists {
	private readonly values = new Map<string, Row>();

	constructor(source: Source) {
		const opening = /^[ \t]*&(?:control|system|electrons)\b/gim;
		const seen = new Set<string>();
		for (let match; (match = opening.exec(source.text));) {
			// A script may hold several inputs.
			const name = match[0].trim().toLowerCase();
			if (seen.has(name)) break;
			seen.add(name);
			this.readGroup(source, opening.lastIndex);
		}
		if (!seen.has('&system')) throw new ReadError('there is no &SYSTEM namelist');
	}

	private readGroup(source: Source, offset: number): void {
		const tokens = new RegExp(TOKEN);
		tokens.lastIndex = offset;
		let [name, index] = ['', 1];
		for (let match; (match = tokens.exec(source.text));) {
			const [token, key, subscript = '1'] = match;
			if (token === '/' && /^\d\/\d/.test(source.text.slice(match.index - 1, match.index + 2)))
				new Row(source, match.index, []).fail('a namelist cannot hold a fraction: the slash ends it');
			if (token === '/' || token.startsWith('&')) return;
			if (key) [name, index] = [key.toLowerCase(), Number(subscript)];
			else if (!/^[!#]/.test(token)) {
				const member = name === 'celldm' ? `celldm(${index++})` : index++ === 1 ? name : '';
				this.values.set(member, new Row(source, match.index, [unquote(token)]));
			}
		}
	}

	/** Where a variable that must be there is set. */
	need(name: string): Row {
		const row = this.values.get(name);
		if (!row) throw new ReadError(`&SYSTEM does not set ${name}`);
		return row;
	}

	/** For messages about the lattice. */
	get latticePlace(): Row {
		return this.values.get('space_group') ?? this.need('ibrav');
	}

	word(name: string): string | undefined {
		return this.values.get(name)?.words[0].toLowerCase();
	}

	number(name: string): number | undefined {
		const row = this.values.get(name);
		return row?.real(row.words[0].replace(/_dp$/i, ''), name);
	}

	flag(name: string, fallback: boolean): boolean {
		const word = this.word(name);
		return word === undefined ? fallback : /^\.?t/.test(word);
	}
}
