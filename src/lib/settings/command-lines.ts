// Tells command lines from other text. pasted-command.ts reads them.

export const START =
	/^(?:[$%>]\s*)?(?:npx\s+)?(?:\S*[/\\])?(molpress\s+pymovis|molpress|xyzrender|pymovis)(?:\s+|$)/;

export const linesOf = (text: string): string[] =>
	text
		.replace(/[\\^`][ \t]*\r?\n/g, (end, at) => (text[at - 1] === '`' ? end : ' '))
		.split('\n')
		.map((line) => line.trim())
		.filter((line) => line && !/^(?:#|```)/.test(line));

export function isCommandLine(text: string): boolean {
	const lines = linesOf(text);
	return lines.length > 0 && lines.every((line) => START.test(line));
}
