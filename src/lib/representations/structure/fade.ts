// Faded atoms and bonds blend into the background, as in fog. They stay opaque, so nothing shows through them.
import { mix, type Color } from '../../math/color';
import { HYDROGEN } from '../../model/elements';
import type { StructureSettings } from '../../options/groups/structure';
import type { Letter, Sphere, Stick, StickEnd } from '../primitives';
import type { Selection } from '../selection';
import { isDark } from '../style';
import { neighbourLists } from './links';

type Finish = Pick<Sphere, 'shading' | 'outline'>;
type FadeSettings = Pick<StructureSettings, 'background' | 'fadeStrength'>;

/** A hydrogen fades with its atom, unless it reacts or the selector itself names hydrogens. */
export function fadedAtoms({ fade }: StructureSettings, selection: Selection): number[] {
	const { elements, bonds, tsBonds = [] } = selection.molecule;
	const named = selection.atoms('fade', fade);
	if (!named.length || named.some((atom) => elements[atom] === HYDROGEN)) return named;
	const [isNamed, reacting] = [new Set(named), new Set(tsBonds.flat())];
	const neighbours = neighbourLists(elements.length, bonds);
	const follows = (atom: number): boolean =>
		elements[atom] === HYDROGEN &&
		!reacting.has(atom) &&
		neighbours[atom].length > 0 &&
		neighbours[atom].every((host) => isNamed.has(host));
	return [...named, ...[...elements.keys()].filter(follows)];
}

/** On a dark page the same blend leaves less to see, so the strength is raised to this power. */
const ON_DARK = 1.4;

export const fadedColor = (color: Color, { background, fadeStrength }: FadeSettings): Color =>
	mix(color, background, fadeStrength ** (isDark(background) ? ON_DARK : 1));

export function fadedFinish({ shading, outline }: Finish, settings: FadeSettings): Finish {
	const left = 1 - settings.fadeStrength;
	return {
		shading: shading && { ...shading, light: shading.light * left },
		outline: outline && { ...outline, color: fadedColor(outline.color, settings) }
	};
}

export function fadedAnchor(anchor: Sphere | Letter, settings: FadeSettings): Sphere | Letter {
	const color = fadedColor(anchor.color, settings);
	if (anchor.kind === 'letter') return { ...anchor, color };
	const sectors = anchor.sectors?.map((sector) => ({ ...sector, color: fadedColor(sector.color, settings) }));
	return { ...anchor, color, sectors, ...fadedFinish(anchor, settings) };
}

export function fadedStick(stick: Stick, settings: FadeSettings): Stick {
	const fadedEnd = (end: StickEnd): StickEnd => ({ ...end, color: fadedColor(end.color, settings) });
	return {
		...stick,
		ends: [fadedEnd(stick.ends[0]), fadedEnd(stick.ends[1])],
		...fadedFinish(stick, settings)
	};
}
