<script lang="ts">
	import type { FieldProps } from './field';
	import Field from './Field.svelte';

	type Pairs = Readonly<Record<string, unknown>>;

	/** `value` has the preset's entries too; `own` are the user's, which are all that can be removed. */
	const { id, label, control, value, own = {}, onchange }: FieldProps<'pairs'> & { own?: Pairs } = $props();
	let newKey = $state('');

	function add(event: SubmitEvent): void {
		event.preventDefault();
		onchange({ ...own, [newKey]: control.example });
		newKey = '';
	}

	const without = (key: string): Pairs =>
		Object.fromEntries(Object.entries(own).filter(([other]) => other !== key));
</script>

<div class="pairs">
	{#each Object.entries(value as Pairs) as [key, item] (key)}
		<div class="pair">
			<span class="key">{key}</span>
			<Field
				label="{label}: {key}"
				control={control.value}
				value={item}
				onchange={(next, live) => onchange(next === undefined ? without(key) : { ...own, [key]: next }, live)}
			/>
			<button
				class="quiet icon"
				aria-label="Remove {key}"
				disabled={!(key in own)}
				onclick={() => onchange(without(key))}
			>
				×
			</button>
		</div>
	{/each}
	<form class="pair" onsubmit={add}>
		<input {id} type="text" placeholder={control.key} bind:value={newKey} />
		<button disabled={!newKey.trim()}>Add</button>
	</form>
</div>

<style>
	.pairs {
		display: grid;
		gap: 6px;
		flex: 1;
	}
	.pair {
		display: flex;
		align-items: center;
		gap: 6px;
	}
	.key,
	input {
		flex: 1;
		overflow-wrap: anywhere;
	}
	form button {
		min-height: 28px;
	}
</style>
