export const signed = (charge: number): string => (charge > 0 ? `+${charge}` : `${charge}`.replace('-', '−'));

const protonCount = (elements: Uint8Array): number => elements.reduce((sum, element) => sum + element, 0);

/** Whether a count of electrons allows the multiplicity, if one is given. */
export const fitsMultiplicity = (elements: Uint8Array, charge: number, multiplicity?: number): boolean =>
	multiplicity === undefined || (protonCount(elements) - charge + multiplicity) % 2 !== 0;

/** The given multiplicity, checked against the electron count, or else the lowest that fits it. */
export function settleMultiplicity(
	elements: Uint8Array,
	charge: number,
	given: number | undefined,
	warnings: string[]
): number {
	const electrons = protonCount(elements) - charge;
	if (given === undefined) return 1 + Math.abs(electrons % 2);
	if ((electrons + given) % 2 === 0 || given - 1 > electrons) {
		warnings.push(
			`A charge of ${signed(charge)} and a multiplicity of ${given} are impossible together: there are ${electrons} electrons.`
		);
	}
	return given;
}
