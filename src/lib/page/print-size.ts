import { JOURNALS, type Journal } from '../options/journals';
import { SettingError } from '../options/option';
import { MM_PER_INCH, MM_PER_PT, parseWidth } from '../options/print-width';
import type { Settings } from '../settings/table';

export type PrintSettings = Pick<Settings, 'journal' | 'width' | 'dpi' | 'outlineText'>;

export interface Size {
	width: number;
	height: number;
}

export interface PrintSize {
	mm: Size;
	/** Of a PNG or TIFF. */
	pixels: Size;
	dpi: number;
	/** For each px of the drawing. */
	ptPerPx: number;
}

const PX_PER_INCH = 96;
const USUAL_DPI = 300;
/** A double column at 1200 dpi fits. It takes about 1 GB while it is drawn and encoded. */
const MOST_PIXELS = 100e6;
const LONGEST_SIDE = 16_384;
/** PDF 1.4 allows a page of 200 inches. */
const LONGEST_PAGE = 200 * MM_PER_INCH;

export const journalOf = ({ journal }: Pick<Settings, 'journal'>): Journal | undefined =>
	journal === 'none' ? undefined : JOURNALS[journal];

function widthInMm({ width, height }: Size, settings: PrintSettings, dpi: number): number {
	if (settings.width !== 'auto') {
		const { amount, unit } = parseWidth(settings.width);
		return unit === 'mm' ? amount : (amount / dpi) * MM_PER_INCH;
	}
	const box = journalOf(settings);
	return box ? Math.min(box.width, (box.height * width) / height) : (width / PX_PER_INCH) * MM_PER_INCH;
}

/** A given width beats the journal's box, into which the figure is otherwise fitted. */
export function printSize(drawing: Size, settings: PrintSettings): PrintSize {
	const dpi = settings.dpi ?? journalOf(settings)?.dpi ?? USUAL_DPI;
	const width = widthInMm(drawing, settings, dpi);
	const height = (width * drawing.height) / drawing.width;
	const dots = (mm: number): number => Math.max(1, Math.round((mm / MM_PER_INCH) * dpi + 1e-6));
	return {
		mm: { width, height },
		pixels: { width: dots(width), height: dots(height) },
		dpi,
		ptPerPx: width / MM_PER_PT / drawing.width
	};
}

/** Throws a SettingError if a file of this type cannot be made so large. */
export function checkPrintSize(type: string, { mm, pixels: { width, height } }: PrintSize): void {
	if (type === 'pdf' && Math.max(mm.width, mm.height) > LONGEST_PAGE)
		throw new SettingError(
			'width',
			`the PDF would be ${Math.round(mm.width)} × ${Math.round(mm.height)} mm, and ${LONGEST_PAGE} mm is the most; lower the width`
		);
	if (
		(type === 'png' || type === 'tiff') &&
		(width * height > MOST_PIXELS || Math.max(width, height) > LONGEST_SIDE)
	)
		throw new SettingError(
			'dpi',
			`the ${type.toUpperCase()} would be ${width} × ${height} px, and the most is ${LONGEST_SIDE} px a side and ${MOST_PIXELS / 1e6} million in all; lower the width or the dpi, or save a PDF`
		);
}
