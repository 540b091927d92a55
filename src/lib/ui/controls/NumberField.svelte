<script lang="ts">
	import type { FieldProps } from './field';

	const { id, label, control, value, onchange }: FieldProps<'number'> = $props();
</script>

{#if control.sliderMax}
	<input
		type="range"
		aria-label="{label}, slider"
		min={control.min}
		max={Math.max(control.sliderMax, Number(value))}
		step={control.step}
		value={value ?? control.sliderMax}
		oninput={(event) => onchange(event.currentTarget.value, true)}
		onchange={(event) => onchange(event.currentTarget.value)}
	/>
{/if}
<input
	{id}
	type="number"
	aria-label={label}
	min={control.min}
	max={control.max}
	step={control.step}
	placeholder={control.unset}
	value={value ?? ''}
	onchange={(event) => onchange(event.currentTarget.value || undefined)}
/>

<style>
	[type='number'] {
		width: 6em;
		flex: none;
	}
	[type='range'] + [type='number'] {
		width: 64px;
	}
</style>
