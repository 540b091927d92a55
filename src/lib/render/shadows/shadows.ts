// Lays shadows on painted atoms and bonds. Each lies on a copy of its body's own shape, so none can spill.
import { channelsOf, mix, type Color } from '../../math/color';
import { round, smoothstep } from '../../math/scalar';
import type { Palette } from '../paint/palette';
import type { Solid } from '../solids/solids';
import type { Circle, Fill, Group, Path, ShadowGradient, Shape } from '../types';
import { Blockers } from './blocked-light';
import { bodiesOf, seenSamples, type Body } from './bodies';
import { darkeningOf, type Darkening, type Spot } from './darkening';

const BLACK = '#000000';
/** Fainter than this, a layer changes no colour by more than a few levels. */
const FAINTEST_LAYER = 0.015;

type Filled = (Circle | Path) & { fill: Fill };

interface Layer {
	spot: Spot;
	/** How much it changes the picture for each byte. */
	worth: number;
	bytes: number;
}

const isFilled = (shape: Shape | Group): shape is Filled =>
	(shape.kind === 'circle' || shape.kind === 'path') && shape.fill !== undefined;

const opacityOf = (darkness: number): number => 1 - Math.exp(-darkness);

/** The least that a shape takes as SVG. A path has a gradient of its own, and circles share theirs. */
function leastBytes(shape: Shape | Group): number {
	if (shape.kind === 'group' || shape.kind === 'text') return 0;
	const paint = (typeof shape.fill === 'object' ? 24 : 12) + (shape.stroke ? 34 : 0);
	if (shape.kind === 'circle') return 45 + paint;
	const gradient = typeof shape.fill === 'object' ? 135 + 41 * shape.fill.stops.length : 0;
	return 25 + paint + 6.4 * shape.coordinates.length + gradient;
}

/** About the most that a layer on a shape takes as SVG, and that a gradient takes which layers share. */
const layerBytes = (shape: Filled): number =>
	112 + 3.8 * (shape.kind === 'path' ? shape.coordinates.length : 26);
const GRADIENT_BYTES = 370;
const EVEN_LAYER_BYTES = 85;
/** A spot of more px than this is written with another digit. */
const LARGE_SPOT = { radius: 150, cost: 1.2 };

function layerOn(shape: Filled, fill: Color | ShadowGradient, opacity: number): Shape[] {
	return opacity > FAINTEST_LAYER
		? [{ ...shape, fill, fillOpacity: round(opacity, 2), stroke: undefined }]
		: [];
}

/** A shape made evenly darker: in its own colours, unless other circles share them. */
function evenlyDarker(shape: Filled, opacity: number): Shape[] {
	const { fill } = shape;
	if (typeof fill === 'string') return [{ ...shape, fill: mix(fill, BLACK, opacity) }];
	if (shape.kind === 'circle' || fill.kind === 'shadow') return [shape, ...layerOn(shape, BLACK, opacity)];
	const stops = fill.stops.map(({ offset, color }) => ({ offset, color: mix(color, BLACK, opacity) }));
	return [{ ...shape, fill: { ...fill, stops } }];
}

/** Else an outline that fog has paled would be lost against its darker body. */
function withDarkerOutline(shape: Shape | Group, opacity: number): Shape | Group {
	if (shape.kind === 'group' || shape.kind === 'text' || !shape.stroke) return shape;
	return { ...shape, stroke: { ...shape.stroke, color: mix(shape.stroke.color, BLACK, opacity) } };
}

/** The worth below which layers are left out, for the rest to fit in so many bytes. */
function leastWorth(layers: readonly Layer[], bytes: number): number {
	const gradients = new Set<object>();
	for (const layer of [...layers].sort((a, b) => b.worth - a.worth)) {
		const { stops } = layer.spot.gradient;
		bytes -= layer.bytes + (gradients.has(stops) ? 0 : GRADIENT_BYTES);
		gradients.add(stops);
		if (bytes < 0) return layer.worth;
	}
	return 0;
}

const layersOf = ({ spots, area }: Darkening, usualBytes: number): Layer[] =>
	spots.map((spot) => {
		const isLarge = [spot.gradient.u, spot.gradient.v].some(
			([x, y]) => x * x + y * y > LARGE_SPOT.radius ** 2
		);
		const bytes = usualBytes * (isLarge ? LARGE_SPOT.cost : 1);
		return { spot, bytes, worth: spot.darkness * spot.deviation * Math.sqrt(area / usualBytes) };
	});

/** The spots that are worth their bytes. What the others would have darkened is spread evenly. */
function finish(
	{ mean }: Darkening,
	layers: readonly Layer[],
	least: number
): (shape: Shape | Group) => (Shape | Group)[] {
	let even = mean;
	const kept = layers.flatMap(({ spot, worth }) => {
		const { gradient, darkness, level } = spot;
		// One near the limit is faint, so that none pops up as the molecule turns.
		const own = darkness * (least ? smoothstep(2 * (worth / least - 1)) : 1);
		if (!own) return [];
		even -= own * spot.mean;
		// Opacity does not add as darkness does, so the two are matched where the spot is dark.
		return { gradient, opacity: Math.min(1, opacityOf(own * level) / level) };
	});
	return (plain) => {
		const shape = withDarkerOutline(plain, opacityOf(mean));
		if (!isFilled(shape)) return [shape];
		return [
			...evenlyDarker(shape, opacityOf(Math.max(0, even))),
			...kept.flatMap(({ gradient, opacity }) => layerOn(shape, gradient, opacity))
		];
	};
}

/** How much of a body's darkening shows. Fog lies in front of it, and no shadow darkens that. */
function throughFog({ source, middle }: Body, palette: Palette): number {
	const colors = source.kind === 'sphere' ? [source.color] : source.ends.map(({ color }) => color);
	const brightest = (color: Color): number => Math.max(...channelsOf(palette.flat(color, middle[2])));
	const own = Math.max(...colors.map(brightest));
	return own && 1 - (brightest(BLACK) / own) ** 1.5;
}

export class Shadows {
	private readonly darkenings = new Map<object, Darkening>();

	constructor(solids: readonly Solid[], pxPerAngstrom: number, palette: Palette) {
		const bodies = bodiesOf(solids);
		const blockers = new Blockers(bodies, pxPerAngstrom);
		for (const [body, samples] of seenSamples(bodies, pxPerAngstrom)) {
			const strength = throughFog(body, palette);
			if (strength > FAINTEST_LAYER)
				this.darkenings.set(body.source, darkeningOf(body, samples, blockers, strength));
		}
	}

	/** `groups` are the painted `solids`. They come back with shadows that take no more bytes than they do. */
	castOn(groups: readonly Group[], solids: readonly Solid[]): Group[] {
		let spare = 0;
		const costs = new Map<Darkening, number>();
		groups.forEach(({ shapes }, k) => {
			for (const shape of shapes) spare += leastBytes(shape);
			const darkening = this.darkenings.get(solids[k].source);
			if (!darkening) return;
			costs.set(darkening, costs.get(darkening) ?? 0);
			for (const shape of shapes.filter(isFilled)) {
				costs.set(darkening, (costs.get(darkening) ?? 0) + layerBytes(shape));
				if (shape.kind === 'circle' && typeof shape.fill === 'object') spare -= EVEN_LAYER_BYTES;
			}
		});
		const layers = [...costs].map(
			([darkening, bytes]) => [darkening, bytes ? layersOf(darkening, bytes) : []] as const
		);
		const least = leastWorth(
			layers.flatMap(([, own]) => own),
			spare
		);
		const finishes = new Map(layers.map(([darkening, own]) => [darkening, finish(darkening, own, least)]));
		return groups.map((group, k) => {
			const darkening = this.darkenings.get(solids[k].source);
			const darken = darkening && finishes.get(darkening);
			if (!darken) return group;
			return { ...group, shapes: group.shapes.flatMap(darken) };
		});
	}
}
