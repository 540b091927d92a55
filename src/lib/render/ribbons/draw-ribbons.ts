// Puts the ribbons among the solids.
import { BoxGrid, boxOfPoints } from '../../math/box-grid';
import type { Scene } from '../../representations/scene';
import type { Body } from '../bodies/body';
import { nearestDepths } from '../bodies/nearest';
import type { Camera } from '../camera/camera';
import type { Palette } from '../paint/palette';
import { copyOf, type PaintedBody } from '../visibility/composite';
import { bandShapes } from './band-shapes';
import { placeRibbon } from './place-ribbon';
import { RibbonBody } from './ribbon-body';
import { ribbonOrder } from './ribbon-order';
import { RibbonPaint } from './ribbon-paint';
import { castRibbonShadows } from './ribbon-shadows';
import { tubeShapes } from './tube-shapes';

/**
 * The ribbons are one translucent group, so that they are no darker where they overlap. A solid in front of one is
 * painted again inside the group, which gives it back its own colour.
 */
function asTranslucent(all: readonly PaintedBody[], opacity: number, cellSize: number): PaintedBody[] {
	const covered = new BoxGrid<PaintedBody>(cellSize);
	const inside = all.filter((own) => {
		if (own.solid && (own.body.opacity < 1 || !covered.near(own.body.box).size)) return false;
		covered.insert(own.body.box, own);
		return true;
	});
	const bodies = inside.filter(({ solid }) => !solid).map(({ body }) => body);
	if (!bodies.length) return [...all];
	const box = boxOfPoints(
		bodies.flatMap(({ box }) => [
			[box.left, box.top],
			[box.right, box.bottom]
		])
	);
	const back = bodies.reduce((least, body) => Math.min(least, body.back), Infinity);
	const front = bodies.reduce((most, body) => Math.max(most, body.front), -Infinity);
	const body: Body = { box, back, front, opacity, depthAt: nearestDepths(bodies, box) };
	const shapes = inside.map(({ group, solid }) => (solid ? copyOf(group, 'over-cartoon') : group));
	return [
		...all.filter(({ solid }) => solid),
		{ group: { kind: 'group', name: 'cartoon', shapes, opacity }, depth: (back + front) / 2, body }
	];
}

/** `solids` are painted and in order, and so is the result. */
export function withRibbons(
	solids: Required<Omit<PaintedBody, 'region'>>[],
	{ cartoon, hasShadows }: Scene,
	camera: Camera,
	palette: Palette
): PaintedBody[] {
	if (!cartoon?.ribbons.length) return solids;
	const [{ opacity }, { width, height, scale }] = [cartoon, camera];
	const ribbons = cartoon.ribbons.map((ribbon) => placeRibbon(ribbon, camera));
	if (hasShadows) castRibbonShadows(ribbons, scale);
	const paint = new RibbonPaint(palette);
	const canvas = { left: 0, top: 0, right: width, bottom: height };
	const order = ribbonOrder(
		ribbons,
		solids.map(({ solid }) => solid),
		canvas,
		scale
	);
	const all = order.map((span): PaintedBody => {
		if (typeof span === 'number') return solids[span];
		const { name, band } = span.ribbon.source;
		const body = new RibbonBody(span);
		const shapes = (band ? bandShapes : tubeShapes)(span, paint);
		return { group: { kind: 'group', name, shapes }, depth: (body.back + body.front) / 2, body };
	});
	return opacity < 1 ? asTranslucent(all, opacity, 4 * scale) : all;
}
