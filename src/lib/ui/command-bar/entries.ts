// What the command bar lists.
import { flagsOf } from '$lib/options/option';
import { PRESET_NAMES } from '$lib/options/preset-names';
import { isOffered } from '$lib/settings/applicability';
import { OPTION_LIST } from '$lib/settings/table';
import { actionsOf, keysText } from '../actions';
import type { Session } from '../state/session.svelte';
import type { Searchable } from './search';

export interface Entry extends Searchable {
	detail?: string;
	/** Its shortcut or its flag. */
	hint?: string;
	run(): void;
}

function optionEntries(session: Session): Entry[] {
	const settings = session.edited?.settings;
	if (!settings) return [];
	const presets = PRESET_NAMES.map((config) => ({
		label: `Preset: ${config}`,
		also: [config, 'style'],
		run: () => void session.change({ config })
	}));
	const options = OPTION_LIST.filter(([key]) => key !== 'config').map(([key, option]): Entry => {
		const flags = flagsOf(key, option);
		const isSwitch = option.type.control.kind === 'switch' && isOffered(key, settings);
		const state = isSwitch ? ` (turn ${settings[key] ? 'off' : 'on'})` : '';
		return {
			label: `${option.group}: ${option.label}${state}`,
			also: [flags.join(' '), option.help],
			detail: option.help,
			hint: `--${flags[0]}`,
			run: () => (isSwitch ? void session.set(key, !settings[key]) : session.reveal(key))
		};
	});
	return [...presets, ...options];
}

export function entriesOf(session: Session): Entry[] {
	const actions = actionsOf(session)
		.filter(({ id, isEnabled }) => isEnabled && id !== 'search')
		.map(({ label, also = '', keys, run }) => ({
			label,
			also: [also],
			hint: keys && keysText(keys[0]),
			run
		}));
	const figures = session.library.figures
		.filter(({ id }) => id !== session.shown?.id)
		.map((stored) => ({
			label: `Open ${stored.name ?? stored.document.inputs[0].name}`,
			also: [],
			detail: 'From your library',
			run: () => void session.opener.openStored(stored)
		}));
	return [...actions, ...optionEntries(session), ...figures];
}
