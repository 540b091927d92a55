<script lang="ts">
	import { plural } from '$lib/model/errors';
	import { hillCounts } from '$lib/model/formula';
	import { selectorOf } from '$lib/model/selector';
	import { vibrates } from '$lib/pipeline/animation/motions';
	import type { Figure } from './state/open-figure';
	import type { Session } from './state/session.svelte';

	const MOST_FITS_LISTED = 3;

	const { figure, session }: { figure: Figure; session: Session } = $props();
	const { molecule, format, frame, frameCount, title, frequencies, earlyHessian, probes, selected } =
		$derived(figure.loaded);
	const { energy, levelOfTheory, thermochemistry } = $derived(figure.loaded);
	const warnings = $derived([...figure.composition.warnings, ...figure.loaded.warnings]);

	const isCrystal = $derived(molecule.siteIndices !== undefined);
	const hasEnergies = $derived((energy ?? levelOfTheory ?? thermochemistry) !== undefined);
	const imaginary = $derived(frequencies?.filter((frequency) => frequency < 0) ?? []);
	const whence = $derived(earlyHessian ? ` at frame ${earlyHessian.frame}` : '');
	const signed = (charge: number): string => (charge > 0 ? `+${charge}` : String(charge).replace('-', '−'));
	const showFrame = (molFrame: number, live = false): Promise<void> => session.change({ molFrame }, live);
</script>

<div class="bar">
	<!-- An animation of the atoms has a scrubber of its own. -->
	{#if frameCount > 1 && !figure.settings.gifTrj && !vibrates(figure.settings)}
		<div class="frames">
			<button
				class="icon"
				aria-label="Previous frame"
				disabled={frame === 0}
				onclick={() => showFrame(frame - 1)}
			>
				‹
			</button>
			<input
				type="range"
				aria-label="Frame"
				min="0"
				max={frameCount - 1}
				value={frame}
				oninput={(event) => showFrame(event.currentTarget.valueAsNumber, true)}
				onchange={(event) => showFrame(event.currentTarget.valueAsNumber)}
			/>
			<button
				class="icon"
				aria-label="Next frame"
				disabled={frame === frameCount - 1}
				onclick={() => showFrame(frame + 1)}
			>
				›
			</button>
			<span>frame {frame} (0 to {frameCount - 1})</span>
		</div>
	{/if}
	{#if isCrystal}
		{#await import('./crystal/MoleculeBar.svelte') then { default: MoleculeBar }}
			<MoleculeBar {figure} {session} />
		{/await}
	{/if}
	<div data-testid="facts">
		<p class="facts">
			<strong>
				{#each hillCounts(molecule.elements) as [symbol, count] (symbol)}{symbol}{#if count > 1}<sub>
							{count}
						</sub>{/if}{/each}
			</strong>
			<span>{plural(molecule.elements.length, 'atom')}</span>
			<span>charge {signed(molecule.charge)}</span>
			<span>multiplicity {molecule.multiplicity}</span>
			<span>{format}</span>
			{#if imaginary.length}
				<span>
					{(-Math.min(...imaginary)).toFixed(0)}<i>i</i> cm⁻¹{imaginary.length > 1
						? ` and ${imaginary.length - 1} more imaginary`
						: ''}{whence}
				</span>
			{:else if frequencies}<span>no imaginary frequency{whence}</span>{/if}
			{#if molecule.pores?.length}
				<span>
					pore ⌀ {[...new Set(molecule.pores.map(({ diameter }) => diameter.toFixed(2)))].join(', ')} Å
				</span>
			{/if}
			{#if molecule.members ?? molecule.reference}
				{#await import('$lib/pipeline/comparison-summary') then { comparisonSummary }}
					{#each comparisonSummary(molecule, MOST_FITS_LISTED) as line (line)}<span>{line}</span>{/each}
				{/await}
			{/if}
			{#each probes ?? [] as value, index (index)}
				<span>{String(value).replace('-', '−')} a.u. at {figure.settings.probe[index]}</span>
			{/each}
			{#if selected}<span title={selectorOf(selected)}>
					{plural(selected.length, 'atom')} in {figure.settings.select}
				</span>{/if}
			<span class="title" {title}>{title}</span>
			<span class="actions">
				<button class="quiet" onclick={() => (session.dialog = 'measure')}>Measure…</button>
				<button class="quiet" onclick={() => (session.dialog = 'view')}>Use this view for…</button>
				<button
					class="quiet"
					title="Overrule the format, charge, units or an element"
					onclick={() => session.reveal('Structure')}
				>
					Correct…
				</button>
			</span>
		</p>
		{#if hasEnergies}
			{#await import('./EnergyFacts.svelte') then { default: EnergyFacts }}
				<p class="facts energies"><EnergyFacts loaded={figure.loaded} /></p>
			{/await}
		{/if}
	</div>
	{#if warnings.length}
		<ul aria-label="Warnings">
			{#each warnings as warning, index (index)}<li>{warning}</li>{/each}
		</ul>
	{/if}
	{#if figure.loaded.unknownTypes?.length}
		{#await import('./TypeQuestion.svelte') then { default: TypeQuestion }}
			{#key figure.id}<TypeQuestion unknown={figure.loaded.unknownTypes} {figure} {session} />{/key}
		{/await}
	{/if}
</div>

<style>
	.bar {
		border-top: 1px solid var(--line);
		background: var(--surface);
		color: var(--muted);
	}
	.facts,
	.frames {
		display: flex;
		align-items: baseline;
		gap: 14px;
		margin: 0;
		padding: 7px 16px;
		white-space: nowrap;
		overflow: hidden;
	}
	.frames {
		align-items: center;
		gap: 8px;
		padding-bottom: 2px;
		font-variant-numeric: tabular-nums;
	}
	.frames input,
	.title {
		flex: 1;
		min-width: 0;
	}
	.title {
		overflow: hidden;
		text-overflow: ellipsis;
	}
	strong {
		color: var(--text);
	}
	sub {
		line-height: 0;
	}
	ul {
		max-height: 5.4em;
		margin: 0;
		padding: 6px 16px;
		overflow-y: auto;
		list-style: none;
		background: var(--warning-wash);
		color: var(--warning);
	}
	.facts {
		flex-wrap: wrap;
		gap: 0 14px;
		padding-block: 4px;
	}
	.energies {
		padding-block: 0 6px;
		font-variant-numeric: tabular-nums;
	}
	.energies:not(:has(:global(span))) {
		display: none;
	}
	.actions {
		display: flex;
		flex-wrap: wrap;
		margin: 0 -8px 0 auto;
	}
	.actions button {
		min-height: 28px;
		padding: 0 8px;
		color: var(--accent);
	}
	@media (max-width: 760px) {
		.actions,
		.title {
			display: none;
		}
		.facts {
			gap: 0 10px;
			padding-inline: 12px;
			font-size: 12.5px;
		}
	}
</style>
