<!-- A page's files or orbitals, to put in order and to remove. -->
<script lang="ts" generics="Item">
	interface Props {
		label: string;
		items: readonly Item[];
		nameOf: (item: Item) => string;
		onchange: (items: Item[]) => Promise<void> | void;
	}

	const { label, items, nameOf, onchange }: Props = $props();

	const MOVES = [
		{ step: -1, word: 'earlier', sign: '↑' },
		{ step: 1, word: 'later', sign: '↓' }
	];

	/** A change that was made from the list as it stood before the last one would undo that. */
	let isChanging = $state(false);

	async function change(wanted: Item[]): Promise<void> {
		if (isChanging) return;
		isChanging = true;
		await Promise.resolve(onchange(wanted)).finally(() => (isChanging = false));
	}
</script>

{#if items.length > 1}
	<ol aria-label={label}>
		{#each items as item, index (index)}
			<li>
				<span title={nameOf(item)}>{nameOf(item)}</span>
				{#each MOVES as { step, word, sign } (step)}
					<button
						class="quiet icon"
						aria-label="Move {nameOf(item)} {word}"
						title="Move {word}"
						disabled={!(index + step in items)}
						aria-disabled={isChanging}
						onclick={() => change(items.with(index, items[index + step]).with(index + step, item))}
					>
						{sign}
					</button>
				{/each}
				<button
					class="quiet icon"
					aria-label="Remove {nameOf(item)}"
					title="Remove"
					aria-disabled={isChanging}
					onclick={() => change(items.toSpliced(index, 1))}
				>
					×
				</button>
			</li>
		{/each}
	</ol>
{/if}

<style>
	ol {
		margin: 0;
		padding: 2px 4px 2px 8px;
		border: 1px solid var(--line);
		border-radius: var(--radius);
	}
	li {
		display: flex;
		align-items: center;
		gap: 2px;
		min-height: 28px;
	}
	span {
		flex: 1;
		overflow: hidden;
		text-overflow: ellipsis;
		white-space: nowrap;
	}
</style>
