import { BORON, CARBON, HYDROGEN, NITROGEN, OXYGEN } from '../../model/elements';
import { FLUORINE, GROUP, holdsHydride, METAL, PERIOD } from '../element-facts';
import { cosineBetween, type Candidate, type CandidateNetwork } from './candidate-network';

const COS_70 = 0.342;
const COS_80 = 0.174;
const COS_83 = 0.122;

const MOST_NEIGHBORS: Record<number, number> = {
	[HYDROGEN]: 1,
	[BORON]: 4,
	[CARBON]: 4,
	[NITROGEN]: 4,
	[OXYGEN]: 3,
	[FLUORINE]: 1
};

/** Electron-deficient and hypervalent bridges: B–H–B, borane and carborane cages, Sb–F–Sb. */
function mayExceedValence(network: CandidateNetwork, atom: number): boolean {
	const element = network.elements[atom];
	const neighbors = network.neighbors(atom).map((other) => network.elements[other]);
	if (element === FLUORINE)
		return neighbors.every((other) => other === BORON || (PERIOD[other] > 2 && GROUP[other] !== 17));
	const borons = neighbors.filter((other) => other === BORON).length;
	if (element === HYDROGEN) return borons === neighbors.length;
	return borons >= (element === BORON ? 1 : 2);
}

/** Whether both atoms have the five or more neighbours of a vertex in a borane, carborane or metallaborane. */
function joinsCageVertices(network: CandidateNetwork, { a, b }: Candidate): boolean {
	const [lighter, heavier] = [network.elements[a], network.elements[b]].sort((x, y) => x - y);
	return (
		lighter === BORON && heavier <= CARBON && [a, b].every((atom) => network.neighbors(atom).length >= 5)
	);
}

/** A three-membered ring has angles near 60°. A wide one means a 1,3 distance, or a four-membered ring's diagonal. */
function crossesRing(network: CandidateNetwork, bond: Candidate, edge: number): boolean {
	const limit = bond.stretch > 1.15 ? COS_70 : COS_80;
	// A cage's triangles are lopsided where a small carbon meets two borons, but its open faces are square or wider.
	const limitAt = (atom: number): number =>
		[BORON, CARBON].includes(network.elements[atom]) && joinsCageVertices(network, bond) ? COS_83 : limit;
	const bridges = network
		.bridges(edge)
		.filter(({ atom, toA, toB }) => !network.metalEnds(toA) && cosineBetween(toA, toB, bond) < limitAt(atom));
	const hydrogens = bridges.filter(({ atom }) => network.elements[atom] === HYDROGEN);
	// One hydrogen spans a true edge of a cage, or is migrating; two are diborane's bridge.
	if (hydrogens.length > 1) return true;
	return bridges.some(
		({ atom, toA, toB }) =>
			network.elements[atom] !== HYDROGEN && bond.stretch > Math.max(toA.stretch, toB.stretch)
	);
}

/** A long extra contact at a heavy chalcogen or halogen is a σ-hole interaction. */
function isSigmaHole({ elements, covalentDegrees }: CandidateNetwork, atom: number): boolean {
	const group = GROUP[elements[atom]];
	return PERIOD[elements[atom]] > 2 && (group === 16 || group === 17) && covalentDegrees[atom] > 18 - group;
}

/** Two ligands of one metal are crowded together: a silyl beside a hydride or a carbonyl. Cages and H₂ are not meant. */
function areOnlyCisLigands(network: CandidateNetwork, bond: Candidate, edge: number): boolean {
	const ends = [network.elements[bond.a], network.elements[bond.b]];
	if (ends.includes(BORON) || ends.every((element) => element === HYDROGEN)) return false;
	// The Si–H bond of a σ complex is up to 1.75 Å long.
	if (ends.includes(HYDROGEN) && ends.some(holdsHydride) && bond.stretch < 1.23) return false;
	return network
		.bridges(edge)
		.some(({ atom, toA, toB }) => METAL[network.elements[atom]] && Math.max(toA.stretch, toB.stretch) < 1.1);
}

/** Whether the bond lies between two triangles, as on a boron atom that caps a ring. */
function isCageEdge(network: CandidateNetwork, { a, b }: Candidate, edge: number): boolean {
	const { elements } = network;
	const corners = network.bridges(edge).filter(({ atom }) => elements[atom] !== HYDROGEN);
	return (elements[a] === BORON || elements[b] === BORON) && corners.length >= 2;
}

/** Strikes out false bonds between non-metals. */
export function pruneCovalent(network: CandidateNetwork): void {
	const { elements, covalentDegrees } = network;
	const isCrowded = (atom: number): boolean => covalentDegrees[atom] > (MOST_NEIGHBORS[elements[atom]] ?? 8);
	const isCovalent = (bond: Candidate): boolean => !network.metalEnds(bond);
	const mustGo = (bond: Candidate, atom: number): boolean => {
		if (!isCrowded(atom) || mayExceedValence(network, atom)) return false;
		// A fifth bond of ordinary length is real, as in CH₅⁺.
		const isCarbonium = elements[atom] === CARBON && covalentDegrees[atom] === 5 && bond.stretch < 1.15;
		return !isCarbonium || elements[bond.a === atom ? bond.b : bond.a] !== HYDROGEN;
	};
	network.dropWhere(
		(bond) => bond.stretch > 1.03 && isCovalent(bond),
		(bond, edge) => crossesRing(network, bond, edge)
	);
	network.dropWhere(
		(bond) => bond.stretch > 1.2 && isCovalent(bond),
		(bond, edge) =>
			isSigmaHole(network, bond.a) || isSigmaHole(network, bond.b) || areOnlyCisLigands(network, bond, edge)
	);
	network.dropWhere(
		(bond) => (isCrowded(bond.a) || isCrowded(bond.b)) && isCovalent(bond),
		(bond, edge) => (mustGo(bond, bond.a) || mustGo(bond, bond.b)) && !isCageEdge(network, bond, edge)
	);
}
