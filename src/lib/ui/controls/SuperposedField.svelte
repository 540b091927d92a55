<!-- The structures of a superposition: added from disk, coloured, and removed. -->
<script lang="ts">
	import { isRemovable, withoutStructure } from '$lib/editing/superposition-edits';
	import { membersAs, seriesOf, type Origin } from '$lib/perception/comparison';
	import { describeFit } from '$lib/pipeline/comparison-summary';
	import { seriesColors } from '$lib/plan/superposition-plan';
	import { askForFiles } from '../ask-for-file';
	import { sourceFileOf, type Figure } from '../state/open-figure';
	import type { Session } from '../state/session.svelte';
	import { showWith, superpose } from '../state/superposition';

	const { id, figure, session }: { id: string; figure: Figure; session: Session } = $props();

	const { molecule } = $derived(figure.loaded);
	const members = $derived(membersAs('superposed', molecule));
	const colors = $derived(seriesColors(molecule, figure.settings));

	function add(chosen: File[]): void {
		if (!chosen.length) return;
		void session.opener.enqueue(async () => {
			const files = await Promise.all(chosen.map(async (file) => [await sourceFileOf(session.engine, file)]));
			await superpose(session, figure, files);
		});
	}

	function ondrop(event: DragEvent): void {
		event.preventDefault();
		add([...(event.dataTransfer?.files ?? [])]);
	}

	const remove = (structure: Origin): Promise<void> =>
		session.opener.enqueue(() =>
			showWith(session, figure, withoutStructure(molecule, figure.choices, structure))
		);

	const recolor = (index: number, color: string, live = false): Promise<void> =>
		session.change({ superposeColors: colors.with(index, color).join(), molColor: undefined }, live);
</script>

<div>
	{#if members.length}
		<ol aria-label="Superposed structures">
			{#each seriesOf(molecule) as structure, index (structure.key)}
				{@const name = figure.settings.superposeNames[structure.key] ?? structure.name}
				{@const fit = members.find(({ key }) => key === structure.key)}
				<li>
					<input
						type="color"
						aria-label="Colour of {name}"
						value={colors[index]}
						oninput={(event) => recolor(index, event.currentTarget.value, true)}
						onchange={(event) => recolor(index, event.currentTarget.value)}
					/>
					<p title={name}>
						{name}
						<small>{structure.key} · {fit ? describeFit(fit) : 'the others are compared with it'}</small>
					</p>
					{#if isRemovable(molecule, structure)}
						<button
							class="quiet icon"
							aria-label="Remove {name}"
							title="Remove"
							onclick={() => remove(structure)}
						>
							×
						</button>
					{/if}
				</li>
			{/each}
		</ol>
	{/if}
	<button
		{id}
		aria-label="Superpose files"
		title="Choose files, or drop them here"
		onclick={() => askForFiles(add)}
		{ondrop}
	>
		Superpose files…
	</button>
</div>

<style>
	div,
	ol {
		display: grid;
		flex: 1;
		grid-template-columns: minmax(0, 1fr);
		gap: 6px;
	}
	ol {
		margin: 0;
		padding: 6px 4px 6px 8px;
		border: 1px solid var(--line);
		border-radius: var(--radius);
	}
	li {
		display: flex;
		align-items: center;
		gap: 8px;
	}
	p,
	small {
		display: block;
		flex: 1;
		margin: 0;
		overflow: hidden;
		line-height: 1.25;
		text-overflow: ellipsis;
		white-space: nowrap;
	}
	small {
		color: var(--muted);
	}
</style>
