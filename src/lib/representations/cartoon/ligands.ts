// How ligands, metals and water stand out beside a cartoon.
import type { Color } from '../../math/color';
import { distance, centroid, type Vec3 } from '../../math/vec3';
import { CARBON, isMetal, symbolOf } from '../../model/elements';
import { atomsByResidue } from '../../model/polymers/residues';
import type { StyledStructure } from '../structure/draw-structure';
import { restyle } from '../structure/shown-atoms';

/** Atom sizes, for what would be only a dot among sticks. */
const BALL = { metal: 2.7, other: 2.4 };
/** In Å. A cartoon of this radius of gyration has its ligands at their plain size. */
const PLAIN_RADIUS = 4.5;
const LARGEST_GROWTH = 4;

/** The factor at which a ligand looks about as thick in a large cartoon as in a small one. */
export function growthAmong(points: readonly Vec3[]): number {
	const middle = centroid(points);
	const radius = Math.sqrt(
		points.reduce((sum, point) => sum + distance(point, middle) ** 2, 0) / points.length
	);
	return Math.min(LARGEST_GROWTH, Math.sqrt(Math.max(1, radius / PLAIN_RADIUS || 1)));
}

/** No scheme of a cartoon has magenta. In a pocket orange is the usual choice, but phosphorus and iron have it too. */
export function carbonColorOf(ligand: readonly number[], elements: Uint8Array, isPocket: boolean): Color {
	if (!isPocket) return '#e04fd0';
	return ligand.some((atom) => ['P', 'Fe', 'Se'].includes(symbolOf(elements[atom]))) ? '#3dbb6c' : '#f59a23';
}

export function styleLigands(
	ligand: readonly number[],
	carbonColor: Color,
	growth: number,
	{ atoms, colorMap }: StyledStructure
): void {
	const own = ligand.map((index) => atoms[index]);
	for (const atom of own) if (atom.element === CARBON && !atom.tint && !colorMap) atom.color = carbonColor;
	restyle(own, ({ atomScale, bondWidth }) => ({
		atomScale: growth * atomScale,
		bondWidth: growth * bondWidth
	}));
}

/** Metals and lone atoms become balls, in a style that has none. */
export function addBalls(
	shown: readonly number[],
	growth: number,
	ionSize: number,
	{ atoms, selection }: StyledStructure
): void {
	const { residues = [], elements } = selection.molecule;
	const groups = atomsByResidue(selection.molecule);
	for (const atom of shown.map((index) => atoms[index])) {
		const residue = residues[atom.index];
		const isLone =
			residue.kind === 'water'
				? elements[atom.index] > 1
				: residue.kind === 'other' && groups.get(residue)?.length === 1;
		if (atom.style.atomScale || !(isLone || isMetal(atom.element))) continue;
		const size = isMetal(atom.element) ? BALL.metal * growth * (isLone ? ionSize : 1) : BALL.other;
		atom.style = { ...atom.style, atomScale: size };
	}
}
