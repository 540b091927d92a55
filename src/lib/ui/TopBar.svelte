<script lang="ts">
	import { asset } from '$app/paths';
	import { keysText } from './actions';
	import AppMenu from './AppMenu.svelte';
	import Icon from './Icon.svelte';
	import OfflineMark from './installed/OfflineMark.svelte';
	import type { Session } from './state/session.svelte';

	const { session }: { session: Session } = $props();
	const { figure, shown, exporter } = $derived(session);
</script>

<header class:editing={shown}>
	<h1><img src={asset('/icon.svg')} alt="" width="26" height="26" /><span>molpress</span></h1>
	{#if shown}
		<button class="quiet tool" aria-label="Library" onclick={() => (session.screen = 'welcome')}>
			<Icon name="library" /><span class="word">Library</span>
		</button>
		<button class="quiet tool wide" aria-label="Open a file" onclick={() => session.pickFiles()}>
			<Icon name="open" /><span class="word">Open</span>
		</button>
		<span class="name" title={session.library.nameOf(shown)}>{session.library.nameOf(shown)}</span>
		<button
			class="quiet tool"
			aria-label="Undo"
			title="Undo ({keysText('Mod+Z')})"
			disabled={!session.canStepHistory(-1)}
			onclick={() => session.stepHistory(-1)}
		>
			<Icon name="undo" />
		</button>
		<button
			class="quiet tool wide"
			aria-label="Redo"
			title="Redo ({keysText('Mod+Shift+Z')})"
			disabled={!session.canStepHistory(1)}
			onclick={() => session.stepHistory(1)}
		>
			<Icon name="redo" />
		</button>
	{:else}
		<span class="name"></span>
		{#if figure}<button class="back" onclick={() => (session.screen = 'figure')}>
				Back to {session.library.nameOf(figure)}
			</button>{/if}
	{/if}
	<OfflineMark isBrief={Boolean(figure)} />
	<button class="quiet tool search" aria-label="Search" onclick={() => (session.dialog = 'search')}>
		<Icon name="search" /><span class="word">Search</span><kbd class="word" aria-hidden="true">
			{keysText('Mod+K')}
		</kbd>
	</button>
	{#if shown}
		<button class="wide" onclick={() => (session.dialog = 'share')}>Share</button>
		<button class="word" disabled={Boolean(exporter.job)} onclick={() => exporter.copyImage()}>
			Copy image
		</button>
		<button data-testid="export" disabled={Boolean(exporter.job)} onclick={() => (session.dialog = 'export')}>
			Export
		</button>
		<button
			data-testid="export-svg"
			class="primary"
			aria-label="Save SVG"
			disabled={Boolean(exporter.job)}
			onclick={() => exporter.saveStill('svg')}
		>
			<span class="wide">Save</span> SVG
		</button>
	{/if}
	<AppMenu {session} />
	{#if session.busy || exporter.job}<div class="progress" role="progressbar" aria-label="Working"></div>{/if}
</header>

<style>
	header {
		position: relative;
		display: flex;
		align-items: center;
		gap: 6px;
		min-height: 52px;
		padding: 0 8px 0 16px;
		border-bottom: 1px solid var(--line);
		background: var(--surface);
	}
	h1 {
		display: flex;
		align-items: center;
		gap: 8px;
		margin: 0 10px 0 0;
		font-size: 18px;
		letter-spacing: -0.02em;
	}
	.name,
	.back {
		min-width: 0;
		overflow: hidden;
		text-overflow: ellipsis;
		white-space: nowrap;
	}
	.name {
		flex: 1 1 0;
		margin-left: 6px;
		font-weight: 600;
	}
	.back {
		max-width: 40%;
	}
	.search kbd {
		margin-left: 40px;
	}
	.progress {
		position: absolute;
		inset: auto 0 -2px;
		z-index: 1;
		height: 3px;
		background: linear-gradient(90deg, transparent, var(--accent), transparent) -50% 0 / 30% 100% no-repeat;
		animation: sweep 1.1s 0.2s linear infinite;
	}
	@keyframes sweep {
		to {
			background-position-x: 150%;
		}
	}
	@media (min-width: 1101px) {
		.search {
			border-color: var(--line);
		}
	}
	@media (max-width: 1100px) {
		.word {
			display: none;
		}
	}
	@media (max-width: 760px) {
		header {
			gap: 3px;
			padding: 0 4px 0 12px;
		}
		.editing {
			padding-left: 4px;
		}
		.wide,
		.editing button.wide {
			display: none;
		}
		.editing h1 {
			position: absolute;
			clip-path: inset(50%);
			pointer-events: none;
		}
		.name {
			margin: 0;
		}
		.editing > button:not(.tool) {
			padding: 0 9px;
		}
	}
</style>
