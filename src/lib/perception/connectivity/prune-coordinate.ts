// Which non-metals near a metal are its ligands.
import { BORON, CARBON, HYDROGEN } from '../../model/elements';
import { GROUP, holdsHydride, METAL, PERIOD, S_BLOCK } from '../element-facts';
import { cosineBetween, type Candidate, type CandidateNetwork } from './candidate-network';

const COS_88 = 0.035;
const COS_78 = 0.208;

/** A candidate bond from a metal to a non-metal. */
interface Coordination {
	metal: number;
	donor: number;
	bond: Candidate;
	edge: number;
}

/** The elements of the non-metals that an atom is bonded to. */
const partnersOf = (network: CandidateNetwork, atom: number): number[] =>
	network
		.neighbors(atom)
		.map((other) => network.elements[other])
		.filter((element) => !METAL[element]);

/** Groups 3 and 4 and the f-block. Their tabulated radii are large: a bond to oxygen is stretched only 0.9. */
const isEarlyMetal = (element: number): boolean => GROUP[element] === 3 || GROUP[element] === 4;

/** A hydrogen that has a bond already can bridge only if it is hydridic, or half of H₂. */
function isHydrogenTaken(network: CandidateNetwork, { metal, donor, bond }: Coordination): boolean {
	const partners = partnersOf(network, donor);
	if (!partners.length) return false;
	const longest = S_BLOCK[network.elements[metal]] ? 1.15 : 1.2;
	return bond.stretch > longest || !partners.every((other) => other === HYDROGEN || holdsHydride(other));
}

/** Whether an atom with four bonds of its own takes the metal as a fifth, as in a phosphoranide or a σ-silane. */
function takesFifthBond(network: CandidateNetwork, { metal, donor, bond, edge }: Coordination): boolean {
	const { elements } = network;
	const borons = partnersOf(network, donor).filter((other) => other === BORON).length;
	if (borons >= 2) return true;
	const bridges = network
		.bridges(edge)
		.map(({ atom }) => elements[atom])
		.filter((element) => !METAL[element]);
	// The methyl of a borate bridges as that of trimethylaluminium does.
	if (elements[donor] === CARBON) return borons === 1 && !bridges.length && bond.stretch < 1.05;
	if (bond.stretch >= 1 || GROUP[elements[metal]] <= 3) return false;
	// A borohydride is held by its hydrogens alone.
	if (elements[donor] === BORON) return bridges.includes(BORON) || !bridges.length;
	return PERIOD[elements[donor]] > 2 && bridges.filter((element) => element !== HYDROGEN).length <= 1;
}

/** Whether the atom has nothing left to offer a metal: no lone pair, π bond, hydridic hydrogen or room for a fifth bond. */
function isSaturated(network: CandidateNetwork, coordination: Coordination): boolean {
	const { donor, bond } = coordination;
	const element = network.elements[donor];
	if (element === HYDROGEN) return isHydrogenTaken(network, coordination);
	if (GROUP[element] === 18) return bond.stretch > 1.1;
	return network.covalentDegrees[donor] >= 4 && !takesFifthBond(network, coordination);
}

/** Whether the atom is near the metal only because its neighbours are bound. Haptic atoms lie side by side instead. */
function isBehindDonors(network: CandidateNetwork, { metal, bond, edge }: Coordination): boolean {
	let chelating = 0;
	for (const { atom, toA, toB } of network.bridges(edge)) {
		const [toMetal, toLigand] = bond.a === metal ? [toA, toB] : [toB, toA];
		const element = network.elements[atom];
		if (METAL[element] || toMetal.stretch >= bond.stretch) continue;
		const cosine = cosineBetween(toMetal, toLigand, bond);
		if (cosine < COS_88 && bond.stretch > 1.05) return true;
		// Carbon and boron have no lone pair to chelate with: between two of them lies a slipped ring or an allyl.
		const chelates = element !== CARBON && element !== BORON;
		if (chelates && cosine < COS_78 && bond.stretch > toMetal.stretch + 0.05) chelating++;
	}
	return chelating >= 2;
}

/** A long contact to a π carbon is no bond, unless it continues a haptic ligand. */
function isStrayCarbon(network: CandidateNetwork, { metal, donor, bond, edge }: Coordination): boolean {
	const { elements, covalentDegrees } = network;
	if (elements[donor] !== CARBON || covalentDegrees[donor] < 3) return false;
	if (bond.stretch < (isEarlyMetal(elements[metal]) ? 1.1 : 1.18)) return false;
	return !network.bridges(edge).some((bridge) => elements[bridge.atom] === CARBON);
}

const isBeyondFirstShell = ({ elements }: CandidateNetwork, { metal, bond }: Coordination): boolean =>
	isEarlyMetal(elements[metal]) && bond.stretch > 1.15;

/** Strikes out false bonds from metals to non-metals. The ligands' own bonds must be settled first. */
export function pruneCoordinate(network: CandidateNetwork): void {
	for (const isFalse of [isBeyondFirstShell, isSaturated, isBehindDonors, isStrayCarbon]) {
		network.dropWhere(
			(bond) => network.metalEnds(bond) === 1,
			(bond, edge) => {
				const [metal, donor] = METAL[network.elements[bond.a]] ? [bond.a, bond.b] : [bond.b, bond.a];
				return isFalse(network, { metal, donor, bond, edge });
			}
		);
	}
}
