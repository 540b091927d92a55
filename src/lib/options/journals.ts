/** What a publisher asks of a figure. Lengths are in mm, text and lines in pt. docs/guide.md has the sources. */
export interface Journal {
	title: string;
	width: number;
	height: number;
	dpi: number;
	leastDpi: number;
	leastFont: number;
	leastLine?: number;
	wantsLiveText?: boolean;
	/** The entry for its two columns. */
	wider?: string;
}

const NATURE = { title: 'Nature', height: 170, dpi: 450, leastDpi: 300, leastFont: 5, wantsLiveText: true };
const ACS = { title: 'ACS', height: 232.8, dpi: 300, leastDpi: 300, leastFont: 4.5, leastLine: 0.5 };
const RSC = { title: 'RSC', height: 233, dpi: 600, leastDpi: 600, leastFont: 7 };

export const JOURNALS = {
	nature: { ...NATURE, width: 89, wider: 'nature-double' },
	'nature-double': { ...NATURE, width: 183 },
	acs: { ...ACS, width: 82.55, wider: 'acs-double' },
	'acs-double': { ...ACS, width: 177.8 },
	'acs-toc': { ...ACS, width: 82.55, height: 44.45, leastFont: 6 },
	rsc: { ...RSC, width: 83, wider: 'rsc-double' },
	'rsc-double': { ...RSC, width: 171 },
	'rsc-toc': { ...RSC, width: 80, height: 40 }
} satisfies Record<string, Journal>;

export const JOURNAL_NAMES = Object.keys(JOURNALS) as (keyof typeof JOURNALS)[];
