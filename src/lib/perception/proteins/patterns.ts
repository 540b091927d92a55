// The turns and bridges of a protein: from its hydrogen bonds, or where it has only Cα atoms, from their distances.
import { NeighborGrid } from '../../math/neighbor-grid';
import { add, distance, pointAt, sub, unit, type Vec3 } from '../../math/vec3';
import type { BackboneResidue } from '../../model/polymers/backbones';
import type { Bridge } from './ladders';

/** The amino acids of all chains in one row. */
export interface Protein {
	positions: Float64Array;
	residues: readonly BackboneResidue[];
	/** Which unbroken run each residue is in. */
	runOf: readonly number[];
}

export interface Patterns {
	/** Whether the C=O of residue `i` holds the N–H that is `length` residues on. */
	isTurn(i: number, length: number): boolean;
	bridges: Bridge[];
}

/** Kabsch and Sander's, in kcal Å/mol and kcal/mol. */
const COUPLING = 27.888;
const WEAKEST_BOND = -0.5;
/** In Å, from N to O: no bond reaches that energy from farther. */
const LONGEST_BOND = 5.2;

/** A grid of one atom of each residue that has it, and a search that gives residues. */
function searchAmong(
	{ positions, residues }: Protein,
	role: 'oxygen' | 'trace',
	radius: number
): (center: Vec3, visit: (residue: number) => void) => void {
	const owners = [...residues.keys()].filter((k) => residues[k][role] !== undefined);
	const points = new Float64Array(3 * owners.length);
	owners.forEach((k, point) => points.set(pointAt(positions, residues[k][role] ?? 0), 3 * point));
	const grid = new NeighborGrid(points, radius);
	return ([x, y, z], visit) => grid.forEachWithin(x, y, z, radius, (point) => visit(owners[point]));
}

/** For each residue, the two at most whose C=O bind its N–H best. */
function acceptorsOf(protein: Protein): number[][] {
	const { positions, residues, runOf } = protein;
	const [nitrogens, carbons, oxygens] = (['head', 'carbonyl', 'oxygen'] as const).map((role) =>
		residues.map(({ [role]: atom }) => (atom === undefined ? undefined : pointAt(positions, atom)))
	);
	const forEachOxygenNear = searchAmong(protein, 'oxygen', LONGEST_BOND);
	return residues.map(({ residue }, donor) => {
		const [n, lastC, lastO] = [nitrogens[donor], carbons[donor - 1], oxygens[donor - 1]];
		if (!n || !lastC || !lastO || runOf[donor - 1] !== runOf[donor] || /^[NC]?PRO$|^HYP$/.test(residue.name))
			return [];
		const h = add(n, unit(sub(lastC, lastO)));
		const bonds: { acceptor: number; energy: number }[] = [];
		forEachOxygenNear(n, (acceptor) => {
			const [c, o] = [carbons[acceptor], oxygens[acceptor]];
			if (!c || !o || acceptor === donor || acceptor === donor - 1) return;
			const energy =
				COUPLING * (1 / distance(o, n) + 1 / distance(c, h) - 1 / distance(o, h) - 1 / distance(c, n));
			if (energy < WEAKEST_BOND) bonds.push({ acceptor, energy });
		});
		return bonds
			.sort((a, b) => a.energy - b.energy)
			.slice(0, 2)
			.map(({ acceptor }) => acceptor);
	});
}

const isInner = ({ runOf }: Protein, i: number): boolean => i > 0 && runOf[i - 1] === runOf[i + 1];
const mayBridge = (protein: Protein, i: number, j: number): boolean =>
	j - i >= 3 && isInner(protein, i) && isInner(protein, j);

export function hydrogenBondPatterns(protein: Protein): Patterns {
	const acceptors = acceptorsOf(protein);
	const holds = (acceptor: number, donor: number): boolean => acceptors[donor].includes(acceptor);
	const bridges = new Map<number, Bridge>();
	function tryBridge(a: number, b: number): void {
		const [i, j] = a < b ? [a, b] : [b, a];
		if (!mayBridge(protein, i, j)) return;
		const isParallel = (holds(i - 1, j) && holds(j, i + 1)) || (holds(j - 1, i) && holds(i, j + 1));
		if (isParallel || (holds(i, j) && holds(j, i)) || (holds(i - 1, j + 1) && holds(j - 1, i + 1)))
			bridges.set(i * acceptors.length + j, { i, j, sense: isParallel ? 1 : -1 });
	}
	acceptors.forEach((own, donor) => {
		for (const acceptor of own) {
			tryBridge(acceptor, donor);
			tryBridge(acceptor + 1, donor);
			tryBridge(acceptor + 1, donor - 1);
		}
	});
	return { isTurn: (i, length) => holds(i, i + length), bridges: [...bridges.values()] };
}

/** In Å, between Cα atoms: three and four apart in an α helix; two apart in a strand; across a sheet, and beside that. */
const [HELIX_THIRD, HELIX_FOURTH, EXTENDED, ACROSS, BESIDE] = [5.9, 6.8, 5.7, 5.7, 6.6];

export function tracePatterns(protein: Protein): Patterns {
	const points = protein.residues.map(({ trace }) => pointAt(protein.positions, trace));
	const apart = (a: number, b: number): number => distance(points[a], points[b]);
	const isExtended = (i: number): boolean => apart(i - 1, i + 1) > EXTENDED;
	const forEachNear = searchAmong(protein, 'trace', ACROSS);
	const bridges: Bridge[] = [];
	points.forEach((point, i) =>
		forEachNear(point, (j) => {
			if (!mayBridge(protein, i, j) || !isExtended(i) || !isExtended(j)) return;
			const sense = [1, -1].find(
				(step) => apart(i + 1, j + step) < BESIDE && apart(i - 1, j - step) < BESIDE
			);
			if (sense) bridges.push({ i, j, sense });
		})
	);
	const isTurn = (i: number, length: number): boolean =>
		length === 4 && apart(i, i + 4) < HELIX_FOURTH && apart(i, i + 3) < HELIX_THIRD;
	return { isTurn, bridges };
}
