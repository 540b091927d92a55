<!-- A dialog with a title, and perhaps a row of buttons. -->
<script lang="ts">
	import type { Snippet } from 'svelte';
	import Icon from './Icon.svelte';
	import Modal from './Modal.svelte';

	interface Props {
		title: string;
		/** In px. */
		width?: number;
		isAside?: boolean;
		onclose: () => void;
		children: Snippet;
		footer?: Snippet;
	}

	const { title, width = 440, isAside = false, onclose, children: content, footer }: Props = $props();
</script>

<Modal label={title} {width} place={isAside ? 'aside' : 'centre'} {onclose}>
	{#snippet children(close)}
		<header>
			<h2>{title}</h2>
			<button class="quiet tool" aria-label="Close" onclick={close}>
				<Icon name="close" />
			</button>
		</header>
		<div class="content">{@render content()}</div>
		{#if footer}<footer>{@render footer()}</footer>{/if}
	{/snippet}
</Modal>

<style>
	header,
	footer {
		display: flex;
		align-items: center;
		gap: 8px;
	}
	header {
		padding: 8px 8px 4px 16px;
	}
	h2 {
		flex: 1;
		margin: 0;
		font-size: 16px;
	}
	.content {
		padding: 4px 16px 16px;
		overflow-y: auto;
	}
	footer {
		flex-wrap: wrap;
		justify-content: flex-end;
		padding: 12px 16px;
		border-top: 1px solid var(--line);
	}
</style>
