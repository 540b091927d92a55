// The small molecules and ions that crystallise along with a compound, by their formulas in Hill order.

// prettier-ignore
const SOLVENTS = [
	'H2O', 'HO', 'H3N', 'CS2',
	// Alcohols, ketones, acids and esters.
	'CH4O', 'C2H6O', 'C3H8O', 'C2H6O2', 'C3H6O', 'C2H4O2', 'C4H8O2', 'C2H3F3O',
	// Ethers; butanol and dioxane are isomers of others here.
	'C4H8O', 'C4H10O', 'C4H10O2', 'C5H10O', 'C5H12O', 'C6H14O', 'C6H18OSi2',
	// With nitrogen or sulfur.
	'C2H3N', 'C3H5N', 'C7H5N', 'C5H5N', 'CH3NO2', 'C6H5NO2', 'C3H7NO', 'C4H9NO', 'C5H9NO', 'C5H11NO', 'C2H6OS',
	// With halogens.
	'CH2Cl2', 'CHCl3', 'CCl4', 'C2H4Cl2', 'C2H2Cl4', 'C6H5Cl', 'C6H5Br', 'C6H4Cl2', 'C6H5F', 'C6H4F2', 'C7H5F3',
	// Hydrocarbons.
	'C5H12', 'C6H14', 'C7H16', 'C5H10', 'C6H12', 'C7H14', 'C6H6', 'C7H8', 'C8H10', 'C9H12'
];

/** Those that can be larger than the compound, or whose charge a metal beside them hides. */
// prettier-ignore
const COUNTER_IONS = [
	'BF4', 'F6P', 'AsF6', 'F6Sb', 'F6Si', 'ClO4', 'NO3', 'O4S', 'HO4S', 'I3', 'AlCl4', 'Cl4Ga', 'Cl6Sb',
	'CF3O3S', 'CH3O3S', 'C7H7O3S', 'C2F6NO4S2', 'C2F3O2', 'C24H20B', 'C24BF20', 'C32H12BF24', 'C16AlF36O4',
	'H4N', 'C4H12N', 'C8H20N', 'C12H28N', 'C16H36N', 'C24H20P', 'C24H20As', 'C36H30NP2'
];

/** A structure often lacks the hydrogens of these. */
function orWithoutHydrogen(formulas: readonly string[]): Set<string> {
	const bare = formulas.map((formula) => formula.replace(/H\d*/, ''));
	return new Set([...formulas, ...bare]);
}

export const SOLVENT_FORMULAS = orWithoutHydrogen(SOLVENTS);
export const COUNTER_ION_FORMULAS = orWithoutHydrogen(COUNTER_IONS);
