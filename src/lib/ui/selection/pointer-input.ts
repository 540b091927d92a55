import type { Attachment } from 'svelte/attachments';
import type { Point } from '$lib/editing/picking';
import { isControl } from '../stage/gestures';
import { listenTo } from '../stage/listen';
import type { Pointing } from './pointing.svelte';

/** In px on the screen: how far beside a thing still counts as on it. */
const SLACK = { mouse: 3, touch: 14 };
/** In px on the screen. A lasso that never gets further from its start is a click. */
const LEAST_LASSO = 8;

/** Hover, click, tap and lasso. It hears each event before the gestures that turn the figure. */
export function pointerInput(
	pointing: Pointing,
	sheet: () => HTMLElement,
	isMoving: () => boolean
): Attachment<HTMLElement> {
	return (element) => {
		const { on, stop } = listenTo(element, true);
		let press: { id: number; x: number; y: number; isLasso: boolean } | undefined;
		let isMouse = true;

		/** To px of the figure. */
		function locate({ x, y }: { x: number; y: number }): { point: Point; slack: number } {
			const box = sheet().getBoundingClientRect();
			const shrink = pointing.figure.composition.camera.width / box.width;
			return {
				point: [(x - box.x) * shrink, (y - box.y) * shrink],
				slack: SLACK[isMouse ? 'mouse' : 'touch'] * shrink
			};
		}

		function click(event: PointerEvent): void {
			if (pointing.isAnimationShown) return pointing.stopAnimation();
			const { point, slack } = locate(event);
			const found = pointing.find(point, slack);
			const adds = event.shiftKey || event.ctrlKey || event.metaKey;
			if (found && !adds && pointing.grow(found)) return;
			if (found?.atoms.length && (adds || (!isMouse && found.atoms.length === 1)))
				pointing.toggle(found.atoms, found.pane);
			else if (!adds && found?.atoms.length) pointing.select(found.atoms, found.pane);
			else if (!adds) pointing.clear(point);
			pointing.hover = isMouse ? found : undefined;
		}

		on('pointerdown', (event) => {
			const { pointerId: id, x, y } = event;
			isMouse = event.pointerType === 'mouse';
			pointing.lasso = undefined;
			const isLasso = pointing.isLassoOn || event.ctrlKey || event.metaKey;
			press =
				event.isPrimary && !event.button && !isControl(event.target) ? { id, x, y, isLasso } : undefined;
			if (press) pointing.grabbed = pointing.paneAt(locate(event).point);
			if (!press?.isLasso) return;
			event.preventDefault();
			element.setPointerCapture(id);
			element.focus();
		});
		on('pointermove', (event) => {
			if (press?.isLasso && press.id === event.pointerId) {
				if (!pointing.lasso && Math.hypot(event.x - press.x, event.y - press.y) < LEAST_LASSO) return;
				pointing.stopAnimation();
				pointing.lasso = [...(pointing.lasso ?? [locate(press).point]), locate(event).point];
			}
			if (event.buttons || isMoving() || isControl(event.target)) return void (pointing.hover = undefined);
			isMouse = event.pointerType === 'mouse';
			const { point, slack } = locate(event);
			pointing.hover = pointing.find(point, slack);
		});
		on('pointerup', (event) => {
			if (press?.id !== event.pointerId) return;
			if (pointing.lasso) {
				pointing.selectWithin(pointing.lasso, event.shiftKey || !isMouse);
				pointing.isLassoOn = false;
			} else if (!isMoving()) click(event);
			press = pointing.lasso = pointing.grabbed = undefined;
		});
		on('pointercancel', () => (press = pointing.lasso = pointing.grabbed = undefined));
		on('pointerleave', ({ target }) => isMouse && target === element && (pointing.hover = undefined));
		on('wheel', () => (pointing.hover = undefined));
		on('dblclick', (event) => {
			const { point, slack } = locate(event);
			const found = isMouse && !isControl(event.target) && pointing.find(point, slack);
			if (!found || !found.atoms.length) return;
			pointing.add(found.atoms, found.pane);
			pointing.selectFragments();
		});
		return stop;
	};
}
