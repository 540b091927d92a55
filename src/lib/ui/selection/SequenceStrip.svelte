<script lang="ts">
	import { clamp } from '$lib/math/scalar';
	import { letterOf } from '$lib/model/polymers/backbones';
	import { groupBy } from '$lib/model/group-by';
	import { residueName } from '$lib/model/polymers/residues';
	import type { Pointing } from './pointing.svelte';

	const { pointing }: { pointing: Pointing } = $props();

	/** In px. Only the letters in sight are made, and a few to either side. */
	const CELL = matchMedia('(pointer: coarse)').matches ? 22 : 13;
	const SPARE = 20;

	let strip = $state<HTMLElement>();
	let width = $state(0);
	let scrolled = $state(0);
	let wanted = $state<string>();
	/** Where a range starts, and where it has got to. */
	let [anchor, reached] = $state([0, 0]);
	let isMouse = false;

	const chains = $derived(
		groupBy(pointing.pane.residues, ({ residue: { chain, copy } }) =>
			copy ? `${chain} (${copy + 1})` : chain
		)
	);
	const chain = $derived(wanted !== undefined && chains.has(wanted) ? wanted : ([...chains.keys()][0] ?? ''));
	const residues = $derived(chains.get(chain) ?? []);
	const selected = $derived(new Set(pointing.atoms));
	const first = $derived(clamp(Math.floor(scrolled / CELL) - SPARE, 0, residues.length));
	const inSight = $derived(residues.slice(first, first + Math.ceil(width / CELL) + 2 * SPARE));

	function reveal(place: number): void {
		const [left, right] = [(place - 2) * CELL, (place + 3) * CELL];
		if (strip) strip.scrollLeft = clamp(strip.scrollLeft, right - width, left);
	}

	function select(place: number, extend: boolean): void {
		reached = clamp(place, 0, residues.length - 1);
		if (!extend || !selected.has(residues[anchor]?.trace)) anchor = reached;
		const range = residues.slice(Math.min(anchor, reached), Math.max(anchor, reached) + 1);
		pointing.select(range.map(({ trace }) => trace));
		reveal(reached);
	}

	const placeAt = ({ x }: MouseEvent): number =>
		strip ? Math.floor((x - strip.getBoundingClientRect().x + strip.scrollLeft) / CELL) : 0;

	function onpointerdown(event: PointerEvent): void {
		isMouse = event.pointerType === 'mouse';
		// The strip itself is the target only on its scroll bar.
		if (!isMouse || event.button || event.target === strip) return;
		const trace = residues[placeAt(event)]?.trace;
		if (trace !== undefined && (event.ctrlKey || event.metaKey)) return pointing.toggle([trace]);
		strip?.setPointerCapture(event.pointerId);
		select(placeAt(event), event.shiftKey);
	}

	function onpointermove(event: PointerEvent): void {
		if (strip?.hasPointerCapture(event.pointerId) && isMouse) return select(placeAt(event), true);
		const trace = event.pointerType === 'mouse' ? residues[placeAt(event)]?.trace : undefined;
		pointing.hover = trace === undefined ? undefined : { pane: pointing.paneIndex, atoms: [trace] };
	}

	function onkeydown(event: KeyboardEvent): void {
		const step = selected.size ? 1 : 0;
		const places: Record<string, number | undefined> = {
			ArrowLeft: reached - step,
			ArrowRight: reached + step,
			PageUp: reached - 10,
			PageDown: reached + 10,
			Home: 0,
			End: Infinity
		};
		const place = places[event.key];
		if (event.key === 'Escape') pointing.select([]);
		if (place === undefined) return;
		event.preventDefault();
		select(place, event.shiftKey);
	}

	// A residue that is picked in the figure comes into sight.
	$effect(() => {
		const [atom, another] = pointing.atoms;
		if (atom === undefined || another !== undefined) return;
		for (const [name, own] of chains) {
			const place = own.findIndex(({ trace }) => trace === atom);
			if (place < 0) continue;
			[wanted, anchor, reached] = [name, place, place];
			requestAnimationFrame(() => reveal(place));
		}
	});
</script>

{#if chains.size > 1}
	<select
		aria-label="Chain"
		value={chain}
		onchange={({ currentTarget }) => (
			pointing.select([]),
			(wanted = currentTarget.value),
			(reached = 0),
			reveal(0)
		)}
	>
		{#each chains.keys() as name (name)}<option value={name}>Chain {name}</option>{/each}
	</select>
{/if}
<!-- A finger scrolls it, so there a second tap ends the range. -->
<div
	class="strip"
	role="listbox"
	aria-label="Sequence. The arrow keys select a residue, and with Shift a range."
	aria-multiselectable="true"
	aria-orientation="horizontal"
	aria-activedescendant={inSight[reached - first] && `residue-${reached}`}
	tabindex="0"
	bind:this={strip}
	bind:clientWidth={width}
	onscroll={({ currentTarget }) => (scrolled = currentTarget.scrollLeft)}
	onclick={(event) => !isMouse && select(placeAt(event), selected.size === 1)}
	onpointerleave={() => (pointing.hover = undefined)}
	{onpointerdown}
	{onpointermove}
	{onkeydown}
>
	<div class="letters" style:width="{residues.length * CELL}px" style:padding-left="{first * CELL}px">
		{#each inSight as { residue, trace }, k (trace)}
			<span
				id="residue-{first + k}"
				role="option"
				class={residue.secondary}
				style:width="{CELL}px"
				aria-label={residueName(residue)}
				aria-selected={selected.has(trace)}
				data-number={residue.number % 10 || residue.insertion ? undefined : residue.number}
			>
				{letterOf(residue)}
			</span>
		{/each}
	</div>
</div>

<style>
	select {
		flex: none;
		width: auto;
	}
	.strip {
		flex: 1;
		align-self: stretch;
		min-width: 0;
		overflow: auto hidden;
		scrollbar-width: thin;
		outline-offset: -2px;
		cursor: pointer;
		user-select: none;
	}
	.letters {
		display: flex;
		box-sizing: border-box;
		padding-top: 15px;
		font:
			13px/19px ui-monospace,
			monospace;
	}
	span {
		position: relative;
		flex: none;
		border-bottom: 3px solid transparent;
		text-align: center;
	}
	span::before {
		content: attr(data-number);
		position: absolute;
		bottom: 100%;
		left: 50%;
		translate: -50%;
		color: var(--muted);
		font-size: 10px;
		line-height: 12px;
	}
	.helix {
		border-color: #e0636f;
	}
	.strand {
		border-color: #f0c040;
	}
	[aria-selected='true'] {
		background: var(--accent);
		color: var(--on-accent);
	}
</style>
