<script lang="ts">
	import ColorField from './ColorField.svelte';
	import ColorsField from './ColorsField.svelte';
	import type { FieldProps } from './field';
	import HydrogensField from './HydrogensField.svelte';
	import IsovalueField from './IsovalueField.svelte';
	import NumberField from './NumberField.svelte';
	import SomeField from './SomeField.svelte';
	import SwitchableField from './SwitchableField.svelte';

	const { control, ...field }: FieldProps = $props();
	const { id, label, value, names, onchange } = $derived(field);
</script>

{#if control.kind === 'switch'}
	<input
		{id}
		type="checkbox"
		checked={value === true}
		onchange={(event) => onchange(event.currentTarget.checked)}
	/>
{:else if control.kind === 'number'}
	<NumberField {control} {...field} />
{:else if control.kind === 'color'}
	<ColorField {control} {...field} />
{:else if control.kind === 'colors'}
	<ColorsField {control} {...field} />
{:else if control.kind === 'isovalue'}
	<IsovalueField {control} {...field} />
{:else if control.kind === 'hydrogens'}
	<HydrogensField {control} {...field} />
{:else if control.kind === 'some'}
	<SomeField {control} {...field} />
{:else if control.kind === 'switchable'}
	<SwitchableField {control} {...field} />
{:else if control.kind === 'lines'}
	{@const lines = value as readonly string[]}
	<textarea
		{id}
		rows={Math.min(Math.max(lines.length + 1, 3), 10)}
		placeholder={control.placeholder}
		spellcheck="false"
		value={lines.join('\n')}
		onchange={(event) => onchange(event.currentTarget.value)}></textarea>
{:else if control.kind === 'choice'}
	{@const isListed = typeof value === 'string'}
	<select
		{id}
		aria-label={label}
		value={isListed ? value : ''}
		onchange={(event) => onchange(event.currentTarget.value)}
	>
		{#if !isListed}<option value="" disabled>
				own style
			</option>{:else if !control.choices.includes(value)}<option>{value}</option>{/if}
		{#each control.choices as choice (choice)}<option value={choice}>
				{names?.[choice] ?? choice}
			</option>{/each}
	</select>
{:else if control.kind === 'text'}
	<input
		{id}
		type="text"
		aria-label={label}
		placeholder={control.placeholder}
		value={value === 'auto' ? '' : [value ?? []].flat().join(', ')}
		onchange={(event) => onchange(event.currentTarget.value || undefined)}
	/>
{/if}

<style>
	textarea,
	[type='text'] {
		flex: 1;
		width: 0;
	}
</style>
