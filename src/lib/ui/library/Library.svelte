<script lang="ts">
	import type { Session } from '../state/session.svelte';

	const { session }: { session: Session } = $props();
	const { figures, damaged, newer } = $derived(session.library);
</script>

{#if figures.length || damaged || newer}
	{#await import('./FigureList.svelte') then { default: FigureList }}<FigureList {session} />{/await}
{:else}
	<p><button class="quiet" onclick={() => session.pickFiles()}>Restore a library from its backup…</button></p>
{/if}

<style>
	p {
		margin: 8px 0 0;
		font-size: 12.5px;
		text-align: center;
	}
</style>
