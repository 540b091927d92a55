// A drawing as a file. The heavy writers load when they are first asked for.
import { toPixels, toPng, type WasmLoader } from '../export/png';
import { withChunks } from '../export/png-chunks';
import { toSvg, type SvgOptions } from '../export/svg';
import { withLegibleLines } from '../page/print-lines';
import { checkPrintSize, printSize, type PrintSettings, type PrintSize } from '../page/print-size';
import type { Drawing } from '../render/types';

export type { Drawing };

export const STILL_TYPES = ['svg', 'png', 'pdf', 'tiff'] as const;
export type StillType = (typeof STILL_TYPES)[number];

export interface StillOptions {
	/** ASCII without XML's special characters, which an SVG or PNG carries. */
	embedded?: string;
	loadWasm: WasmLoader;
}

function svgSize({ mm, pixels }: PrintSize, { width, journal }: PrintSettings): SvgOptions['size'] {
	if (width.endsWith('px'))
		return { width: pixels.width, height: (pixels.width * mm.height) / mm.width, unit: 'px' };
	return width === 'auto' && journal === 'none' ? undefined : { ...mm, unit: 'mm' };
}

/** Rejects with a SettingError, before any work, if the file would be too large to make. */
export async function stillOf(
	type: StillType,
	drawn: Drawing,
	settings: PrintSettings,
	{ embedded, loadWasm }: StillOptions
): Promise<Uint8Array | string> {
	const drawing = withLegibleLines(drawn, settings);
	const size = printSize(drawing, settings);
	checkPrintSize(type, size);
	if (type === 'svg' || type === 'pdf') {
		const shapes = settings.outlineText
			? (await import('../export/outlines')).withOutlinedText(drawing)
			: drawing;
		if (type === 'svg') return toSvg(shapes, { size: svgSize(size, settings), embedded });
		return (await import('../export/pdf')).toPdf(shapes, size.ptPerPx);
	}
	const svg = toSvg(drawing, { size: { ...size.pixels, unit: 'px' }, isStretched: true });
	if (type === 'png') return withChunks(await toPng(svg, 1, loadWasm), size.dpi, embedded);
	const { toTiff } = await import('../export/tiff');
	return toTiff(await toPixels(svg, 1, loadWasm), size.dpi, !drawing.background);
}
