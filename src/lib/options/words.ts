/** Several words in one string, set apart by spaces; a word that holds a space or a quote is a JSON string. */
export function joinWords(words: readonly string[]): string {
	return words.map((word) => (/^[^\s"']+$/.test(word) ? word : JSON.stringify(word))).join(' ');
}

/** Bounds the search for a quote that is never closed. */
const IN_QUOTES = '{0,10000}';

/** The inverse of `joinWords`. It also takes single quotes, and the typographic ones that editors put in. */
export function splitQuoted(line: string, separators = '\\s'): string[] {
	const word = new RegExp(
		`"(?:[^"\\\\]|\\\\.)${IN_QUOTES}"|“[^”]${IN_QUOTES}”|'[^']${IN_QUOTES}'(?![^${separators}])|@[-+\\d.]+,[-+\\d.]+|[^${separators}]+`,
		'g'
	);
	return (line.match(word) ?? []).map((text) => {
		if (!/^(?:".*"|“.*”|'.*')$/s.test(text)) return text;
		try {
			// \alpha and \beta are names of letters here, so only \" and \\ are escapes.
			return String(
				JSON.parse(
					`"${text.slice(1, -1).replace(/\\(["\\])|["\\]/g, (match, escaped) => (escaped ? match : `\\${match}`))}"`
				)
			);
		} catch {
			return text.slice(1, -1);
		}
	});
}
