<!-- The dialog that is open. Each loads on first use. -->
<script lang="ts">
	import type { Component } from 'svelte';
	import type { Figure } from './state/open-figure';
	import type { DialogName, Session } from './state/session.svelte';

	const { session }: { session: Session } = $props();

	type Loaders<More> = Partial<
		Record<
			DialogName,
			() => Promise<{ default: Component<{ session: Session; onclose: () => void } & More> }>
		>
	>;
	const ANYWHERE: Loaders<object> = {
		search: () => import('./command-bar/CommandBar.svelte'),
		help: () => import('./help/HelpDialog.svelte'),
		shortcuts: () => import('./ShortcutsDialog.svelte')
	};
	const ON_FIGURE: Loaders<{ figure: Figure }> = {
		export: () => import('./saving/ExportDialog.svelte'),
		share: () => import('./share/ShareDialog.svelte'),
		measure: () => import('./MeasureDialog.svelte'),
		caption: () => import('./crystal/CaptionDialog.svelte'),
		view: () => import('./ShareViewDialog.svelte')
	};
	const name = $derived(session.dialog);
	const anywhere = $derived(name && ANYWHERE[name]?.());
	const onFigure = $derived(name && ON_FIGURE[name]?.());

	/** Closing it before it leaves the page gives the focus back to what had it. */
	function onclose(): void {
		document.querySelector<HTMLDialogElement>('dialog:modal')?.close();
		session.dialog = undefined;
	}
</script>

{#if anywhere}
	{#await anywhere then { default: Shown }}<Shown {session} {onclose} />{/await}
{:else if onFigure && session.shown}
	{#await onFigure then { default: Shown }}<Shown
			{session}
			figure={((name === 'measure' || name === 'caption') && session.edited) || session.shown}
			{onclose}
		/>{/await}
{/if}
