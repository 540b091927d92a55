/** One of the parallel sticks that make up a bond. Lengths are in bond widths. */
export interface Stripe {
	width: number;
	/** From the bond's axis; positive is the inner side. */
	shift: number;
	isDashed: boolean;
	/** It lies beside a stripe on the axis, and stops short of the corners. */
	isInset?: boolean;
}

export interface StripeOptions {
	/** Between stripes. */
	gap: number;
	/** Keep the solid line on the axis, so that a chain with no spheres stays joined. */
	keepsAxis: boolean;
	/** Lines are all of one weight, as in a skeletal formula. */
	isUniform: boolean;
}

const SOLID_WIDTH = 0.66;
const DASHED_WIDTH = 0.56;

/** Each whole unit of order is a solid stripe, and any remainder one dashed stripe on the inner side. */
export function stripesOf(order: number, { gap, keepsAxis, isUniform }: StripeOptions): Stripe[] {
	if (order === 1) return [{ width: 1, shift: 0, isDashed: false }];
	const stripes = Array.from({ length: Math.ceil(order) }, (_, index): Stripe => {
		const isDashed = index >= Math.floor(order);
		return { width: isDashed ? DASHED_WIDTH : isUniform ? 1 : SOLID_WIDTH, shift: 0, isDashed };
	});
	if (stripes.length === 1) return [{ ...stripes[0], width: SOLID_WIDTH }];
	if (keepsAxis && stripes.length === 2) {
		const side = stripes[1];
		return [
			{ width: 1, shift: 0, isDashed: false },
			{ ...side, shift: (1 + side.width) / 2 + 1.5 * gap, isInset: true }
		];
	}
	let edge = -(stripes.reduce((sum, { width }) => sum + width + gap, 0) - gap) / 2;
	return stripes.map((stripe) => {
		const shift = edge + stripe.width / 2;
		edge += stripe.width + gap;
		return { ...stripe, shift: Math.abs(shift) < 1e-9 ? 0 : shift };
	});
}
