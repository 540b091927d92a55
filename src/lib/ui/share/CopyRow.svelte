<script lang="ts">
	import type { Snippet } from 'svelte';
	import { toClipboard } from '../state/download';

	interface Props {
		title: string;
		button: string;
		/** Absent while there is nothing to copy. */
		text?: string;
		children: Snippet;
	}

	const { title, button, text, children }: Props = $props();
	let outcome = $state('');
	let field: HTMLInputElement;

	function copy(content: string): void {
		toClipboard(content, 'It is selected, so copy it by hand.').then(
			() => (outcome = 'Copied.'),
			(error: Error) => ((outcome = error.message), field.select())
		);
	}
</script>

<section>
	<h3>{title} <span role="status">{outcome}</span></h3>
	<p>{@render children()}</p>
	<div>
		<input
			bind:this={field}
			type="text"
			readonly
			aria-label={title}
			value={text ?? ''}
			onfocus={() => field.select()}
		/>
		<button disabled={!text} onclick={() => text && copy(text)}>{button}</button>
	</div>
</section>

<style>
	section:not(:first-child) {
		margin-top: 18px;
	}
	h3 {
		margin: 0;
		font-size: inherit;
	}
	span {
		margin-left: 6px;
		color: var(--accent);
		font-weight: 400;
	}
	p {
		margin: 2px 0 6px;
		color: var(--muted);
		overflow-wrap: anywhere;
	}
	div {
		display: flex;
		flex-wrap: wrap;
		justify-content: end;
		gap: 6px 8px;
	}
	input {
		flex: 1 1 260px;
		text-overflow: ellipsis;
	}
</style>
