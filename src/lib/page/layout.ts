// Where the panels of a page, their letters and their captions go. Lengths are in px unless they say otherwise.
import type { Vec3 } from '../math/vec3';
import type { Camera } from '../render/camera/camera';
import { fitCamera, type Framing } from '../render/camera/framing';
import type { View } from '../render/camera/view';
import { legendsSize } from '../render/text/legends';
import { measureText, textShape } from '../render/text/text';
import type { Point, Text } from '../render/types';
import type { Scene } from '../representations/scene';
import { wrapCaptions } from './captions';

export interface PanelItem {
	id: string;
	scene: Scene;
	view: View;
	focus?: Vec3;
	/** Items of one family have one frame, so that what they share is in the same place in each panel. */
	family: number;
	/** Up to 1, which is the page's own scale. */
	zoom: number;
	/** Empty for none. */
	letter: string;
	caption: string;
}

export interface PlacedPanel {
	id: string;
	scene: Scene;
	/** Its canvas reaches half way across the gutters, and has its top left corner at `corner`. */
	camera: Camera;
	corner: Point;
	letter: Text[];
	caption: Text[];
}

export interface Page {
	width: number;
	height: number;
	padding: number;
	columns: number;
	panels: PlacedPanel[];
	/** They stand to the right of all the panels, in `strip`. */
	legends: Scene['legends'];
	strip: Camera['legends'];
}

/** In shares of the canvas size: 7 pt in a column of 85 mm. Among many panels, in shares of a panel's side. */
const FONT_SIZE = { ofCanvas: 0.03, ofPanel: 0.125 };
/** In font sizes. */
const EM = { gutter: 1.3, letter: 1.25, letterRow: 1.35, aboveCaption: 0.45, line: 1.2, legends: 0.9 };
/** Large, so that its rounding to whole px does not show. */
const TRIAL_CANVAS = 1e6;

/** A box in the picture, in Å. */
interface Frame {
	view: View;
	center: Vec3;
	across: number;
	up: number;
}

const sum = (values: readonly number[]): number => values.reduce((a, b) => a + b, 0);

function frameOf(family: readonly PanelItem[]): Frame {
	const eye = ({ view }: PanelItem): number => view.perspective?.distance ?? 0;
	const { view } = family.reduce((farthest, item) => (eye(item) > eye(farthest) ? item : farthest));
	const cameras = family.map(({ scene, focus }) =>
		fitCamera(scene, view, { canvasSize: TRIAL_CANVAS, padding: 0, zoom: 1, focus })
	);
	const [[left, right], [bottom, top]] = (['width', 'height'] as const).map((side, axis) => {
		const ends = cameras.flatMap((camera) =>
			[-0.5, 0.5].map((half) => camera.center[axis] + (half * camera[side]) / camera.scale)
		);
		return [Math.min(...ends), Math.max(...ends)];
	});
	const center: Vec3 = [(left + right) / 2, (bottom + top) / 2, cameras[0].center[2]];
	return { view, center, across: right - left, up: top - bottom };
}

function framesOf(items: readonly PanelItem[]): Frame[] {
	const frames: Frame[] = [];
	return items.map(
		({ family }) => (frames[family] ??= frameOf(items.filter((item) => item.family === family)))
	);
}

/** Columns are equally wide, and a row is as high as its panels need. Nothing if the text leaves them no room. */
export function layOutPage(
	items: readonly PanelItem[],
	legends: Scene['legends'],
	{
		canvasSize,
		padding,
		columns,
		textScale,
		leastFont = 0
	}: Omit<Framing, 'zoom'> & { columns: number; textScale: number }
): Page | undefined {
	const rows = Array.from({ length: Math.ceil(items.length / columns) }, (_, row) =>
		[...items.keys()].slice(row * columns, (row + 1) * columns)
	);
	const room = canvasSize - 2 * padding;
	const usualSize = Math.min(
		FONT_SIZE.ofCanvas * canvasSize,
		(FONT_SIZE.ofPanel * room) / Math.max(columns, rows.length)
	);
	const em = Math.max(textScale * usualSize, leastFont / (legends.length ? EM.legends : 1));
	const gutter = 2 * Math.floor((EM.gutter * usualSize) / 2);
	const natural = legendsSize(legends, EM.legends * em);
	const legendsWidth = Math.min(natural.width, room / 2);
	const widestPanel = Math.floor((room - legendsWidth - (columns - 1) * gutter) / columns);
	if (widestPanel < 1) return undefined;

	const captions = wrapCaptions(
		items.map(({ caption }) => caption),
		em,
		widestPanel
	);
	const letters = items.map(({ letter }) => measureText(letter, EM.letter * em, 'bold'));
	const head = letters.some(({ width }) => width) ? Math.ceil(EM.letterRow * em) : 0;
	const feet = rows.map((row) => {
		const count = Math.max(...row.map((index) => captions.lines[index].length));
		return count && Math.ceil((EM.aboveCaption + count * EM.line) * captions.size);
	});
	const frames = framesOf(items);
	const across = Math.max(...frames.map((frame) => frame.across));
	const ups = rows.map((row) => Math.max(...row.map((index) => frames[index].up)));
	const textHeight = rows.length * head + sum(feet) + (rows.length - 1) * gutter;
	const scale = Math.min(widestPanel / across, (room - textHeight) / sum(ups));
	if (scale <= 0) return undefined;

	const textWidth = Math.max(...[...captions.lines.flat(), ...letters].map(({ width }) => width));
	const panelWidth = Math.min(widestPanel, Math.ceil(Math.max(across * scale, textWidth)));
	const heights = ups.map((up) => Math.max(1, Math.floor(up * scale)));
	const used = {
		width: columns * (panelWidth + gutter) - gutter + legendsWidth,
		height: sum(heights) + textHeight
	};
	const wanted = [used.width, Math.max(used.height, Math.min(natural.height, room))];
	const [width, height] = wanted.map((side) =>
		side === Math.max(...wanted) ? canvasSize : Math.min(canvasSize, Math.ceil(side + 2 * padding))
	);

	const start = Math.round((width - used.width) / 2);
	let next = Math.round((height - used.height) / 2);
	const panels = rows.flatMap((row, k) => {
		const [top, bottom] = [next + head, next + head + heights[k]];
		next = bottom + feet[k] + gutter;
		return row.map((index, column): PlacedPanel => {
			const [{ id, scene, zoom }, { view, center }, letter] = [items[index], frames[index], letters[index]];
			const left = start + column * (panelWidth + gutter);
			const middle = (line: number): number =>
				bottom + (EM.aboveCaption + (line + 0.5) * EM.line) * captions.size;
			return {
				id,
				scene,
				camera: {
					...view,
					center,
					scale: zoom * scale,
					width: panelWidth + gutter,
					height: heights[k] + gutter
				},
				corner: [left - gutter / 2, top - gutter / 2],
				letter: letter.width
					? [textShape(letter, [left + letter.width / 2, top - head + 0.4 * letter.size], scene.textColor)]
					: [],
				caption: captions.lines[index].map((line, n) =>
					textShape(line, [left + panelWidth / 2, middle(n)], scene.textColor)
				)
			};
		});
	});
	const strip = legendsWidth
		? { width: legendsWidth, fontSize: EM.legends * em, margin: padding }
		: undefined;
	return { width, height, padding, columns, panels, legends, strip };
}
