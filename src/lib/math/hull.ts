export type Flat = readonly [number, number, ...number[]];

/** The indices of the corners of the convex hull in x and y, in order. Andrew's monotone chain. */
export function hull2d(points: readonly Flat[]): number[] {
	const sorted = [...points.keys()].sort(
		(a, b) => points[a][0] - points[b][0] || points[a][1] - points[b][1]
	);
	const turn = (o: Flat, a: Flat, b: Flat): number =>
		(a[0] - o[0]) * (b[1] - o[1]) - (a[1] - o[1]) * (b[0] - o[0]);
	const half = (order: number[]): number[] => {
		const chain: number[] = [];
		for (const next of order) {
			while (
				chain.length > 1 &&
				turn(points[chain[chain.length - 2]], points[chain[chain.length - 1]], points[next]) <= 1e-9
			)
				chain.pop();
			chain.push(next);
		}
		return chain.slice(0, -1);
	};
	return [...half(sorted), ...half(sorted.toReversed())];
}
