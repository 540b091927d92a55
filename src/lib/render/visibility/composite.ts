// Solids keep their own exact order. Each shell goes in after all that it lies over, and is cut where an opaque body
// that is painted already is in front of it. docs/methods.md explains how a translucent one is dealt with.
import { backToFront } from '../../math/back-to-front';
import { BoxGrid, boxesMeet, commonBox } from '../../math/box-grid';
import { isOpaque, type Body, type Cover, type Shell } from '../bodies/body';
import { nearestDepths } from '../bodies/nearest';
import { clipShapes, regionOf } from '../paint/clip-shapes';
import { common, polygonRegion, type Region } from '../paint/regions';
import { overlapInPicture } from '../solids/occlusion';
import type { Solid } from '../solids/solids';
import type { Sampling } from '../surface/raster';
import type { Group } from '../types';
import { DepthTest } from './depth-test';

/** A group, and the depth that sets its blur. */
export interface Layer {
	group: Group;
	depth: number;
}

/** A solid or a span of ribbon, with its finished shapes. These are put in order before any shell. */
export interface PaintedBody extends Layer {
	body: Body;
	solid?: Solid;
	/** All that it paints, where that is known without going through its shapes. */
	region?(): Region;
}

interface Painted extends PaintedBody {
	isShell?: boolean;
	/** Its place in the order of painting. A solid that is still to come has a negative one, counted from the last. */
	turn: number;
	/** What a later shell repeats of it. */
	repeated: Group;
	region(): Region;
}

/** A translucent body that was painted before a shell, and the part of that shell which it lies in front of. */
interface Crossing {
	painted: Painted;
	window: Region;
}

/** Where many facets run through one another, each repeats only the last of the others. */
const MOST_REPEATED = 12;
/** In shapes. A body that repeats more of others than this is itself repeated without them, or copies would multiply. */
const MOST_NESTED = 40;

const isLetter = ({ solid }: Painted): boolean => solid?.source.kind === 'letter';

function once<Value>(make: () => Value): () => Value {
	let made: Value | undefined;
	return () => (made ??= make());
}

/** One plain fill takes the opacity itself, which spares a canvas or a PDF a layer. */
function shellGroup(name: string, shapes: Group['shapes'], opacity: number): Group {
	const [only] = shapes;
	if (opacity === 1) return { kind: 'group', name, shapes };
	return shapes.length === 1 && only.kind === 'path' && !only.stroke
		? { kind: 'group', name, shapes: [{ ...only, fillOpacity: opacity }] }
		: { kind: 'group', name, shapes, opacity };
}

const countOf = (shapes: Group['shapes']): number =>
	shapes.reduce((sum, shape) => sum + (shape.kind === 'group' ? countOf(shape.shapes) : 1), 0);

/** A copy has names of its own, so that an editor still finds the original. */
export const copyOf = (group: Group, suffix: string): Group => ({
	...group,
	name: `${group.name}-${suffix}`,
	shapes: group.shapes.map((shape) => (shape.kind === 'group' ? copyOf(shape, suffix) : shape))
});

export class Compositor {
	private readonly test: DepthTest;
	private readonly grid: BoxGrid<Painted>;
	private readonly solids: Painted[];
	/** What is painted so far, in its order. */
	private readonly order = new Set<Painted>();
	private passedSolids = 0;
	private turns = 0;

	/** `solids` are in their order. */
	constructor(
		solids: readonly PaintedBody[],
		private readonly sampling: Sampling,
		private readonly cellSize: number
	) {
		this.test = new DepthTest(sampling);
		this.grid = new BoxGrid(cellSize);
		this.solids = solids.map(({ group, depth, body, solid, region }, k) => ({
			group,
			depth,
			body,
			solid,
			turn: k - solids.length,
			repeated: group,
			region: once(region ?? (() => regionOf(group.shapes)))
		}));
		for (const solid of this.solids) this.grid.insert(solid.body.box, solid);
	}

	/** The solids, with `between` among them; and then `after`, which are cheaper to cut than to repeat. */
	composite(between: readonly Shell[], after: readonly Shell[]): [Layer[], Layer[]] {
		for (const shell of this.sorted(between)) this.paint(shell);
		this.paintSolidsThrough(-1);
		const firstAfter = this.turns;
		for (const shell of this.sorted(after)) this.paint(shell);
		const order = [...this.order];
		return [order.filter(({ turn }) => turn < firstAfter), order.filter(({ turn }) => turn >= firstAfter)];
	}

	/** Of two shells that cross, the one that is mostly behind comes first. */
	private sorted(shells: readonly Shell[]): Shell[] {
		const shown = shells.filter(({ box }) => boxesMeet(box, this.sampling.canvas));
		return backToFront(
			shown,
			(shell) => shell,
			(a, b) => {
				const { inFront, behind } = this.test.overlap(a, b);
				return behind > inFront;
			}
		).sorted;
	}

	private append(painted: Painted): void {
		painted.turn = this.turns++;
		this.order.delete(painted);
		this.order.add(painted);
	}

	/** Paints the solids that are still to come, up to this one in their order. */
	private paintSolidsThrough(turn: number): void {
		const { solids } = this;
		while (this.passedSolids <= solids.length + turn) {
			const solid = solids[this.passedSolids++];
			if (solid.turn < 0) this.append(solid);
		}
	}

	/** It is cheaper to cut a solid out of a facet than to prove that it need not be. A facet leaves room for every letter. */
	private paintSolidsUnderFacet(facet: Shell, near: readonly Painted[]): void {
		let last = -Infinity;
		for (const other of near)
			if (other.turn < 0 && (other.body.back < facet.front || isLetter(other)))
				last = Math.max(last, other.turn);
		this.paintSolidsThrough(last);
	}

	/** Only those that the shell lies over, and what must come before them. The others then need not be cut out of it. */
	private paintSolidsUnder(shell: Shell): void {
		const waiting = this.solids.filter(({ turn }) => turn < 0);
		const needed: Painted[] = [];
		const later = new BoxGrid<Painted>(this.cellSize);
		for (const painted of waiting.reverse()) {
			const { body, solid } = painted;
			const isUnder =
				[...later.near(body.box)].some(
					(other) => !solid || !other.solid || overlapInPicture(solid, other.solid)
				) ||
				(boxesMeet(body.box, shell.box) && this.test.overlap(body, shell).behind > 0);
			if (!isUnder) continue;
			needed.push(painted);
			later.insert(body.box, painted);
		}
		for (const painted of needed.reverse()) this.append(painted);
	}

	private paint(shell: Shell): void {
		const near = [...this.grid.near(shell.box)];
		if (shell.flat) this.paintSolidsUnderFacet(shell, near);
		else this.paintSolidsUnder(shell);

		const earlier = near
			.filter(({ turn, body }) => turn >= 0 && body.front > shell.back)
			.sort((a, b) => a.turn - b.turn);
		const hiding = earlier.filter((other) => isOpaque(other.body) || (shell.flat && isLetter(other)));
		const appearance = shell.paint(this.coverOf(shell, hiding));
		if (!appearance.shapes.length) return;

		const region = once(() => this.onCanvas(appearance.region(), shell));
		const crossings = this.crossings(
			shell,
			earlier.filter((other) => !isOpaque(other.body) && !isLetter(other)),
			region
		);
		const shapes = (shell.isSparse ? dimmed : tinted)(shell, appearance.shapes, crossings);
		const group = shellGroup(shell.name, shapes, shell.opacity);
		const painted: Painted = {
			group,
			depth: appearance.depth,
			body: shell,
			isShell: true,
			turn: 0,
			repeated:
				countOf(shapes) - countOf(appearance.shapes) > MOST_NESTED
					? shellGroup(shell.name, appearance.shapes, shell.opacity)
					: group,
			region
		};
		this.append(painted);
		this.grid.insert(shell.box, painted);

		// Text cannot be cut, so a letter that is mostly in front moves up whole.
		for (const letter of shell.flat ? [] : earlier.filter(isLetter)) {
			const { inFront, behind } = this.test.overlap(letter.body, shell);
			if (inFront > behind) this.append(letter);
		}
	}

	/** resvg fails on a translucent group that lies far outside the canvas, as a repeated one could. */
	private onCanvas(region: Region, { box }: Shell): Region {
		const { left, right, top, bottom } = this.sampling.canvas;
		if (box.left > left && box.right < right && box.top > top && box.bottom < bottom) return region;
		return common(
			region,
			polygonRegion([
				[left, top],
				[right, top],
				[right, bottom],
				[left, bottom]
			])
		);
	}

	private coverOf(shell: Shell, hiding: readonly Painted[]): Cover {
		const { test } = this;
		return {
			depths: () =>
				nearestDepths(
					hiding
						.filter(({ body, isShell }) => !isShell || test.overlap(body, shell).inFront)
						.map(({ body }) => body),
					commonBox(shell.box, this.sampling.canvas)
				),
			region: () =>
				hiding.flatMap(({ body, solid, region }) => {
					if (solid && shell.flat && body.partInFrontOf) return body.partInFrontOf(shell.flat);
					const where = test.whereInFront(body, shell);
					return where === 'everywhere' ? region() : where.length ? common(region(), where) : [];
				})
		};
	}

	private crossings(shell: Shell, translucent: readonly Painted[], region: () => Region): Crossing[] {
		// Which of two lines is on top cannot be told.
		const inFront = translucent.filter(
			({ body }) => !(body.isSparse && shell.isSparse) && this.test.overlap(body, shell).inFront
		);
		const dropped = new Set(
			shell.flat ? inFront.filter(({ isShell }) => isShell).slice(0, -MOST_REPEATED) : []
		);
		return inFront
			.filter((painted) => !dropped.has(painted))
			.map((painted) => {
				const where = this.test.whereInFront(painted.body, shell);
				return { painted, window: where === 'everywhere' ? region() : common(region(), where) };
			});
	}
}

/**
 * What is in front of a shell but was painted before it is painted again inside the shell's group. Whatever the two
 * opacities are, that gives the colours of the true order, and nothing is split along a seam.
 */
function tinted(shell: Shell, shapes: Group['shapes'], crossings: readonly Crossing[]): Group['shapes'] {
	return [
		...shapes,
		...crossings.flatMap(({ painted, window }) =>
			clipShapes([copyOf(painted.repeated, `over-${shell.name}`)], window, 'inside')
		)
	];
}

/** Lines and dots have no fill to paint on, so they are fainter where something translucent is in front. */
function dimmed(shell: Shell, shapes: Group['shapes'], crossings: readonly Crossing[]): Group['shapes'] {
	if (!crossings.length) return shapes;
	const behind = crossings.flatMap(({ painted, window }) => common(painted.region(), window));
	const opacity =
		crossings.reduce((sum, { painted }) => sum + 1 - painted.body.opacity, 0) / crossings.length;
	const faint: Group = { kind: 'group', name: shell.name, shapes: clipShapes(shapes, behind, 'inside') };
	return [
		...clipShapes(shapes, behind, 'outside'),
		{ ...copyOf(faint, 'behind'), opacity: Math.round(100 * opacity) / 100 }
	];
}
