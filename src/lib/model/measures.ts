import { angle, dihedral } from '../math/angles';
import { toDecimals } from '../math/scalar';
import { distance, type Vec3 } from '../math/vec3';
import type { Molecule } from './structure';

/** In Å and degrees. Symmetry copies of a measure differ by this, as a third is written 0.3333. */
const [SAME_DISTANCE, SAME_ANGLE] = [0.001, 0.06];

/** The distance of two points in Å, or the angle of three or the dihedral of four in degrees. */
export function measurePoints([a, b, c, d]: readonly Vec3[]): number {
	return d ? dihedral(a, b, c, d) : c ? angle(a, b, c) : distance(a, b);
}

/** As in 1.524(3), if the file lists this very distance or angle, or a symmetry copy of it. */
export function listedText(
	{ listedMeasures, siteIndices }: Molecule,
	atoms: readonly number[],
	value: number
): string | undefined {
	if (!listedMeasures || !siteIndices) return undefined;
	const sites = atoms.map((atom) => siteIndices[atom]);
	let [text, least]: [string | undefined, number] = [
		undefined,
		atoms.length > 2 ? SAME_ANGLE : SAME_DISTANCE
	];
	for (const listed of listedMeasures) {
		const gap = Math.abs(listed.value - value);
		if (gap >= least || listed.sites.length !== sites.length) continue;
		if ([sites, sites.toReversed()].some((order) => order.every((site, k) => site === listed.sites[k])))
			[text, least] = [listed.text, gap];
	}
	return text;
}

/** With its unit, as a label writes it. `listed` is the file's own text for it. */
export const measureText = (atomCount: number, value: number, listed?: string): string =>
	atomCount > 2 ? `${listed ?? toDecimals(value, 1)}°` : `${listed ?? value.toFixed(2)} Å`;
