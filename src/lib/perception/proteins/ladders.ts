// Strands from the bridges between residues, by the rules of Kabsch and Sander, Biopolymers 22, 2577 (1983).

/** Two residues that face each other in a sheet, by their places in the protein; `i` is the earlier. */
export interface Bridge {
	i: number;
	j: number;
	/** 1 if the strands are parallel, and −1 if they are antiparallel. */
	sense: number;
}

/** A bulge has at most one extra residue on one strand, and four on the other. */
const [SHORT_STEP, LONG_STEP] = [2, 5];

/** The first and last residue of each side of each step of a ladder. A lone bridge makes none. */
export function ladderSpans(bridges: readonly Bridge[], runOf: readonly number[]): [number, number][] {
	const byFirst: Bridge[][] = [];
	for (const bridge of bridges) (byFirst[bridge.i] ??= []).push(bridge);
	const has = (i: number, j: number, sense: number): boolean =>
		byFirst[i]?.some((other) => other.j === j && other.sense === sense);
	const spans: [number, number][] = [];
	for (const { i, j, sense } of bridges) {
		const goesOn = has(i + 1, j + sense, sense);
		for (let step = 1; step <= (goesOn ? 1 : LONG_STEP); step++) {
			for (const next of byFirst[i + step] ?? []) {
				const across = sense * (next.j - j);
				if (next.sense !== sense || runOf[next.i] !== runOf[i] || runOf[next.j] !== runOf[j]) continue;
				const isBulge = across >= 0 && across <= (step <= SHORT_STEP ? LONG_STEP : SHORT_STEP);
				if (goesOn ? across === 1 : isBulge && !has(next.i - 1, next.j - sense, sense))
					spans.push([i, next.i], [Math.min(j, next.j), Math.max(j, next.j)]);
			}
		}
	}
	return spans;
}
