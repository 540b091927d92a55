<!-- One spin's orbitals, the highest on top as in a diagram. Only the rows in sight are in the page. -->
<script lang="ts">
	import { HARTREE } from '$lib/model/units';
	import type { Level } from '$lib/pipeline/surfaces/orbitals';
	import { fixed, withMinus } from './levels';

	interface Props {
		/** From the lowest up. */
		levels: readonly Level[];
		chosen: number;
		/** On a page of orbitals, those of this spin. A click on a row then adds or removes it. */
		panels?: readonly number[];
		onchoose: (number: number, isKeyHeld?: boolean) => void;
		ontoggle: (number: number) => void;
	}

	const ROW_HEIGHT = 26;
	const ROWS = 7;
	const SPARE_ROWS = 8;
	const STEPS: Record<string, number> = {
		ArrowUp: 1,
		ArrowDown: -1,
		PageUp: ROWS,
		PageDown: -ROWS,
		Home: Infinity,
		End: -Infinity
	};

	const { levels, chosen, panels, onchoose, ontoggle }: Props = $props();
	const id = $props.id();
	let list: HTMLElement;
	let scrollTop = $state(0);

	const last = $derived(levels.length - 1);
	const chosenIndex = $derived(levels.findIndex(({ number }) => number === chosen));
	const chosenTop = $derived((last - chosenIndex) * ROW_HEIGHT);
	/** The chosen row stays in the page, since it is the one that has the focus. */
	const indices = $derived.by(() => {
		const top = last - Math.floor(scrollTop / ROW_HEIGHT) + SPARE_ROWS;
		const near = Array.from({ length: ROWS + 2 * SPARE_ROWS }, (_, k) => top - k);
		return [...near.filter((index) => index !== chosenIndex), chosenIndex]
			.filter((index) => levels[index])
			.sort((a, b) => b - a);
	});

	/** A core level gives up decimals to stay in its column. */
	const fitted = (value: number, digits: number): string =>
		fixed(value, Math.max(0, Math.min(digits, 5 - Math.abs(value).toFixed(0).length)));

	let isPlaced = false;
	// A step keeps one more row in sight, and a jump lands in the middle.
	$effect(() => {
		const [least, most] = [chosenTop - (ROWS - 2) * ROW_HEIGHT, chosenTop - ROW_HEIGHT];
		const nearest = Math.min(Math.max(list.scrollTop, least), most);
		const isStep = isPlaced && Math.abs(nearest - list.scrollTop) <= 2 * ROW_HEIGHT;
		list.scrollTop = isStep ? nearest : (least + most) / 2;
		isPlaced = true;
		scrollTop = list.scrollTop;
	});

	export function focus(): void {
		list.focus({ preventScroll: true });
	}

	function onkeydown(event: KeyboardEvent): void {
		const isToggle = panels && event.key === ' ';
		if (!(isToggle || event.key in STEPS) || event.ctrlKey || event.metaKey || event.altKey) return;
		event.preventDefault();
		if (isToggle) return ontoggle(chosen);
		onchoose(levels[Math.min(Math.max(chosenIndex + STEPS[event.key], 0), last)].number, event.repeat);
	}

	function onclick({ target }: MouseEvent, number: number): void {
		const isOnMark = target instanceof Element && target.matches('.mark');
		if (panels || (isOnMark && number !== chosen)) ontoggle(number);
		else onchoose(number);
	}
</script>

<div class="table" style:--row="{ROW_HEIGHT}px">
	<div class="row head" aria-hidden="true">
		<span>No.</span><span>Orbital</span><span>Occ.</span><span>eV</span><span>hartree</span>
	</div>
	<div
		bind:this={list}
		role="listbox"
		tabindex="0"
		aria-label="Orbitals"
		aria-multiselectable={panels !== undefined}
		aria-activedescendant="{id}-{chosen}"
		style:max-height="{ROWS * ROW_HEIGHT}px"
		onscroll={() => (scrollTop = list.scrollTop)}
		{onkeydown}
	>
		<div role="presentation" style:height="{levels.length * ROW_HEIGHT}px">
			{#each indices as index (index)}
				{@const { number, label, energy } = levels[index]}
				{@const electrons = Number(levels[index].electrons.toFixed(2))}
				{@const [eV, hartree] = [fitted(energy * HARTREE, 2), fitted(energy, 4)]}
				{@const isShown = panels?.includes(number) ?? index === chosenIndex}
				<!-- svelte-ignore a11y_click_events_have_key_events, a11y_interactive_supports_focus (the list has the focus and the keys) -->
				<div
					id="{id}-{number}"
					class="row"
					class:empty={!electrons}
					class:cursor={panels && index === chosenIndex}
					class:frontier={label === 'HOMO' && index < last}
					role="option"
					aria-label="{number}, {label}, occupation {electrons}, {eV} eV, {hartree} hartree"
					aria-selected={isShown}
					aria-posinset={last - index + 1}
					aria-setsize={levels.length}
					style:top="{(last - index) * ROW_HEIGHT}px"
					onclick={(event) => onclick(event, number)}
				>
					<span>{number}</span><span>{withMinus(label)}</span><span>{electrons}</span><span>{eV}</span><span>
						{hartree}
					</span>
					{#if panels || !isShown}
						<span class="mark" aria-hidden="true" title={isShown ? 'Remove this panel' : 'Add as a panel'}>
							{isShown ? '×' : '+'}
						</span>
					{/if}
				</div>
			{/each}
		</div>
	</div>
</div>

<style>
	.table {
		border: 1px solid var(--line);
		border-radius: var(--radius);
		overflow: hidden;
		font-size: 12px;
		font-variant-numeric: tabular-nums;
	}
	.table:has(:focus-visible) {
		outline: 2px solid var(--accent);
		outline-offset: 1px;
	}
	[role='listbox'],
	.head {
		/* The same gutter in both keeps the columns in line. */
		overflow: hidden auto;
		scrollbar-gutter: stable;
		scrollbar-width: thin;
		scrollbar-color: var(--muted) transparent;
	}
	[role='listbox'] {
		position: relative;
		outline: 0;
		overflow-anchor: none;
	}
	.row {
		display: grid;
		grid-template-columns: 30px minmax(0, 1fr) 26px 52px 60px 22px;
		align-items: center;
		height: var(--row);
		padding: 0 0 0 4px;
		text-align: right;
		white-space: nowrap;
	}
	.row > :nth-child(2) {
		padding-left: 10px;
		text-align: left;
	}
	.head {
		background: var(--raised);
		color: var(--muted);
	}
	[role='option'] {
		position: absolute;
		inset-inline: 0;
		cursor: pointer;
	}
	.mark {
		color: var(--muted);
		font-size: 15px;
		line-height: var(--row);
		text-align: center;
	}
	.mark:hover {
		color: var(--accent);
		font-weight: 700;
	}
	:focus-visible .cursor {
		outline: 1px dashed var(--accent);
		outline-offset: -2px;
	}
	.empty {
		color: var(--muted);
	}
	.frontier {
		box-shadow: inset 0 1px var(--line);
	}
	[role='option']:hover {
		background: var(--raised);
	}
	[role='option'][aria-selected='true'] {
		background: var(--accent-wash);
		color: var(--accent);
		box-shadow: inset 3px 0 var(--accent);
	}
</style>
