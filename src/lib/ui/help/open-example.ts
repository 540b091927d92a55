import { asset } from '$app/paths';
import { namedFiles } from '$lib/plan/inputs';
import { readCommandLine } from '$lib/settings/pasted-command';
import { isFileSpecific, keepChoices, mergeChoices } from '$lib/settings/resolve';
import { openFetched } from '../installed/fetched-figure';
import type { Session } from '../state/session.svelte';

/** `line` is the example's command line. The style of a link that waits for a file goes on top. */
export function openExample(session: Session, line: string): Promise<void> {
	const { file = '', choices } = readCommandLine(line);
	const { waitingChoices = {} } = session;
	const style = keepChoices(waitingChoices, (key) => !isFileSpecific(key, waitingChoices));
	const sources = [file, ...namedFiles(choices)].map((name) => ({ name, path: asset(`/examples/${name}`) }));
	return openFetched(
		session,
		sources,
		mergeChoices(choices, style),
		`The example ${file} could not be loaded.`,
		true
	);
}
