import { elementOfSymbol, HYDROGEN } from '../../model/elements';

/** In these every atom's element is the first letter of its name: CA is a carbon and HG a hydrogen. */
const STANDARD_RESIDUES = new Set(
	(
		'ALA ARG ASN ASP CYS GLN GLU GLY HIS ILE LEU LYS MET PHE PRO SER THR TRP TYR VAL ' +
		'HID HIE HIP HSD HSE HSP CYX CYM ASH GLH LYN ACE NME A C G U T DA DC DG DT ADE CYT GUA THY URA HOH WAT SOL TIP'
	).split(' ')
);
const CHARMM_IONS = new Map(
	Object.entries({ SOD: 'Na', POT: 'K', CLA: 'Cl', CAL: 'Ca', CES: 'Cs', LIT: 'Li', RUB: 'Rb', BAR: 'Ba' })
);
/** Two letters that start with an organic element, yet are no usual name for it. */
const UNAMBIGUOUS = /^(?:CL|BR|FE|SI|SE)/;

export const isStandardResidue = (residue: string): boolean => STANDARD_RESIDUES.has(residue);

/**
 * The element of an atom that has only a name. `field` is its four columns, where by the standard a one-letter
 * symbol stands in the second; `isAligned` says whether this file keeps to that.
 */
export function elementOfName(field: string, residue: string, isAligned: boolean): number | undefined {
	const name = field.trim();
	const letters = /[a-z]+/i.exec(name)?.[0] ?? '';
	const upper = letters.toUpperCase();
	const one = upper[0] === 'D' ? HYDROGEN : elementOfSymbol(upper.slice(0, 1));
	const two = upper.length > 1 ? elementOfSymbol(upper.slice(0, 2)) : undefined;

	if (isStandardResidue(residue) && !upper.startsWith('SE')) return one;
	if (upper === residue.replace(/[^A-Z]/g, ''))
		return elementOfSymbol(CHARMM_IONS.get(upper) ?? upper) ?? one;
	if (!two || !one) return two ?? one;
	if (/^[A-Z][a-z]/.test(letters) || UNAMBIGUOUS.test(upper) || !/^[CHNOPS]/.test(upper)) return two;
	return isAligned && /^[a-z]/i.test(field) && name.length < 4 ? two : one;
}

/** AutoDock's types, which PDBQT files have in place of the element. */
export function elementOfDockingType(type: string): number | undefined {
	return elementOfSymbol(
		/^(?:A|CG?\d)$/.test(type) ? 'C' : /^(?:[NOS][AS]|H[DS])$/.test(type) ? type[0] : type
	);
}
