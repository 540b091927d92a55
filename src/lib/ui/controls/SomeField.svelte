<script lang="ts">
	import type { FieldProps } from './field';

	const { id, label, control, value, names, onchange }: FieldProps<'some'> = $props();
	const chosen = $derived(value as readonly string[]);
	const toggled = (name: string): string[] =>
		chosen.includes(name) ? chosen.filter((other) => other !== name) : [...chosen, name];
</script>

<input
	{id}
	type="checkbox"
	checked={chosen.length > 0}
	onchange={(event) => onchange(event.currentTarget.checked)}
/>
{#if chosen.length}
	<div class="below" role="group" aria-label="{label}: which">
		{#each control.choices as name (name)}
			<button aria-pressed={chosen.includes(name)} onclick={() => onchange(toggled(name))}>
				{names?.[name] ?? name}
			</button>
		{/each}
	</div>
{/if}

<style>
	div {
		display: flex;
		flex-wrap: wrap;
		gap: 4px;
	}
	button {
		min-height: 26px;
		padding: 0 8px;
		font-size: 12.5px;
	}
</style>
