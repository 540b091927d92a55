import { excerptOf } from '$lib/pipeline/excerpt';
import type { Loaded } from '$lib/pipeline/loaded';
import { resolveSettings } from '$lib/settings/resolve';
import type { Choices } from '$lib/settings/table';
import { painterClient } from '$lib/workers/thumbnail-client';
import type { NamedStyle } from './styles';

/** More would be specks on a button, and all presets would look alike. */
const MOST_ATOMS = 48;
/** In px: twice a button's picture. */
const [WIDTH, HEIGHT] = [144, 92];

const painter = painterClient();
const excerpts = new WeakMap<Loaded, Loaded>();

/** Draws the molecule in each style, one at a time in a worker, until `signal` says that they are out of date. */
export async function drawPresets(
	loaded: Loaded,
	shared: Choices,
	styles: readonly NamedStyle[],
	signal: AbortSignal,
	ondrawn: (name: string, image?: Blob) => void
): Promise<void> {
	const excerpt = excerpts.get(loaded) ?? excerptOf(loaded, MOST_ATOMS);
	excerpts.set(loaded, excerpt);
	for (const { name, style } of styles) {
		const settings = resolveSettings({ ...style, ...shared, padding: 4 });
		// A preset that does not fit this molecule has no picture.
		const image = await painter
			.run((worker) => worker.paint(excerpt, settings, WIDTH, HEIGHT))
			.catch(() => undefined);
		if (signal.aborted) return;
		ondrawn(name, image);
	}
}
