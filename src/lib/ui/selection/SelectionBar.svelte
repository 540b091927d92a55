<script lang="ts">
	import { hasLabels, measureLabels, toggleLabels, tsLabels } from '$lib/editing/label-edits';
	import { describeFigure } from '$lib/editing/description';
	import Icon from '../Icon.svelte';
	import AtomEdits from './AtomEdits.svelte';
	import BondEdits from './BondEdits.svelte';
	import type { Pointing } from './pointing.svelte';
	import SelectorField from './SelectorField.svelte';

	const { pointing }: { pointing: Pointing } = $props();

	const { figure, picked, mayEdit, measure, areResidues } = $derived(pointing);
	const isActive = $derived(picked.atoms.length > 0);
	const isPair = $derived(picked.atoms.length === 2 && mayEdit && !areResidues);
	/** The transition states among the panels that the controls change. */
	const transitions = $derived(
		(pointing.panel === undefined ? [...pointing.panes.keys()] : [pointing.panel])
			.map((pane) => ({ pane, own: pointing.pickedIn(pane) }))
			.filter(({ own }) => tsLabels(own).length)
	);
	const unlabelled = $derived(transitions.filter(({ own }) => !hasLabels(own, tsLabels(own))));

	function toggleTransitions(): void {
		for (const { pane, own } of unlabelled.length ? unlabelled : transitions)
			pointing.edit(toggleLabels(own, tsLabels(own)), false, pane);
	}

	const focusFigure = (): void => document.querySelector<HTMLElement>('[role=application]')?.focus();

	function clear(): void {
		pointing.select([]);
		focusFigure();
	}
</script>

<p id="figure-description" hidden>{describeFigure(figure.loaded, figure.settings, figure.composition)}</p>
<div class="unseen" aria-live="polite" data-testid="selection">{pointing.summary}</div>
<div class="unseen" aria-live="polite">{pointing.spoken}</div>

<!-- svelte-ignore a11y_no_noninteractive_element_interactions (Escape leaves it from any of its controls) -->
<div
	class="bar"
	class:active={isActive}
	role="group"
	aria-label="Selection"
	onkeydown={({ key }) => key === 'Escape' && clear()}
>
	<div class="row">
		{#if isActive}
			<button class="tool quiet" aria-label="Clear the selection" title="Clear (Escape)" onclick={clear}>
				<Icon name="close" />
			</button>
			<span class="title">{pointing.title}</span>
			{#if measure}
				<strong>{measure.text}</strong>
				{#if mayEdit}
					<button
						aria-pressed={hasLabels(picked, measureLabels(picked))}
						title="Write this {measure.name} in the figure (D)"
						onclick={() => pointing.pin()}
					>
						Pin
					</button>
				{/if}
			{/if}
			{#if isPair}<div class="wide"><BondEdits {pointing} /></div>{/if}
		{:else}
			<span class="hint">
				{#if pointing.isLassoOn}Draw a loop around atoms
				{:else if pointing.isAnimationShown}Click the figure to stop it and pick atoms
				{:else if pointing.hasAnimation}This is the still figure; Play goes on
				{:else if picked.settings.openContacts}Click a contact to add the molecule that it leads to
				{:else if figure.composition.scene.cartoon}Drag to turn · Click a residue or an atom · Shift-click for
					more
				{:else}Drag to turn · Click an atom or a bond · Shift-click for more{/if}
			</span>
			{#if transitions.length}
				<button
					aria-pressed={!unlabelled.length}
					title="Write the lengths of the forming and breaking bonds"
					onclick={toggleTransitions}
				>
					Label TS bonds
				</button>
			{/if}
		{/if}
		<div class="finder">
			<SelectorField {pointing} ondone={focusFigure} />
			<button
				class="tool"
				aria-label="Lasso"
				title="Lasso (L)"
				aria-pressed={pointing.isLassoOn}
				onclick={() => (pointing.isLassoOn = !pointing.isLassoOn)}
			>
				<svg viewBox="0 0 20 20" aria-hidden="true">
					<ellipse cx="10.5" cy="8" rx="7.5" ry="5" stroke-dasharray="3 2.6" />
					<path d="M6 12.2c-2.4.8-1.6 2.8.2 2.6 1.8 0 1.6 2.4-.7 3.2" />
				</svg>
			</button>
		</div>
	</div>
	{#if isActive}
		<div class="row edits">
			<AtomEdits {pointing} onhidden={focusFigure} />
			{#if isPair}<div class="narrow"><BondEdits {pointing} /></div>{/if}
		</div>
	{/if}
</div>

<style>
	/* It outgrows its strip: into the room that the stage spares, and on a phone over the settings. */
	.bar {
		position: absolute;
		inset: auto 0 0;
		/* The button that starts an animation stands here. */
		padding: 9px 10px 9px 108px;
	}
	.active {
		z-index: 3;
		min-height: 100%;
		padding: 6px 10px;
		border-top: 1px solid var(--line);
		background: var(--surface);
	}
	.row,
	.finder,
	.wide {
		display: flex;
		align-items: center;
		gap: 6px;
		min-width: 0;
	}
	.edits {
		flex-wrap: wrap;
		margin-top: 4px;
		row-gap: 4px;
	}
	.finder {
		justify-content: end;
		margin-left: auto;
	}
	.title,
	.hint {
		overflow: hidden;
		text-overflow: ellipsis;
		white-space: nowrap;
	}
	.hint {
		flex: 1;
		color: var(--muted);
		font-size: 12px;
		text-align: right;
	}
	strong {
		white-space: nowrap;
	}
	.bar :global(button:not(.tool)) {
		padding: 0 9px;
	}
	.bar :global(select) {
		align-self: stretch;
		border-radius: var(--radius);
	}
	.wide {
		margin-left: 6px;
		padding-left: 12px;
		border-left: 1px solid var(--line);
	}
	.narrow {
		display: none;
	}
	svg {
		width: 20px;
		fill: none;
		stroke: currentColor;
		stroke-width: 1.6;
		stroke-linecap: round;
	}
	@media (max-width: 1150px) {
		.wide {
			display: none;
		}
		.narrow {
			display: contents;
		}
	}
	@media (max-width: 760px) {
		.bar {
			inset: 0 0 auto;
		}
		.active {
			padding-top: 9px;
			border-top: 0;
			border-bottom: 2px solid var(--accent);
			box-shadow: 0 10px 14px -4px rgb(0 0 0 / 0.35);
		}
		.hint,
		.active .finder :global(input:not(:focus)) {
			width: 0;
			min-width: 0;
			flex: 0 0 0;
			padding: 0;
			border: 0;
		}
	}
</style>
