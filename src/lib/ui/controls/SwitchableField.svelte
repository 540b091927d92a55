<script lang="ts">
	import type { FieldProps } from './field';

	const { id, label, control, value, onchange }: FieldProps<'switchable'> = $props();
</script>

<input
	{id}
	type="checkbox"
	checked={value !== 'none'}
	onchange={(event) => onchange(event.currentTarget.checked)}
/>
{#if value !== 'none'}
	<label class="below">
		{control.detail}
		<input
			type="text"
			aria-label="{label}: {control.detail}"
			placeholder={control.placeholder}
			value={value === control.whenBare ? '' : value}
			onchange={(event) => onchange(event.currentTarget.value.trim() || true)}
		/>
	</label>
{/if}

<style>
	label {
		display: grid;
		grid-template-columns: var(--name-width) minmax(0, 1fr);
		align-items: center;
		gap: 6px;
	}
</style>
