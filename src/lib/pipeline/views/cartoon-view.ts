// The view of a cartoon, in which what it binds should not lie behind it.
import { apply, multiply, type Mat3 } from '../../math/mat3';
import { rotationFromAngles } from '../../math/rotation';
import { pointAt, type Vec3 } from '../../math/vec3';
import { backbonesOf } from '../../model/polymers/backbones';
import { HYDROGEN } from '../../model/elements';
import { isAdditive } from '../../model/polymers/ligands';
import type { Molecule } from '../../model/structure';

/** In Å. A residue in front of a point hides some of it within this distance. */
const HIDING_REACH = 3.2;
/** In degrees, about the long axis and the upright one. */
const ROLLS = [0, 180, 30, 150, 210, 330, 60, 120, 240, 300, 90, 270];
const YAWS = [0, 25, -25];
/** In shares of the ligands that are hidden: for a view at right angles to the usual one, and for the farthest ligand. */
const COST = { turn: 0.3, depth: 0.1 };
/** A larger structure, and one of many chains, is only turned over, which keeps its symmetry in sight. */
const MOST_TURNED = { residues: 1500, chains: 3 };
const MOST_SAMPLES = 40;

/** It shows the atoms that are drawn beside a protein, and its nucleic acid. */
export function cartoonView(molecule: Molecule, shown: readonly number[], usual: Mat3): Mat3 {
	const { positions, elements, residues = [] } = molecule;
	const backbones = backbonesOf(molecule);
	const tracesOf = (kind: string): number[] =>
		backbones.flatMap((own) => (own.kind === kind ? own.residues.map(({ trace }) => trace) : []));
	const bound = shown.filter((atom) => elements[atom] !== HYDROGEN && !isAdditive(residues[atom]));
	const [protein, featured] = [tracesOf('protein'), [...bound, ...tracesOf('nucleic')]];
	if (!protein.length || !featured.length) return usual;
	const stride = Math.ceil(featured.length / MOST_SAMPLES);
	const samples = featured.filter((_, k) => k % stride === 0);

	function costOf(rotation: Mat3): number {
		const seen = (atom: number): Vec3 => apply(rotation, pointAt(positions, atom));
		const traces = protein.map(seen);
		const costs = samples.map(seen).map(([x, y, z]) => {
			let [clear, before] = [1, 0];
			for (const point of traces) {
				if (point[2] < z) continue;
				before++;
				clear *= Math.min(1, 0.3 + (0.7 * ((point[0] - x) ** 2 + (point[1] - y) ** 2)) / HIDING_REACH ** 2);
			}
			return 1 - clear + (COST.depth * before) / traces.length;
		});
		return costs.reduce((sum, cost) => sum + cost) / costs.length;
	}

	const chains = backbones.filter(({ kind, followsBreak }) => kind === 'protein' && !followsBreak).length;
	const isTurned = protein.length <= MOST_TURNED.residues && chains <= MOST_TURNED.chains;
	let best = { rotation: usual, cost: Infinity };
	for (const roll of isTurned ? ROLLS : ROLLS.slice(0, 2))
		for (const yaw of isTurned ? YAWS : [0]) {
			const turn = rotationFromAngles([roll, yaw, 0]);
			const rotation = multiply(turn, usual);
			const cost = costOf(rotation) + COST.turn * (1 - Math.abs(turn[2][2]));
			if (cost < best.cost - 1e-3) best = { rotation, cost };
		}
	return best.rotation;
}
