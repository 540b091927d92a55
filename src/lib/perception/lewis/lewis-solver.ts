import { Graph } from '../../math/graph';
import type { Skeleton } from '../skeleton';
import type { AtomState } from './atom-states';
import { balanceCharge, type Balance } from './charge-balance';
import { searchForms, type Form } from './form-search';
import { findPiBonds, type PiBond } from './pi-bonds';
import { statesOfAtoms } from './sites';
import { planSweep, type SweepStep } from './sweep';
import { cheapest, kekulizeWideSystems } from './wide-systems';

export interface LewisStructure {
	/** For each bond of the skeleton, beyond its stated order. */
	piBonds: Uint8Array;
	charges: Int8Array;
}

/** Writes a form's choices into a structure, or with `erase` takes them out. */
function record(last: Form, { piBonds, charges }: LewisStructure, erase = false): void {
	for (let form: Form | undefined = last; form?.step; form = form.previous) {
		if ('bond' in form.step) piBonds[form.step.bond.edge] = erase ? 0 : form.value;
		else charges[form.step.atom] = erase ? 0 : form.value;
	}
}

/** Splits a skeleton into conjugated systems, and finds their cheapest Lewis forms. */
export class LewisSolver {
	/** False once any search has met its bound. */
	complete = true;
	/** The sum of the formal charges when every system takes its cheapest form. */
	readonly naturalCharge: number;
	private readonly states: (readonly AtomState[])[];
	private readonly natural: LewisStructure;
	/** The systems are the components of these graphs, and ions or radicals of one atom. */
	private readonly graphs: Graph<PiBond>[] = [];
	private readonly loneAtoms: number[] = [];
	/** Only sought when the natural charge is not the one wanted. */
	private formsByCharge?: Form[][];

	constructor(
		readonly skeleton: Skeleton,
		readonly coverage: Uint8Array,
		statedCharges?: Int8Array
	) {
		this.states = statesOfAtoms(skeleton, coverage, statedCharges);
		this.natural = { piBonds: new Uint8Array(skeleton.edges.length), charges: new Int8Array(skeleton.size) };
		const isSwept = new Uint8Array(skeleton.size);
		const matched = new Uint8Array(skeleton.size);
		const wide = this.solveSystems(findPiBonds(skeleton, this.states, coverage), isSwept);
		if (wide.length) {
			const { doubles, patches, complete } = kekulizeWideSystems(wide, this.states, skeleton.elements);
			if (this.solveSystems(patches, isSwept).length || !complete) this.complete = false;
			for (const { a, b, edge } of doubles)
				if (!isSwept[a]) this.natural.piBonds[edge] = matched[a] = matched[b] = 1;
		}
		for (let atom = 0; atom < skeleton.size; atom++) if (!isSwept[atom]) this.settleAtom(atom, matched[atom]);
		this.naturalCharge = this.natural.charges.reduce((sum, charge) => sum + charge, 0);
	}

	/** Returns the bonds of the systems that are too wide to sweep. */
	private solveSystems(bonds: PiBond[], isSwept: Uint8Array): PiBond[] {
		if (!bonds.length) return [];
		const graph = new Graph(isSwept.length, bonds);
		this.graphs.push(graph);
		graph.forEachComponent((atoms) => {
			const sweep = planSweep(graph, atoms);
			if (!sweep) return;
			record(this.search(sweep, false)[0], this.natural);
			for (const atom of atoms) isSwept[atom] = 1;
		}, 2);
		return bonds.filter(({ a }) => !isSwept[a]);
	}

	private settleAtom(atom: number, pi: number): void {
		if (this.states[atom].some((state) => state.pi === pi && !state.charge && !state.cost)) return;
		const states = this.states[atom].filter((state) => state.pi === pi);
		if (states.length) this.natural.charges[atom] = cheapest(states).charge;
		if (pi === 0 && states.length > 1) this.loneAtoms.push(atom);
	}

	private search(sweep: SweepStep[], everyCharge: boolean): Form[] {
		const { forms, complete } = searchForms(sweep, this.states, everyCharge);
		if (!complete || !forms.length) this.complete = false;
		return forms.length ? forms : [{ cost: 0, charge: 0, frontier: 0, value: 0 }];
	}

	/** For each system, its natural form and then the cheapest of each other charge. */
	private searchEveryCharge(): Form[][] {
		const systems: Form[][] = [];
		const add = (sweep?: SweepStep[]): void => {
			if (!sweep) return;
			const [best] = this.search(sweep, false);
			systems.push([best, ...this.search(sweep, true).filter((form) => form.charge !== best.charge)]);
		};
		for (const graph of this.graphs) graph.forEachComponent((atoms) => add(planSweep(graph, atoms)), 2);
		for (const atom of this.loneAtoms) add([{ atom, slot: 0 }]);
		return systems;
	}

	/** The cheapest change that makes the charges add up to `charge`, or as near to it as is reasonable. */
	balance(charge: number): Balance {
		if (charge === this.naturalCharge) return { swaps: [], extraCost: 0 };
		this.formsByCharge ??= this.searchEveryCharge();
		return balanceCharge(this.formsByCharge, charge - this.naturalCharge);
	}

	solve(charge: number): LewisStructure {
		const structure = { piBonds: this.natural.piBonds.slice(), charges: this.natural.charges.slice() };
		for (const [old, replacement] of this.balance(charge).swaps) {
			record(old, structure, true);
			record(replacement, structure);
		}
		return structure;
	}
}
