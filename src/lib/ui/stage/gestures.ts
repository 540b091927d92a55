import type { Attachment } from 'svelte/attachments';
import { toDegrees } from '$lib/math/scalar';
import { listenTo } from './listen';

export interface GestureHandlers {
	/** In degrees. */
	tumble(right: number, down: number): void;
	roll(clockwise: number): void;
	zoom(factor: number): void;
	/** The hand has let go, or the wheel has stopped. */
	settle(): void;
}

const DEGREES_PER_PX = 0.45;
/** A click that trembles less than this, in px, turns nothing. */
const DRAG_THRESHOLD = 3;
const TOUCH_THRESHOLD = 8;
const WHEEL_REST_MS = 120;
const KEY_DEGREES = 5;
const KEY_ZOOM = 1.1;
export const ARROWS: Record<string, [right: number, down: number] | undefined> = {
	ArrowLeft: [-1, 0],
	ArrowRight: [1, 0],
	ArrowUp: [0, -1],
	ArrowDown: [0, 1]
};

interface Position {
	x: number;
	y: number;
}

/** The turn, in degrees, and the growth of the line from a fixed point to one that moves. */
function swing(fixed: Position, from: Position, to: Position): { turn: number; growth: number } {
	const [ax, ay, bx, by] = [from.x - fixed.x, from.y - fixed.y, to.x - fixed.x, to.y - fixed.y];
	return {
		turn: toDegrees(Math.atan2(ax * by - ay * bx, ax * bx + ay * by)),
		growth: Math.hypot(bx, by) / Math.hypot(ax, ay)
	};
}

/** A label's handle or field, which takes its own events. */
export const isControl = (target: EventTarget | null): boolean =>
	target instanceof Element && target.closest('button, form') !== null;

/** Drag turns, shift-drag rolls, the wheel zooms, two fingers pinch and twist; arrows, + and − do the same. */
export function gestures(handlers: GestureHandlers): Attachment<HTMLElement> {
	return (element) => {
		const pointers = new Map<number, Position>();
		const { on, stop } = listenTo(element);
		let isDragging = false;
		let wheelTimer: ReturnType<typeof setTimeout> | undefined;

		on('pointerdown', ({ pointerId, button, x, y, target, defaultPrevented }) => {
			if (button !== 0 || defaultPrevented || isControl(target)) return;
			element.setPointerCapture(pointerId);
			pointers.set(pointerId, { x, y });
		});
		on('pointermove', ({ pointerId, pointerType, x, y, shiftKey }) => {
			const threshold = pointerType === 'mouse' ? DRAG_THRESHOLD : TOUCH_THRESHOLD;
			const last = pointers.get(pointerId);
			if (!last || (!isDragging && Math.hypot(x - last.x, y - last.y) < threshold)) return;
			isDragging = true;
			pointers.set(pointerId, { x, y });
			const other = [...pointers].find(([id]) => id !== pointerId)?.[1];
			if (!other && !shiftKey)
				return handlers.tumble((x - last.x) * DEGREES_PER_PX, (y - last.y) * DEGREES_PER_PX);
			const box = element.getBoundingClientRect();
			const { turn, growth } = swing(other ?? { x: box.x + box.width / 2, y: box.y + box.height / 2 }, last, {
				x,
				y
			});
			handlers.roll(turn);
			if (other && growth > 0 && Number.isFinite(growth)) handlers.zoom(growth);
		});
		on('lostpointercapture', ({ pointerId }) => {
			pointers.delete(pointerId);
			if (pointers.size || !isDragging) return;
			isDragging = false;
			handlers.settle();
		});
		on('wheel', (event) => {
			event.preventDefault();
			// A trackpad's pinch comes as a wheel with ctrlKey, in much smaller steps.
			const px = event.deltaY * (event.deltaMode ? 30 : event.ctrlKey ? 5 : 1);
			handlers.zoom(Math.exp(-0.0012 * px));
			clearTimeout(wheelTimer);
			wheelTimer = setTimeout(() => isDragging || handlers.settle(), WHEEL_REST_MS);
		});
		on('keydown', (event) => {
			const arrow = ARROWS[event.key];
			if (event.target !== element) return;
			if (event.ctrlKey || event.metaKey || event.altKey || !(arrow || /^[-+=]$/.test(event.key))) return;
			event.preventDefault();
			if (!arrow) handlers.zoom(event.key === '-' ? 1 / KEY_ZOOM : KEY_ZOOM);
			else if (event.shiftKey) handlers.roll((arrow[0] + arrow[1]) * KEY_DEGREES);
			else handlers.tumble(arrow[0] * KEY_DEGREES, arrow[1] * KEY_DEGREES);
		});
		// A key that is held down moves the quick draft, as a drag does.
		for (const type of ['keyup', 'blur'] as const) on(type, () => isDragging || handlers.settle());

		return () => {
			stop();
			clearTimeout(wheelTimer);
		};
	};
}
