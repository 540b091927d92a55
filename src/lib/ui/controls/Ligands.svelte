<script lang="ts">
	import { distance, pointAt } from '$lib/math/vec3';
	import { namedLigands, type Ligand } from '$lib/model/polymers/ligands';
	import { isOn } from '$lib/settings/resolve';
	import type { Figure } from '../state/open-figure';
	import type { Session } from '../state/session.svelte';

	const { figure, session }: { figure: Figure; session: Session } = $props();

	const molecule = $derived(figure.loaded.molecule);
	const ligands = $derived(namedLigands(molecule));
	const { settings, composition } = $derived(figure);

	function isShown({ atoms, label }: Ligand & { label: string }): boolean {
		const point = settings.pocket !== 'none' && composition.scene.closeUp?.main[0];
		if (!point || settings.pocket === label) return settings.pocket === label;
		return atoms.some((atom) => !distance(point, pointAt(molecule.positions, atom)));
	}

	/** The view and the residues' names, also those that were dragged, belong to the figure that is left. */
	function show(pocket?: string): Promise<void> {
		const labels = settings.labels.filter(
			(line) => !isOn(settings.residueLabels) || !/^\d+ \S+ @\S+$/.test(line)
		);
		const cartoon = pocket || isOn(settings.cartoon) ? {} : { cartoon: 'all' };
		return session.change({
			pocket,
			...cartoon,
			labels,
			residueLabels: undefined,
			view: undefined,
			zoom: undefined
		});
	}
</script>

{#if ligands.length || isOn(settings.pocket)}
	<div class="chips" role="group" aria-label="Ligand pockets">
		<button aria-pressed={!isOn(settings.pocket)} onclick={() => isOn(settings.pocket) && show()}>
			Whole structure
		</button>
		{#each ligands as ligand (ligand)}
			<button aria-pressed={isShown(ligand)} onclick={() => show(isShown(ligand) ? undefined : ligand.label)}>
				{ligand.label}
				{ligand.atoms.length > 1 ? 'pocket' : 'site'}
			</button>
		{/each}
	</div>
{/if}

<style>
	.chips {
		max-height: 10.5em;
		margin: -3px -3px 5px;
		padding: 3px;
		overflow-y: auto;
	}
</style>
