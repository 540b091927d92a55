import type { Form } from './form-search';

export interface Balance {
	/** For each system that changes: its cheapest form, and the one that replaces it. */
	swaps: [Form, Form][];
	/** The cost above that of every system's cheapest form. */
	extraCost: number;
}

/** For each unit of charge that no atom is given. Naphthalene's radical anion keeps its rings this way. */
const UNPLACED_COST = 14;
const MAX_SYSTEMS = 100;

interface Selection {
	cost: number;
	system?: number;
	form?: Form;
	previous?: Selection;
}

/** Picks among each system's forms (cheapest first), so that the total charge changes by `change` at the least cost. */
export function balanceCharge(systems: Form[][], change: number): Balance {
	const priceOf = (forms: Form[]): number =>
		forms.reduce((least, { cost, charge }) => {
			const gain = (charge - forms[0].charge) * Math.sign(change);
			return gain > 0 ? Math.min(least, (cost - forms[0].cost) / gain) : least;
		}, 1e9);
	const prices = systems.map(priceOf);
	const promising = [...systems.keys()].sort((x, y) => prices[x] - prices[y]).slice(0, MAX_SYSTEMS);

	let selections = new Map<number, Selection>([[0, { cost: 0 }]]);
	for (const system of promising) {
		const [base, ...others] = systems[system];
		const next = new Map(selections);
		for (const [sum, previous] of selections) {
			for (const form of others) {
				const total = sum + form.charge - base.charge;
				const cost = previous.cost + form.cost - base.cost;
				if (Math.abs(total - change / 2) > Math.abs(change) / 2 + 2) continue;
				if (cost < (next.get(total)?.cost ?? Infinity)) next.set(total, { cost, system, form, previous });
			}
		}
		selections = next;
	}

	const swaps: Balance['swaps'] = [];
	let best: Selection | undefined;
	let extraCost = Infinity;
	for (const [sum, selection] of selections) {
		const cost = selection.cost + UNPLACED_COST * Math.abs(sum - change);
		if (cost < extraCost) [best, extraCost] = [selection, cost];
	}
	for (; best?.form; best = best.previous) swaps.push([systems[best.system!][0], best.form]);
	return { swaps, extraCost };
}
