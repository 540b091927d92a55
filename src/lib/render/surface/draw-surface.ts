// Each connected part of a surface is one translucent group, painted over the atoms only where it is nearer.
import { boxesMeet } from '../../math/box-grid';
import type { Isosurface } from '../../representations/primitives';
import type { Camera } from '../camera/camera';
import type { Solid } from '../solids/solids';
import type { Group, Path } from '../types';
import { fillsOf } from './fills';
import { dots, sectionLines } from './lines';
import { pathOf, silhouetteOf } from './outlines';
import { Raster } from './raster';
import { SeenPart } from './seen-part';
import { solidDepths } from './solid-depth';

/** Across the longer side of the canvas. */
const SAMPLES = { full: 400, draft: 200 };
const HALVINGS = { full: 5, draft: 4 };
/** The faint fill under lines and dots. */
const WASH = 0.16;
/** In Å. */
const RIM_WIDTH = 0.02;

/** At how many of some points `a` covers `b`, and the other way round. */
function coverings(a: SeenPart, b: SeenPart, step: number): [number, number] {
	const counts: [number, number] = [0, 0];
	for (
		let y = Math.max(a.box.top, b.box.top) + step / 2;
		y < Math.min(a.box.bottom, b.box.bottom);
		y += step
	) {
		for (
			let x = Math.max(a.box.left, b.box.left) + step / 2;
			x < Math.min(a.box.right, b.box.right);
			x += step
		) {
			const lead = a.depthAt(x, y) - b.depthAt(x, y);
			if (Number.isFinite(lead)) counts[lead > 0 ? 0 : 1]++;
		}
	}
	return counts;
}

/**
 * Back to front. Interlocked parts have no such order, so each comes with those before it that may still cover it:
 * there it is left out.
 */
function partOrder(parts: SeenPart[], step: number): { seen: SeenPart; covers: SeenPart[] }[] {
	const nodes = parts.map((seen) => ({
		seen,
		covering: 0,
		coveredBy: [] as { index: number; count: number }[],
		isPainted: false
	}));
	nodes.forEach((a, i) =>
		nodes.slice(0, i).forEach((b, j) => {
			if (!boxesMeet(a.seen.box, b.seen.box)) return;
			const [ab, ba] = coverings(a.seen, b.seen, step);
			a.covering += ab;
			b.covering += ba;
			// A pair whose overlap the points missed is checked both ways.
			if (ab || !ba) b.coveredBy.push({ index: i, count: ab });
			if (ba || !ab) a.coveredBy.push({ index: j, count: ba });
		})
	);
	return nodes.map(() => {
		const next = nodes
			.filter(({ isPainted }) => !isPainted)
			.reduce((best, node) => (node.covering < best.covering ? node : best));
		next.isPainted = true;
		for (const { index, count } of next.coveredBy) nodes[index].covering -= count;
		return {
			seen: next.seen,
			covers: next.coveredBy
				.filter(({ index }) => nodes[index].isPainted)
				.map(({ index }) => nodes[index].seen)
		};
	});
}

function partGroup(
	raster: Raster,
	seen: SeenPart,
	{ style, opacity, isLit, outline }: Isosurface,
	camera: Camera,
	isDraft: boolean
): Group {
	const { name, colors, bands } = seen.part;
	const edge = silhouetteOf(raster);
	const stroked = (color: string, width: number): Path[] =>
		pathOf(edge, true, isDraft, { stroke: { color, width: width * camera.scale } });
	const rim = outline ? stroked(outline.color, outline.width) : [];
	const layer = (shapes: Group['shapes'], share: number): Group => ({
		kind: 'group',
		name,
		shapes,
		opacity: share < 1 ? share : undefined
	});
	const fills =
		style === 'wire' ? [] : fillsOf(raster, edge, seen.part, { isLit, isFaint: style !== 'solid', isDraft });
	if (style === 'solid') return layer([...fills, ...rim], opacity);

	const wash = fills.length ? [{ ...layer(fills, WASH), name: `${name}-fill` }] : [];
	if (style === 'dot') return layer([...wash, ...dots(raster, seen, camera), ...rim], opacity);
	const lines = sectionLines(raster, seen, style === 'contour' ? 'depths' : 'planes', camera, isDraft);
	return layer(
		[...wash, ...lines, ...(outline ? rim : stroked(bands ? '#777777' : colors[0], RIM_WIDTH))],
		opacity
	);
}

export function surfaceGroups(
	surface: Isosurface | undefined,
	solids: readonly Solid[],
	camera: Camera,
	isDraft: boolean
): Group[] {
	if (!surface) return [];
	const quality = isDraft ? 'draft' : 'full';
	const step = Math.max(camera.width, camera.height) / SAMPLES[quality];
	const canvas = {
		left: -2 * step,
		top: -2 * step,
		right: camera.width + 2 * step,
		bottom: camera.height + 2 * step
	};
	const solidDepth = solidDepths(solids, canvas);
	const parts = surface.parts
		.map((part) => new SeenPart(part, isDraft ? part.coarse : part.mesh, camera, canvas))
		.filter(({ isOnCanvas }) => isOnCanvas);

	return partOrder(parts, 2 * step).map(({ seen, covers }) => {
		const raster = new Raster(seen.box, step, HALVINGS[quality], (x, y, hit) => {
			const depth = seen.depthAt(x, y, hit);
			if (depth === -Infinity || depth < solidDepth(x, y)) return false;
			for (const other of covers) if (other.depthAt(x, y) > depth) return false;
			return true;
		});
		return partGroup(raster, seen, surface, camera, isDraft);
	});
}
