<script lang="ts">
	import { onMount } from 'svelte';
	import { on } from 'svelte/events';
	import { runShortcut } from './actions';
	import AnimationBar from './animation/AnimationBar.svelte';
	import { Player } from './animation/player.svelte';
	import LatePanel from './controls/LatePanel.svelte';
	import Dialogs from './Dialogs.svelte';
	import FileIntake from './FileIntake.svelte';
	import { openLaunchedFiles } from './installed/launch';
	import { offerUpdates } from './installed/updates';
	import MessageStack from './MessageStack.svelte';
	import Stage from './stage/Stage.svelte';
	import { Session } from './state/session.svelte';
	import StructureBar from './StructureBar.svelte';
	import './theme.css';
	import TopBar from './TopBar.svelte';
	import Welcome from './Welcome.svelte';

	const session = new Session();
	const figure = $derived(session.shown);
	const player = new Player();
	let intake: FileIntake;

	$effect(() => void (document.documentElement.dataset.theme = session.theme.isDark ? 'dark' : 'light'));

	onMount(() => {
		void session.start();
		openLaunchedFiles(session);
		void offerUpdates(session);
		return on(window, 'vite:preloadError', (event) => session.messages.failToFetch(event.payload));
	});
</script>

<svelte:head>
	<title>{figure ? `${session.library.nameOf(figure)} · molpress` : 'molpress'}</title>
</svelte:head>

<svelte:window
	onkeydown={(event) => runShortcut(session, event)}
	onhashchange={() => session.opener.start()}
/>

<div class="app">
	<FileIntake bind:this={intake} onfiles={(files) => session.opener.openFiles(files)} />
	<TopBar {session} />
	<div class="body" class:editing={figure}>
		<main>
			<MessageStack {session} />
			{#if figure}
				<Stage {figure} {session} {player} />
				{#key figure.id}<AnimationBar
						{figure}
						{session}
						{player}
						onmore={() => session.reveal('Animation')}
					/>{/key}
				<StructureBar figure={session.edited ?? figure} {session} />
			{:else if session.screen === 'welcome'}
				<Welcome {session} openText={(text) => intake.openText(text)} />
			{/if}
		</main>
		{#if figure}<LatePanel {figure} {session} />{/if}
	</div>
	<Dialogs {session} />
</div>

<style>
	.app {
		display: flex;
		flex-direction: column;
		height: 100dvh;
	}
	.body {
		flex: 1;
		display: grid;
		grid-template: minmax(0, 1fr) / minmax(0, 1fr);
		gap: 1px;
		min-height: 0;
		background: var(--line);
	}
	.editing {
		grid-template-columns: minmax(0, 1fr) 350px;
	}
	main {
		position: relative;
		display: flex;
		flex-direction: column;
		background: var(--page);
	}
	@media (max-width: 760px) {
		.editing {
			grid-template: minmax(55%, auto) minmax(0, 1fr) / minmax(0, 1fr);
		}
	}
</style>
