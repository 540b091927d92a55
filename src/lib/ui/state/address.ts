// What a tab remembers by itself: the settings in its address, and which figure it shows.

const FIGURE_KEY = 'molpress-figure';
const RETRY_MS = 1000;

let retry: ReturnType<typeof setTimeout> | undefined;

export function showInAddress(query: string): void {
	clearTimeout(retry);
	try {
		history.replaceState(history.state, '', location.pathname + query);
	} catch {
		// Safari refuses more than 100 changes in a short time.
		retry = setTimeout(() => showInAddress(query), RETRY_MS);
	}
}

export function rememberFigure(id: string): void {
	try {
		sessionStorage.setItem(FIGURE_KEY, id);
	} catch {
		// With storage blocked there is no figure to come back to either.
	}
}

/** The figure that this tab showed before it was reloaded. */
export function figureBeforeReload(): string | undefined {
	const [navigation] = performance.getEntriesByType('navigation') as PerformanceNavigationTiming[];
	try {
		return navigation?.type === 'navigate' ? undefined : (sessionStorage.getItem(FIGURE_KEY) ?? undefined);
	} catch {
		return undefined;
	}
}

/** The value of `#name=…`, which then leaves the address, so that a reload does not undo later changes. */
export function takeFragment(name: string): string | undefined {
	const value = new URLSearchParams(location.hash.slice(1)).get(name);
	if (value !== null) history.replaceState(history.state, '', location.pathname + location.search);
	return value ?? undefined;
}
