<!-- Which of a crystal's molecules and disorder parts are drawn. -->
<script lang="ts">
	import { omittedMolecules, omitting } from '$lib/editing/molecule-edits';
	import { distinctMolecules, type DistinctMolecule } from '$lib/representations/crystal/distinct-molecules';
	import type { Figure } from '../state/open-figure';
	import type { Session } from '../state/session.svelte';

	const { figure, session }: { figure: Figure; session: Session } = $props();

	/** With more molecules than this, those of one formula share a button. */
	const MOST_BUTTONS = 6;
	const ROLES = { solvent: 'Hide solvent', ions: 'Hide counter-ions' };

	const { settings } = $derived(figure);
	const molecule = $derived(figure.loaded.molecule);
	const all = $derived(distinctMolecules(molecule));
	const hidden = $derived(omittedMolecules(molecule, all, settings.omit));
	const groups = $derived(
		all.length > MOST_BUTTONS
			? [...new Set(all.map(({ formula }) => formula))]
					.slice(0, MOST_BUTTONS)
					.map((formula) => all.filter((one) => one.formula === formula))
			: all.map((one) => [one])
	);
	const parts = $derived([...new Set([...(molecule.disorderParts ?? []), settings.disorder])]);

	const areHidden = (some: DistinctMolecule[]): boolean => some.every((one) => hidden.includes(one));
	const isLast = (some: DistinctMolecule[]): boolean =>
		all.every((one) => hidden.includes(one) || some.includes(one));

	function toggle(some: DistinctMolecule[]): void {
		const next = areHidden(some) ? hidden.filter((one) => !some.includes(one)) : [...hidden, ...some];
		void session.change(omitting(molecule, all, next));
	}

	/** What tells it from others of its formula. */
	function noteOn([first, ...rest]: DistinctMolecule[]): string {
		if (rest.length) return `× ${rest.length + 1}`;
		const hasTwin = all.some((one) => one !== first && one.formula === first.formula);
		return hasTwin ? `(${molecule.labels?.[first.atoms[0]] ?? `atom ${first.atoms[0] + 1}`})` : '';
	}

	const toggleGrowing = (): Promise<void> =>
		session.change(
			settings.openContacts && settings.nci.length
				? { openContacts: undefined }
				: { openContacts: true, ...(!settings.nci.length && { nci: ['hbond'] }) }
		);
</script>

<div class="molecules" role="group" aria-label="Molecules">
	{#each Object.entries(ROLES) as [role, label] (role)}
		{@const some = all.filter((one) => one.role === role)}
		{#if some.length}
			<button aria-pressed={areHidden(some)} disabled={isLast(some)} onclick={() => toggle(some)}>
				{label}
			</button>
		{/if}
	{/each}
	{#if all.length > 1}
		{#each groups as group (group[0].atoms[0])}
			<label>
				<input
					type="checkbox"
					checked={!areHidden(group)}
					disabled={isLast(group)}
					onchange={() => toggle(group)}
				/>
				<span>
					{#each group[0].formula.split(/(\d+)/) as piece, k (k)}{#if k % 2}<sub>
								{piece}
							</sub>{:else}{piece}{/if}{/each}
					{noteOn(group)}
				</span>
			</label>
		{/each}
	{/if}
	{#if molecule.disorderParts}
		<select
			aria-label="Parts of the disorder"
			value={settings.disorder}
			onchange={({ currentTarget }) => session.change({ disorder: currentTarget.value })}
		>
			<option value="major">Disorder: major</option>
			<option value="all">Disorder: all</option>
			{#each parts.filter((part) => part !== 'major' && part !== 'all') as part (part)}
				<option value={part}>Disorder: part {part}</option>
			{/each}
		</select>
	{/if}
	{#if !all[0].isNetwork || all.length > 1}
		<button
			aria-pressed={settings.openContacts && settings.nci.length > 0}
			title="Show the contacts that lead on, and click one to add its molecule"
			onclick={toggleGrowing}
		>
			Grow contacts
		</button>
	{/if}
	{#if settings.growTo.length}
		<button onclick={() => session.change({ growTo: undefined })}>Remove added</button>
	{/if}
	<button onclick={() => (session.dialog = 'caption')}>Caption…</button>
</div>

<style>
	.molecules {
		display: flex;
		align-items: center;
		flex-wrap: wrap;
		gap: 4px 10px;
		padding: 6px 16px 0;
		color: var(--text);
		white-space: nowrap;
	}
	button,
	select {
		flex: none;
		width: auto;
		min-height: 28px;
		padding: 0 11px;
		border-radius: 20px;
	}
	label {
		display: flex;
		align-items: center;
		gap: 4px;
	}
	sub {
		line-height: 0;
	}
	@media (max-width: 760px) {
		.molecules {
			flex-wrap: nowrap;
			overflow-x: auto;
			padding-inline: 12px;
		}
	}
</style>
