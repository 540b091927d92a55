<script lang="ts">
	import { dash, lineOf, setBond, undash } from '$lib/editing/bond-edits';
	import type { Pointing } from './pointing.svelte';

	const { pointing }: { pointing: Pointing } = $props();

	const ORDERS = [0.5, 1, 1.5, 2, 2.5, 3];

	const { picked } = $derived(pointing);
	const line = $derived(lineOf(picked));
	const order = $derived(typeof line === 'number' ? line : 0);

	/** The automatic view tilts to show the bonds of a transition state. */
	const toggle = (kind: 'ts' | 'contact'): void =>
		pointing.edit(line === kind ? undash(picked) : dash(picked, kind), kind === 'ts' || line === 'ts');
</script>

<button onclick={() => pointing.edit(setBond(picked, order ? 0 : undefined), line === 'ts')}>
	{order ? 'Remove bond' : 'Add bond'}
</button>
<select
	aria-label="Bond order"
	value={order}
	onchange={({ currentTarget }) =>
		pointing.edit(setBond(picked, Number(currentTarget.value) || undefined), line === 'ts')}
>
	<option value={0}>{order ? 'Automatic' : 'Order'}</option>
	{#each ORDERS.includes(order) || !order ? ORDERS : [...ORDERS, order] as value (value)}
		<option {value}>Order {value}</option>
	{/each}
</select>
<button
	title="Dash it as a bond that forms or breaks"
	aria-pressed={line === 'ts'}
	onclick={() => toggle('ts')}
>
	TS
</button>
<button
	title="Dot it as a non-covalent contact"
	aria-pressed={line === 'contact'}
	onclick={() => toggle('contact')}
>
	Contact
</button>
