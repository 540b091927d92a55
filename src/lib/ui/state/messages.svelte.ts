import { UserError } from '$lib/model/errors';
import { FETCH_FAILURE } from '$lib/model/fetched';
import { Cancelled } from '$lib/workers/engine-client';

export interface Notice {
	text: string;
	action?: { label: string; run(): void };
}

/** What might get a refused file open: the file that it names, or another format. */
export type Remedy = { missing: string; supply(file: File): void } | { readAs(format: string): void };

export interface Failure {
	text: string;
	remedy?: Remedy;
}

const BRIEF_MS = 3000;

/** What the page has to tell the user. */
export class Messages {
	errors = $state.raw<Failure[]>([]);
	notices = $state.raw<Notice[]>([]);
	private readonly unfetched = new WeakSet<Error>();

	fail(error: unknown, remedy?: Remedy): void {
		if (error instanceof Cancelled) return;
		if (error instanceof Error && this.unfetched.has(error)) return this.fail(new UserError(FETCH_FAILURE));
		if (!(error instanceof UserError)) console.error(error);
		const message = error instanceof Error ? error.message : String(error);
		const text = error instanceof UserError ? message : `Something went wrong in molpress: ${message}`;
		this.errors = [...this.errors.filter((other) => other.text !== text), { text, remedy }];
	}

	/** For an `import()` that failed. Whoever waits for it may report it too, and it is still said once. */
	failToFetch(error: Error): void {
		this.unfetched.add(error);
		this.fail(error);
	}

	/** Stays until it is dismissed. */
	notify(text: string, action?: Notice['action']): Notice {
		const notice = { text, action };
		this.notices = [...this.notices.filter((other) => other.text !== text), notice];
		return notice;
	}

	/** Goes by itself. */
	confirm(text: string): void {
		const notice = this.notify(text);
		setTimeout(() => this.dismiss(notice), BRIEF_MS);
	}

	dismiss(message: Notice | Failure): void {
		this.errors = this.errors.filter((error) => error !== message);
		this.notices = this.notices.filter((notice) => notice !== message);
	}

	clearErrors(): void {
		if (this.errors.length) this.errors = [];
	}
}
