import { covalentRadius, isMetal, sizeRadius, symbolOf } from './elements';

/** Å. Bondi's values, with later ones for B, Ge, Sb, Bi and At. */
// prettier-ignore
const VAN_DER_WAALS: Record<string, number> = {
	H: 1.2, B: 1.92, C: 1.7, N: 1.55, O: 1.52, F: 1.47, Si: 2.1, P: 1.8, S: 1.8, Cl: 1.75, Ge: 2.11, As: 1.85,
	Se: 1.9, Br: 1.85, Sb: 2.06, Te: 2.06, I: 1.98, Bi: 2.07, At: 2.02
};

/** How near an atom lets others come. For a metal ion the covalent radius is the better guide. */
export const contactRadius = (element: number): number =>
	VAN_DER_WAALS[symbolOf(element)] ?? covalentRadius(element);

/** The room that an atom takes in a molecular surface. The table lacks the noble gases. */
export const vdwRadius = (element: number): number =>
	isMetal(element) ? contactRadius(element) : (VAN_DER_WAALS[symbolOf(element)] ?? sizeRadius(element));
