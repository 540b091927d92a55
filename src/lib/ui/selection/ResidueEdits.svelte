<script lang="ts">
	import * as edits from '$lib/editing/residue-edits';
	import type { Pointing } from './pointing.svelte';

	const { pointing }: { pointing: Pointing } = $props();

	/** More names than this could not be read. */
	const MOST_NAMES = 60;

	const { picked } = $derived(pointing);
</script>

<button
	aria-pressed={edits.hasSideChains(picked)}
	onclick={() => pointing.edit(edits.toggleSideChains(picked), true)}
>
	Side {picked.atoms.length > 1 ? 'chains' : 'chain'}
</button>
{#if picked.atoms.length <= MOST_NAMES}
	<button
		title="Write each residue's name"
		aria-pressed={edits.hasResidueLabels(picked)}
		onclick={() => pointing.edit(edits.toggleResidueLabels(picked), true)}
	>
		Label
	</button>
{/if}
