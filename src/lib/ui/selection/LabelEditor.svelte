<script lang="ts">
	import { onMount, untrack } from 'svelte';
	import { relabel, type Wish } from '$lib/editing/label-edits';
	import type { LabelSpot } from '$lib/editing/picking';
	import { clamp } from '$lib/math/scalar';
	import { centroid } from '$lib/math/vec3';
	import type { Pointing } from './pointing.svelte';

	interface Props {
		pointing: Pointing;
		magnification: number;
		pane: number;
		wish: Wish;
		/** Where the label is, unless it is new. */
		spot?: LabelSpot;
	}
	const props: Props = $props();
	const { pointing, magnification, pane, wish, spot } = untrack(() => ({ ...props }));
	const { id } = pointing.figure;

	const EDGE = 6;

	const first = (spot?.text ?? ('text' in wish.content ? wish.content.text : '')).trim();
	const [x, y] =
		spot?.center ??
		centroid(wish.atoms.flatMap((atom) => [pointing.panes[pane].spotOf(atom)?.center ?? [0, 0, 0]]));
	let text = $state(first);
	let shift = $state([0, 0]);
	let form: HTMLFormElement;
	let field: HTMLInputElement;
	let viewport: HTMLElement | null;
	let isDone = false;

	/** Without wishes, nothing changes. */
	function finish(wishes?: Wish[], refocuses = true): void {
		if (isDone) return;
		isDone = true;
		if (wishes && pointing.figure.id === id)
			pointing.edit(relabel(pointing.pickedIn(pane), [wish], wishes), false, pane);
		if (refocuses) viewport?.focus();
		pointing.editing = undefined;
	}

	function reworded(): Wish[] | undefined {
		if (spot && text.trim() === first) return undefined;
		return text.trim() ? [{ ...wish, content: { text: text.trim() } }] : [];
	}

	onMount(() => {
		viewport = form.closest('[role=application]');
		const [box, room] = [form.getBoundingClientRect(), viewport?.getBoundingClientRect()];
		if (room)
			shift = [
				clamp(0, room.left + EDGE - box.left, room.right - EDGE - box.right),
				clamp(0, room.top + EDGE - box.top, room.bottom - EDGE - box.bottom)
			];
		field.focus({ preventScroll: true });
		field.select();
	});
</script>

<!-- svelte-ignore a11y_no_noninteractive_element_interactions (Escape leaves it from any of its controls) -->
<form
	bind:this={form}
	style:left="{x * magnification + shift[0]}px"
	style:top="{y * magnification + shift[1]}px"
	onsubmit={(event) => (event.preventDefault(), finish(reworded()))}
	onkeydown={({ key }) => key === 'Escape' && finish()}
	onmousedown={(event) => event.target !== field && event.preventDefault()}
	onfocusout={({ relatedTarget }) =>
		(relatedTarget instanceof Node && form.contains(relatedTarget)) || finish(reworded(), false)}
>
	<input
		type="text"
		aria-label="Text of the label"
		placeholder="Label"
		maxlength="199"
		readonly={wish.atoms.length > 2}
		bind:this={field}
		bind:value={text}
	/>
	<button class="primary">Done</button>
	{#if wish.offset}
		<button
			type="button"
			title="Let it find its own place"
			onclick={() => finish([{ ...(reworded()?.[0] ?? wish), offset: undefined }])}
		>
			Put back
		</button>
	{/if}
	{#if spot}<button type="button" onclick={() => finish([])}>Delete</button>{/if}
</form>

<style>
	form {
		position: absolute;
		z-index: 2;
		display: flex;
		gap: 4px;
		padding: 4px;
		translate: -50% -50%;
		border: 1px solid var(--line);
		border-radius: var(--radius);
		background: var(--surface);
		box-shadow: var(--shadow);
		cursor: default;
	}
	input {
		width: 120px;
		user-select: text;
	}
	button {
		padding: 0 8px;
	}
</style>
