import { norm } from '../math/vec3';
import { CARBON, covalentRadius, NITROGEN, OXYGEN } from '../model/elements';
import type { Atoms, Bond } from '../model/structure';
import { UNKNOWN_ORDER } from './connectivity/candidates';
import { GROUP, METAL, S_BLOCK } from './element-facts';
import { bondVector, type Skeleton } from './skeleton';

/** Over the sum of the covalent radii. Terminal oxo and imido bonds are at 0.72 to 0.85; water is above 0.9. */
const MULTIPLE_BOND_STRETCH = 0.86;

/** The total charge of the metal ions, if it is certain: all are s-block, none is bonded to another, and there is a non-metal. */
export function metalIonCharge({ elements, metalBonds }: Skeleton): number | undefined {
	if (elements.every((element) => METAL[element])) return undefined;
	let total = 0;
	for (let atom = 0; atom < elements.length; atom++) {
		if (!METAL[elements[atom]]) continue;
		if (!S_BLOCK[elements[atom]] || metalBonds[atom]) return undefined;
		total += GROUP[elements[atom]];
	}
	return total;
}

function coordinateOrder(atoms: Atoms, skeleton: Skeleton, bond: Bond, charges: Int8Array): number {
	const { elements } = atoms;
	const [metal, donor] = METAL[elements[bond.a]] ? [bond.a, bond.b] : [bond.b, bond.a];
	if (elements[donor] !== OXYGEN && elements[donor] !== NITROGEN) return 1;
	if (GROUP[elements[metal]] < 3 || GROUP[elements[metal]] > 10 || skeleton.metalBonds[donor] > 1) return 1;
	const usual = covalentRadius(elements[metal]) + covalentRadius(elements[donor]);
	if (norm(bondVector(atoms, bond)) > MULTIPLE_BOND_STRETCH * usual) return 1;
	if (skeleton.degree(donor) === 0) return elements[donor] === OXYGEN ? 2 : 3;
	return charges[donor] === -2 ? 2 : 1;
}

/** Bonds to metals are single, but for oxo, nitrido and imido ligands. The skeleton's orders must be known. */
export function assignMetalOrders(atoms: Atoms, skeleton: Skeleton, bonds: Bond[], charges: Int8Array): void {
	for (const bond of bonds)
		if (bond.order === UNKNOWN_ORDER) bond.order = coordinateOrder(atoms, skeleton, bond, charges);
}

/**
 * Turns the ionic count into the way complexes are drawn: donors carry no charge, and the metals hold what is left
 * of the total.
 */
export function moveChargesToMetals(
	skeleton: Skeleton,
	bonds: Bond[],
	charges: Int8Array,
	total?: number
): void {
	const { elements, metalBonds } = skeleton;
	const metals: number[] = [];
	elements.forEach((element, atom) => METAL[element] && metals.push(atom));
	if (!metals.length) return;
	const areIons = metalIonCharge(skeleton) !== undefined;
	const isIon = (atom: number): boolean => S_BLOCK[elements[atom]] === 1 && metals.length < elements.length;
	for (const atom of metals) if (isIon(atom) && !metalBonds[atom]) charges[atom] = GROUP[elements[atom]];
	// M–C≡O and M–C≡N–R are drawn without their inner pair of charges.
	for (let atom = 0; atom < elements.length; atom++) {
		if (!metalBonds[atom] || elements[atom] !== CARBON || charges[atom] !== -1) continue;
		const cation = skeleton.neighbors(atom).find((other) => charges[other] === 1);
		if (cation !== undefined) charges[atom] = charges[cation] = 0;
	}
	for (const { a, b } of bonds) {
		if (METAL[elements[a]] === METAL[elements[b]]) continue;
		const [metal, donor] = METAL[elements[a]] ? [a, b] : [b, a];
		if (charges[donor] >= 0) continue;
		if (!areIons) {
			charges[donor] = 0;
			if (charges[metal] > 0) charges[metal]--;
		} else if (charges[metal] > 0 && (GROUP[elements[metal]] === 2 || elements[donor] === CARBON)) {
			// RLi and RMgX are drawn neutral; an alkali salt keeps its charges.
			charges[metal]--;
			charges[donor]++;
		}
	}
	if (total === undefined || areIons) return;
	const open = metals.filter((atom) => !isIon(atom));
	const share = (total - charges.reduce((sum, charge) => sum + charge, 0)) / open.length;
	// A share that is uneven or large would be a guess at oxidation states.
	if (Number.isInteger(share) && Math.abs(share) <= 4) for (const atom of open) charges[atom] = share;
}
