// Which metals near each other are bonded.
import { median } from '../../math/scalar';
import { CARBON, HYDROGEN } from '../../model/elements';
import { GROUP, METAL, PERIOD, S_BLOCK } from '../element-facts';
import type { Bridge, Candidate, CandidateNetwork } from './candidate-network';

/** The most that a bridged pair may be stretched. Mo₂ across two oxo bridges is at 0.83, and Nb₆Cl₁₂ at 0.89. */
const BRIDGED = { byHardDonor: 0.85, alone: 0.87, inCluster: 0.92, inMetalCore: 1.08 };

/**
 * Bridging ligands hold metals close without any bond between them. So a bridged pair counts only among transition
 * metals, if it is very short or an edge of a cluster.
 */
function holdsThoughBridged(network: CandidateNetwork, bond: Candidate, bridges: Bridge[]): boolean {
	const { elements, covalentDegrees } = network;
	const ends = [bond.a, bond.b];
	if (ends.some((atom) => GROUP[elements[atom]] < 5 || GROUP[elements[atom]] > 11)) return false;
	const ligands = bridges.map(({ atom }) => atom).filter((atom) => !METAL[elements[atom]]);
	const isClusterEdge = bridges.some(
		({ atom, toA, toB }) => METAL[elements[atom]] && Math.max(toA.stretch, toB.stretch) < BRIDGED.inMetalCore
	);
	// An adsorbate leaves the metal under it whole.
	if (isClusterEdge && ends.every((atom) => covalentDegrees[atom] === 1))
		return bond.stretch < BRIDGED.inMetalCore;
	// In a solid such as WC or NiAs, the metals only lie around the other atoms.
	if (ligands.filter((atom) => network.neighbors(atom).length > 4 && !covalentDegrees[atom]).length > 1)
		return false;
	if (ligands.some((atom) => PERIOD[elements[atom]] === 2 && elements[atom] > CARBON))
		return bond.stretch < BRIDGED.byHardDonor && ends.every((atom) => PERIOD[elements[atom]] > 4);
	if (!isClusterEdge) return bond.stretch < BRIDGED.alone;
	// Hydrides, carbonyls and carbides sit on the bonds of a cluster; sulfides and halides may stand in for them.
	const isCore = ligands.every((atom) => elements[atom] === HYDROGEN || elements[atom] === CARBON);
	return bond.stretch < (isCore ? BRIDGED.inMetalCore : BRIDGED.inCluster);
}

function isFalsePair(network: CandidateNetwork, bond: Candidate, edge: number): boolean {
	const { elements, covalentDegrees } = network;
	const ends = [bond.a, bond.b];
	// Bulk metals, with many neighbours, have longer bonds than complexes do.
	if (bond.stretch > 1.2 && ends.some((atom) => covalentDegrees[atom] > 0)) return true;
	const bridges = network.bridges(edge);
	if (bridges.some(({ atom }) => !METAL[elements[atom]])) return !holdsThoughBridged(network, bond, bridges);
	const isIon = (atom: number): boolean =>
		covalentDegrees[atom] > 0 &&
		S_BLOCK[elements[atom]] === 1 &&
		(GROUP[elements[atom]] === 1 || PERIOD[elements[atom]] > 3);
	if (ends.some(isIon)) return true;
	// The second shell of a body-centred metal is 15 % farther than the first.
	return ends.every((atom) => {
		const shell = network.bondsOf(atom).filter((other) => network.metalEnds(other) === 2);
		return bond.stretch > 1.14 * median(shell.map(({ stretch }) => stretch));
	});
}

/** Strikes out false bonds between metals. Those to ligands must be settled first. */
export function pruneMetalPairs(network: CandidateNetwork): void {
	network.dropWhere(
		(bond) => network.metalEnds(bond) === 2,
		(bond, edge) => isFalsePair(network, bond, edge)
	);
}
