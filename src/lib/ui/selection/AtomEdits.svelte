<script lang="ts">
	import * as edits from '$lib/editing/atom-edits';
	import { hasLabels, nameLabels, toggleLabels } from '$lib/editing/label-edits';
	import { planeNormal } from '$lib/editing/picked-atoms';
	import { PRESET_NAMES } from '$lib/options/preset-names';
	import type { Pointing } from './pointing.svelte';
	import ResidueEdits from './ResidueEdits.svelte';

	const { pointing, onhidden }: { pointing: Pointing; onhidden: () => void } = $props();

	/** More names than this could not be read. */
	const MOST_NAMES = 200;

	const { picked } = $derived(pointing);
	const count = $derived(picked.atoms.length);
	const hasPlane = $derived(planeNormal(picked.subject, picked.atoms) !== undefined);
	const color = $derived(pointing.mayEdit ? edits.highlightOf(picked) : undefined);

	/** Opens the text that these atoms have, or a new one. */
	function write(): void {
		const [first, second] = picked.atoms;
		const own = picked.subject.requests.findLast(
			({ atoms, content }) =>
				'text' in content &&
				atoms.length === count &&
				atoms.every((atom) => atom === first || atom === second)
		);
		const fresh = count === 1 ? nameLabels(picked)[0] : { atoms: [first, second], content: { text: '' } };
		pointing.editing = { pane: pointing.paneIndex, wish: own ?? fresh };
	}
</script>

{#if pointing.areResidues}<ResidueEdits {pointing} />
{:else}
	<button title="Select all that is bonded to these (F)" onclick={() => pointing.selectFragments()}>
		Whole fragment
	</button>
{/if}
<button title="Hide (Delete)" onclick={() => (pointing.hide(), onhidden())}>Hide</button>
{#if pointing.mayEdit}
	<button
		aria-pressed={color !== undefined}
		onclick={() =>
			pointing.edit(edits.highlight(picked, color ? undefined : edits.nextHighlightColor(picked)))}
	>
		{pointing.areResidues ? 'Colour' : 'Highlight'}
	</button>
	{#if color}
		<input
			type="color"
			aria-label="Colour of the highlight"
			value={color}
			onchange={({ currentTarget }) => pointing.edit(edits.highlight(picked, currentTarget.value))}
		/>
	{/if}
{/if}
{#if pointing.mayEdit && !pointing.areResidues}
	<button aria-pressed={edits.isFaded(picked)} onclick={() => pointing.edit(edits.toggleFade(picked))}>
		Fade
	</button>
	<button onclick={() => pointing.edit(edits.fadeRest(picked))}>Fade the rest</button>
	<select
		aria-label="Style of the selection"
		value={edits.styleOf(picked) ?? ''}
		onchange={({ currentTarget }) =>
			pointing.edit(
				edits.restyle(
					picked,
					PRESET_NAMES.find((name) => name === currentTarget.value)
				)
			)}
	>
		<option value="">{edits.styleOf(picked) ? 'As the rest' : 'Restyle'}</option>
		{#each PRESET_NAMES as name (name)}<option>{name}</option>{/each}
	</select>
	<button
		title="Van der Waals spheres"
		aria-pressed={edits.hasVdw(picked)}
		onclick={() => pointing.edit(edits.toggleVdw(picked))}
	>
		vdW
	</button>
	{#if hasPlane}
		<button aria-pressed={edits.hasHull(picked)} onclick={() => pointing.edit(edits.toggleHull(picked))}>
			Hull
		</button>
	{/if}
	{#if count <= 2}
		<button title="Write a text here" onclick={write}>Label…</button>
	{:else if count <= MOST_NAMES}
		<button
			title="Write each atom's name"
			aria-pressed={hasLabels(picked, nameLabels(picked))}
			onclick={() => pointing.edit(toggleLabels(picked, nameLabels(picked)))}
		>
			Label
		</button>
	{/if}
{/if}
{#if count === 2 || hasPlane}
	<button onclick={() => pointing.look()}>{count === 2 ? 'Look along' : 'Face this plane'}</button>
{/if}
{#if !pointing.mayEdit}
	<small>Only the first structure takes labels and styles.</small>
{/if}

<style>
	small {
		color: var(--muted);
	}
</style>
