import type { Attachment } from 'svelte/attachments';
import { keysOf } from '../actions';
import { listenTo } from '../stage/listen';
import type { Pointing } from './pointing.svelte';

/** The keys that select, while the figure has the focus. `stage/shortcuts.ts` lists them for the user. */
export function keyInput(pointing: Pointing): Attachment<HTMLElement> {
	const toggle = (): void => pointing.hover && pointing.toggle(pointing.hover.atoms, pointing.hover.pane);
	const handlers: Record<string, (() => unknown) | undefined> = {
		N: () => pointing.step(1),
		P: () => pointing.step(-1),
		' ': toggle,
		Enter: toggle,
		F: () => pointing.selectFragments(),
		L: () => (pointing.isLassoOn = !pointing.isLassoOn),
		S: () => pointing.field?.focus(),
		D: () => pointing.pin(),
		Delete: () => pointing.hide(),
		Backspace: () => pointing.hide(),
		Escape() {
			pointing.clear();
			pointing.isLassoOn = false;
			pointing.hover = undefined;
		}
	};
	return (element) => {
		const { on, stop } = listenTo(element);
		on('keydown', (event) => {
			const handler = event.target === element && handlers[keysOf(event)];
			if (!handler) return;
			event.preventDefault();
			handler();
		});
		on('blur', () => (pointing.hover = undefined));
		return stop;
	};
}
