import { ReadError } from '$lib/model/errors';
import type { Session } from '../state/session.svelte';

/** The File Handling API, which only Chromium has. */
interface LaunchQueue {
	setConsumer(consumer: (launch: { files: readonly FileSystemFileHandle[] }) => void): void;
}

/** Opens the files that the system sends to the installed app. The manifest lists their extensions. */
export function openLaunchedFiles({ opener, messages }: Session): void {
	const fileOf = (handle: FileSystemFileHandle): Promise<File | void> =>
		handle
			.getFile()
			.catch(() => messages.fail(new ReadError('it is gone, or may not be read', undefined, handle.name)));
	(window as { launchQueue?: LaunchQueue }).launchQueue?.setConsumer(async ({ files: handles }) => {
		const files = (await Promise.all(handles.map(fileOf))).flatMap((file) => file ?? []);
		if (!files.length) return;
		// Opening clears the errors on screen.
		const { errors } = messages;
		void opener.openFiles(files);
		if (files.length < handles.length) messages.errors = errors;
	});
}
