// The elements of LAMMPS's atom types, from their masses and labels.
import { CARBON, elementOfSymbol, HYDROGEN, massOf, NITROGEN, OXYGEN, symbolOf } from '../../model/elements';
import { guessWarning, listNames } from '../atom-labels';
import type { TypedAtom } from '../atom-types';
import { isPseudoSite, NO_ELEMENT } from '../pseudo-atoms';

/** What a file says of one type. */
export interface TypeFacts {
	mass?: number;
	label?: string;
}

interface Kind extends Pick<TypedAtom, 'element' | 'isotope'> {
	/** Of a united atom: the group that it stands for. */
	group?: string;
}

/** In daltons. Drude particles and the sites of water models weigh less than this. */
const LIGHTEST_ATOM = 0.95;
const AMERICIUM = 95;

const united = (element: number, hydrogens: number): Kind & { mass: number } => ({
	element,
	mass: massOf(element) + hydrogens * massOf(HYDROGEN),
	group: `${symbolOf(element)}H${hydrogens > 1 ? hydrogens : ''}`
});

const KNOWN_MASSES: readonly (Kind & { mass: number })[] = [
	...Array.from({ length: AMERICIUM }, (_, index) => ({ element: index + 1, mass: massOf(index + 1) })),
	{ element: HYDROGEN, mass: 2.014, isotope: 2 },
	...[1, 2, 3, 4].map((hydrogens) => united(CARBON, hydrogens))
];
/** These lie so near CH₃, O and the like that only the exact mass tells them. */
const EXACT_MASSES = [united(NITROGEN, 1), united(NITROGEN, 2), united(OXYGEN, 1)];

/** How far rounding, or an older table of atomic weights, may put a mass from its element's. */
function toleranceOf(mass: number): number {
	const decimals = String(mass).split('.')[1]?.length ?? 0;
	// The weights of light elements are long settled, and a bead of methanol, 32.042, is no sulfur.
	return decimals === 0 ? 0.2 : decimals > 2 && mass < 41 ? 0.015 : 0.06;
}

/** Nothing if two fit about as well, as argon and calcium fit 40. */
function kindOfMass(mass: number): Kind | undefined {
	const gap = (kind: { mass: number }): number => Math.abs(kind.mass - mass);
	const exact = EXACT_MASSES.find((kind) => gap(kind) < 0.002);
	const [best, next] = KNOWN_MASSES.toSorted((a, b) => gap(a) - gap(b));
	return exact ?? (gap(best) < toleranceOf(mass) && 1.6 * gap(best) < gap(next) ? best : undefined);
}

/** The elements that a label may start with: first the whole symbol, if it is written as one. */
function readingsOf(label: string): number[] {
	const letters = /^[a-z]*/i.exec(label)?.[0] ?? '';
	const [one, two] = [1, 2].map((length) => elementOfSymbol(letters.slice(0, length)));
	const isOrganicType = /^(?:[A-Z]{2}|[a-z]{2})/.test(letters) && /^(?!cl|si|se)[chnops]/i.test(letters);
	return (isOrganicType || /^H[ogs]/.test(letters) ? [one, two] : [two, one]).filter(
		(element) => element !== undefined
	);
}

const isSymbol = (label = ''): boolean => /^[A-Z][a-z]?$/.test(label) && elementOfSymbol(label) !== undefined;

export function kindsOfTypes(
	types: ReadonlyMap<string, TypeFacts>,
	isReduced: boolean
): { kinds: Map<string, Kind>; warnings: string[] } {
	const facts = [...types.values()];
	const masses = facts.flatMap(({ mass }) => mass ?? []);
	// Models in reduced units have masses such as 1 and 2, and so have runs in which the mass does not matter.
	const hasMasses =
		!isReduced &&
		masses.some((mass) => mass > 5 || (mass > 1 && !Number.isInteger(mass) && kindOfMass(mass)));
	const drudeMass = masses.find((mass) => mass > 0.05 && mass < LIGHTEST_ATOM) ?? 0;
	const hasSymbols = facts.every(({ label }) => isSymbol(label));
	const guesses: string[] = [];

	function kindOf({ mass, label = '' }: TypeFacts): Kind {
		const readings = readingsOf(label);
		if (mass === undefined || !hasMasses) {
			if (hasSymbols) return { element: elementOfSymbol(label) };
			if (isPseudoSite(label)) return { element: NO_ELEMENT };
			if (mass !== undefined || isReduced || !readings.length) return {};
			if (label !== symbolOf(readings[0])) guesses.push(`${label} as ${symbolOf(readings[0])}`);
			return { element: readings[0] };
		}
		if (mass < LIGHTEST_ATOM) return { element: NO_ELEMENT };
		// A Drude particle takes its mass from its atom.
		const weighed = kindOfMass(mass) ?? kindOfMass(mass + drudeMass);
		if (weighed && readings.some((element) => element === weighed.element)) return weighed;
		const named = readings.find((element) => Math.abs(massOf(element) - mass) < 0.5 + 0.1 * mass);
		if (named && (hasSymbols || !weighed || Math.abs(massOf(named) - mass) < 1)) return { element: named };
		return weighed ?? { element: hasSymbols ? elementOfSymbol(label) : undefined };
	}

	const kinds = new Map([...types].map(([type, fact]) => [type, kindOf(fact)]));
	const groups = [...kinds].flatMap(([type, { group }]) => (group ? `type ${type} is ${group}` : []));
	const unitedWarning = groups.length
		? [
				`By their masses, some types are united atoms, whose hydrogens the file does not list: ${listNames(groups)}.`
			]
		: [];
	return { kinds, warnings: [...guessWarning(guesses), ...unitedWarning] };
}
