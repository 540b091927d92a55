<!-- Gives other figures of the library the view of the one on screen. -->
<script lang="ts">
	import { nameOf } from '$lib/storage/records';
	import Dialog from './Dialog.svelte';
	import { matching } from './library/search';
	import { shareView } from './library/share-view';
	import Thumbnail from './library/Thumbnail.svelte';
	import type { Figure } from './state/open-figure';
	import type { Session } from './state/session.svelte';

	const { figure, session, onclose }: { figure: Figure; session: Session; onclose: () => void } = $props();

	const [FEW, MOST_LISTED] = [8, 100];
	const others = $derived(session.library.figures.filter(({ id }) => id !== figure.id));
	let query = $state('');
	const found = $derived(matching(others, query));
	const chosen = $state<Record<string, boolean>>({});
	const targets = $derived(others.filter(({ id }) => chosen[id]));

	function share(): void {
		void shareView(session, figure, targets);
		onclose();
	}
</script>

<Dialog title="Use this view for…" width={400} {onclose}>
	<p>
		{others.length
			? `Each is turned so that what it shares with ${session.library.nameOf(figure)} is seen the same way.`
			: 'This turns related molecules to match the one on screen. Open their files first, and they will be listed here.'}
	</p>
	{#if others.length > FEW}
		<input type="text" aria-label="Find a figure" placeholder="Find a figure" bind:value={query} />
	{/if}
	{#each found.slice(0, MOST_LISTED) as stored (stored.id)}
		<label>
			<input type="checkbox" bind:checked={chosen[stored.id]} />
			<span><Thumbnail {stored} library={session.library} /></span>
			{nameOf(stored)}
		</label>
	{/each}
	{#if found.length > MOST_LISTED}<p>Search to find the other {found.length - MOST_LISTED}.</p>{/if}
	{#snippet footer()}
		<button onclick={onclose}>Cancel</button>
		<button class="primary" disabled={!targets.length} onclick={share}>Turn them</button>
	{/snippet}
</Dialog>

<style>
	p {
		margin: 0 0 8px;
		color: var(--muted);
	}
	[type='text'] {
		width: 100%;
		margin-bottom: 4px;
	}
	label {
		display: flex;
		align-items: center;
		gap: 8px;
		padding: 4px 0;
		overflow-wrap: anywhere;
	}
	span {
		flex: none;
		width: 56px;
		height: 40px;
		border-radius: 4px;
		background: #ffffff;
	}
</style>
