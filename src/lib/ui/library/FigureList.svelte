<script lang="ts">
	import { plural } from '$lib/model/errors';
	import { nameOf, type StoredFigure } from '$lib/storage/records';
	import FigureCard from '../FigureCard.svelte';
	import type { Session } from '../state/session.svelte';
	import { duplicate, remove } from './actions';
	import RenameDialog from './RenameDialog.svelte';
	import { matching } from './search';
	import SelectionBar from './SelectionBar.svelte';
	import StorageUse from './StorageUse.svelte';
	import Thumbnail from './Thumbnail.svelte';
	import ToolButton from './ToolButton.svelte';

	const { session }: { session: Session } = $props();
	const { library } = $derived(session);

	const [FIRST_PAGE, NEXT_PAGE] = [12, 60];
	const dateFormat = new Intl.DateTimeFormat(undefined, { dateStyle: 'medium' });
	const timeFormat = new Intl.DateTimeFormat(undefined, { timeStyle: 'short' });

	let query = $state('');
	let room = $state(FIRST_PAGE);
	/** In the order in which they were picked, which is that of the panels. */
	let picked = $state.raw<string[]>([]);
	let renamed = $state.raw<StoredFigure>();
	let heading: HTMLElement;

	const found = $derived(matching(library.figures, query));
	const byId = $derived(new Map(library.figures.map((stored) => [stored.id, stored])));
	const selected = $derived(picked.flatMap((id) => byId.get(id) ?? []));

	function toggle({ id }: StoredFigure): void {
		picked = picked.includes(id) ? picked.filter((other) => other !== id) : [...picked, id];
	}

	function detailOf({ document: { inputs }, usedAt }: StoredFigure): string {
		const others = inputs.slice(1).map(({ name }) => name);
		if (others.length) return `with ${others.join(', ')}`;
		const day = dateFormat.format(usedAt);
		return day === dateFormat.format() ? `Today, ${timeFormat.format(usedAt)}` : day;
	}

	/** For when the control that has the focus is about to go. */
	const holdFocus = (): void => heading.focus({ preventScroll: true });

	function deselect(): void {
		holdFocus();
		picked = [];
	}
</script>

<section aria-labelledby="library-heading">
	<header>
		<h2 id="library-heading" tabindex="-1" bind:this={heading}>Your figures</h2>
		<span aria-live="polite">{query.trim() ? `${found.length} of ` : ''}{library.figures.length}</span>
		<input
			type="text"
			aria-label="Find a figure"
			placeholder="Find a figure"
			spellcheck="false"
			bind:value={query}
			oninput={() => (room = FIRST_PAGE)}
		/>
	</header>
	<ul class="cards" aria-label="Your figures">
		{#each found.slice(0, room) as stored (stored.id)}
			{@const name = nameOf(stored)}
			{@const isSelected = picked.includes(stored.id)}
			<FigureCard
				{name}
				{isSelected}
				detail={detailOf(stored)}
				onopen={() => (selected.length ? toggle(stored) : session.opener.openStored(stored))}
			>
				{#snippet picture()}<Thumbnail {stored} {library} />{/snippet}
				<label title="Select">
					<input
						type="checkbox"
						aria-label="Select {name}"
						checked={isSelected}
						onchange={() => toggle(stored)}
					/>
				</label>
				<ToolButton verb="Rename" {name} onclick={() => (renamed = stored)} />
				<ToolButton verb="Duplicate" {name} onclick={() => duplicate(session, stored)} />
				<ToolButton verb="Remove" {name} onclick={() => (holdFocus(), remove(session, [stored]))} />
			</FigureCard>
		{/each}
	</ul>
	{#if !found.length && query.trim()}<p>No figure has that in its name, its files or its preset.</p>{/if}
	{#if found.length > room}
		<button class="more" onclick={() => (room += NEXT_PAGE)}>
			Show {plural(Math.min(NEXT_PAGE, found.length - room), 'more figure')}
		</button>
	{/if}
	{#if selected.length}
		<SelectionBar
			{session}
			{selected}
			onall={() => (picked = [...new Set([...picked, ...found.map(({ id }) => id)])])}
			ondone={deselect}
		/>
	{/if}
	<StorageUse {session} />
</section>
{#if renamed}<RenameDialog stored={renamed} {session} onclose={() => (renamed = undefined)} />{/if}

<style>
	header {
		display: flex;
		align-items: center;
		gap: 8px;
		margin: 28px 0 10px;
	}
	h2 {
		margin: 0;
		outline: none;
		font-size: 15px;
		white-space: nowrap;
	}
	span,
	p {
		color: var(--muted);
	}
	span {
		white-space: nowrap;
	}
	header input {
		width: 200px;
		min-height: 32px;
		margin-left: auto;
	}
	label {
		display: grid;
		align-self: stretch;
		align-items: center;
		margin-right: auto;
		padding: 0 12px 0 8px;
		cursor: pointer;
	}
	.more {
		display: block;
		margin: 12px auto 0;
	}
</style>
