<!-- What can be done with several figures at once. -->
<script lang="ts">
	import { fromDocument } from '$lib/plan/document';
	import { nameOf, type StoredFigure } from '$lib/storage/records';
	import { styleOf, stylesOf } from '../presets/styles';
	import type { Session } from '../state/session.svelte';
	import { makePanels, overlayFigures, remove, restyle, superposeFigures } from './actions';
	import { backUp } from './backups';

	interface Props {
		session: Session;
		selected: StoredFigure[];
		onall: () => void;
		ondone: () => void;
	}

	const { session, selected, onall, ondone }: Props = $props();

	const MOST_MODELS = 12;
	const id = $props.id();
	const styles = $derived([
		...(selected.length > 1 ? selected.slice(0, MOST_MODELS) : []).map((stored) => ({
			name: `like ${nameOf(stored)}`,
			style: styleOf(fromDocument(stored.document).choices)
		})),
		...stylesOf(session.library.presets)
	]);
	/** A list changes its value with each arrow key, so the choice waits for a button. */
	let chosen = $state(0);
</script>

<div class="bar" role="group" aria-label="Selected figures">
	<div>
		<strong>{selected.length} selected</strong>
		<button class="quiet" onclick={onall}>All</button>
		<button class="quiet" onclick={ondone}>None</button>
	</div>
	<div class="style">
		<label for={id}>Style</label>
		<select {id} bind:value={chosen}>
			{#each styles as { name }, k (k)}<option value={k}>{name}</option>{/each}
		</select>
		<button onclick={() => restyle(session, selected, (styles[chosen] ?? styles[0]).style)}>Apply</button>
	</div>
	<div>
		<button
			disabled={selected.length !== 2}
			title="Lay the second of two figures over the first"
			onclick={() => overlayFigures(session, selected)}
		>
			Overlay
		</button>
		<button
			disabled={selected.length < 2}
			title="Lay them all on the first, each in its own colour"
			onclick={() => superposeFigures(session, selected)}
		>
			Superpose
		</button>
		<button
			disabled={selected.length < 2}
			title="One figure, with a panel for each"
			onclick={() => makePanels(session, selected)}
		>
			Panels
		</button>
		<button onclick={() => backUp(session, selected)}>Back up</button>
		<button onclick={() => (remove(session, selected), ondone())}>Remove</button>
	</div>
</div>

<style>
	div {
		display: flex;
		flex-wrap: wrap;
		align-items: center;
		gap: 6px;
	}
	.bar {
		position: sticky;
		bottom: 0;
		justify-content: space-between;
		margin-top: 12px;
		padding: 8px 12px;
		border: 1px solid var(--accent);
		border-radius: 12px;
		background: var(--surface);
		box-shadow: var(--shadow);
	}
	.quiet {
		padding: 0 6px;
	}
	select {
		flex: 1;
		width: 0;
		min-height: 32px;
		text-overflow: ellipsis;
	}
	.style {
		flex: 1 1 300px;
		max-width: 400px;
	}
	@media (max-width: 760px) {
		.bar {
			/* Into the page's own padding. */
			bottom: -18px;
			padding-inline: 8px;
		}
		button {
			padding: 0 9px;
		}
	}
</style>
