import { BORON, groupOf, isMetal, isSBlockMetal, LAST_ELEMENT, periodOf } from '../model/elements';

export const FLUORINE = 9;
export const SILICON = 14;
const GERMANIUM = 32;

const tabulate = (fact: (element: number) => number | boolean): Uint8Array =>
	new Uint8Array(LAST_ELEMENT + 1).map((_, element) => element && Number(fact(element)));

// Tables by atomic number: these are asked for every pair of neighbours.
export const GROUP = tabulate(groupOf);
export const PERIOD = tabulate(periodOf);
export const METAL = tabulate(isMetal);
export const S_BLOCK = tabulate(isSBlockMetal);

/** Of a main-group element. */
export const valenceElectrons = (element: number): number => GROUP[element] % 10;

/** The non-metals whose hydrogen is hydridic, and so can bridge to a metal. */
export const holdsHydride = (element: number): boolean => [BORON, SILICON, GERMANIUM].includes(element);
