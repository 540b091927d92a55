// What a chemist is likely to want of this file, each one click away.
import { selectAtoms } from '$lib/model/selector';
import { isPolymer } from '$lib/model/polymers/residues';
import { sameValue } from '$lib/options/option';
import { PRESETS } from '$lib/settings/presets';
import { isOn } from '$lib/settings/resolve';
import { OPTIONS, type Choices, type SettingKey } from '$lib/settings/table';
import type { Figure } from '../state/open-figure';

export interface Suggestion {
	label: string;
	isOn: boolean;
	/** What a click changes. */
	changes: Choices;
}

/** Above this, a label on each atom or centre cannot be read. */
const MOST_LABELLED = 300;
const HETEROATOMS = 'het,M';

/** For a refined crystal: its molecules or its cell, and how they are drawn. */
function plotSuggestions({ settings, loaded: { molecule } }: Figure): Suggestion[] {
	const { pack, ellipsoids, siteLabels, config } = settings;
	const isUnique = pack === 'unique';
	const usualNames = selectAtoms(HETEROATOMS, molecule).length ? HETEROATOMS : undefined;
	const afresh = { view: undefined, zoom: undefined, supercell: undefined };
	return [
		{
			label: 'Ellipsoids',
			isOn: ellipsoids > 0,
			changes: { ellipsoids: ellipsoids ? PRESETS[config].ellipsoids && 0 : OPTIONS.ellipsoids.type.bare }
		},
		isUnique && {
			label: 'Name all atoms',
			isOn: siteLabels === 'auto',
			changes: { siteLabels: siteLabels === 'auto' ? usualNames : 'auto' }
		},
		(isUnique || pack === 'auto') && {
			label: 'Unit cell',
			isOn: !isUnique,
			changes: isUnique
				? { ...afresh, pack: undefined, siteLabels: undefined }
				: { ...afresh, pack: 'unique' as const, siteLabels: usualNames }
		}
	].filter((suggestion) => typeof suggestion === 'object');
}

export function suggestionsFor(figure: Figure): Suggestion[] {
	const { settings, loaded } = figure;
	const {
		elements,
		cell,
		periodic = [true, true, true],
		isBiomolecule,
		partialCharges,
		dipole
	} = loaded.molecule;
	const toggle = (
		label: string,
		key: SettingKey,
		value: unknown = OPTIONS[key].type.bare,
		more: Choices = {}
	): Suggestion => {
		const on = isOn(settings[key]) && !sameValue(settings[key], OPTIONS[key].default);
		const changes: Record<string, unknown> = { [key]: value, ...more };
		if (on) for (const other in changes) changes[other] = undefined;
		return { label, isOn: on, changes };
	};
	const isCrystal = cell !== undefined && !isBiomolecule;
	const showsCell = isCrystal && settings.pack !== 'unique';
	const isRepeated = settings.supercell.some((count) => count > 1);
	const repeats = isRepeated ? settings.supercell : periodic.map((isPeriodic) => (isPeriodic ? 2 : 1));
	const isSmall = elements.length <= MOST_LABELLED && !isCrystal;
	return [
		loaded.molecule.residues?.some(isPolymer) && !isOn(settings.pocket) && toggle('Cartoon', 'cartoon'),
		loaded.frequencies?.some((frequency) => frequency < 0) && toggle('TS bonds', 'ts'),
		...(isCrystal && loaded.molecule.displacements ? plotSuggestions(figure) : []),
		showsCell && toggle('Polyhedra', 'polyhedra'),
		showsCell && toggle(`${repeats.join('×')} cells`, 'supercell', repeats),
		showsCell && toggle('Lattice plane', 'plane', ['111']),
		showsCell && toggle('Pores', 'pore'),
		loaded.frameCount > 1 && !loaded.frequencies && toggle('Overlay all frames', 'ensemble'),
		partialCharges && toggle('Colour by charge', 'cmap', 'charges', { cbar: true }),
		dipole && toggle('Dipole', 'vector', 'dipole'),
		!isOn(settings.cartoon) && !isOn(settings.pocket) && toggle('Contacts', 'nci'),
		isSmall && toggle('Stereo labels', 'stereo'),
		isSmall && toggle('Atom numbers', 'idx', loaded.molecule.labels && 'n')
	].filter((suggestion) => typeof suggestion === 'object');
}
