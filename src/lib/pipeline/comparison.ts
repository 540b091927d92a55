// Overlays, ensembles and reference views, worked out when a file is loaded.
import type { Mat3 } from '../math/mat3';
import { moved } from '../math/superpose';
import { unpackPoints } from '../math/vec3';
import { HYDROGEN } from '../model/elements';
import { plural, quote } from '../model/errors';
import type { AtomPair } from '../model/findings';
import { selectAtoms } from '../model/selector';
import type { Molecule } from '../model/structure';
import { asSetting, SettingError } from '../options/option';
import {
	fitOf,
	matchAtoms,
	pairsByOrder,
	type ComparedMolecule,
	type Member
} from '../perception/comparison';
import type { ReadingSettings } from '../settings/table';

/** More than this can be neither told apart nor drawn in good time. */
const MOST_FRAMES = 200;
const MOST_ENSEMBLE_ATOMS = 20_000;

/** Of the heavy atoms of the smaller and the larger molecule. Any two have a few atoms in common by chance. */
const SCAFFOLD_SHARE = { smaller: 0.5, larger: 0.25 };

export interface Companion {
	molecule: Molecule;
	frame: number;
}

export interface Companions {
	overlay?: Companion;
	reference?: Companion;
	/** The figure's own frame, and the way to the others. */
	frame: number;
	frameCount: number;
	moleculeAt(frame: number): Molecule;
}

const nothingInCommon = (name: string): string =>
	`${quote(name)} has nothing in common with this structure (no three bonded atoms match)`;

function chosenPairs(own: Molecule, pairs: AtomPair[], { alignAtoms }: ReadingSettings): AtomPair[] {
	if (!alignAtoms) return pairs;
	const atoms = new Set(
		asSetting('alignAtoms', '--align-atoms', () => selectAtoms(alignAtoms, own.elements))
	);
	const chosen = pairs.filter(([atom]) => atoms.has(atom));
	if (chosen.length >= 3 || !pairs.length) return chosen;
	throw new SettingError(
		'alignAtoms',
		`--align-atoms: it takes three atoms that both structures have, and ${quote(alignAtoms)} gives ${chosen.length}`
	);
}

function memberOf(
	own: Molecule,
	{ molecule, frame }: Companion,
	matched: AtomPair[],
	settings: ReadingSettings
): Member {
	const { motion, ...fit } = fitOf(own, molecule, chosenPairs(own, matched, settings), settings.align);
	const positions = Float64Array.from(
		unpackPoints(molecule.positions).flatMap((point) => moved(motion, point))
	);
	const bonds = molecule.bonds.filter(({ image }) => !image);
	return {
		...fit,
		frame,
		molecule: { ...molecule, positions, bonds, cell: undefined, periodic: undefined, dipole: undefined },
		sharesNumbers:
			[own, molecule].every(({ elements }) => elements.length === matched.length) &&
			matched.every(([a, b]) => a === b)
	};
}

function ensembleOf(
	own: Molecule,
	{ frame: shown, frameCount, moleculeAt }: Companions,
	settings: ReadingSettings,
	warnings: string[]
): ComparedMolecule['ensemble'] {
	if (frameCount < 2) return void warnings.push('An ensemble takes several frames, and this file has one.');
	const room = Math.max(2, Math.floor(MOST_ENSEMBLE_ATOMS / own.elements.length));
	const count = Math.min(frameCount, MOST_FRAMES, room);
	const frames = Array.from({ length: count }, (_, k) => Math.round((k * (frameCount - 1)) / (count - 1)));
	const others = frames.filter((frame) => frame !== shown);
	if (count < frameCount)
		warnings.push(`The ensemble shows ${others.length + 1} of the ${frameCount} frames, evenly spaced.`);
	const members = others.flatMap((frame) => {
		const molecule = moleculeAt(frame);
		const pairs = pairsByOrder(own, molecule) ?? matchAtoms(own, molecule);
		return pairs.length || !settings.align ? memberOf(own, { molecule, frame }, pairs, settings) : [];
	});
	if (members.length < others.length)
		warnings.push(
			`The ensemble leaves out ${plural(others.length - members.length, 'frame')} with nothing in common with this one.`
		);
	return { members, place: members.filter(({ frame }) => frame < shown).length };
}

function overlayOf(own: Molecule, other: Companion, settings: ReadingSettings): Member {
	const pairs = matchAtoms(own, other.molecule);
	if (pairs.length || !settings.align) return memberOf(own, other, pairs, settings);
	throw new SettingError(
		'overlayFile',
		`${nothingInCommon(settings.overlayFile)}, so it can only be drawn where it lies (--no-align)`
	);
}

function turnBy(
	pairs: AtomPair[],
	own: Molecule,
	other: Molecule
): NonNullable<ComparedMolecule['reference']> {
	const { rmsd, motion } = fitOf(
		other,
		own,
		pairs.map(([a, b]) => [b, a])
	);
	return { pairs, rmsd, rotation: motion.rotation };
}

/** The turn that makes `own` lie as `other` does. It goes to the camera, so fields and arrows follow the atoms. */
export function referenceOf(
	own: Molecule,
	other: Molecule,
	name: string,
	choose = (pairs: AtomPair[]): AtomPair[] => pairs
): NonNullable<ComparedMolecule['reference']> {
	const pairs = choose(matchAtoms(own, other));
	if (!pairs.length) throw new SettingError('ref', `${nothingInCommon(name)}, so it gives no view`);
	return turnBy(pairs, own, other);
}

/** As `referenceOf`, but nothing unless what they share is a fair part of both. A crystal is seen by its cell. */
export function scaffoldTurn(own: Molecule, other: Molecule): Mat3 | undefined {
	if (own.cell || other.cell) return undefined;
	const pairs = matchAtoms(own, other);
	const shared = pairs.filter(([atom]) => own.elements[atom] !== HYDROGEN).length;
	const sizes = [own, other].map(({ elements }) => elements.filter((element) => element !== HYDROGEN).length);
	const least = Math.max(
		SCAFFOLD_SHARE.smaller * Math.min(...sizes),
		SCAFFOLD_SHARE.larger * Math.max(...sizes)
	);
	return pairs.length && shared >= least ? turnBy(pairs, own, other).rotation : undefined;
}

export function withComparison(
	own: Molecule,
	companions: Companions,
	settings: ReadingSettings
): ComparedMolecule {
	const { overlay, reference } = companions;
	const warnings = [
		...own.warnings,
		...(overlay?.molecule.warnings ?? []).map((warning) => `In the overlay: ${warning}`)
	];
	return {
		...own,
		overlay: overlay && overlayOf(own, overlay, settings),
		ensemble: settings.ensemble ? ensembleOf(own, companions, settings, warnings) : undefined,
		reference:
			reference &&
			referenceOf(own, reference.molecule, settings.ref, (pairs) => chosenPairs(own, pairs, settings)),
		warnings
	};
}
