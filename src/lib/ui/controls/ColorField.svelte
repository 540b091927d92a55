<script lang="ts">
	import type { FieldProps } from './field';

	const { id, label, control, value, onchange }: FieldProps<'color'> = $props();
	const isKeyword = $derived(value === control.keyword?.value);
</script>

{#if control.keyword}
	{@const { keyword } = control}
	<button aria-pressed={isKeyword} onclick={() => onchange(isKeyword ? '#000000' : keyword.value)}>
		{keyword.label}
	</button>
{:else}
	<input
		type="text"
		aria-label="{label}, as a name or hex"
		{value}
		onchange={(event) => onchange(event.currentTarget.value || undefined)}
	/>
{/if}
<input
	{id}
	type="color"
	aria-label={label}
	class:unused={isKeyword}
	value={isKeyword ? '#000000' : value}
	oninput={(event) => onchange(event.currentTarget.value, true)}
	onchange={(event) => onchange(event.currentTarget.value)}
/>

<style>
	button {
		min-height: 28px;
	}
	[type='text'] {
		width: 6.4em;
	}
	.unused {
		opacity: 0.35;
	}
</style>
