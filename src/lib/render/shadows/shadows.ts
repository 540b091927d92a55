// Shadows on painted atoms and bonds, within as many bytes as those take.
import { channelsOf, type Color } from '../../math/color';
import { smoothstep } from '../../math/scalar';
import type { Palette } from '../paint/palette';
import type { Solid } from '../solids/solids';
import type { Group, Shape } from '../types';
import { Blockers } from './blocked-light';
import { capsulesOf, seenSamples, type Capsule } from './capsules';
import { darkeningOf, type Darkening, type Spot } from './darkening';
import { BLACK, darkener, FAINTEST_LAYER, isFilled, type Filled } from './layers';

interface Layer {
	spot: Spot;
	/** How much it changes the picture for each byte. */
	worth: number;
	bytes: number;
}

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

/** One near the limit is made faint, so that none pops up as the molecule turns. */
const spotsKept = (layers: readonly Layer[], least: number): Spot[] =>
	layers
		.filter(({ worth }) => worth > least)
		.map(({ spot, worth }) => ({ ...spot, darkness: spot.darkness * smoothstep(2 * (worth / least - 1)) }));

/** How much of a capsule's darkening shows. Fog lies in front of it, and no shadow darkens that. */
function throughFog({ source, middle }: Capsule, palette: Palette): number {
	const colors = source.kind === 'sphere' ? [source.color] : source.ends.map(({ color }) => color);
	const brightest = (color: Color): number => Math.max(...channelsOf(palette.flat(color, middle[2])));
	const own = Math.max(...colors.map(brightest));
	return own && 1 - (brightest(BLACK) / own) ** 1.5;
}

export class Shadows {
	private readonly darkenings = new Map<object, Darkening>();

	constructor(solids: readonly Solid[], pxPerAngstrom: number, palette: Palette) {
		const capsules = capsulesOf(solids);
		const blockers = new Blockers(capsules, pxPerAngstrom);
		for (const [capsule, samples] of seenSamples(capsules, pxPerAngstrom)) {
			const strength = throughFog(capsule, palette);
			if (strength > FAINTEST_LAYER)
				this.darkenings.set(capsule.source, darkeningOf(capsule, samples, blockers, strength));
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
		const darkeners = new Map(
			layers.map(([darkening, own]) => [darkening, darkener(darkening, spotsKept(own, least))])
		);
		return groups.map((group, k) => {
			const darkening = this.darkenings.get(solids[k].source);
			const darken = darkening && darkeners.get(darkening);
			if (!darken) return group;
			return { ...group, shapes: group.shapes.flatMap(darken) };
		});
	}
}
