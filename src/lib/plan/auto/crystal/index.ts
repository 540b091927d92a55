// The figure of a crystal: an ellipsoid plot, an extended solid, or packed molecules.
import { round } from '../../../math/scalar';
import { translationsOf } from '../../../model/cell';
import { CARBON, covalentRadius, isMetal, symbolOf } from '../../../model/elements';
import type { Molecule } from '../../../model/structure';
import { packingOf } from '../../../representations/crystal/packing';
import { elementsOnSites, occupantsOf } from '../../../representations/structure/sectors';
import { SILICON } from '../../../perception/element-facts';
import type { Choices, Settings } from '../../../settings/table';
import type { Rule } from '../rule';
import { distinctColors } from './colors';
import { ELLIPSOID_PLOT_RULES } from './ellipsoid-plot';
import { solidOf, supercellOf, type Solid } from './solid';
import { vacuumBox } from './vacuum-box';
import { obliqueView } from './view';

const CELL_STYLE: Choices = { cellDashes: false, cellColor: '#666666' };
const SOLID_STYLE: Choices = {
	...CELL_STYLE,
	pack: 'solid',
	ghosts: false,
	legend: true,
	bondOrders: false,
	bondColorByElement: true,
	bondGradient: true,
	bondOutlineWidth: 3,
	atomStrokeWidth: 3,
	fogStrength: 0.6
};
/** A metal's atoms are then about a third as wide as their spacing. */
const METAL_SCALE = 2.8;
const ION_SCALE = 2.4;
const ANION_SIZE = 1.8;
/** An opacity at which the sectors of a centre can be read. */
const CLEAR_POLYHEDRA = 0.35;

/** A surface cannot follow atoms that are moved, and a polymer is best as its author cut it. */
function showsCell(molecule: Molecule, { pack }: Settings): boolean {
	const { isBiomolecule, surface, periodic } = molecule;
	if (isBiomolecule || surface || periodic?.filter(Boolean).length === 1) return false;
	return translationsOf(molecule) !== undefined && ['auto', 'cell', 'molecules', 'solid'].includes(pack);
}

/** A factor on its size: caesium stands out from lithium. */
const freeSize = (element: number): number => 0.35 + 0.5 * covalentRadius(element);

function bondChoices(molecule: Molecule, { free, isIonic, drawn }: Solid, settings: Settings): Choices {
	if (!drawn.length) return { bonds: false };
	const joins = ({ elements, bonds }: Molecule, test: (a: number, b: number) => boolean): boolean =>
		bonds.some(({ a, b }) => test(elements[a], elements[b]));
	const unbond = free.filter((ion) => joins(molecule, (a, b) => a === ion || b === ion)).map(symbolOf);
	const areBound = (...pair: number[]): boolean => pair.every((own) => isMetal(own) && !free.includes(own));
	// A bond that only crosses a face is not drawn, and to name it would bring a warning.
	const packed = (): Molecule => packingOf(molecule, { ...settings, pack: 'solid', ghosts: false }).molecule;
	if (isIonic && joins(molecule, areBound) && joins(packed(), areBound)) unbond.push('M-M');
	return unbond.length ? { unbond } : {};
}

/** At the default size, which a slab with an adsorbate keeps, a metal is close-packed. */
function sizeChoices(present: number[], { free, isIonic, drawn, emptyAxes }: Solid): Choices {
	if (!isIonic) return free.length ? { atomScale: METAL_SCALE } : {};
	// In a plain salt the anions are free too, and the larger ions.
	const inSalt = (element: number): number => (isMetal(element) ? 0.75 * freeSize(element) : ANION_SIZE);
	const [sized, sizeOf] = drawn.length ? [free, freeSize] : [present, inSalt];
	return {
		radiusScale: Object.fromEntries(sized.map((element) => [symbolOf(element), round(sizeOf(element), 1)])),
		...(!emptyAxes.length && { atomScale: ION_SCALE })
	};
}

function sectorChoices(molecule: Molecule, centers: readonly number[]): Choices {
	const mixed = molecule.elements.filter((_, atom) => occupantsOf(molecule, atom).length);
	if (!mixed.length) return {};
	const areInside = mixed.some((element) => centers.includes(element));
	return { sectors: true, ...(areInside && { polyhedraOpacity: CLEAR_POLYHEDRA }) };
}

const extendedSolid: Rule<Molecule> = {
	yieldsTo: [],
	benefit: 'draw it as an extended solid',
	choose(molecule, settings) {
		const solid = showsCell(molecule, settings) ? solidOf(molecule) : undefined;
		if (!solid) return undefined;
		const { centers, isIonic } = solid;
		const supercell = supercellOf(solid);
		const present = elementsOnSites(molecule);
		// Silicon's tetrahedra are blue by custom, so it chooses first.
		const first = centers.toSorted((a, b) => Number(b === SILICON) - Number(a === SILICON));
		const cations = isIonic ? [...new Set([...first, ...present.filter(isMetal)])] : [];
		return {
			...SOLID_STYLE,
			...bondChoices(molecule, solid, { ...settings, supercell }),
			...sizeChoices(present, solid),
			...(centers.length && { polyhedra: centers.map(symbolOf).join(), polyhedraOpacity: 0.65 }),
			...(!settings.ellipsoids && sectorChoices(molecule, centers)),
			supercell,
			...(settings.palette === 'jmol' && { colors: distinctColors(molecule, cations, settings) })
		};
	}
};

const solidView: Rule<Molecule> = {
	yieldsTo: ['axis', 'latticeView'],
	choose(molecule, settings) {
		const solid = showsCell(molecule, settings) ? solidOf(molecule) : undefined;
		const latticeView = solid && obliqueView(solid, molecule, settings);
		return latticeView && { latticeView };
	}
};

const packedMolecules: Rule<Molecule> = {
	yieldsTo: ['cell', 'ellipsoids'],
	choose(molecule, settings) {
		if (!showsCell(molecule, settings) || solidOf(molecule)) return undefined;
		// A disordered ligand or solvent is no mixed site.
		const hasSectors =
			!molecule.parts && !molecule.elements.includes(CARBON) && sectorChoices(molecule, []).sectors;
		if (!hasSectors || settings.palette !== 'jmol') return CELL_STYLE;
		return { ...CELL_STYLE, sectors: true, legend: true, colors: distinctColors(molecule, [], settings) };
	}
};

export const CRYSTAL_RULES: readonly Rule<Molecule>[] = [
	vacuumBox,
	...ELLIPSOID_PLOT_RULES,
	extendedSolid,
	solidView,
	packedMolecules
];
