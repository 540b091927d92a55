import { plural } from '$lib/model/errors';
import type { StoredFigure } from '$lib/storage/records';
import { withViewOf } from '../state/companions';
import type { Figure } from '../state/open-figure';
import type { Session } from '../state/session.svelte';

/** Turns stored figures as `model` is turned. One that cannot follow is left as it is. */
export function shareView(
	{ engine, library, messages, opener }: Session,
	model: Figure,
	targets: readonly StoredFigure[]
): Promise<void> {
	return opener.enqueue(async () => {
		let count = 0;
		for (const stored of targets) {
			try {
				await library.save(await withViewOf(engine, model, await opener.figureOf(stored)));
				count++;
			} catch (error) {
				messages.fail(error);
			}
		}
		if (count) messages.notify(`Turned ${plural(count, 'figure')} of the library to this view.`);
	});
}
