import { HYDROGEN } from '../../model/elements';
import type { Molecule } from '../../model/structure';
import { READING_OPTIONS } from '../../options/groups/reading';
import { sameValue, SettingError } from '../../options/option';
import { findContacts } from '../../perception/contacts/find-contacts';
import { findStereo } from '../../perception/stereo/find-stereo';
import { neighbourLists } from '../../representations/structure/links';
import { defaultsOf } from '../../settings/resolve';
import type { Settings } from '../../settings/table';
import type { InputData } from '../input';
import { loadFigure } from '../load';
import type { Loaded } from '../loaded';
import type { Geometry } from './animation';
import { pathOf, shiftsTo, type Step } from './path';

async function perceivedAt(dataset: InputData, molFrame: number, settings: Settings): Promise<Molecule> {
	const { assembly, charge, multiplicity, bohr, types, element, bondTolerance, rebuild } = settings;
	const own = { assembly, charge, multiplicity, bohr, types, element, bondTolerance, rebuild, molFrame };
	return (await loadFigure(dataset, { ...defaultsOf(READING_OPTIONS), ...own })).molecule;
}

async function changesAt(
	dataset: InputData,
	own: Molecule,
	step: Step,
	settings: Settings
): Promise<Partial<Molecule>> {
	const changes: Partial<Molecule> = { positions: step.positions, cell: step.cell };
	if (settings.trjBonds) {
		const { bonds, aromaticRings, formalCharges, positions } = await perceivedAt(
			dataset,
			step.frame,
			settings
		);
		// A bond through a face holds for the atoms where the file has them.
		Object.assign(changes, { bonds, aromaticRings, formalCharges }, step.cell && { positions });
	}
	const molecule = { ...own, ...changes };
	if (settings.nci.length) changes.contacts = findContacts(molecule, own.tsBonds ?? [], [], settings.nci);
	if (settings.stereo.length)
		changes.stereo = findStereo(molecule, []).filter((unit) => settings.stereo.includes(unit.class));
	return changes;
}

/** Those that make a contact or change their partner in some frame. They would blink if they showed only then. */
function activeHydrogens({ elements, bonds }: Molecule, all: Partial<Molecule>[]): number[] {
	const partnersIn = (bonds: Molecule['bonds']): string[] =>
		neighbourLists(elements.length, bonds).map((others) => others.sort().join());
	const usual = partnersIn(bonds);
	const active = new Set<number>();
	for (const { contacts = [], bonds } of all) {
		for (const atom of contacts.flatMap(({ ends }) => ends.flat())) active.add(atom);
		if (bonds) partnersIn(bonds).forEach((partners, atom) => partners !== usual[atom] && active.add(atom));
	}
	return [...active].filter((atom) => elements[atom] === HYDROGEN);
}

export async function trajectoryOf(
	dataset: InputData,
	loaded: Loaded,
	settings: Settings,
	warnings: string[]
): Promise<Geometry[]> {
	if (dataset.frameCount < 2)
		throw new SettingError('gifTrj', 'the file has one geometry, so there are no frames to play');
	const { molecule } = loaded;
	const path = pathOf(dataset, loaded, settings, 'gifTrj', warnings);
	const all: Partial<Molecule>[] = [];
	for (const step of path) all.push(await changesAt(dataset, molecule, step, settings));
	const shown = activeHydrogens(molecule, all);
	const isPackedOnce =
		!settings.trjBonds &&
		!settings.nci.length &&
		path.every(({ cell }) => cell && sameValue(cell, molecule.cell));
	if (settings.vector !== 'none' || settings.cmap !== 'none' || settings.pore)
		warnings.push(`Arrows, mapped colours and pores keep the values of frame ${loaded.frame} throughout.`);
	return path.map((step, k) => ({
		changes: isPackedOnce ? { stereo: all[k].stereo } : all[k],
		shifts: isPackedOnce ? shiftsTo(step, molecule) : undefined,
		shown,
		source: { frame: step.frame, energy: step.energy }
	}));
}
