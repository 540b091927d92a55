// Where each option's control stands.
import { isPolymer } from '$lib/model/polymers/residues';
import { SURFACE_KEYS } from '$lib/options/groups/surfaces';
import { membersAs } from '$lib/perception/comparison';
import { isMet, isOffered, needsOf, overriderOf } from '$lib/settings/applicability';
import { groupsOf } from '$lib/settings/reference';
import { isOn } from '$lib/settings/resolve';
import { OPTION_LIST, OPTIONS, type SettingKey } from '$lib/settings/table';
import type { Figure } from '../state/open-figure';

export interface Section {
	name: string;
	/** Those that have an effect under the settings in force. */
	keys: SettingKey[];
	/** It is about what this file holds, so it stands above the rest. */
	isFeatured: boolean;
}

export const SURFACE = OPTIONS.mo.group;
export const PROTEIN = OPTIONS.cartoon.group;
export const ESSENTIAL = OPTION_LIST.filter(([, option]) => option.essential).map(([key]) => key);
const OWN_CONTROLS: readonly string[] = [
	'config',
	'spin',
	'sameView',
	'sameStyle',
	...SURFACE_KEYS,
	...ESSENTIAL
];
const GROUPS = [...groupsOf(OPTIONS)]
	.filter(([name]) => name !== OPTIONS.dpi.group)
	.map(([name, options]) => ({
		name,
		keys: options.map(([key]) => key).filter((key) => !OWN_CONTROLS.includes(key))
	}));

/** The options that several sections share stand in the one that they act on. The overlay has an opacity of its own. */
function homesOf({ loaded: { molecule } }: Figure): Partial<Record<SettingKey, string>> {
	const role = molecule.members?.at(-1)?.role;
	if (!role) return { alignAtoms: 'View' };
	if (role === 'overlay') return { opacity: '', superposeExclude: 'Overlay' };
	const home = role === 'ensemble' ? 'Ensemble' : 'Superposition';
	return { align: home, alignAtoms: home, opacity: home, superposeExclude: home };
}

export function sectionsOf(figure: Figure): Section[] {
	const { field, orbitals, molecule, panels } = figure.loaded;
	const featured: Record<string, unknown> = {
		[SURFACE]: field ?? orbitals,
		[OPTIONS.cbar.group]: isOn(figure.settings.esp) || isOn(figure.settings.nciSurf),
		Crystal: molecule.cell,
		[PROTEIN]: molecule.residues?.some(isPolymer),
		Ellipsoids: figure.settings.ellipsoids,
		[OPTIONS.molSurface.group]: molecule.residues?.some(isPolymer),
		Panels: panels,
		Superposition: membersAs('superposed', molecule).length,
		Overlay: membersAs('overlay', molecule).length,
		Ensemble: membersAs('ensemble', molecule).length
	};
	const homes = homesOf(figure);
	return GROUPS.map(({ name, keys }) => ({
		name,
		keys: [
			...keys.filter((key) => !(key in homes)),
			...(Object.keys(homes) as SettingKey[]).filter((key) => homes[key] === name)
		].filter((key) => isOffered(key, figure.settings)),
		isFeatured: Boolean(featured[name])
	})).filter(({ name, keys }) => keys.length || name === SURFACE);
}

/** The option itself if it is offered, else the one that must be changed first. */
export function firstNeeded(key: SettingKey, figure: Figure): SettingKey {
	const { settings } = figure;
	if (isOffered(key, settings)) return key;
	const needs = needsOf(key);
	const need =
		needs.find((other) => isMet(other, settings)) ??
		needs.find((other) => other.value && isOffered(other.key, settings)) ??
		needs[0];
	return firstNeeded((overriderOf(key, settings) ?? need).key, figure);
}
