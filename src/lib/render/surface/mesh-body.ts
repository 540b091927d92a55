// Each connected part of a surface is one body. It is sampled where it shows, and its tones are traced.
import type { Box } from '../../math/box-grid';
import type { Polyline } from '../../math/fit-curves';
import type { Mesh } from '../../math/mesh';
import type { Isosurface } from '../../representations/primitives';
import type { Scene } from '../../representations/scene';
import type { Appearance, Cover, Shell } from '../bodies/body';
import { slabDepths, type Camera } from '../camera/camera';
import type { Palette } from '../paint/palette';
import { filledBy, lineThrough, type Region } from '../paint/regions';
import type { Group, Path } from '../types';
import { fillsOf, fogLayers } from './fills';
import { dots, sectionLines } from './lines';
import { pathOf, silhouetteOf } from './outlines';
import { foldLines, patchFills, patchShading, rimLines } from './patches';
import { Raster, samplingOf } from './raster';
import { SeenPart } from './seen-part';

/** The faint fill under lines and dots. */
const WASH = 0.16;
/** In Å. */
const RIM_WIDTH = 0.02;
/** In Å. A smaller part takes one fog all over, as an atom does. */
const LARGE_PART = 6;

const FOLD_OPACITY = 0.6;
/** A molecular surface that is less opaque needs few tones. */
const FAINT = 0.6;

/** The longest side of its box in the file's frame, which no view changes. */
function sizeOf({ positions }: Mesh): number {
	const sides = [0, 1, 2].map((axis) => {
		let [least, most] = [Infinity, -Infinity];
		for (let k = axis; k < positions.length; k += 3) {
			least = Math.min(least, positions[k]);
			most = Math.max(most, positions[k]);
		}
		return most - least;
	});
	return Math.max(...sides);
}

class MeshBody implements Shell {
	readonly name: string;
	readonly box: Box;
	readonly back: number;
	readonly front: number;
	readonly opacity: number;
	readonly isSparse: boolean;
	readonly isBackdrop: boolean;

	constructor(
		private readonly seen: SeenPart,
		private readonly surface: Isosurface,
		private readonly camera: Camera,
		private readonly palette: Palette,
		private readonly isDraft: boolean
	) {
		({ box: this.box, back: this.back, front: this.front } = seen);
		this.name = seen.part.name;
		this.opacity = surface.opacity;
		this.isSparse = surface.style !== 'solid';
		this.isBackdrop = surface.opacity === 1 && seen.part.patches !== undefined;
	}

	depthAt(x: number, y: number): number {
		return this.seen.depthAt(x, y);
	}

	paint(cover: Cover): Appearance {
		const { seen, palette, isDraft } = this;
		const { step, halvings } = samplingOf(this.camera, isDraft);
		const coverAt = cover.depths();
		const raster = new Raster(
			seen.box,
			step,
			halvings,
			(x, y, hit) => {
				const depth = seen.depthAt(x, y, hit);
				return depth > -Infinity && depth >= coverAt(x, y);
			},
			seen.part.patches !== undefined
		);
		const edge = silhouetteOf(raster);
		const region = (): Region =>
			filledBy(edge.map(({ x, y }) => lineThrough(x.map((own, k) => [own, y[k]]))));
		if (seen.part.patches)
			return { shapes: edge.length ? this.patched(raster, edge) : [], region, depth: raster.mean('depths') };
		const isLarge = sizeOf(seen.part.coarse) > LARGE_PART;
		const depth = isLarge ? raster.mean('depths') : (this.back + this.front) / 2;
		const shapes =
			isLarge && !this.isSparse
				? [...this.fills(raster, edge), ...fogLayers(raster, palette, isDraft)]
				: this.fogged(this.isSparse ? this.strokes(raster, edge) : this.fills(raster, edge), depth);
		return {
			shapes: edge.length ? [...shapes, ...this.fogged(this.rim(edge), depth)] : [],
			region,
			depth
		};
	}

	private patched(raster: Raster, edge: Polyline[]): Group['shapes'] {
		const { name, palette, isDraft, camera } = this;
		const { colors, patches } = this.seen.part;
		const { outline, opacity } = this.surface;
		const atoms = patches?.places.length ?? 0;
		const stroke = outline && { color: outline.color, width: outline.width * camera.scale };
		const lines = stroke
			? pathOf([...foldLines(raster), ...rimLines(edge, this.seen, raster.step)], false, isDraft, { stroke })
			: [];
		const groups: Group[] = [
			{
				kind: 'group',
				name: `${name}-colors`,
				shapes: patchFills(raster, edge, colors, patches?.cap, isDraft)
			},
			{
				kind: 'group',
				name: `${name}-shading`,
				shapes: patchShading(raster, atoms, opacity < FAINT, isDraft)
			},
			{ kind: 'group', name: `${name}-lines`, shapes: lines, opacity: FOLD_OPACITY },
			{ kind: 'group', name: `${name}-fog`, shapes: fogLayers(raster, palette, isDraft) }
		];
		return groups.filter(({ shapes }) => shapes.length);
	}

	private fills(raster: Raster, edge: Polyline[]): Path[] {
		const { isSparse: isFaint, isDraft, surface } = this;
		return fillsOf(raster, edge, this.seen.part, { isLit: surface.isLit, isFaint, isDraft });
	}

	private strokes(raster: Raster, edge: Polyline[]): Group['shapes'] {
		const { seen, camera, isDraft } = this;
		const { style } = this.surface;
		const wash: Group[] =
			style === 'wire'
				? []
				: [{ kind: 'group', name: `${this.name}-fill`, shapes: this.fills(raster, edge), opacity: WASH }];
		return [
			...wash,
			...(style === 'dot'
				? dots(raster, seen, camera)
				: sectionLines(raster, seen, style === 'contour' ? 'depths' : 'planes', camera, isDraft))
		];
	}

	private rim(edge: Polyline[]): Path[] {
		const { style, outline } = this.surface;
		const { bands, colors } = this.seen.part;
		if (!outline && (style === 'solid' || style === 'dot')) return [];
		const { color, width } = outline ?? { color: bands ? '#777777' : colors[0], width: RIM_WIDTH };
		return pathOf(edge, true, this.isDraft, { stroke: { color, width: width * this.camera.scale } });
	}

	private fogged(shapes: Group['shapes'], depth: number): Group['shapes'] {
		const { palette } = this;
		return shapes.map((shape) => {
			if (shape.kind === 'group') return { ...shape, shapes: this.fogged(shape.shapes, depth) };
			if (shape.kind !== 'path') return shape;
			const { fill, stroke } = shape;
			return {
				...shape,
				fill: typeof fill === 'string' ? palette.flat(fill, depth) : fill,
				stroke: stroke && { ...stroke, color: palette.flat(stroke.color, depth) }
			};
		});
	}
}

export function meshBodies(scene: Scene, camera: Camera, palette: Palette, isDraft: boolean): Shell[] {
	const [{ canvas }, slab] = [samplingOf(camera, isDraft), slabDepths(scene, camera)];
	return scene.surfaces.flatMap((surface) =>
		surface.parts
			.map((part) => new SeenPart(part, isDraft, camera, canvas, slab))
			.filter(({ isOnCanvas }) => isOnCanvas)
			.map((seen) => new MeshBody(seen, surface, camera, palette, isDraft))
	);
}
