import type { Drawing, Group } from '../render/types';
import { journalOf, printSize, type PrintSettings } from './print-size';

/** No option sets the width of their lines. On a page, a panel's letter comes first. */
const FURNITURE = /^(?:[a-z]+-)?(?:colour-bar$|legend$|label-)/;

/** Thickens the frames and ticks of legends, and the leaders of labels, to a journal's thinnest line. */
export function withLegibleLines(drawing: Drawing, settings: PrintSettings): Drawing {
	const leastLine = journalOf(settings)?.leastLine;
	if (!leastLine) return drawing;
	const width = leastLine / printSize(drawing, settings).ptPerPx;
	const thickened = (group: Group): Group => ({
		...group,
		shapes: group.shapes.map((shape) => {
			if (shape.kind === 'group') return thickened(shape);
			if (
				shape.kind === 'text' ||
				!shape.stroke ||
				shape.stroke.width >= width ||
				!FURNITURE.test(group.name)
			)
				return shape;
			return { ...shape, stroke: { ...shape.stroke, width } };
		})
	});
	return { ...drawing, groups: drawing.groups.map(thickened) };
}
