<!-- Isovalues span four powers of ten, so the slider is logarithmic. -->
<script lang="ts">
	import type { FieldProps } from './field';

	const { id, label, value, onchange }: FieldProps<'isovalue'> = $props();
	const power = $derived(Math.log10(Number(value)));
	const valueAt = (slider: HTMLInputElement): string => (10 ** slider.valueAsNumber).toPrecision(2);
</script>

<input
	type="range"
	aria-label="{label}, slider"
	aria-valuetext={String(value)}
	min={Math.min(-4, Math.floor(power))}
	max={Math.max(0, Math.ceil(power))}
	step="0.05"
	value={power}
	oninput={(event) => onchange(valueAt(event.currentTarget), true)}
	onchange={(event) => onchange(valueAt(event.currentTarget))}
/>
<input
	{id}
	type="text"
	inputmode="decimal"
	aria-label={label}
	{value}
	onchange={(event) => onchange(event.currentTarget.value || undefined)}
/>

<style>
	[type='text'] {
		/* Enough for 0.00035. */
		width: 5.5em;
	}
</style>
