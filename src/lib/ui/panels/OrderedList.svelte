<!-- A page's files or orbitals, to put in order and to remove. -->
<script lang="ts" generics="Item">
	interface Props {
		label: string;
		items: readonly Item[];
		nameOf: (item: Item) => string;
		onchange: (items: Item[]) => void;
	}

	const { label, items, nameOf, onchange }: Props = $props();

	const MOVES = [
		{ step: -1, word: 'earlier', sign: '↑' },
		{ step: 1, word: 'later', sign: '↓' }
	];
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
						onclick={() => onchange(items.with(index, items[index + step]).with(index + step, item))}
					>
						{sign}
					</button>
				{/each}
				<button
					class="quiet icon"
					aria-label="Remove {nameOf(item)}"
					title="Remove"
					onclick={() => onchange(items.toSpliced(index, 1))}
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
