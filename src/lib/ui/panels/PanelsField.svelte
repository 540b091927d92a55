<script lang="ts">
	import type { Figure } from '../state/open-figure';
	import type { Session } from '../state/session.svelte';
	import PanelCaptions from './PanelCaptions.svelte';
	import PanelFiles from './PanelFiles.svelte';
	import PanelOrbitals from './PanelOrbitals.svelte';
	import PanelSettings from './PanelSettings.svelte';

	const PARTS = { files: PanelFiles, orbitals: PanelOrbitals, captions: PanelCaptions, own: PanelSettings };

	const { part, ...field }: { part: keyof typeof PARTS; id: string; figure: Figure; session: Session } =
		$props();
	const Part = $derived(PARTS[part]);
</script>

<div><Part {...field} /></div>

<style>
	div {
		display: grid;
		flex: 1;
		grid-template-columns: minmax(0, 1fr);
		gap: 6px;
	}
</style>
