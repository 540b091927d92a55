// The colour bar and the legend, stacked in a strip on the right. Lengths here are in font sizes.
import type { ColorBar, Legend } from '../../representations/primitives';
import type { Scene } from '../../representations/scene';
import type { Camera } from '../camera/camera';
import type { Palette } from '../paint/palette';
import { PathBuilder } from '../paint/path-builder';
import { measureText, textShape } from './text';
import type { Group, Shape } from '../types';

const LEAD = 1.4;
const BAR = { width: 1.1, height: 12, tick: 0.35, titleLine: 1.2, underTitle: 0.9 };
const ROW = 1.6;
const TEXT_START = 1.75;
const LONGEST_TITLE_LINE = 6;

const widthOf = (text: string): number => measureText(text, 1, 'regular').width;

function titleLines(title: string): string[] {
	return title.split(/\s+(?![^{]*\})/).reduce<string[]>((lines, word) => {
		const joined = `${lines.at(-1)} ${word}`;
		return lines.length && widthOf(joined) <= LONGEST_TITLE_LINE ? lines.with(-1, joined) : [...lines, word];
	}, []);
}

function sizeOf(legend: ColorBar | Legend): { width: number; height: number } {
	if (legend.kind === 'legend')
		return {
			width: TEXT_START + Math.max(...legend.entries.map(({ text }) => widthOf(text))),
			height: ROW * legend.entries.length
		};
	const title = titleLines(legend.title);
	return {
		width: Math.max(
			TEXT_START + Math.max(0, ...legend.ticks.map(({ text }) => widthOf(text))),
			...title.map(widthOf)
		),
		height: title.length * BAR.titleLine + BAR.underTitle + BAR.height + 0.5
	};
}

export function legendsSize(legends: Scene['legends'], fontSize: number): { width: number; height: number } {
	const sizes = legends.map(sizeOf);
	return {
		width: legends.length ? fontSize * (LEAD + Math.max(...sizes.map(({ width }) => width))) : 0,
		height: fontSize * sizes.reduce((sum, { height }) => sum + height, 0)
	};
}

export function legendGroups(scene: Scene, { legends, width, height }: Camera, palette: Palette): Group[] {
	if (!legends) return [];
	const natural = legendsSize(scene.legends, legends.fontSize);
	const em = legends.fontSize * Math.min(1, legends.width / natural.width, height / natural.height);
	const left = width - legends.margin - legends.width + LEAD * em;
	const stroke = { color: scene.textColor, width: 0.06 * em };
	const text = (words: string, x: number, y: number): Shape => {
		const line = measureText(words, em, 'regular');
		return textShape(line, [left + x * em + line.width / 2, y], scene.textColor);
	};

	function barShapes({ title, colors, ticks }: ColorBar, start: number): Shape[] {
		const lines = titleLines(title);
		const top = start + (lines.length * BAR.titleLine + BAR.underTitle) * em;
		const [bottom, right] = [top + BAR.height * em, left + BAR.width * em];
		const stops = colors.map((color, k) => ({ offset: k / (colors.length - 1), color }));
		const box = new PathBuilder()
			.to([left, top])
			.to([right, top])
			.to([right, bottom])
			.to([left, bottom])
			.close();
		const widest = Math.max(...ticks.map((tick) => widthOf(tick.text)));
		return [
			...lines.map((line, k) => text(line, 0, start + (k + 0.5) * BAR.titleLine * em)),
			box.painted({ fill: { kind: 'linear', from: [left, bottom], to: [left, top], stops }, stroke }),
			...ticks.flatMap((tick) => {
				const y = bottom - tick.share * BAR.height * em;
				return [
					new PathBuilder()
						.to([right, y])
						.to([right + BAR.tick * em, y])
						.painted({ stroke }),
					text(tick.text, TEXT_START + widest - widthOf(tick.text), y)
				];
			})
		];
	}

	function legendShapes({ entries }: Legend, start: number): Shape[] {
		return entries.flatMap((entry, k): Shape[] => {
			const [x, y, radius] = [left + 0.6 * em, start + (k + 0.5) * ROW * em, 0.58 * em];
			return [
				{
					kind: 'circle',
					center: [x, y],
					radius,
					fill: palette.sphere(entry.color, entry.shading, [x, y, Infinity], radius),
					stroke
				},
				text(entry.text, TEXT_START, y)
			];
		});
	}

	let next = (height - (natural.height * em) / legends.fontSize) / 2;
	return scene.legends.map((legend): Group => {
		const start = next;
		next += sizeOf(legend).height * em;
		return legend.kind === 'bar'
			? { kind: 'group', name: 'colour-bar', shapes: barShapes(legend, start) }
			: { kind: 'group', name: 'legend', shapes: legendShapes(legend, start) };
	});
}
