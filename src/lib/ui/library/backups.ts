import { proxy, type Remote } from 'comlink';
import { plural, UserError } from '$lib/model/errors';
import { mergedPresets, restoringEdits } from '$lib/storage/merge';
import type { StoredFigure } from '$lib/storage/records';
import { WorkerClient } from '$lib/workers/engine-client';
import { download } from '../state/download';
import type { Activity, Workspace } from '../state/workspace';
import type { Archivist } from './backup.worker';

type Context = Pick<Workspace, 'library' | 'messages' | 'opener' | 'activity' | 'screen'>;

const MOST_PROBLEMS_SHOWN = 3;

function asActivity<Result>(session: Context, activity: Activity, job: Promise<Result>): Promise<Result> {
	session.activity = activity;
	return job.finally(() => (session.activity = undefined));
}

function withArchivist<Result>(
	session: Context,
	text: string,
	job: (archivist: Remote<Archivist>) => Promise<Result>
): Promise<Result> {
	const client = new WorkerClient<Archivist>(
		() => new Worker(new URL('./backup.worker.ts', import.meta.url), { type: 'module' })
	);
	const cancel = (): void => client.cancel();
	return asActivity(session, { text, cancel }, client.run(job).finally(cancel));
}

function leftOut(problems: readonly string[]): string {
	const more = problems.length - MOST_PROBLEMS_SHOWN;
	const shown = [...problems.slice(0, MOST_PROBLEMS_SHOWN), ...(more > 0 ? [`${more} more`] : [])];
	return shown.length ? ` Left out: ${shown.join(' · ')}` : '';
}

/** Saves these figures, or else all, with the presets. */
export function backUp(session: Context, chosen?: readonly StoredFigure[]): Promise<void> {
	const { library, messages, opener } = session;
	return opener.enqueue(async () => {
		await library.refresh();
		const fileOf = proxy((hash: string) => library.store.file(hash));
		const { zip, count, problems } = await withArchivist(session, 'Backing up…', (archivist) =>
			archivist.writeBackup(chosen ?? library.figures, library.presets, fileOf)
		);
		download(zip, `molpress-library-${new Date().toISOString().slice(0, 10)}.zip`);
		if (library.damaged && !chosen) problems.push(plural(library.damaged, 'damaged record'));
		if (library.newer && !chosen) problems.push(`${plural(library.newer, 'figure')} of a newer molpress`);
		const text = `Backed up ${plural(count, 'figure')}.${leftOut(problems)}`;
		if (problems.length) messages.notify(text);
		else messages.confirm(text);
	});
}

/** Adds a backup to the library, and shows that. */
export async function restore(session: Context, file: File): Promise<void> {
	const { library, messages } = session;
	const backup = await withArchivist(session, 'Reading the backup…', (archivist) =>
		archivist.readBackup(file)
	).catch((error) => {
		throw error instanceof UserError ? new UserError(`${file.name}: ${error.message}`) : error;
	});
	const storing = library.change(async (store) => {
		const { edits, added } = restoringEdits(await store.figures(), backup.figures);
		// The backup's files are checked, and the stored ones are not.
		store.distrust(backup.contents.keys());
		await store.edit(edits, backup.contents);
		const presetsBefore = store.presets.own.length;
		await store.editPresets((mine) => mergedPresets(mine, backup.presets));
		// A damaged record may have been mended.
		await store.figures();

		const [presets, known] = [store.presets.own.length - presetsBefore, backup.figures.length - added];
		messages.notify(
			`Restored ${plural(added, 'figure')}${presets ? ` and ${plural(presets, 'preset')}` : ''}.` +
				(known ? ` The library had ${known} already.` : '') +
				leftOut(backup.problems)
		);
	});
	await asActivity(session, { text: 'Adding the backup to the library…' }, storing);
	session.screen = 'welcome';
}
