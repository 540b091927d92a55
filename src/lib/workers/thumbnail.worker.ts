// Draws small pictures, away from the page and from the worker that reads its files.
import { expose } from 'comlink';
import type { Loaded } from '../pipeline/loaded';
import { paintThumbnail } from '../pipeline/thumbnail';
import type { Settings } from '../settings/table';
import './lifeline';
import './user-errors';

const painter = {
	/** It fits in `width` × `height` px. A browser that cannot write WebP gives a PNG. */
	paint: (loaded: Loaded, settings: Settings, width: number, height: number): Promise<Blob> =>
		paintThumbnail(loaded, settings, width, height).then((canvas) =>
			canvas.convertToBlob({ type: 'image/webp', quality: 0.85 })
		)
};

export type Painter = typeof painter;

expose(painter);
