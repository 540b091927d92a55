// What the page can do, for the keyboard, the menu and the command bar.
import { isAnimated, suggestedMotion } from '$lib/pipeline/animation/motions';
import { toClipboard } from './state/download';
import type { DialogName, Session } from './state/session.svelte';
import { THEMES } from './state/theme.svelte';

export interface Action {
	id: string;
	label: string;
	/** More words that find it. */
	also?: string;
	/** `Mod` is Ctrl, or ⌘ on a Mac. */
	keys?: readonly string[];
	isEnabled: boolean;
	run(): void;
}

const IS_MAC = /Mac|iPhone|iPad/.test(navigator.userAgent);

export const keysText = (keys: string): string => keys.replace('Mod+', IS_MAC ? '⌘' : 'Ctrl+');

/** As `Action.keys` spells it. Shift is implied in a sign such as `?`. */
export function keysOf({ key, ctrlKey, metaKey, shiftKey, altKey }: KeyboardEvent): string {
	const isLetter = /^[a-z]$/i.test(key);
	return `${ctrlKey || metaKey ? 'Mod+' : ''}${altKey ? 'Alt+' : ''}${shiftKey && isLetter ? 'Shift+' : ''}${isLetter ? key.toUpperCase() : key}`;
}

async function copyCommand({ shown, messages }: Session): Promise<void> {
	if (!shown) return;
	const { line, advice } = await (await import('./share/command-line')).commandOf(shown);
	await toClipboard(line, 'Open Share to see the line.');
	messages.confirm(`Command copied. ${advice}`);
}

export function actionsOf(session: Session): Action[] {
	const { shown, exporter, theme } = session;
	const dialog = (
		id: DialogName,
		label: string,
		also: string,
		keys?: string[]
	): Omit<Action, 'isEnabled'> => ({
		id,
		label,
		also,
		keys,
		run: () => (session.dialog = id)
	});
	const onFigure: (Omit<Action, 'isEnabled'> & Partial<Action>)[] = [
		dialog('export', 'Export…', 'size journal dpi width print zip', ['Mod+E']),
		{
			id: 'svg',
			label: 'Save SVG',
			also: 'export download',
			keys: ['Mod+S'],
			run: () => void exporter.saveStill('svg')
		},
		...(['pdf', 'png', 'tiff'] as const).map((type) => ({
			id: type,
			label: `Save ${type.toUpperCase()}`,
			also: 'export download',
			run: () => void exporter.saveStill(type)
		})),
		{ id: 'gif', label: 'Save GIF', also: 'export animation movie', run: () => void exporter.saveGif() },
		{ id: 'xyz', label: 'Save XYZ', also: 'export coordinates', run: () => void exporter.saveXyz() },
		{
			id: 'copy',
			label: 'Copy image',
			also: 'clipboard',
			keys: ['Shift+C'],
			run: () => void exporter.copyImage()
		},
		dialog('share', 'Share…', 'copy link url send'),
		{
			id: 'command',
			label: 'Copy as command',
			also: 'line terminal script',
			run: () => void copyCommand(session).catch((error) => session.messages.fail(error))
		},
		{
			id: 'undo',
			label: 'Undo',
			keys: ['Mod+Z'],
			isEnabled: session.canStepHistory(-1),
			run: () => void session.stepHistory(-1)
		},
		{
			id: 'redo',
			label: 'Redo',
			keys: ['Mod+Shift+Z', 'Mod+Y'],
			isEnabled: session.canStepHistory(1),
			run: () => void session.stepHistory(1)
		},
		{
			id: 'reset-view',
			label: 'Reset view',
			keys: ['0'],
			run: () => void session.change({ view: undefined, zoom: undefined })
		},
		{
			id: 'hydrogens',
			label: 'Show or hide hydrogens',
			keys: ['H'],
			run: () => void session.change({ hy: session.edited?.settings.hy === 'all' ? 'auto' : 'all' })
		},
		{
			id: 'animate',
			label: 'Animate',
			also: 'play rotate vibrate',
			isEnabled: shown !== undefined && !isAnimated(shown.settings) && !shown.composition.page,
			run: () => shown && void session.change(suggestedMotion(shown.loaded))
		},
		dialog('measure', 'Measure…', 'table distances angles dihedrals csv', ['M']),
		dialog('caption', 'Caption…', 'legend symmetry codes probability copy'),
		dialog('view', 'Use this view for…', 'orientation series'),
		{
			id: 'correct',
			label: 'Correct the reading…',
			also: 'format charge units element',
			run: () => session.reveal('Structure')
		}
	];
	const anywhere: Omit<Action, 'isEnabled'>[] = [
		dialog('search', 'Search settings and actions', '', ['Mod+K', '/']),
		{ id: 'open', label: 'Open a file…', keys: ['Mod+O'], run: () => session.pickFiles() },
		{
			id: 'library',
			label: 'Library',
			also: 'files examples backup home',
			keys: ['Shift+L'],
			run: () => (session.screen = 'welcome')
		},
		dialog('help', 'Help', 'manual guide', ['F1']),
		dialog('shortcuts', 'Keyboard shortcuts', 'keys', ['?']),
		...THEMES.map((name) => ({
			id: `theme-${name}`,
			label: `Theme: ${name}`,
			also: 'mode appearance',
			run: () => theme.choose(name)
		}))
	];
	return [
		...onFigure.map((action) => ({ isEnabled: shown !== undefined, ...action })),
		...anywhere.map((action) => ({ isEnabled: true, ...action }))
	];
}

/** Runs the action of a key, unless the key means something to the field that has the focus. */
export function runShortcut(session: Session, event: KeyboardEvent): void {
	const keys = keysOf(event);
	const isTyping =
		event.target instanceof Element &&
		event.target.matches('textarea, select, [type=text], [type=number], [type=search]');
	if (event.defaultPrevented || (isTyping && !/^(?:Mod\+[KSOE]|F1)$/.test(keys))) return;
	if (document.querySelector('dialog:modal') && !/^Mod\+(?:Shift\+)?[ZY]$/.test(keys)) return;
	const action = actionsOf(session).find((action) => action.keys?.includes(keys));
	if (!action?.isEnabled) return;
	event.preventDefault();
	action.run();
}
