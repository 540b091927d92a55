<!-- Which panel the settings below change, or all. -->
<script lang="ts">
	import { defaultCaptions } from '$lib/pipeline/panels/captions';
	import { panelsOf } from '$lib/pipeline/panels/plan';
	import { OPTIONS } from '$lib/settings/table';
	import type { Figure } from '../state/open-figure';
	import type { Session } from '../state/session.svelte';

	const { figure, session }: { figure: Figure; session: Session } = $props();

	const letters = $derived(figure.composition.page?.panels.map(({ id }) => id) ?? []);
	const names = $derived(defaultCaptions(panelsOf(figure.loaded)));
</script>

<div class="chooser">
	<p aria-live="polite" data-testid="edited-panel">
		{#if session.panel === undefined}
			Settings for <strong>all panels</strong>
		{:else}
			Settings for <strong>panel {letters[session.panel]}</strong> <span>{names[session.panel]}</span>
		{/if}
	</p>
	<div class="row">
		<div class="letters" role="group" aria-label="Panel to change">
			<button
				aria-label="All panels"
				aria-pressed={session.panel === undefined}
				onclick={() => (session.panel = undefined)}
			>
				All
			</button>
			{#each letters as letter, index (letter)}
				<button
					aria-label="Panel {letter}"
					title={names[index]}
					aria-pressed={session.panel === index}
					onclick={() => (session.panel = index)}
				>
					{letter}
				</button>
			{/each}
		</div>
		{#each ['sameView', 'sameStyle'] as const as key (key)}
			<div data-option={key}>
				<button
					class="chip"
					title={OPTIONS[key].help}
					aria-pressed={figure.settings[key]}
					onclick={() => session.change({ [key]: !figure.settings[key] })}
				>
					{OPTIONS[key].label}
				</button>
			</div>
		{/each}
	</div>
</div>

<style>
	.chooser {
		position: sticky;
		top: 0;
		z-index: 2;
		padding: 10px 16px 12px;
		background: var(--surface);
		box-shadow: 0 1px var(--line);
	}
	p {
		margin: 0 0 8px;
		overflow: hidden;
		text-overflow: ellipsis;
		white-space: nowrap;
	}
	span {
		margin-left: 4px;
		color: var(--muted);
	}
	.row {
		display: flex;
		flex-wrap: wrap;
		gap: 6px;
	}
	.letters {
		display: flex;
		gap: 3px;
		margin-right: auto;
		overflow-x: auto;
	}
	button {
		flex: none;
		min-width: 30px;
		padding: 0 8px;
		outline-offset: -2px;
	}
	.chip {
		border-radius: 20px;
	}
</style>
