// How large a figure prints, and what a journal would object to. Light enough for the page.
import { walk } from '../export/shapes';
import { canSoften } from '../export/soft-discs';
import { round } from '../math/scalar';
import { quote } from '../model/errors';
import type { Journal } from '../options/journals';
import { withLegibleLines } from '../page/print-lines';
import { journalOf, printSize, type PrintSettings, type PrintSize } from '../page/print-size';
import type { Drawing, Shape } from '../render/types';

export { checkPrintSize, printSize, type PrintSettings, type PrintSize } from '../page/print-size';

type Size = Pick<Drawing, 'width' | 'height'>;

/** Rounding must not make a size that was set to the limit miss it. */
const SLACK = 0.005;
/** As a share of the box: guides round their widths. */
const OVERHANG = 0.03;

/** In px. Sub- and superscripts go by the text that they belong to. */
const fontOf = (shape: Shape): number =>
	shape.kind === 'text' && shape.runs.length ? Math.max(...shape.runs.map(({ size }) => size)) : Infinity;

/** In px. A stroke in the colour of its fill only widens that. */
const lineOf = (shape: Shape): number =>
	shape.kind !== 'text' && shape.stroke?.width && shape.stroke.color !== shape.fill
		? shape.stroke.width
		: Infinity;

function least({ groups }: Drawing, measure: (shape: Shape) => number): { px: number; name: string } {
	let found = { px: Infinity, name: '' };
	for (const [shape, names] of walk(groups)) {
		if (shape.kind === 'group' || measure(shape) >= found.px - 1e-6) continue;
		const name =
			shape.kind === 'text' ? shape.runs.map(({ text }) => text).join('') : names[names.length - 1];
		found = { px: measure(shape), name };
	}
	return found;
}

function detailWarnings(drawing: Drawing, { mm, ptPerPx }: PrintSize, journal: Journal): string[] {
	const checks = [
		{
			...least(drawing, fontOf),
			what: 'The text',
			limit: journal.leastFont,
			remedy: 'Raise the label size, show fewer labels'
		},
		{
			...least(drawing, lineOf),
			what: 'A line of',
			limit: journal.leastLine ?? 0,
			remedy: 'Thicken it or switch it off'
		}
	];
	return checks.flatMap(({ px, name, what, limit, remedy }) => {
		const pt = px * ptPerPx;
		if (pt >= limit - SLACK) return [];
		const enough = Math.ceil((mm.width * limit) / pt);
		const column = journal.wider && enough <= 2 * journal.width ? ` (journal ${journal.wider})` : '';
		return `${what} ${quote(name)} is ${round(pt, 2)} pt in a figure ${round(mm.width, 1)} mm wide, and ${journal.title} asks for ${limit} pt. ${remedy}, or print it at least ${enough} mm wide${column}.`;
	});
}

function journalWarnings(
	drawing: Drawing,
	settings: PrintSettings,
	journal: Journal,
	type?: string
): string[] {
	const size = printSize(drawing, settings);
	const { mm, dpi } = size;
	const isVector = type === 'svg' || type === 'pdf';
	const warnings = detailWarnings(withLegibleLines(drawing, settings), size, journal);
	if (Math.max(mm.width / journal.width, mm.height / journal.height) > 1 + OVERHANG)
		warnings.push(
			`The figure is ${round(mm.width, 1)} × ${round(mm.height, 1)} mm, and ${journal.title} has room for ${journal.width} × ${journal.height} mm. Set the width to auto.`
		);
	if (dpi < journal.leastDpi && !isVector)
		warnings.push(
			`The resolution is ${dpi} dpi, and ${journal.title} asks for ${journal.leastDpi}. Set it to auto.`
		);
	if (settings.outlineText && journal.wantsLiveText && (isVector || !type))
		warnings.push(`${journal.title} asks for text that can be edited. Switch off text as outlines.`);
	return warnings;
}

function losesBlur({ groups }: Drawing): boolean {
	for (const [shape] of walk(groups))
		if (shape.kind === 'group' && shape.blur && !canSoften(shape)) return true;
	return false;
}

/** With a `type`, what concerns that kind of file; without, what concerns the figure. */
export function printWarnings(drawing: Drawing, settings: PrintSettings, type?: string): string[] {
	const journal = journalOf(settings);
	const warnings = journal ? journalWarnings(drawing, settings, journal, type) : [];
	if (type === 'pdf' && losesBlur(drawing))
		warnings.push('A PDF cannot blur, so its depth of field is left out. Save a TIFF or PNG to keep it.');
	return warnings;
}

export const carriesDocument = (type: string): boolean => type === 'svg' || type === 'png';

/** The `width` at which a part of a figure prints as large as it does within the whole. */
export function widthAtScale(part: Size, whole: Size, settings: PrintSettings): string {
	return `${round((printSize(whole, settings).mm.width * part.width) / whole.width, 3)}mm`;
}

/** To be shown whenever a journal is chosen. */
export function journalNote(settings: PrintSettings): string | undefined {
	const journal = journalOf(settings);
	return (
		journal &&
		`${journal.title}: up to ${journal.width} × ${journal.height} mm, ${journal.dpi} dpi, text of ${journal.leastFont} pt or more. Rules change and differ between titles: check the journal's current guide.`
	);
}
