import { UserError } from '../lib/model/errors';

/** What was written to each stream, in order. */
export type Transcript = [stream: 'stdout' | 'stderr', content: string | Uint8Array][];

let held: Transcript | undefined;

function write(...entry: Transcript[number]): void {
	if (held) held.push(entry);
	else process[entry[0]].write(entry[1]);
}

/** Holds back what `job` writes, so that the outputs of several threads do not mix. */
export async function transcribed<Result>(job: () => Promise<Result>): Promise<[Result, Transcript]> {
	const transcript: Transcript = (held = []);
	return [await job().finally(() => (held = undefined)), transcript];
}

export function replay(transcript: Transcript): void {
	for (const [stream, content] of transcript) process[stream].write(content);
}

export const print = (content: string | Uint8Array): void => write('stdout', content);

/** Messages go to standard error, which leaves standard output to the report or the figure. */
export function say(message: string): void {
	// A file's name or text must not be able to steer the terminal.
	write('stderr', `${message.replace(/[^\P{Cc}\n]/gu, ' ')}\n`);
}

export const warn = (message: string): void => say(`molpress: warning: ${message}`);

export function sayError(error: unknown, withStack = false): void {
	const { message, stack } = error instanceof Error ? error : new Error(String(error));
	say(
		`molpress: ${error instanceof UserError ? message : `internal error: ${message} (--debug shows where)`}`
	);
	if (withStack && stack) say(stack);
}
