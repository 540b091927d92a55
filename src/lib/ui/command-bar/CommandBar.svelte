<!-- Finds any action or setting, and takes a command line. -->
<script lang="ts">
	import { isCommandLine } from '$lib/settings/command-lines';
	import Icon from '../Icon.svelte';
	import Modal from '../Modal.svelte';
	import type { Session } from '../state/session.svelte';
	import { entriesOf, type Entry } from './entries';
	import { search } from './search';

	const { session, onclose }: { session: Session; onclose: () => void } = $props();

	const MOST_SHOWN = 30;
	let query = $state('');
	const entries = $derived(entriesOf(session));
	const found: Entry[] = $derived.by(() => {
		const text = query.trim();
		const isFlags = /^--?[a-z]/i.test(text);
		const apply = {
			label: isFlags ? 'Add these flags' : 'Apply this command',
			also: [],
			detail: isFlags ? 'On top of the settings in force' : 'Its settings replace those in force',
			run: () => void session.opener.runCommand(text)
		};
		if (isCommandLine(text)) return [apply];
		const matches = search(entries, text).slice(0, MOST_SHOWN);
		return isFlags ? [apply, ...matches] : matches;
	});
	let active = $derived(found.length ? 0 : -1);

	function choose(entry: Entry | undefined): void {
		if (!entry) return;
		onclose();
		entry.run();
	}

	function onkeydown(event: KeyboardEvent): void {
		const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
		if (!step && event.key !== 'Enter') return;
		event.preventDefault();
		if (!step) return choose(found[active]);
		active = (active + step + found.length) % found.length;
		document.getElementById(`found-${active}`)?.scrollIntoView({ block: 'nearest' });
	}

	/** A text field drops line breaks, which would leave a script's backslashes in the line. */
	function onpaste(event: ClipboardEvent): void {
		const text = event.clipboardData?.getData('text/plain') ?? '';
		if (!isCommandLine(text)) return;
		event.preventDefault();
		query = text.replace(/[\\^`][ \t]*\r?\n/g, ' ');
	}
</script>

<Modal label="Search" width={600} place="top" {onclose}>
	<div class="query">
		<Icon name="search" />
		<input
			type="text"
			role="combobox"
			aria-label="Search settings and actions, or paste a command"
			aria-expanded={found.length > 0}
			aria-controls="found"
			aria-activedescendant={active < 0 ? undefined : `found-${active}`}
			placeholder="Search, or paste a command"
			autocomplete="off"
			autocapitalize="off"
			spellcheck="false"
			bind:value={query}
			{onkeydown}
			{onpaste}
		/>
		<button class="quiet tool" aria-label="Close" onclick={onclose}>
			<Icon name="close" />
		</button>
	</div>
	<ul id="found" role="listbox" aria-label="Results" hidden={!found.length}>
		{#each found as entry, index (entry)}
			<!-- svelte-ignore a11y_click_events_have_key_events (the field takes the keys) -->
			<li
				id="found-{index}"
				role="option"
				aria-selected={index === active}
				onclick={() => choose(entry)}
				onpointermove={() => (active = index)}
			>
				<span>{entry.label}</span>
				{#if entry.hint}<kbd>{entry.hint}</kbd>{/if}
				{#if entry.detail}<small>{entry.detail}</small>{/if}
			</li>
		{/each}
	</ul>
	{#if !found.length}<p role="status">
			Nothing matches.{session.shown ? '' : ' Settings are listed once a file is open.'}
		</p>{/if}
</Modal>

<style>
	.query {
		display: flex;
		align-items: center;
		gap: 6px;
		padding: 8px 8px 8px 16px;
		border-bottom: 1px solid var(--line);
	}
	.query input {
		flex: 1;
		border: 0;
		outline: 0;
		font-size: 16px;
	}
	ul {
		max-height: min(56vh, 440px);
		margin: 0;
		padding: 6px;
		overflow-y: auto;
	}
	li {
		display: grid;
		grid-template-columns: minmax(0, 1fr) auto;
		align-items: baseline;
		gap: 0 12px;
		padding: 7px 10px;
		border-radius: var(--radius);
		cursor: pointer;
		overflow-wrap: anywhere;
	}
	[aria-selected='true'] {
		background: var(--accent-wash);
	}
	small {
		grid-column: 1 / -1;
		color: var(--muted);
	}
	p {
		margin: 16px;
		color: var(--muted);
	}
</style>
