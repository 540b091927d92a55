import { fitCurves, type Polyline } from '../../math/fit-curves';
import type { Painted, Path, PathVerb } from '../types';
import { Contours } from './contours';
import type { Raster } from './raster';

/** Curves for the figure; for a view in motion, the points as they are. Nothing if there is no line. */
export function pathOf(
	lines: readonly Polyline[],
	isClosed: boolean,
	isDraft: boolean,
	paint: Painted
): Path[] {
	const verbs: PathVerb[] = [];
	const coordinates: number[] = [];
	for (const line of lines) {
		verbs.push('M');
		coordinates.push(line.x[0], line.y[0]);
		if (isDraft || line.x.length < 3) {
			for (let k = 1; k < line.x.length; k++) {
				verbs.push('L');
				coordinates.push(line.x[k], line.y[k]);
			}
		} else {
			fitCurves(line).forEach((value, k) => {
				if (k % 6 === 0) verbs.push('C');
				coordinates.push(value);
			});
		}
		if (isClosed) verbs.push('Z');
	}
	return verbs.length ? [{ kind: 'path', verbs, coordinates, isTraced: true, ...paint }] : [];
}

/** The edge of all that is visible. */
export const silhouetteOf = (raster: Raster): Polyline[] =>
	new Contours(raster, () => 1, 0, 0, true).loopsAt(0);
