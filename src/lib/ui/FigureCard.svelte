<script lang="ts">
	import type { Snippet } from 'svelte';

	interface Props {
		name: string;
		detail: string;
		picture: Snippet;
		isSelected: boolean;
		onopen: () => void;
		/** A row of controls at its foot. */
		children: Snippet;
	}

	const { name, detail, picture, isSelected, onopen, children }: Props = $props();
</script>

<li class:selected={isSelected}>
	<button class="card" onclick={onopen}>
		<span class="picture">{@render picture()}</span>
		<span class="name" title={name}>{name}</span>
		<span class="detail">{detail}</span>
	</button>
	<div>{@render children()}</div>
</li>

<style>
	li {
		display: grid;
		grid-template: 1fr auto / minmax(0, 1fr);
		min-width: 0;
		border: 1px solid var(--line);
		border-radius: var(--radius);
		background: var(--surface);
	}
	li:hover,
	.selected {
		border-color: var(--accent);
	}
	.selected {
		box-shadow: 0 0 0 1px var(--accent);
	}
	.card {
		display: grid;
		grid-template-columns: minmax(0, 1fr);
		align-content: start;
		padding: 0 0 8px;
		border: 0;
		border-radius: calc(var(--radius) - 1px);
		overflow: hidden;
	}
	.card:hover:enabled {
		background: var(--surface);
	}
	span {
		display: block;
		padding: 0 10px;
		overflow: hidden;
		text-overflow: ellipsis;
	}
	.picture {
		height: 136px;
		margin-bottom: 8px;
		padding: 8px;
		background: #ffffff;
	}
	/* The names of a series differ at their ends. */
	.name {
		font-weight: 600;
		white-space: normal;
		overflow-wrap: anywhere;
	}
	.detail {
		color: var(--muted);
		font-size: 12.5px;
	}
	div {
		display: flex;
		align-items: center;
		padding: 2px;
		border-top: 1px solid var(--line);
	}
</style>
