// The part that each element plays in an extended solid.
import { Graph } from '../math/graph';
import { add, norm, scale, unit, type Vec3 } from '../math/vec3';
import {
	BORON,
	CARBON,
	elementOfSymbol,
	groupOf,
	HYDROGEN,
	isMetal,
	isSBlockMetal,
	periodOf
} from '../model/elements';
import { groupBy } from '../model/group-by';
import type { Bond, Molecule } from '../model/structure';
import { bondVector } from './skeleton';

/** As atomic numbers. An element with neither part is a ball with sticks. */
export interface Roles {
	/** The cations of the framework, each in a polyhedron of anions. */
	centers: number[];
	/** Ions in the framework's gaps, and the atoms of a metal. Their bonds have no direction. */
	free: number[];
	/** Whether there are cations and anions, and so no bonds between metals worth drawing. */
	isIonic: boolean;
}

const elementsOf = (symbols: string): number[] =>
	symbols.split(' ').map((name) => elementOfSymbol(name) ?? 0);

const BY_ELECTRONEGATIVITY = elementsOf('Si Ge B Sb Te As P H Se C I S Br N Cl O F');
/** With metals they make alloys, and seldom salts. */
const METALLOIDS = elementsOf('Si Ge B Sb');
const LONE_PAIR_CATIONS = elementsOf('Tl Pb Bi');
const HARD_ANIONS = elementsOf('O F');
/** The mean of the unit vectors to the ligands is longer if they all lie on one side. A square pyramid's is up to 0.4. */
const ONE_SIDED = 0.45;

const pullOf = (element: number): number => BY_ELECTRONEGATIVITY.indexOf(element);

/** The surroundings of one element's atoms. */
interface Coordination {
	element: number;
	/** Means, for an atom: of all its bonds, and of those to more electronegative atoms. */
	neighbours: number;
	anions: number;
	anionElements: number[];
	/** Most of its atoms lie within four or more anions, none of which is bonded to another. */
	isEnclosed: boolean;
}

function coordinationsOf(molecule: Molecule): Coordination[] {
	const { elements, bonds } = molecule;
	const graph = new Graph<Bond>(elements.length, bonds);
	const anionLinks = (atom: number): number[] =>
		graph.links(atom).filter((link) => pullOf(elements[graph.target(link)]) > pullOf(elements[atom]));
	const isEnclosed = (atom: number, links: number[]): boolean => {
		if (links.length < 4 || (!isMetal(elements[atom]) && links.length < graph.degree(atom))) return false;
		const carbons = links.map((link) => graph.target(link)).filter((other) => elements[other] === CARBON);
		const isHaptic = carbons.some((carbon) =>
			graph.neighbors(carbon).some((other) => carbons.includes(other))
		);
		const sum = links.reduce<Vec3>(
			(total, link) => add(total, scale(unit(bondVector(molecule, graph.edge(link))), link & 1 ? -1 : 1)),
			[0, 0, 0]
		);
		return !isHaptic && norm(sum) < ONE_SIDED * links.length;
	};
	return [...groupBy([...elements.keys()], (atom) => elements[atom])].map(([element, atoms]) => {
		const links = atoms.map(anionLinks);
		return {
			element,
			neighbours: atoms.reduce((sum, atom) => sum + graph.degree(atom), 0) / atoms.length,
			anions: links.flat().length / atoms.length,
			anionElements: [...new Set(links.flat().map((link) => elements[graph.target(link)]))],
			isEnclosed: 2 * atoms.filter((atom, k) => isEnclosed(atom, links[k])).length >= atoms.length
		};
	});
}

const isAlkali = ({ element }: Coordination): boolean => isMetal(element) && groupOf(element) === 1;

/** Too large for the framework, as on a perovskite's A site. */
function isLarge({ element, anions, anionElements }: Coordination): boolean {
	if (!isMetal(element)) return false;
	if (isSBlockMetal(element)) return groupOf(element) === 1 || periodOf(element) > 3;
	if (LONE_PAIR_CATIONS.includes(element) && anionElements.some((anion) => HARD_ANIONS.includes(anion)))
		return true;
	return anions > (groupOf(element) === 3 ? 6.5 : 8.5);
}

function fitsPolyhedron({ element, isEnclosed, anionElements }: Coordination): boolean {
	if (isMetal(element)) return isEnclosed;
	const isCation = element === BORON || periodOf(element) > 2;
	return isEnclosed && isCation && anionElements.some((anion) => anion !== CARBON && anion !== HYDROGEN);
}

function ionicRoles(all: Coordination[]): Roles {
	const [large, small] = [all.filter(isLarge), all.filter((own) => !isLarge(own))];
	// The polyhedra of rock salt or fluorite would hide all else.
	const fillsCell = ({ anions }: Coordination): boolean =>
		all.length === 2 && (anions > 7.5 || all.every(({ neighbours }) => neighbours > 5.5));
	const framework = small.filter((own) => fitsPolyhedron(own) && !fillsCell(own));
	const hasFramework = framework.length || small.some(({ element }) => isMetal(element));
	// Where there is nothing else, large ions are the framework.
	const standIns = hasFramework ? [] : large.filter((own) => !isAlkali(own) && own.anions < 9.5);
	const centers = [...framework, ...standIns.filter((own) => fitsPolyhedron(own) && !fillsCell(own))];
	return {
		centers: centers.map(({ element }) => element),
		free: large.filter((own) => !standIns.includes(own)).map(({ element }) => element),
		isIonic: true
	};
}

export function rolesOf(molecule: Molecule): Roles {
	const all = coordinationsOf(molecule);
	const metals = all.filter(({ element }) => isMetal(element));
	// Diamond's kin, such as GaAs and grey tin.
	if (
		all.every(
			({ element, neighbours }) => neighbours < 4.5 && groupOf(element) >= 13 && groupOf(element) <= 15
		)
	)
		return { centers: [], free: [], isIonic: false };
	const metalShare = molecule.elements.filter(isMetal).length / molecule.elements.length;
	const isAlloyed = ({ neighbours, anions, anionElements }: Coordination): boolean =>
		(neighbours > 5 &&
			neighbours > 3 * anions &&
			(anions < 1 || anionElements.every((anion) => groupOf(anion) < 16))) ||
		(anionElements.every((anion) => METALLOIDS.includes(anion)) && (metalShare > 0.3 || anions > 6.5));
	if (metals.length && metals.every(isAlloyed))
		return { centers: [], free: metals.map(({ element }) => element), isIonic: false };
	return ionicRoles(all);
}
