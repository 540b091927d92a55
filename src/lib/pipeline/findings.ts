import { fetched } from '../model/fetched';
import type { AtomPair } from '../model/findings';
import type { Dataset, Molecule } from '../model/structure';
import type { ReadingSettings } from '../settings/table';

/** The frame that is the transition state: that of the modes, or where a search from them ended; else the one that the user names. */
export function transitionFrame({ vibrations, defaultFrame }: Dataset, { tsFrame }: ReadingSettings): number {
	return vibrations?.finalFrame ?? vibrations?.frame ?? (tsFrame || (defaultFrame ?? 0));
}

/** `moleculeAt` gives another frame's molecule, for when the one on screen is not the transition state itself. */
export async function withFindings(
	dataset: Dataset,
	molecule: Molecule,
	moleculeAt: (frame: number) => Molecule,
	settings: ReadingSettings
): Promise<Molecule> {
	const warnings = [...molecule.warnings];
	let tsBonds: AtomPair[] | undefined;
	if (settings.ts) {
		// A mode holds at its own geometry, and in that one's axes.
		const frame = dataset.vibrations?.frame ?? transitionFrame(dataset, settings);
		const saddle = moleculeAt(frame);
		const isSame = saddle.elements.join() === molecule.elements.join();
		if (!isSame)
			warnings.push('This frame has other atoms than the transition state, so its bonds are not marked.');
		const { findTransition } = await fetched(import('../perception/transition/find-transition'));
		tsBonds = isSame ? findTransition(dataset, saddle, frame, warnings) : [];
	}
	let contacts: Molecule['contacts'];
	let stereo: Molecule['stereo'];
	let pores: Molecule['pores'];
	if (settings.nci.length) {
		const { findContacts } = await fetched(import('../perception/contacts/find-contacts'));
		contacts = findContacts(molecule, tsBonds ?? [], warnings, settings.nci);
	}
	if (settings.stereo.length) {
		const { findStereo } = await fetched(import('../perception/stereo/find-stereo'));
		stereo = findStereo(molecule, warnings).filter((unit) => settings.stereo.includes(unit.class));
	}
	if (settings.pore) pores = (await fetched(import('../perception/pores'))).findPores(molecule);
	let { residues } = molecule;
	const isKept = settings.ss === 'file';
	if (residues?.some(({ kind, secondary }) => kind === 'amino acid' && !(isKept && secondary))) {
		const { withSecondaryStructure } = await fetched(import('../perception/proteins/secondary-structure'));
		residues = withSecondaryStructure(molecule, isKept);
	}
	if (!isKept && residues === molecule.residues)
		warnings.push('There are no helices or strands to compute: the file names no amino acids.');
	if (contacts?.length === 0) warnings.push('No contact of the chosen types was found.');
	if (stereo?.length === 0) warnings.push('No stereogenic unit of the chosen classes was found.');
	if (pores?.length === 0) warnings.push('No pore was found: no cavity holds a sphere 2.6 Å across.');
	return { ...molecule, residues, tsBonds, contacts, stereo, pores, warnings };
}
