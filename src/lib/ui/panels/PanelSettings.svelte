<!-- The panels that have settings of their own, and a way to take those away. -->
<script lang="ts">
	import { plural } from '$lib/model/errors';
	import { mapOwnChoices } from '$lib/settings/resolve';
	import { OPTIONS, type SettingKey } from '$lib/settings/table';
	import type { Figure } from '../state/open-figure';
	import type { Session } from '../state/session.svelte';

	const { id, figure, session }: { id: string; figure: Figure; session: Session } = $props();

	const owners = $derived(Object.entries(figure.settings.panel).sort(([a], [b]) => (a < b ? -1 : 1)));
	const reset = (letter: string): Promise<void> =>
		session.choose(mapOwnChoices(figure.choices, (own, other) => (other === letter ? {} : own)));
</script>

<output {id} class:unseen={owners.length > 0}>
	{owners.length ? plural(owners.length, 'panel') : 'None. Click a panel to change it alone.'}
</output>
{#each owners as [letter, own] (letter)}
	{@const labels = Object.keys(own)
		.map((key) => OPTIONS[key as SettingKey].label)
		.join(', ')}
	<p>
		<strong>{letter}</strong>
		<span title={labels}>{labels}</span>
		<button class="quiet icon" aria-label="Reset panel {letter}" title="Reset" onclick={() => reset(letter)}>
			↺
		</button>
	</p>
{/each}

<style>
	p {
		display: flex;
		align-items: center;
		gap: 10px;
		margin: 0;
	}
	span,
	output {
		color: var(--muted);
	}
	span {
		flex: 1;
		width: 0;
		overflow: hidden;
		text-overflow: ellipsis;
		white-space: nowrap;
	}
</style>
