// What each panel is called, unless the user says otherwise.
import { lastPartOf } from '../../model/paths';
import { HARTREE } from '../../model/units';
import { panelLetter } from '../../options/groups/panels';
import { figureName } from '../file-names';
import type { Panel } from '../loaded';
import type { Level } from '../surfaces/orbitals';

const baseName = ({ source }: Panel): string => lastPartOf(source.name);
const withMinus = (text: string): string => text.replace('-', '−');

/** The energy, or for a natural orbital, which has none, the occupation. */
function valueOf({ energy, electrons }: Level, all: readonly Level[]): string | undefined {
	if (Number.isFinite(energy)) return `${withMinus((energy * HARTREE).toFixed(2))}\u00a0eV`;
	const areNatural = all.some((level) => !Number.isInteger(level.electrons));
	return areNatural ? `occ.\u00a0${withMinus(electrons.toFixed(3))}` : undefined;
}

/** `spin` is given only where it tells two orbitals apart. */
function orbitalOf({
	orbitals,
	source
}: Panel): { label: string; spin?: string; value?: string } | undefined {
	if (!orbitals?.shown)
		return /^\d/.test(source.orbital ?? '') ? { label: `MO ${source.orbital}` } : undefined;
	const { spin, number } = orbitals.shown;
	const level = orbitals[spin].find((other) => other.number === number);
	const isClosed =
		orbitals.isRestricted &&
		orbitals.alpha.every(({ occupation }, k) => occupation === orbitals.beta[k]?.occupation);
	return (
		level && { label: level.label, spin: isClosed ? undefined : spin, value: valueOf(level, orbitals[spin]) }
	);
}

/** A line is never broken at a no-break space. */
function orbitalCaption(panel: Panel): string | undefined {
	const orbital = orbitalOf(panel);
	if (!orbital) return undefined;
	const { label, spin, value } = orbital;
	const sign = spin ? `${spin === 'alpha' ? 'α' : 'β'}\u00a0` : '';
	return sign + withMinus(label) + (value ? ` (${value})` : '');
}

export function defaultCaptions(panels: readonly Panel[]): string[] {
	const hasFiles = panels.some(({ source }) => source.file);
	return panels.map((panel) => {
		const [name, stem] = [baseName(panel), figureName(baseName(panel))];
		const isAmbiguous = panels.map(baseName).some((other) => other !== name && figureName(other) === stem);
		const orbital = orbitalCaption(panel);
		return [hasFiles || !orbital ? (isAmbiguous ? name : stem) : '', orbital].filter(Boolean).join(' ');
	});
}

/** Without extension. The letter makes it unique. */
export function panelFileName(panel: Panel, index: number): string {
	const { label, spin } = orbitalOf(panel) ?? {};
	return [panelLetter(index), figureName(baseName(panel)), label?.replace(' ', ''), spin]
		.filter(Boolean)
		.join('_');
}
