<!-- A field for each panel's caption. It holds the usual one until the user changes it. -->
<script lang="ts">
	import { panelLetter } from '$lib/options/groups/panels';
	import { defaultCaptions } from '$lib/pipeline/panels/captions';
	import { panelsOf } from '$lib/pipeline/panels/plan';
	import type { Figure } from '../state/open-figure';
	import type { Session } from '../state/session.svelte';

	const { id, figure, session }: { id: string; figure: Figure; session: Session } = $props();

	const HINT = 'H_{2}O, Fe^{3+} and \\alpha give H₂O, Fe³⁺ and α.';

	const usual = $derived(defaultCaptions(panelsOf(figure.loaded)));
	const { caption } = $derived(figure.settings);
</script>

{#each usual as text, index (index)}
	{@const letter = panelLetter(index)}
	<div>
		<b aria-hidden="true">{letter}</b>
		<input
			id={index ? undefined : id}
			type="text"
			aria-label="Caption of panel {letter}"
			spellcheck="false"
			value={caption[letter] ?? text}
			onchange={(event) => session.change({ caption: { ...caption, [letter]: event.currentTarget.value } })}
		/>
	</div>
{/each}
<p>{HINT}</p>

<style>
	div {
		display: grid;
		grid-template-columns: 20px minmax(0, 1fr);
		align-items: center;
	}
	p {
		margin: 0;
		color: var(--muted);
		font-size: 12px;
	}
</style>
