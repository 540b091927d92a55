// Ribbons darken one another. Each is taken as a row of small spheres that hide the sky, most of all towards the light.
import { NeighborGrid } from '../../math/neighbor-grid';
import { smoothstep } from '../../math/scalar';
import { distance, norm, type Vec3 } from '../../math/vec3';
import { LIGHT } from '../light';
import type { PlacedRibbon } from './place-ribbon';

/** In Å: how far a shadow reaches, and the distance within which a ribbon is only its own continuation. */
const [RANGE, OWN_REACH] = [16, 3.5];
/** The most light that is lost, and the cover of the sky at which half of that is. */
const [DEEPEST, HALF_COVERED] = [0.62, 0.5];
/** The shadow is reckoned at one in so many sections, and blended between them. */
const STRIDE = 4;

export function castRibbonShadows(ribbons: readonly PlacedRibbon[], pxPerAngstrom: number): void {
	const casters = ribbons.flatMap(({ sections }) =>
		sections.flatMap(({ center, across, radius }, k) => {
			if (k % STRIDE) return [];
			const length = distance(center, sections[Math.min(k + STRIDE, sections.length - 1)].center);
			return { center, area: 2 * length * Math.max(radius, norm(across)) };
		})
	);
	const range = RANGE * pxPerAngstrom;
	const grid = new NeighborGrid(Float64Array.from(casters.flatMap(({ center }) => center)), range / 2);
	const shadowAt = ([x, y, z]: Vec3): number => {
		let cover = 0;
		grid.forEachWithin(x, y, z, range, (index, way) => {
			const { center, area } = casters[index];
			const towards =
				((center[0] - x) * LIGHT[0] + (center[1] - y) * LIGHT[1] + (center[2] - z) * LIGHT[2]) / way;
			if (!(towards > 0)) return;
			const fade = smoothstep(way / (OWN_REACH * pxPerAngstrom) - 0.5) * smoothstep(2 - (2 * way) / range);
			cover += (fade * area * towards * towards * towards) / (way * way);
		});
		const share = (cover / HALF_COVERED) ** 2;
		return (DEEPEST * share) / (1 + share);
	};
	for (const { sections } of ribbons) {
		sections[0].shadow = shadowAt(sections[0].center);
		for (let first = 0; first < sections.length - 1; first += STRIDE) {
			const last = Math.min(first + STRIDE, sections.length - 1);
			const [start, end] = [sections[first].shadow, shadowAt(sections[last].center)];
			for (let k = first + 1; k <= last; k++)
				sections[k].shadow = start + ((end - start) * (k - first)) / (last - first);
		}
	}
}
