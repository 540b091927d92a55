// A new version waits until the user asks for it. No tab is reloaded but the one that asks.
import { version } from '$app/environment';
import { toDocument } from '$lib/plan/document';
import { Library } from '$lib/storage/library';
import { workOf } from '$lib/storage/records';
import { newId } from '../state/open-figure';
import type { Session } from '../state/session.svelte';
import type { PageMessage } from './page-message';

/** An installed app may stay open for weeks, and a browser looks for a new version only when a page loads. */
const CHECK_MS = 3_600_000;

const tell = (worker: ServiceWorker | null, message: PageMessage): void => worker?.postMessage(message);

/** Stores the open figure if need be, never in place of another. Returns whether storage now has it. */
async function secureWork(session: Session): Promise<boolean> {
	await session.opener.enqueue(async () => {});
	await session.library.change((store) => store.retry());
	if (session.library.unsaved) return false;
	const { figure } = session;
	if (!figure) return true;
	const work = workOf({ document: toDocument(figure.files, figure.choices) });
	const library = new Library();
	const isStored = async (): Promise<boolean> =>
		(await library.figures()).some((stored) => workOf(stored) === work);
	if (await isStored()) return true;
	const copy = { ...figure, id: newId() };
	session.show(copy);
	await session.library.save(copy);
	return isStored();
}

function switchVersion({ waiting }: ServiceWorkerRegistration): void {
	// Another tab may have let it in already.
	if (!waiting) return location.reload();
	waiting.addEventListener('statechange', () => waiting.state !== 'activating' && location.reload());
	tell(waiting, { type: 'take-over' });
}

async function reload(session: Session, registration: ServiceWorkerRegistration): Promise<void> {
	const isSafe = await secureWork(session).catch(() => false);
	if (isSafe && !session.exporter.job) return switchVersion(registration);
	session.messages.notify(
		isSafe
			? 'Reloading would stop the export that is under way.'
			: 'This figure could not be stored, so reloading would lose it. Save it as SVG first.',
		{ label: 'Reload anyway', run: () => switchVersion(registration) }
	);
}

export async function offerUpdates(session: Session): Promise<void> {
	const workers: ServiceWorkerContainer | undefined = navigator.serviceWorker;
	// Where storage is blocked there is no service worker, and nothing to update.
	const registration = await workers?.ready.catch(() => undefined);
	if (!workers || !registration) return;
	const offer = (): void =>
		void session.messages.notify('A new version of molpress is ready.', {
			label: 'Reload',
			run: () => void reload(session, registration)
		});
	const follow = (): void => {
		const { installing } = registration;
		installing?.addEventListener('statechange', () => installing.state === 'installed' && offer());
	};
	if (registration.waiting) offer();
	follow();
	registration.addEventListener('updatefound', follow);
	tell(registration.active, { type: 'started', version });
	// It fails offline, and is tried again.
	setInterval(() => void registration.update().catch(() => {}), CHECK_MS);
}
