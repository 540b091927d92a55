// The atoms and bonds themselves. Everything else in a scene hangs on the sites made here.
import { CARBON, HYDROGEN } from '../../model/elements';
import { shownOrder, type Molecule } from '../../model/structure';
import type { LocalStyle, StructureSettings } from '../../options/groups/structure';
import type { Stick } from '../primitives';
import { atomPrimitive } from './atoms';
import { bondSides } from './bond-sides';
import { dashPattern, jointAt, stickRadius, sticksOf, type ShownBond, type Site } from './bonds';
import { fadedAnchor, fadedStick } from './fade';
import type { EditedBond } from './links';
import type { ShownAtom } from './shown-atoms';

/** By atom index; a hidden atom has none. */
export type Sites = readonly (Site | undefined)[];

const drawsBonds = (style: LocalStyle): boolean => style.bonds && style.bondWidth > 0;

/** A skeletal formula writes the hydrogens of O and N into their letters, but for those `needed` as atoms. */
function absorbHydrogens(
	sites: (Site | undefined)[],
	bonds: readonly EditedBond[],
	needed: ReadonlySet<number>
): void {
	for (const bond of bonds) {
		for (const [hydrogen, host] of [
			[sites[bond.a], sites[bond.b]],
			[sites[bond.b], sites[bond.a]]
		]) {
			if (
				hydrogen?.atom.element !== HYDROGEN ||
				!host?.atom.style.skeletalStyle ||
				!hydrogen.atom.style.skeletalStyle
			)
				continue;
			if (
				bond.order !== 1 ||
				needed.has(hydrogen.atom.index) ||
				[HYDROGEN, CARBON].includes(host.atom.element)
			)
				continue;
			host.hydrogens++;
			sites[hydrogen.atom.index] = undefined;
		}
	}
}

/** Within a region its own style holds; between regions, the figure's. */
function shownBonds(
	molecule: Molecule,
	all: readonly EditedBond[],
	sites: Sites,
	settings: StructureSettings
): ShownBond[] {
	const bonds = all.filter(({ a, b }) => sites[a] && sites[b]);
	const sideOf = bondSides(molecule, bonds);
	return bonds.flatMap((bond): ShownBond[] => {
		const [first, second] = [sites[bond.a], sites[bond.b]];
		if (!first || !second) return [];
		if (first.atom.isClosePacked && second.atom.isClosePacked && !bond.isSet) return [];
		const style = first.atom.style === second.atom.style ? first.atom.style : settings;
		if (!drawsBonds(style)) return [];
		// Without bond orders, a partial bond stays dashed, and an order that the user set is still drawn.
		const order =
			style.bondOrders || bond.isSet ? shownOrder(bond, settings.kekule) : Math.min(bond.order, 1);
		return [{ ends: [first, second], order, style, side: order > 1 ? sideOf(bond) : undefined }];
	});
}

/** Gives each site its sphere or letter, or a joint where that would be thinner than the bonds. */
function placeAnchors(
	molecule: Molecule,
	sites: Site[],
	bonds: ShownBond[],
	settings: StructureSettings
): void {
	const bondsAt = new Map(sites.map((site): [Site, ShownBond[]] => [site, []]));
	for (const bond of bonds) for (const end of bond.ends) bondsAt.get(end)?.push(bond);

	for (const [site, own] of bondsAt) {
		const { atom, hydrogens } = site;
		const neighbours = own.map(({ ends }) => ends[ends[0] === site ? 1 : 0].atom.position);
		site.anchor = atomPrimitive(
			atom,
			{ neighbours, hydrogens, charge: molecule.formalCharges[atom.index] },
			settings
		);
		if (site.anchor?.kind === 'letter' || atom.displaced) continue;
		// An atom with no whole bond, such as an ion among tubes, must not vanish.
		const whole = own.filter(({ order }) => order >= 1);
		const styles = whole.length
			? whole.filter(({ side }) => !side?.isTerminal).map(({ style }) => style)
			: [atom.style];
		const [thickest] = styles.filter(drawsBonds).sort((a, b) => stickRadius(b) - stickRadius(a));
		const needsJoint =
			thickest && (site.anchor ? whole.length && site.anchor.radius <= stickRadius(thickest) : true);
		if (needsJoint) site.anchor = jointAt(atom, thickest, settings.background);
	}
}

export function buildSkeleton(
	molecule: Molecule,
	visible: ShownAtom[],
	bonds: readonly EditedBond[],
	needed: ReadonlySet<number>,
	settings: StructureSettings
): { sites: Sites; sticks: Stick[] } {
	const sites: (Site | undefined)[] = Array.from(molecule.elements, () => undefined);
	for (const atom of visible) sites[atom.index] = { atom, hydrogens: 0 };
	if (settings.hy === 'auto') absorbHydrogens(sites, bonds, needed);
	const shown = shownBonds(molecule, bonds, sites, settings);
	placeAnchors(
		molecule,
		sites.filter((site) => site !== undefined),
		shown,
		settings
	);
	for (const site of sites)
		if (site?.anchor && site.atom.isFaded) site.anchor = fadedAnchor(site.anchor, settings);
	const dashes = dashPattern(shown, settings);
	const sticks = shown.flatMap((bond) => {
		const own = sticksOf(bond, dashes, settings.background);
		return bond.ends.some(({ atom }) => atom.isFaded) ? own.map((stick) => fadedStick(stick, settings)) : own;
	});
	return { sites, sticks };
}
