<script lang="ts">
	import { askForFile } from '../ask-for-file';
	import type { Figure } from '../state/open-figure';
	import type { Session } from '../state/session.svelte';
	import { suggestionsFor } from './suggestions';

	const { figure, session }: { figure: Figure; session: Session } = $props();
	const hasOverlay = $derived(figure.settings.overlayFile !== 'none');

	function toggleOverlay(): void {
		const set = (file?: File): void => void session.opener.setCompanion('overlayFile', file);
		if (hasOverlay) set();
		else askForFile(set);
	}
</script>

<div class="chips" role="group" aria-label="For this file">
	{#each suggestionsFor(figure) as { label, isOn, changes } (label)}
		<button aria-pressed={isOn} onclick={() => session.change(changes)}>{label}</button>
	{/each}
	<button aria-pressed={hasOverlay} onclick={toggleOverlay}>
		{hasOverlay ? 'Overlay' : 'Overlay a file…'}
	</button>
</div>
