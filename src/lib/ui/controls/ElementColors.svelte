<!-- A swatch for each element of this structure. -->
<script lang="ts">
	import { elementColors } from '$lib/pipeline/element-colors';
	import type { Figure } from '../state/open-figure';
	import type { Session } from '../state/session.svelte';

	const { figure, session }: { figure: Figure; session: Session } = $props();

	const recolor = (symbol: string, color: string, live = false): Promise<void> =>
		session.change({ colors: { ...figure.choices.colors, [symbol]: color } }, live);
</script>

<div class="row" role="group" aria-label="Element colours">
	<span class="name">
		Colours
		{#if figure.choices.colors}
			<button
				class="quiet icon"
				aria-label="Reset the colours"
				title="Reset"
				onclick={() => session.change({ colors: undefined })}
			>
				↺
			</button>
		{/if}
	</span>
	{#each elementColors(figure.loaded.molecule, figure.settings) as [symbol, color] (symbol)}
		<label>
			{symbol}
			<input
				type="color"
				aria-label="Colour of {symbol}"
				value={color}
				oninput={(event) => recolor(symbol, event.currentTarget.value, true)}
				onchange={(event) => recolor(symbol, event.currentTarget.value)}
			/>
		</label>
	{/each}
</div>

<style>
	.row,
	.name,
	label {
		display: flex;
		align-items: center;
		gap: 3px;
	}
	.row {
		flex-wrap: wrap;
		justify-content: flex-end;
		gap: 4px 9px;
		padding: 3px 0;
	}
	.name {
		margin-right: auto;
	}
	label input {
		width: 28px;
	}
</style>
