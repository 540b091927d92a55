import { HYDROGEN } from '../../model/elements';
import { isPolymer, type Residue } from '../../model/polymers/residues';
import type { Bond, Structure } from '../../model/structure';
import { METAL } from '../element-facts';
import { UNKNOWN_ORDER } from './candidates';

/**
 * Gives bonds the orders of their residue's template. Hydrogens tell more than a template does, and a ligand
 * that has reacted, or that lacks one of the template's bonds, may be another molecule: those are left to geometry.
 */
export function setTemplateOrders(
	{ templates, residues, labels, elements }: Structure,
	bonds: readonly Bond[]
): void {
	if (!templates || !residues || !labels) return;
	const byName = new Map(templates.map(({ name, multipleBonds }) => [name, multipleBonds]));
	const unfit = new Set(residues.filter((_, atom) => elements[atom] === HYDROGEN));
	const inner = new Map<Residue, Bond[]>();
	for (const bond of bonds) {
		const [own, other] = [residues[bond.a], residues[bond.b]];
		if (bond.order !== UNKNOWN_ORDER || bond.image || METAL[elements[bond.a]] || METAL[elements[bond.b]])
			continue;
		if (own === other) {
			if (!inner.get(own)?.push(bond)) inner.set(own, [bond]);
		} else if (
			own.kind === 'amino acid' &&
			other.kind === 'amino acid' &&
			labels[bond.a] === 'C' &&
			labels[bond.b] === 'N'
		) {
			if (!unfit.has(own)) bond.order = 1;
		} else for (const residue of [own, other]) if (!isPolymer(residue)) unfit.add(residue);
	}
	for (const [residue, own] of inner) {
		const multiple = byName.get(residue.name);
		if (!multiple || unfit.has(residue)) continue;
		const orders = own.map((bond) => {
			const [first, second] = [labels[bond.a], labels[bond.b]];
			return (
				multiple.find(({ a, b }) => (a === first && b === second) || (a === second && b === first))?.order ??
				1
			);
		});
		if (isPolymer(residue) || orders.filter((order) => order > 1).length === multiple.length)
			own.forEach((bond, k) => (bond.order = orders[k]));
	}
}
