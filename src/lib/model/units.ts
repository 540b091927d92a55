/** In Å (CODATA 2018). */
export const BOHR = 0.529177210903;
/** In eV (CODATA 2018). */
export const HARTREE = 27.211386245988;
/** One hartree in kcal/mol and in kJ/mol (CODATA 2018). */
export const HARTREE_IN_KCAL = 627.509474;
export const HARTREE_IN_KJ = 2625.499639;
/** In Pa. */
export const ATMOSPHERE = 101325;
