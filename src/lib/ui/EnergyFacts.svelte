<script lang="ts">
	import { HARTREE_IN_KCAL } from '$lib/model/units';
	import type { Loaded } from '$lib/pipeline/loaded';

	const { loaded }: { loaded: Loaded } = $props();
	const { energy, format, levelOfTheory = {}, thermochemistry = {} } = $derived(loaded);
	const { zeroPoint, enthalpy, gibbs, temperature, pressure } = $derived(thermochemistry);

	const fixed = (value: number, digits: number): string => value.toFixed(digits).replace('-', '−');
	const conditions = $derived(
		pressure === undefined || Math.abs(pressure - 1) < 0.005
			? `${temperature} K`
			: `${temperature} K, ${Number(pressure.toPrecision(3))} atm`
	);
	const level = $derived.by(() => {
		const { method, basis, solvent } = levelOfTheory;
		return [[method, basis].filter(Boolean).join('/'), solvent].filter(Boolean).join(', ');
	});
</script>

{#snippet total(symbol: string, name: string, hartree: number | undefined)}
	{#if hartree !== undefined}
		<span title={name}><b>{symbol}</b> {fixed(hartree, 6)} E<sub>h</sub></span>
	{/if}
{/snippet}

{#if format === 'mopac-output' && energy !== undefined}
	<span title="Heat of formation"><b>ΔH<sub>f</sub></b> {fixed(energy * HARTREE_IN_KCAL, 2)} kcal/mol</span>
{:else}
	{@render total('E', 'Electronic energy', energy)}
{/if}
{#if enthalpy === undefined}{@render total('E + ZPE', 'With the zero-point energy', zeroPoint)}{/if}
{@render total('H', 'Enthalpy', enthalpy)}
{@render total('G', 'Gibbs energy', gibbs)}
{#if temperature !== undefined}<span>at {conditions}</span>{/if}
{#if level}<span class="level" title="Level of theory: {level}">{level}</span>{/if}

<style>
	b {
		color: var(--text);
		font-weight: 600;
	}
	sub {
		line-height: 0;
	}
	.level {
		max-width: 100%;
		overflow: hidden;
		text-overflow: ellipsis;
	}
</style>
