<script lang="ts">
	import type { FieldProps } from './field';

	const { id, label, control, value, onchange }: FieldProps<'colors'> = $props();
	const colors = $derived(value as readonly string[]);
</script>

<div>
	{#each colors as color, index (index)}
		<input
			id={index ? undefined : id}
			type="color"
			aria-label="{label}: colour {index + 1}"
			value={color}
			oninput={(event) => onchange(colors.with(index, event.currentTarget.value), true)}
			onchange={(event) => onchange(colors.with(index, event.currentTarget.value))}
		/>
	{/each}
	{#if control.isOpenEnded}
		<button
			class="icon"
			aria-label="{label}: one fewer"
			title="One colour fewer"
			disabled={colors.length < 2}
			onclick={() => onchange(colors.slice(0, -1))}
		>
			−
		</button>
		<button
			class="icon"
			aria-label="{label}: one more"
			title="One colour more"
			onclick={() => onchange([...colors, colors.at(-1)])}
		>
			+
		</button>
	{/if}
</div>

<style>
	div {
		display: flex;
		flex-wrap: wrap;
		align-items: center;
		gap: 4px;
	}
</style>
