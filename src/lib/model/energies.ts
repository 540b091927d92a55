/** How an energy was computed, in the program's own spelling. What it does not print is absent. */
export interface LevelOfTheory {
	/** With any dispersion correction, as in B3LYP-D3BJ. */
	method?: string;
	basis?: string;
	/** With its model, as in "water (SMD)". */
	solvent?: string;
}

/** Totals in hartree: each includes the electronic energy of the same frame. */
export interface Thermochemistry {
	zeroPoint?: number;
	enthalpy?: number;
	gibbs?: number;
	/** In K. */
	temperature?: number;
	/** In atm. */
	pressure?: number;
}
