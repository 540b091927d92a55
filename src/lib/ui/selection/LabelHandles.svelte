<script lang="ts">
	import { labelKey, relabel, type Wish } from '$lib/editing/label-edits';
	import type { LabelSpot, Point } from '$lib/editing/picking';
	import { ARROWS } from '../stage/gestures';
	import LabelEditor from './LabelEditor.svelte';
	import type { Pointing } from './pointing.svelte';

	const { pointing, magnification }: { pointing: Pointing; magnification: number } = $props();

	type Handle = LabelSpot & { pane: number; key: string };

	/** In px on the screen. */
	const LEAST_DRAG = 4;
	/** In Å. */
	const KEY_STEP = 0.1;

	const handles = $derived(
		pointing.panes.flatMap((own, pane) =>
			own.labels().map((spot): Handle => ({ ...spot, pane, key: `${pane} ${labelKey(spot.request)}` }))
		)
	);
	const editedKey = $derived(
		pointing.editing && `${pointing.editing.pane} ${labelKey(pointing.editing.wish)}`
	);

	let drag = $state<{ key: string; from: Point; by?: Point }>();
	let wasDragged = false;

	function replace({ pane, request }: Handle, wishes: Wish[]): void {
		pointing.edit(relabel(pointing.pickedIn(pane), [request], wishes), false, pane);
	}

	/** By px of the figure. */
	function move(handle: Handle, [right, down]: Point): void {
		const { center, anchor, request, pane } = handle;
		const { scale } = pointing.panes[pane].camera;
		const offset = [(center[0] + right - anchor[0]) / scale, (anchor[1] - center[1] - down) / scale] as const;
		replace(handle, [{ ...request, offset }]);
	}

	function grab(event: PointerEvent & { currentTarget: HTMLElement }, { key }: Handle): void {
		if (event.button) return;
		event.currentTarget.setPointerCapture(event.pointerId);
		drag = { key, from: [event.x, event.y] };
		wasDragged = false;
	}

	function follow({ x, y }: PointerEvent): void {
		if (!drag) return;
		const by = [x - drag.from[0], y - drag.from[1]] as const;
		if (drag.by || Math.hypot(...by) >= LEAST_DRAG) drag.by = by;
	}

	function drop(handle: Handle): void {
		wasDragged = drag?.by !== undefined;
		if (drag?.by) move(handle, [drag.by[0] / magnification, drag.by[1] / magnification]);
	}

	function onkeydown(event: KeyboardEvent & { currentTarget: HTMLElement }, handle: Handle): void {
		const arrow = ARROWS[event.key];
		const step = KEY_STEP * pointing.panes[handle.pane].camera.scale;
		wasDragged = false;
		if (arrow) move(handle, [arrow[0] * step, arrow[1] * step]);
		else if (event.key === 'Delete' || event.key === 'Backspace') {
			event.currentTarget.closest<HTMLElement>('[role=application]')?.focus();
			replace(handle, []);
		} else return;
		event.preventDefault();
	}
</script>

{#each handles as handle (handle.key)}
	{@const { box, center, text, key } = handle}
	{@const by = drag?.key === key ? drag.by : undefined}
	<button
		class:dragged={by}
		aria-label="Label {text}"
		title="Drag to move, click to edit"
		style:left="{center[0] * magnification + (by?.[0] ?? 0)}px"
		style:top="{center[1] * magnification + (by?.[1] ?? 0)}px"
		style:width="{(box.right - box.left) * magnification + 6}px"
		style:height="{(box.bottom - box.top) * magnification + 6}px"
		style:font-size="{handle.fontSize * magnification}px"
		onpointerdown={(event) => grab(event, handle)}
		onpointermove={follow}
		onpointerup={() => drop(handle)}
		onlostpointercapture={() => (drag = undefined)}
		onclick={() => wasDragged || (pointing.editing = { pane: handle.pane, wish: handle.request })}
		onkeydown={(event) => onkeydown(event, handle)}
	>
		{by ? text : ''}
	</button>
{/each}
{#if pointing.editing}
	{#key editedKey}
		<LabelEditor
			{pointing}
			{magnification}
			{...pointing.editing}
			spot={handles.find(({ key }) => key === editedKey)}
		/>
	{/key}
{/if}

<style>
	button,
	button:hover:enabled {
		position: absolute;
		display: grid;
		place-content: center;
		min-height: 0;
		padding: 0;
		translate: -50% -50%;
		border: 1px dashed transparent;
		border-radius: 4px;
		background: none;
		color: #1b1f27;
		font-family: Arial, sans-serif;
		line-height: 1;
		cursor: move;
		touch-action: none;
	}
	button:hover:enabled {
		border-color: #1a66ff;
	}
	button.dragged:enabled {
		border-color: #1a66ff;
		background: rgb(255 255 255 / 0.85);
	}
</style>
