import { toOklab } from '../../math/color';
import type { Scene } from '../../representations/scene';
import { HALO, type PlacedLabel } from './label-layout';
import type { Palette } from '../paint/palette';
import { PathBuilder } from '../paint/path-builder';
import { textShape } from './text';
import type { Group } from '../types';

/** In font sizes. */
const LEADER_WIDTH = 0.055;

/** `depth` tells how much fog lies on a label's sphere. The halo is its own shape: not every editor knows paint-order. */
export function labelGroup(
	{ label, line, center, isOnSphere, leader }: PlacedLabel,
	scene: Scene,
	palette: Palette,
	depth: number
): Group {
	const { name, on, color, keepsColor } = label;
	if (isOnSphere && on) {
		const under = palette.flat(on.color, depth);
		const textColor = keepsColor ? color : toOklab(under)[0] < 0.66 ? '#ffffff' : '#111111';
		const text = textShape(line, center, textColor);
		// A thin rim in the atom's colour parts the text from a bond that ends under it.
		return { kind: 'group', name, shapes: [{ ...text, color: under, halo: 1.5 * HALO * line.size }, text] };
	}
	const text = textShape(line, center, color);
	const pointer =
		leader &&
		new PathBuilder()
			.to(leader[0])
			.to(leader[1])
			.painted({ stroke: { color, width: LEADER_WIDTH * line.size } });
	return {
		kind: 'group',
		name,
		shapes: [
			...(pointer ? [pointer] : []),
			{ ...text, color: scene.background, halo: 2 * HALO * line.size },
			text
		]
	};
}
