import type { AtomState } from './atom-states';
import type { SweepStep } from './sweep';

/** A Lewis form, whole or in part, as its last choice and a link to those before. */
export interface Form {
	cost: number;
	charge: number;
	/** Two bits for each slot: the π bonds that its atom has so far. */
	frontier: number;
	/** The last choice that was not "nothing": π bonds for a bond, or a charge for an atom. */
	step?: SweepStep;
	value: number;
	previous?: Form;
}

export interface SearchResult {
	/** Cheapest first. */
	forms: Form[];
	complete: boolean;
}

/** A partial form this much dearer than the best has several more charges or radicals, and cannot catch up. */
const COST_WINDOW = 40;
const MAX_PARTIAL_FORMS = 3000;
/** Above any frontier's code. */
const CHARGE_STRIDE = 2 ** 22;

function survivors(found: Map<number, Form>): Form[] {
	let least = Infinity;
	for (const { cost } of found.values()) if (cost < least) least = cost;
	const forms: Form[] = [];
	for (const form of found.values()) if (form.cost <= least + COST_WINDOW) forms.push(form);
	return forms;
}

const byCost = (x: Form, y: Form): number => x.cost - y.cost;

/**
 * The cheapest form of one conjugated system, or with `everyCharge` the cheapest for each net charge. Dynamic
 * programming: of the partial forms that look the same at the frontier, only the cheapest goes on.
 */
export function searchForms(
	steps: SweepStep[],
	states: (readonly AtomState[])[],
	everyCharge: boolean
): SearchResult {
	let forms: Form[] = [{ cost: 0, charge: 0, frontier: 0, value: 0 }];
	let complete = true;
	const capacityOf = (atom: number): number => states[atom][states[atom].length - 1].pi;
	for (const step of steps) {
		const found = new Map<number, Form>();
		const extend = (form: Form, cost: number, charge: number, frontier: number, value: number): void => {
			const key = everyCharge ? frontier + charge * CHARGE_STRIDE : frontier;
			const rival = found.get(key);
			if (rival && rival.cost <= cost) return;
			found.set(
				key,
				value
					? { cost, charge, frontier, step, value, previous: form }
					: { cost, charge, frontier, step: form.step, value: form.value, previous: form.previous }
			);
		};
		for (const form of forms) {
			const { cost, charge, frontier } = form;
			if ('bond' in step) {
				const { bond, slotA, slotB } = step;
				const roomA = capacityOf(bond.a) - ((frontier >> (2 * slotA)) & 3);
				const roomB = capacityOf(bond.b) - ((frontier >> (2 * slotB)) & 3);
				for (let pi = 0; pi < bond.costs.length && pi <= roomA && pi <= roomB; pi++) {
					extend(
						form,
						cost + bond.costs[pi],
						charge,
						frontier + (pi << (2 * slotA)) + (pi << (2 * slotB)),
						pi
					);
				}
			} else {
				const pi = (frontier >> (2 * step.slot)) & 3;
				for (const state of states[step.atom]) {
					if (state.pi !== pi) continue;
					extend(
						form,
						cost + state.cost,
						charge + state.charge,
						frontier - (pi << (2 * step.slot)),
						state.charge
					);
				}
			}
		}
		forms = survivors(found);
		if (forms.length > MAX_PARTIAL_FORMS) {
			forms = forms.sort(byCost).slice(0, MAX_PARTIAL_FORMS);
			complete = false;
		}
	}
	return { forms: forms.sort(byCost), complete };
}
