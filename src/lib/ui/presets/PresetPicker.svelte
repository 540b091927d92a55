<script lang="ts">
	import { untrack } from 'svelte';
	import { sameSettings } from '$lib/options/option';
	import BlobImage from '../library/BlobImage.svelte';
	import { viewOf } from '$lib/editing/view';
	import type { Figure } from '../state/open-figure';
	import type { Session } from '../state/session.svelte';
	import { styleOf, stylesOf, withStyle, type NamedStyle } from './styles';

	const { figure, session }: { figure: Figure; session: Session } = $props();

	/** The pictures are drawn once the view has been left alone for this long. */
	const REST_MS = 300;

	const styles = $derived(stylesOf(session.library.presets));
	const worn = $derived(styleOf(figure.choices));
	const own = $derived(styles.find(({ style, isOwn }) => isOwn && sameSettings(style, worn)));
	const loaded = $derived(figure.loaded);
	const view = $derived(viewOf(figure.composition.camera.rotation));
	const ellipsoids = $derived(figure.choices.ellipsoids);
	/** As text, so that a change of anything else does not draw them again. */
	const subject = $derived(JSON.stringify([view, ellipsoids, styles]));
	const pictures = $state<Record<string, Blob | undefined>>({});
	const keyOf = (name: string): string => `of ${name}`;
	let isManaging = $state(false);

	$effect(() => {
		void [subject, loaded];
		const stale = new AbortController();
		const draw = async (): Promise<void> => {
			const { drawPresets } = await import('./preset-pictures');
			if (stale.signal.aborted) return;
			await drawPresets(
				loaded,
				{ view, ...(ellipsoids && { ellipsoids }) },
				styles,
				stale.signal,
				(name, image) => (pictures[keyOf(name)] = image)
			);
		};
		// The buttons work without their pictures.
		const timer = setTimeout(() => untrack(draw).catch(() => {}), REST_MS);
		return () => {
			clearTimeout(timer);
			stale.abort();
		};
	});

	/** A built-in preset goes under the user's changes. One of their own is a whole style, and so is what replaces it. */
	function choose({ style, isOwn }: NamedStyle): Promise<void> {
		return isOwn || own ? session.chooseEdited(withStyle(figure.choices, style)) : session.change(style);
	}
</script>

<div role="group" aria-label="Preset" data-option="config">
	{#each styles as preset (keyOf(preset.name) + preset.isOwn)}
		<button
			aria-pressed={own ? own === preset : !preset.isOwn && figure.settings.config === preset.name}
			title={preset.isOwn ? preset.name : undefined}
			onclick={() => choose(preset)}
		>
			<span class="picture"><BlobImage image={pictures[keyOf(preset.name)]} /></span>
			<span class="name">{preset.name}</span>
		</button>
	{/each}
</div>
<button class="quiet manage" onclick={() => (isManaging = true)}>Save or manage presets…</button>
{#if isManaging}
	{#await import('./PresetsDialog.svelte') then { default: PresetsDialog }}
		<PresetsDialog {figure} {session} onclose={() => (isManaging = false)} />
	{/await}
{/if}

<style>
	div {
		display: grid;
		grid-template-columns: repeat(5, minmax(0, 1fr));
		gap: 5px;
	}
	div button {
		padding: 0;
		overflow: hidden;
	}
	[aria-pressed='true'] {
		box-shadow: 0 0 0 1px var(--accent);
	}
	span {
		display: block;
	}
	.picture {
		height: 46px;
		padding: 2px 2px 0;
		background: #ffffff;
	}
	.name {
		padding: 0 1px 1px;
		overflow: hidden;
		font-size: 12px;
		text-overflow: ellipsis;
	}
	.manage {
		display: block;
		margin: 2px 0 4px -6px;
		padding: 0 6px;
		font-size: 12.5px;
	}
</style>
