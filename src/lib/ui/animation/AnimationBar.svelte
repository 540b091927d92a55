<script lang="ts">
	import { isAnimated, suggestedMotion } from '$lib/pipeline/animation/motions';
	import type { Figure } from '../state/open-figure';
	import type { Session } from '../state/session.svelte';
	import type { Player } from './player.svelte';

	interface Props {
		figure: Figure;
		session: Session;
		player: Player;
		onmore: () => void;
	}
	const { figure, session, player, onmore }: Props = $props();

	/** It stays open while the user goes from one motion to another by way of none. */
	let isKeptOpen = $state(false);
	const isOpen = $derived(isKeptOpen || isAnimated(figure.settings));
	$effect(() => void (isKeptOpen = isOpen));
</script>

{#if isOpen}
	{#await import('./AnimationPanel.svelte') then { default: AnimationPanel }}
		<AnimationPanel {figure} {session} {player} {onmore} onclose={() => (isKeptOpen = false)} />
	{/await}
{:else if !figure.composition.page}
	<div>
		<button data-testid="animate" onclick={() => session.change(suggestedMotion(figure.loaded))}>
			<svg aria-hidden="true" width="9" height="10"><path d="M0 0 9 5 0 10Z" /></svg>
			Animate
		</button>
	</div>
{/if}

<style>
	div {
		position: relative;
	}
	button {
		position: absolute;
		bottom: 10px;
		left: 10px;
	}
	svg {
		margin-right: 3px;
		fill: var(--accent);
	}
</style>
