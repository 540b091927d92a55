import { quote } from '../../model/errors';
import { elementOfTypeLabel } from '../atom-labels';
import { isPseudoAtom } from '../pseudo-atoms';
import type { Lines } from '../text/lines';
import { elementOfLabel, isotopeOfLabel } from '../text/words';

/** What stands at a place in a geometry. */
export interface Kind {
	/** The atomic number, or 0 for a dummy, a ghost or a point charge. */
	element: number;
	isotope?: number;
	/** The label, if only its start is an element's symbol. */
	guessedFrom?: string;
}

export const NO_ATOM: Kind = { element: 0 };

export function kindOfLabel(label: string, at: Lines): Kind {
	if (isPseudoAtom(label)) return NO_ATOM;
	return { element: at.element(label), isotope: isotopeOfLabel(label) };
}

/** For programs that let letters follow the symbol, as in Hb or Ow. */
export function kindOfTaggedLabel(label: string, at: Lines): Kind {
	if (isPseudoAtom(label) || elementOfLabel(label)) return kindOfLabel(label, at);
	const element = elementOfTypeLabel(label);
	if (element) return { element, guessedFrom: label };
	return /^(?:x|bq)/i.test(label) ? NO_ATOM : at.fail(`${quote(label)} is not an element`);
}

/** From a mass number or an exact mass, if there is one. */
export function withMass(kind: Kind, mass: string | undefined): Kind {
	const isotope = Math.round(Number(mass));
	return isotope >= kind.element && isotope < 400 ? { ...kind, isotope } : kind;
}

// The first four letters of each element's name, up to californium.
const NAME_STARTS = `hydr heli lith bery boro carb nitr oxyg fluo neon sodi magn alum sili phos sulf chlo argo
	pota calc scan tita vana chro mang iron coba nick copp zinc gall germ arse sele brom kryp rubi stro yttr zirc
	niob moly tech ruth rhod pall silv cadm indi tin anti tell iodi xeno cesi bari lant ceri pras neod prom sama
	euro gado terb dysp holm erbi thul ytte lute hafn tant tung rhen osmi irid plat gold merc thal lead bism polo
	asta rado fran radi acti thor prot uran nept plut amer curi berk cali`.split(/\s+/);

const BY_NAME_START = new Map([
	...NAME_STARTS.map((start, index): [string, number] => [start, index + 1]),
	['sulp', 16],
	['caes', 55]
]);

export function elementOfName(name: string): number | undefined {
	return BY_NAME_START.get(name.slice(0, 4).toLowerCase());
}
