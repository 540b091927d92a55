<!-- How safe the library is, and the ways to make it safer. -->
<script lang="ts">
	import { plural } from '$lib/model/errors';
	import type { Session } from '../state/session.svelte';
	import { backUp } from './backups';

	const { session }: { session: Session } = $props();
	const { library, messages } = $derived(session);

	let use = $state.raw<{ usage?: number; quota?: number; isPersistent: boolean }>();

	function sizeText(bytes: number): string {
		const [unit, size] = bytes < 1e6 ? ['kB', 1e3] : bytes < 1e9 ? ['MB', 1e6] : ['GB', 1e9];
		return `${(bytes / size).toFixed(bytes < 10 * size ? 1 : 0)} ${unit}`;
	}

	async function measure(): Promise<void> {
		use = { ...(await navigator.storage.estimate()), isPersistent: await navigator.storage.persisted() };
	}

	async function persist(): Promise<void> {
		if (await navigator.storage.persist()) await measure();
		else
			messages.notify(
				'The browser declined. Most agree once molpress is installed or bookmarked. Until then, keep a backup.'
			);
	}

	$effect(() => {
		void library.figures;
		// Over plain http, and with storage blocked, the browser does not say.
		measure().catch(() => {});
	});
</script>

<div>
	<p data-testid="storage-use">
		{#if library.unsaved}
			<strong>
				The latest work on {plural(library.unsaved, 'figure')} could not be stored, and will go with this tab.
			</strong>
		{:else if use}
			molpress uses {sizeText(use.usage ?? 0)} of {sizeText(use.quota ?? 0)} in this browser, which
			{use.isPersistent ? 'keeps it until you clear it.' : 'may clear it to make room.'}
		{/if}
	</p>
	{#if use && !use.isPersistent && !library.unsaved}<button onclick={persist}>Ask to keep it</button>{/if}
	<button onclick={() => backUp(session)}>Back up all</button>
	<button title="Add a backup's figures and presets to these" onclick={() => session.pickFiles()}>
		Restore…
	</button>
</div>
{#if library.newer}
	<div>
		<p>
			A newer molpress stored {plural(library.newer, 'more figure')}. Nothing is lost: reload the page to
			update.
		</p>
	</div>
{/if}
{#if library.damaged}
	<div>
		<p><strong>{plural(library.damaged, 'damaged record')} cannot be shown.</strong></p>
		<button onclick={() => library.change((store) => store.discardDamaged())}>Discard</button>
	</div>
{/if}

<style>
	div {
		display: flex;
		flex-wrap: wrap;
		align-items: center;
		gap: 6px;
		margin-top: 12px;
	}
	p {
		flex: 1 1 280px;
		margin: 0;
		color: var(--muted);
		font-size: 12.5px;
	}
	strong {
		color: var(--warning);
	}
</style>
