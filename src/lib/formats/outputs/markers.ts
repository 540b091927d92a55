// Finds the next of many markers in a long text. A regular expression skips ahead by the length of its shortest
// alternative, and poorly if they begin with spaces. So it gets the long markers, without their indentation.

/** In characters. A shorter marker is sought by itself. */
const SHORTEST_TOGETHER = 7;

export interface Found {
	marker: string;
	start: number;
}

type Search = (from: number) => Found;

const NOWHERE: Found = { marker: '', start: Infinity };

const indentOf = (marker: string): number => marker.search(/[^ ]/);
const escaped = (text: string): string => text.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&');

function searchAlone(text: string, marker: string): Search {
	const indent = indentOf(marker);
	const word = marker.slice(indent);
	return (from) => {
		for (let at = text.indexOf(word, from + indent); at >= 0; at = text.indexOf(word, at + 1))
			if (text.startsWith(marker, at - indent)) return { marker, start: at - indent };
		return NOWHERE;
	};
}

function searchTogether(text: string, markers: readonly string[]): Search {
	const sorted = markers.toSorted((a, b) => indentOf(b) - indentOf(a));
	const words = sorted.map((marker) => marker.slice(indentOf(marker)));
	const pattern = new RegExp(words.map(escaped).join('|'), 'g');
	return (from) => {
		pattern.lastIndex = from;
		for (let match; (match = pattern.exec(text)); pattern.lastIndex = match.index + 1) {
			for (let k = 0; k < sorted.length; k++) {
				const start = match.index + words[k].length - sorted[k].length;
				if (words[k][0] === match[0][0] && start >= from && text.startsWith(sorted[k], start))
					return { marker: sorted[k], start };
			}
		}
		return NOWHERE;
	};
}

/** What it gives finds the first marker at or after an offset. */
export function markerFinder(text: string, markers: readonly string[]): (from: number) => Found | undefined {
	const isShort = (marker: string): boolean => marker.length - indentOf(marker) < SHORTEST_TOGETHER;
	const long = markers.filter((marker) => !isShort(marker));
	const searches = [
		...(long.length ? [searchTogether(text, long)] : []),
		...markers.filter(isShort).map((marker) => searchAlone(text, marker))
	];
	const ahead = searches.map((search) => search(0));
	let last = 0;
	return (from) => {
		let first = NOWHERE;
		for (let k = 0; k < searches.length; k++) {
			if (ahead[k].start < from || from < last) ahead[k] = searches[k](from);
			if (ahead[k].start < first.start) first = ahead[k];
		}
		last = from;
		return first === NOWHERE ? undefined : first;
	};
}
