<!-- The frame of every dialog. It is open for as long as it is on the page. -->
<script lang="ts">
	import type { Snippet } from 'svelte';

	interface Props {
		label: string;
		/** In px. */
		width: number;
		/** `aside` covers the settings, and leaves the figure in sight. */
		place: 'centre' | 'aside' | 'top';
		onclose: () => void;
		children: Snippet<[close: () => void]>;
	}

	const { label, width, place, onclose, children }: Props = $props();
	let dialog: HTMLDialogElement;
	/** A drag that selects text and ends outside is also a click on the backdrop. */
	let isPressedOutside = false;

	/** Tells the owner at once: the close event comes a frame later, when another dialog may be open. */
	function close(): void {
		dialog.close();
		onclose();
	}

	function onsubmit(event: SubmitEvent): void {
		if ((event.target as HTMLFormElement).method !== 'dialog') return;
		event.preventDefault();
		close();
	}
</script>

<dialog
	bind:this={dialog}
	class={place}
	style:--width="{width}px"
	aria-label={label}
	oncancel={({ target }) => target === dialog && close()}
	onclose={({ currentTarget }) => currentTarget.isConnected && onclose()}
	onpointerdown={({ target }) => (isPressedOutside = target === dialog)}
	onclick={({ target }) => isPressedOutside && target === dialog && close()}
	{onsubmit}
	{@attach (element) => element.showModal()}
>
	{@render children(close)}
</dialog>

<style>
	dialog {
		width: var(--width);
		max-width: calc(100% - 16px);
		max-height: calc(100% - 32px);
		padding: 0;
		border: 1px solid var(--line);
		border-radius: 12px;
		background: var(--surface);
		color: inherit;
		box-shadow: var(--shadow);
	}
	dialog[open] {
		display: flex;
		flex-direction: column;
	}
	dialog::backdrop {
		background: rgb(10 14 24 / 0.35);
	}
	.top {
		margin-top: min(12vh, 90px);
	}
	.aside {
		margin: 56px 8px auto auto;
		max-height: calc(100% - 64px);
	}
	.aside::backdrop {
		background: none;
	}
</style>
