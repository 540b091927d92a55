<script lang="ts">
	import RemedyControl from './RemedyControl.svelte';
	import type { Notice } from './state/messages.svelte';
	import type { Session } from './state/session.svelte';
	import type { Activity } from './state/workspace';

	const { session }: { session: Session } = $props();
	const { messages } = $derived(session);

	const PATIENCE_MS = 1000;
	const { job } = $derived(session.exporter);
	const isBusy = $derived(session.busy > 0 || job !== undefined);
	let isSlow = $state(false);
	$effect(() => {
		isSlow = false;
		const timer = isBusy ? setTimeout(() => (isSlow = true), PATIENCE_MS) : undefined;
		return () => clearTimeout(timer);
	});

	function work(): Activity {
		if (!job) return session.activity ?? { text: 'Working on the figure…', cancel: () => session.cancel() };
		const progress = job.share === undefined ? '' : ` ${Math.round(100 * job.share)} %`;
		return { text: `Making the ${job.name}…${progress}`, cancel: () => session.exporter.cancel() };
	}

	function act(notice: Notice): void {
		notice.action?.run();
		messages.dismiss(notice);
	}
</script>

<div class="stack" class:apart={!session.shown}>
	{#if messages.errors.length}
		<div class="errors">
			{#each messages.errors as error (error)}
				<div class="message error">
					<div>
						<p role="alert">{error.text}</p>
						{#if error.remedy}<RemedyControl remedy={error.remedy} formats={session.formats} />{/if}
					</div>
					<button class="quiet icon" aria-label="Dismiss" onclick={() => messages.dismiss(error)}>×</button>
				</div>
			{/each}
		</div>
	{/if}
	<div class="notices" role="status">
		{#if isSlow}
			{@const { text, cancel } = work()}
			<div class="message">
				<p>{text}</p>
				{#if cancel}<button onclick={cancel}>Cancel</button>{/if}
			</div>
		{/if}
		{#if session.figure?.isDraft && session.screen === 'figure'}
			<div class="message">
				{#if session.refiner.isRunning}
					<p>This is a first, rough conformer. Refining it…</p>
					<button onclick={() => session.refiner.cancel()}>Cancel</button>
				{:else}
					<p>This is a rough conformer.</p>
					<button onclick={() => (session.refiner.forget(), session.refine())}>Refine it</button>
				{/if}
			</div>
		{:else if session.figure?.loaded.isCoarse && session.screen === 'figure'}
			{@const { progress } = session.refiner}
			<div class="message" data-testid="coarse-surface">
				{#if session.refiner.isRunning}
					<p>
						Working out the {progress?.kind === 'potential' ? 'potential' : 'full surface'}… {Math.round(
							100 * (progress?.share ?? 0)
						)} %
					</p>
					<button onclick={() => session.refiner.cancel()}>Cancel</button>
				{:else}
					<p>This surface is a coarse preview.</p>
					<button onclick={() => (session.refiner.forget(), session.refine())}>Refine it</button>
				{/if}
			</div>
		{/if}
		{#each messages.notices as notice (notice)}
			<div class="message">
				<p>{notice.text}</p>
				{#if notice.action}<button onclick={() => act(notice)}>{notice.action.label}</button>{/if}
				<button class="quiet icon" aria-label="Dismiss" onclick={() => messages.dismiss(notice)}>×</button>
			</div>
		{/each}
	</div>
</div>

<style>
	.stack,
	.notices {
		display: grid;
		justify-items: start;
		gap: 8px;
	}
	.stack {
		position: absolute;
		top: 10px;
		left: 10px;
		z-index: 2;
		max-width: min(680px, 100% - 20px);
		pointer-events: none;
	}
	.message {
		display: flex;
		align-items: center;
		gap: 10px;
		padding: 8px 8px 8px 14px;
		border: 1px solid var(--line);
		border-radius: var(--radius);
		background: var(--surface);
		box-shadow: var(--shadow);
		pointer-events: auto;
	}
	/* With no figure to keep still, errors push the page down, and notices keep off its heading. */
	.apart {
		display: contents;
	}
	.apart .errors {
		flex: none;
		align-self: center;
		max-width: min(1060px, 100% - 20px);
		margin: 10px;
	}
	.apart .notices {
		position: absolute;
		inset: auto 10px 16px;
		z-index: 2;
		justify-items: center;
	}
	:global(main:has([aria-label='Selected figures'])) .apart .notices {
		/* The selection's bar has the foot of the page. */
		inset: 10px 10px auto;
	}
	.apart .notices .message {
		border-color: var(--accent);
	}
	.errors {
		max-height: 45dvh;
		border: 1px solid currentColor;
		border-radius: var(--radius);
		background: var(--error-wash);
		color: var(--error);
		box-shadow: var(--shadow);
		overflow-y: auto;
		pointer-events: auto;
	}
	.error {
		border: 0;
		border-radius: 0;
		background: none;
		box-shadow: none;
	}
	.error + .error {
		border-top: 1px solid color-mix(in srgb, currentColor 25%, transparent);
	}
	.error div {
		flex: 1;
		display: flex;
		flex-wrap: wrap;
		justify-content: space-between;
		align-items: center;
		gap: 4px 10px;
	}
	.error p {
		flex: 1 1 280px;
	}
	p {
		margin: 0;
		overflow-wrap: anywhere;
	}
</style>
