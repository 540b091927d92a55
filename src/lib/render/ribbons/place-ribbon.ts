// A ribbon as the camera sees it, in px.
import { addScaled, pointAt, sub, type Vec3 } from '../../math/vec3';
import type { Ribbon } from '../../representations/primitives';
import { project, scaleAt, type Camera } from '../camera/camera';

/** A band's corners are center ± across ± normal. A tube has only a radius. */
export interface Section {
	center: Vec3;
	across: Vec3;
	normal: Vec3;
	/** Half the thickness. */
	radius: number;
	/** The share of light that other ribbons keep from it. */
	shadow: number;
}

export interface PlacedRibbon {
	source: Ribbon;
	sections: Section[];
	outlineWidth: number;
}

const NONE: Vec3 = [0, 0, 0];

export function placeRibbon(source: Ribbon, camera: Camera): PlacedRibbon {
	const { centers, band, radius, outline } = source;
	const sections: Section[] = [];
	for (let k = 0; 3 * k < centers.length; k++) {
		const point = pointAt(centers, k);
		const center = project(camera, point);
		const seen = (vectors: Float64Array, length: number): Vec3 =>
			sub(project(camera, addScaled(point, pointAt(vectors, k), length)), center);
		sections.push({
			center,
			across: band ? seen(band.across, 1) : NONE,
			normal: band ? seen(band.normals, radius) : NONE,
			radius: radius * scaleAt(camera, point),
			shadow: 0
		});
	}
	return { source, sections, outlineWidth: (outline?.width ?? 0) * camera.scale };
}

/** Both shares run from −1 to 1. */
export const pointOf = ({ center, across, normal }: Section, side: number, height: number): Vec3 => [
	center[0] + side * across[0] + height * normal[0],
	center[1] + side * across[1] + height * normal[1],
	center[2] + side * across[2] + height * normal[2]
];

/** On the four long edges of a band, in order around it. */
export const cornersOf = (section: Section): Vec3[] => [
	pointOf(section, -1, 1),
	pointOf(section, 1, 1),
	pointOf(section, 1, -1),
	pointOf(section, -1, -1)
];

/** Along the ribbon, at a section. It is not of unit length. */
export const tangentAt = (sections: readonly Section[], k: number): Vec3 =>
	sub(sections[Math.min(k + 1, sections.length - 1)].center, sections[Math.max(k - 1, 0)].center);

/** The sections from `first` to `last` of a ribbon. */
export interface Span {
	ribbon: PlacedRibbon;
	first: number;
	last: number;
}

/** In px. A fill reaches this far into the next, since shapes that only abut leave a hairline. */
export const OVERLAP = 0.45;

/** At a cut it also covers the round end of its own outline. */
export const overlapAtCut = ({ outlineWidth }: PlacedRibbon): number =>
	Math.max(OVERLAP, 1.05 * outlineWidth);
