import { CARBON, HYDROGEN } from '../../model/elements';
import { selectorOf } from '../../model/selector';
import type { Molecule } from '../../model/structure';
import type { FileFacts, Rule } from './rule';

/** The comment of a trajectory along an imaginary mode. */
const IMAGINARY_MODE = /\bfrequency[\s:=]+-\d/i;

function isSaddlePoint({ vibrations, frameCount, draftFrame, frame }: FileFacts): boolean {
	if (vibrations)
		return vibrations.frequencies.some((frequency) => frequency < 0) && !vibrations.endsInMinimum;
	return frameCount > 1 && !draftFrame && IMAGINARY_MODE.test(frame(0).title ?? '');
}

export const reactingBonds: Rule<FileFacts> = {
	yieldsTo: ['ts', 'tsBond'],
	benefit: 'dash the forming and breaking bonds',
	choose: (file) => (isSaddlePoint(file) ? { ts: true } : undefined)
};

/** The hydrogens of a reacting carbon show how far it has flattened or bent. */
export const reactingHydrogens: Rule<Molecule> = {
	yieldsTo: ['hy'],
	choose({ elements, bonds, tsBonds = [] }) {
		const reacting = new Set(tsBonds.flat());
		if (!reacting.size) return undefined;
		const isOn = (atom: number, host: number): boolean =>
			elements[atom] === HYDROGEN && !reacting.has(atom) && elements[host] === CARBON && reacting.has(host);
		const hydrogens = bonds.flatMap(({ a, b }) => (isOn(a, b) ? a : isOn(b, a) ? b : []));
		return hydrogens.length ? { hy: selectorOf(hydrogens) } : undefined;
	}
};
