// Superpositions, overlays, ensembles and reference views, worked out when a file is loaded.
import type { Mat3 } from '../math/mat3';
import { moved } from '../math/superpose';
import { unpackPoints } from '../math/vec3';
import { backbonesOf } from '../model/polymers/backbones';
import { HYDROGEN } from '../model/elements';
import { plural, quote } from '../model/errors';
import type { AtomPair } from '../model/findings';
import { rotatedDisplacements } from '../model/displacement';
import { isMacromolecule } from '../model/polymers/residues';
import { selectAtoms } from '../model/selector';
import type { Molecule } from '../model/structure';
import { lastPartOf } from '../model/paths';
import { chosenFrames, MOST_SUPERPOSED, structureKey } from '../options/groups/superposition';
import { asSetting, SettingError } from '../options/option';
import {
	fitOf,
	matchAtoms,
	pairsByOrder,
	type ComparedMolecule,
	type Member,
	type Origin
} from '../perception/comparison';
import { LEAST_IDENTITY, matchPolymers, withoutOutliers } from '../perception/proteins/matching';
import type { ReadingSettings } from '../settings/table';
import { figureName } from './file-names';

const MOST_ENSEMBLE_ATOMS = 20_000;

/** Of the heavy atoms of the smaller and the larger molecule. Any two have a few atoms in common by chance. */
const SCAFFOLD_SHARE = { smaller: 0.5, larger: 0.25 };

/** A file whose frames may be drawn. */
export interface ComparedFile {
	name: string;
	frameCount: number;
	/** The one that it shows unless some are chosen. */
	frame: number;
	moleculeAt(frame: number): Molecule | Promise<Molecule>;
}

export interface ComparedFiles {
	/** The figure's own, then those that are superposed on it. */
	files: ComparedFile[];
	overlay?: ComparedFile;
	reference?: ComparedFile;
}

const nothingInCommon = (name: string): string =>
	`${quote(name)} has nothing in common with this structure (no three bonded atoms match)`;

function chosenPairs(own: Molecule, pairs: AtomPair[], { alignAtoms }: Fitting): AtomPair[] {
	if (!alignAtoms) return pairs;
	const atoms = new Set(asSetting('alignAtoms', '--align-atoms', () => selectAtoms(alignAtoms, own)));
	const chosen = pairs.filter(([atom]) => atoms.has(atom));
	if (chosen.length >= 3 || !pairs.length) return chosen;
	throw new SettingError(
		'alignAtoms',
		`--align-atoms: it takes three atoms that both structures have, and ${quote(alignAtoms)} gives ${chosen.length}`
	);
}

interface Match {
	/** All the atoms that correspond, and those of them that are fitted. */
	matched: AtomPair[];
	fitted: AtomPair[];
	aligned?: number;
	/** Of two sequences. */
	identity?: number;
}

type Fitting = Pick<ReadingSettings, 'align' | 'alignAtoms'>;

/** Polymers are paired by sequence and fitted on Cα. Frames of one file keep their outliers, so that their RMSDs compare. */
function matchOf(own: Molecule, other: Molecule, settings: Fitting, isSameFile = false): Match {
	const ordered = pairsByOrder(own, other);
	const byOrder = isSameFile ? ordered : undefined;
	if (!isMacromolecule(own) || !isMacromolecule(other)) {
		const matched = byOrder ?? matchAtoms(own, other);
		return { matched, fitted: chosenPairs(own, matched, settings) };
	}
	const {
		atoms,
		traces: all,
		identity
	} = byOrder
		? {
				atoms: byOrder,
				traces: backbonesOf(own).flatMap(({ residues }) => residues.map(({ trace }) => byOrder[trace])),
				identity: 1
			}
		: matchPolymers(own, other);
	// In two files of one structure, the ligands correspond too.
	const matched = ordered && atoms.every(([a, b]) => a === b) ? ordered : atoms;
	if (settings.alignAtoms) return { matched, fitted: chosenPairs(own, matched, settings), identity };
	const fitted = settings.align && !byOrder ? withoutOutliers(own, other, all) : all;
	return { matched, fitted, aligned: all.length, identity };
}

type Candidate = Origin & Pick<Member, 'role' | 'molecule'>;

function memberOf(
	own: Molecule,
	candidate: Candidate,
	settings: ReadingSettings,
	warnings: string[]
): Member {
	const { molecule, file } = candidate;
	const { matched, fitted, aligned, identity = 1 } = matchOf(own, molecule, settings, file === 1);
	if (fitted.length && identity < LEAST_IDENTITY)
		warnings.push(
			`The sequence of ${candidate.name} is only ${Math.floor(100 * identity)} % identical, so its fit may mean little.`
		);
	const { motion, ...fit } = fitOf(own, molecule, fitted, settings.align);
	const positions = Float64Array.from(
		unpackPoints(molecule.positions).flatMap((point) => moved(motion, point))
	);
	const bonds = molecule.bonds.filter(({ image }) => !image);
	return {
		...candidate,
		...fit,
		aligned,
		molecule: {
			...molecule,
			positions,
			displacements: rotatedDisplacements(molecule, motion.rotation),
			bonds,
			cell: undefined,
			periodic: undefined,
			dipole: undefined
		},
		sharesNumbers:
			[own, molecule].every(({ elements }) => elements.length === matched.length) &&
			matched.every(([a, b]) => a === b)
	};
}

function ensembleFrames(own: Molecule, { frame, frameCount }: ComparedFile, warnings: string[]): number[] {
	if (frameCount < 2) {
		warnings.push('An ensemble takes several frames, and this file has one.');
		return [];
	}
	const room = Math.max(2, Math.floor(MOST_ENSEMBLE_ATOMS / own.elements.length));
	const count = Math.min(frameCount, MOST_SUPERPOSED, room);
	const frames = Array.from({ length: count }, (_, k) => Math.round((k * (frameCount - 1)) / (count - 1)));
	const shown = new Set([frame, ...frames]).size;
	if (count < frameCount)
		warnings.push(`The ensemble shows ${shown} of the ${frameCount} frames, evenly spaced.`);
	return frames;
}

/** Each without its extension, unless that, or else its number, is needed to tell it from another. */
function fileLabels(files: readonly ComparedFile[]): string[] {
	const names = files.map(({ name }) => lastPartOf(name));
	const stems = names.map(figureName);
	const isUnique = (all: string[], k: number): boolean => all.indexOf(all[k]) === all.lastIndexOf(all[k]);
	return names.map((name, k) =>
		isUnique(stems, k) ? stems[k] : isUnique(names, k) ? name : `${stems[k]} (${k + 1})`
	);
}

/** The structures of these files that the settings ask for, with the figure's own. */
function originsOf(
	own: Molecule,
	files: readonly ComparedFile[],
	settings: ReadingSettings,
	warnings: string[]
): Origin[] {
	const chosen = Object.keys(settings.superposeFrames).map(Number);
	if (settings.ensemble && (files.length > 1 || chosen.length))
		throw new SettingError(
			'ensemble',
			'an ensemble is of one whole file; in a superposition, choose frames with --superpose-frames'
		);
	if (chosen.some((file) => file > files.length))
		throw new SettingError(
			'superposeFrames',
			`--superpose-frames: there is no file ${Math.max(...chosen)}; the figure has ${files.length}`
		);
	return fileLabels(files).flatMap((label, k) => {
		const [file, { frame: usual, frameCount }] = [k + 1, files[k]];
		const frames = settings.ensemble
			? ensembleFrames(own, files[k], warnings)
			: chosenFrames(settings, file, frameCount);
		if (!frames.length) return { key: structureKey(file), name: label, file, frame: usual };
		return [...new Set(k ? frames : [usual, ...frames])]
			.sort((a, b) => a - b)
			.map((frame) => ({
				key: structureKey(file, frame),
				name: files.length > 1 ? `${label}, frame ${frame}` : `frame ${frame}`,
				file,
				frame
			}));
	});
}

/** What cannot be fitted is an error in an overlay, is left out of an ensemble, and otherwise stays where it lies. */
function withoutUnfitted(members: Member[], settings: ReadingSettings, warnings: string[]): Member[] {
	const unfitted = members.filter(({ pairs }) => settings.align && !pairs.length);
	for (const { role, name } of unfitted) {
		if (role === 'superposed') warnings.push(`${nothingInCommon(name)}, so it is drawn where it lies.`);
		if (role === 'overlay')
			throw new SettingError(
				'overlayFile',
				`${nothingInCommon(settings.overlayFile)}, so it can only be drawn where it lies (--no-align)`
			);
	}
	const dropped = unfitted.filter(({ role }) => role === 'ensemble');
	if (dropped.length)
		warnings.push(
			`The ensemble leaves out ${plural(dropped.length, 'frame')} with nothing in common with this one.`
		);
	return members.filter((member) => !dropped.includes(member));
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
	alignAtoms = ''
): NonNullable<ComparedMolecule['reference']> {
	const { fitted: pairs, aligned } = matchOf(own, other, { align: true, alignAtoms });
	if (!pairs.length) throw new SettingError('ref', `${nothingInCommon(name)}, so it gives no view`);
	return { ...turnBy(pairs, own, other), aligned };
}

/** As `referenceOf`, but nothing unless what they share is a fair part of both, or of a chain. A crystal is seen by its cell. */
export function scaffoldTurn(own: Molecule, other: Molecule): Mat3 | undefined {
	if (isMacromolecule(own) && isMacromolecule(other)) {
		const { fitted, identity = 0 } = matchOf(own, other, { align: true, alignAtoms: '' });
		return identity >= LEAST_IDENTITY ? turnBy(fitted, own, other).rotation : undefined;
	}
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

export async function withComparison(
	own: Molecule,
	{ files, overlay, reference }: ComparedFiles,
	settings: ReadingSettings
): Promise<ComparedMolecule> {
	const warnings = [...own.warnings];
	const origins = originsOf(own, files, settings, warnings);
	const origin = origins.find(({ file, frame }) => file === 1 && frame === files[0].frame);
	if (origins.length === 1 && 1 in settings.superposeFrames)
		warnings.push('A superposition takes several structures, and only one frame is chosen.');
	if (overlay) origins.push({ key: 'overlay', name: 'the overlay', file: 0, frame: overlay.frame });
	const members: Member[] = [];
	for (const other of origins.filter((other) => other !== origin)) {
		const role = !other.file ? 'overlay' : settings.ensemble ? 'ensemble' : 'superposed';
		const molecule = await (files[other.file - 1] ?? overlay).moleculeAt(other.frame);
		if (other.file !== 1) warnings.push(...molecule.warnings.map((text) => `In ${other.name}: ${text}`));
		members.push(memberOf(own, { ...other, role, molecule }, settings, warnings));
	}
	return {
		...own,
		origin,
		members: withoutUnfitted(members, settings, warnings),
		reference:
			reference &&
			referenceOf(own, await reference.moleculeAt(reference.frame), settings.ref, settings.alignAtoms),
		warnings
	};
}
