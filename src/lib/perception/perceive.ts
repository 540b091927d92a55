import { atomTableOf } from '../model/atom-table';
import { translationsOf } from '../model/cell';
import type { Molecule, Structure } from '../model/structure';
import { markAromaticRings } from './aromaticity';
import { UNKNOWN_ORDER } from './connectivity/candidates';
import { connect } from './connectivity/connectivity';
import { setTemplateOrders } from './connectivity/template-orders';
import { settleMultiplicity, signed } from './electrons';
import { hydrogenCoverage, NO_HYDROGENS } from './hydrogens';
import { chargeBareAnions } from './lewis/bare-charges';
import { guessCharge, isBelievable, rivalCharge } from './lewis/charge-guess';
import { settleKekuleTies } from './lewis/kekule-ties';
import { LewisSolver } from './lewis/lewis-solver';
import { isClusterAtom } from './lewis/sites';
import { assignMetalOrders, metalIonCharge, moveChargesToMetals } from './metals';
import { withPartialHydrogens } from './partial-hydrogens';
import { Skeleton } from './skeleton';

export interface PerceptionOptions {
	/** Overrule the file's. */
	charge?: number;
	multiplicity?: number;
	/** Ignore the file's bonds and formal charges. */
	rebuild?: boolean;
	/** A factor on the longest distance that counts as a bond; 1 if absent. */
	bondTolerance?: number;
}

const total = (charges: Int8Array): number => charges.reduce((sum, charge) => sum + charge, 0);

/** The structure with the options applied, and without what cannot be used. */
function effectiveInput(structure: Structure, options: PerceptionOptions, warnings: string[]): Structure {
	const input = { ...structure, cell: translationsOf(structure) };
	input.charge = options.charge ?? structure.charge;
	input.multiplicity = options.multiplicity ?? structure.multiplicity;
	if (structure.cell && !input.cell)
		warnings.push('The cell is too thin to be real, so no bonds were sought through its faces.');
	return input;
}

/** Sets the orders of the skeleton's bonds. Returns the total charge, if it can be told, and the ionic count's charges. */
function solveSkeleton(
	input: Structure,
	skeleton: Skeleton,
	coverage: Uint8Array,
	warnings: string[]
): { charge?: number; charges: Int8Array } {
	const solver = new LewisSolver(skeleton, coverage, input.formalCharges);
	const ions = metalIonCharge(skeleton);
	let charge = input.charge ?? (input.formalCharges && total(input.formalCharges));
	// The total constrains the Lewis structure only if every electron can be counted.
	const isCountable =
		ions !== undefined && !coverage.some((level, atom) => level || isClusterAtom(skeleton, atom));
	if (input.cell || ions === undefined) charge ??= 0;
	else if (isCountable) charge ??= guessCharge(solver, ions, input.multiplicity);
	const target = isCountable && !input.formalCharges ? charge! - ions : solver.naturalCharge;
	const { piBonds, charges } = solver.solve(target);
	if (input.charge !== undefined && isCountable) {
		const rival = rivalCharge(solver, ions, input.charge);
		if (rival !== undefined)
			warnings.push(
				`A charge of ${signed(input.charge)} does not fit the geometry, which suggests ${signed(rival)}.`
			);
	}
	const sum = total(charges) + (ions ?? 0);
	if (charge === undefined && Math.abs(sum) > 1 && !isBelievable(solver, { piBonds, charges }, sum))
		charge = 0;
	if (!solver.complete)
		warnings.push(
			'The search for bond orders stopped early in a large conjugated system; check its double bonds.'
		);
	settleKekuleTies(skeleton, piBonds);
	skeleton.edges.forEach((bond, edge) => bond.order === UNKNOWN_ORDER && (bond.order = 1 + piBonds[edge]));
	chargeBareAnions(skeleton, coverage, charges);
	return { charge, charges };
}

function perceiveAll(structure: Structure, options: PerceptionOptions): Molecule {
	const warnings = [...(structure.warnings ?? [])];
	const input = effectiveInput(structure, options, warnings);
	const bonds = connect(input, options.bondTolerance ?? 1, warnings);
	setTemplateOrders(input, bonds);
	const skeleton = new Skeleton(input, bonds);
	const coverage = hydrogenCoverage(skeleton, input.formalCharges);
	const lacksHydrogens = coverage.some(Boolean);

	const solved = solveSkeleton(input, skeleton, coverage, warnings);
	assignMetalOrders(input, skeleton, bonds, solved.charges);
	const rings = markAromaticRings(
		skeleton,
		solved.charges.map((charge, atom) => input.formalCharges?.[atom] || charge),
		coverage
	);
	moveChargesToMetals(skeleton, bonds, solved.charges, lacksHydrogens ? undefined : solved.charge);
	const formalCharges = input.formalCharges?.slice() ?? solved.charges;

	const charge = solved.charge ?? (coverage.includes(NO_HYDROGENS) ? 0 : total(formalCharges));
	if (charge !== 0 && input.charge === undefined && !input.formalCharges) {
		warnings.push(`No charge was given; ${signed(charge)} fits the geometry best.`);
	}
	const { elements, cell, periodic } = structure;
	const multiplicity =
		lacksHydrogens || input.cell
			? (input.multiplicity ?? 1)
			: settleMultiplicity(elements, charge, input.multiplicity, warnings);
	// In a very small cell a ring runs through copies of one atom, which a list of atoms cannot express.
	const aromaticRings = rings
		.map(({ vertices }) => vertices)
		.filter((atoms) => new Set(atoms).size === atoms.length);
	return {
		...atomTableOf(structure),
		cell,
		periodic,
		charge,
		multiplicity,
		bonds,
		formalCharges,
		aromaticRings,
		warnings
	};
}

/** Bonds, orders, formal charges and aromatic rings, from the geometry and whatever the file states. */
export function perceive(structure: Structure, options: PerceptionOptions = {}): Molecule {
	const stated = options.rebuild
		? { ...structure, bonds: undefined, templates: undefined, formalCharges: undefined }
		: structure;
	return withPartialHydrogens(stated, (input) => perceiveAll(input, options));
}
