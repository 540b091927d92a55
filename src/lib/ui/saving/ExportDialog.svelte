<script lang="ts">
	import { round } from '$lib/math/scalar';
	import { PRINT_OPTIONS } from '$lib/options/groups/print';
	import { drawingOf } from '$lib/pipeline/drawing';
	import { journalNote, printSize, printWarnings } from '$lib/pipeline/print-warnings';
	import type { StillType } from '$lib/pipeline/stills';
	import type { SettingKey } from '$lib/settings/table';
	import OptionRow from '../controls/OptionRow.svelte';
	import Dialog from '../Dialog.svelte';
	import type { Figure } from '../state/open-figure';
	import type { Session } from '../state/session.svelte';

	const { figure, session, onclose }: { figure: Figure; session: Session; onclose: () => void } = $props();

	const USES: Record<StillType, string> = {
		pdf: 'vector, for print',
		svg: 'vector, for editing',
		png: 'for slides',
		tiff: 'for journals'
	};
	const KEYS = Object.keys(PRINT_OPTIONS) as SettingKey[];
	const { settings, composition } = $derived(figure);
	const { mm, pixels, dpi } = $derived(printSize(composition.camera, settings));
	const note = $derived(journalNote(settings));
	const warnings = $derived(note ? printWarnings(drawingOf(composition), settings) : []);
	const { exporter } = $derived(session);
	let isEachPanel = $state(false);

	function start(job: () => Promise<void>): void {
		void job();
		onclose();
	}

	const save = (type: StillType): void =>
		start(() => (isEachPanel && composition.page ? exporter.savePanels(type) : exporter.saveStill(type)));
</script>

<Dialog title="Export" width={400} isAside {onclose}>
	<div class="types">
		{#each Object.entries(USES) as [type, use] (type)}
			<button
				data-testid={type === 'svg' ? undefined : `export-${type}`}
				onclick={() => save(type as StillType)}
			>
				<strong>Save {type.toUpperCase()}</strong>
				<span>{use}</span>
			</button>
		{/each}
	</div>
	{#if composition.page}
		<label>Each panel as a file, in a zip <input type="checkbox" bind:checked={isEachPanel} /></label>
	{/if}
	<p class="size" data-testid="print-size">
		{round(mm.width, 1)} × {round(mm.height, 1)} mm
		<span>{pixels.width} × {pixels.height} px at {dpi} dpi</span>
	</p>
	{#each KEYS as key (key)}
		<OptionRow {key} {figure} {session} />
		{#if key === 'journal' && note}
			<p>{note}</p>
			{#each warnings as warning (warning)}<p class="warning">{warning}</p>{/each}
		{/if}
	{/each}
	<p>
		{settings.embed
			? 'The SVG and PNG include the coordinates and settings, but no folder names. Drop one here to edit it again.'
			: 'No coordinates are included, so the saved figure cannot be reopened.'}
	</p>
	{#snippet footer()}
		<button data-testid="export-xyz" onclick={() => start(() => exporter.saveXyz())}>Save XYZ</button>
		{#if !composition.page}<button onclick={() => start(() => exporter.saveGif())}>Save GIF</button>{/if}
		<button onclick={() => start(() => exporter.copyImage())}>Copy image</button>
	{/snippet}
</Dialog>

<style>
	.types {
		display: grid;
		grid-template-columns: 1fr 1fr;
		gap: 8px;
	}
	.types button {
		display: grid;
		padding: 8px 10px;
		text-align: left;
		white-space: normal;
	}
	strong {
		color: var(--accent);
	}
	span,
	p {
		color: var(--muted);
		font-size: 12.5px;
	}
	p {
		margin: 2px 0 6px;
	}
	label {
		display: flex;
		justify-content: space-between;
		align-items: center;
		margin-top: 10px;
	}
	.size span {
		font-weight: 400;
	}
	.size {
		display: flex;
		flex-wrap: wrap;
		justify-content: space-between;
		align-items: baseline;
		margin: 12px 0 6px;
		color: inherit;
		font-size: inherit;
		font-weight: 600;
	}
	.warning {
		padding: 6px 8px;
		border-radius: 6px;
		background: var(--warning-wash);
		color: var(--warning);
	}
</style>
