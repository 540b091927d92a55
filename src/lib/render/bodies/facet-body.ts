import { boxOfPoints, type Box } from '../../math/box-grid';
import { mix, type Color } from '../../math/color';
import { clamp } from '../../math/scalar';
import { dot } from '../../math/vec3';
import type { Facet } from '../../representations/primitives';
import { project, type Camera } from '../camera/camera';
import { LIGHT } from '../light';
import type { Palette } from '../paint/palette';
import { polygonPath, polygonRegion, subtract, type Region } from '../paint/regions';
import type { Appearance, Cover, Shell } from './body';
import { Flat, heightAbove, partWhere } from './flat';

/** A facet that faces the eye less than this shows no area. */
const EDGE_ON = 0.002;
/** A polyhedron is lit a little more than a hull, so that its brightest faces stand out. */
const POLYHEDRON_LIGHT = 0.12;

class FacetBody implements Shell {
	readonly name: string;
	readonly opacity: number;
	readonly box: Box;
	readonly back: number;
	readonly front: number;

	constructor(
		private readonly facet: Facet,
		readonly flat: Flat,
		camera: Camera,
		private readonly palette: Palette
	) {
		({ name: this.name, opacity: this.opacity } = facet);
		this.box = boxOfPoints(flat.corners);
		const depths = [flat.plane.point[2], ...facet.points.map((point) => project(camera, point)[2])];
		this.back = Math.min(...depths);
		this.front = Math.max(...depths);
	}

	depthAt(x: number, y: number): number {
		return this.flat.contains(x, y) ? clamp(this.flat.depthAt(x, y), this.back, this.front) : -Infinity;
	}

	partInFrontOf(other: Flat): Region {
		const { flat } = this;
		return polygonRegion(partWhere(flat.corners, (x, y) => flat.nearnessAt(x, y) - other.nearnessAt(x, y)));
	}

	/** Facets that face away from the light are darker, or a solid hull would look flat. */
	private litColor(): Color {
		const { color, inside } = this.facet;
		const light = dot(this.flat.plane.normal, LIGHT) - LIGHT[2] + (inside ? POLYHEDRON_LIGHT : 0);
		return inside && light > 0
			? mix(color, '#ffffff', 1.1 * light)
			: mix(color, '#000000', 0.45 * Math.max(0, -light));
	}

	paint(cover: Cover): Appearance {
		const depth = this.flat.plane.point[2];
		const region = subtract(polygonRegion(this.flat.corners), cover.region());
		const fill = this.palette.flat(this.litColor(), depth);
		return { shapes: region.length ? [polygonPath(region, { fill })] : [], region: () => region, depth };
	}
}

/** Those that show an area, and do not face into their polyhedron. */
export function facetBodies(facets: readonly Facet[], camera: Camera, palette: Palette): Shell[] {
	return facets.flatMap((facet) => {
		const flat = new Flat(facet.points, camera);
		const facesAway = facet.inside && heightAbove(flat.plane, project(camera, facet.inside)) >= 0;
		return flat.plane.normal[2] > EDGE_ON && !facesAway ? new FacetBody(facet, flat, camera, palette) : [];
	});
}
