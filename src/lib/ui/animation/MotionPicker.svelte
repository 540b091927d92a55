<script lang="ts">
	import { vibrates } from '$lib/pipeline/animation/motions';
	import { isOn } from '$lib/settings/resolve';
	import type { Choices } from '$lib/settings/table';
	import type { Figure } from '../state/open-figure';
	import type { Session } from '../state/session.svelte';

	const { figure, session }: { figure: Figure; session: Session } = $props();
	const { settings, loaded } = $derived(figure);
	const frequencies = $derived(loaded.frequencies ?? []);
	const lowest = $derived(frequencies.indexOf(Math.min(...frequencies)) + 1);

	const [STILL_VIEW, STILL_ATOMS]: Choices[] = [
		{ gifRot: undefined, gifBounce: undefined },
		{ gifTs: undefined, mode: undefined, gifTrj: undefined, gifDiffuse: undefined }
	];
	const vibration = $derived(frequencies[lowest - 1] >= 0 ? { mode: lowest } : { gifTs: true });
	/** One motion of the view goes with one of the atoms. The settings allow more. */
	const motions = $derived.by(() => {
		const { gifRot, gifBounce, gifTrj, gifDiffuse } = settings;
		const view = { off: STILL_VIEW, isOffered: true };
		const atoms = { off: STILL_ATOMS, isOffered: !loaded.molecule.surface };
		const hasMode = atoms.isOffered && Boolean(frequencies.length || loaded.molecule.tsBonds?.length);
		const hasFrames = atoms.isOffered && loaded.frameCount > 1;
		return [
			{ ...view, name: 'Rotate', isChosen: isOn(gifRot), on: { gifRot: 'y' } },
			{ ...view, name: 'Rock', isChosen: isOn(gifBounce), on: { gifBounce: '30' } },
			{ ...atoms, name: 'Vibrate', isChosen: vibrates(settings), on: vibration, isOffered: hasMode },
			{ ...atoms, name: 'Trajectory', isChosen: gifTrj, on: { gifTrj: true }, isOffered: hasFrames },
			{ ...atoms, name: 'Assemble', isChosen: gifDiffuse, on: { gifDiffuse: true } }
		].filter(({ isOffered, isChosen }) => isOffered || isChosen);
	});
</script>

<div role="group" aria-label="Motion">
	{#each motions as { name, isChosen, on, off } (name)}
		<button aria-pressed={isChosen} onclick={() => session.change({ ...off, ...(!isChosen && on) })}>
			{name}
		</button>
	{/each}
	{#if vibrates(settings) && frequencies.length}
		<select
			aria-label="Mode"
			value={settings.mode ?? lowest}
			onchange={(event) => session.change({ mode: Number(event.currentTarget.value) })}
		>
			{#each frequencies as frequency, index (index)}
				<option value={index + 1}>
					Mode {index + 1}: {Math.abs(frequency).toFixed(0)}{frequency < 0 ? 'i' : ''} cm⁻¹
				</option>
			{/each}
		</select>
	{/if}
</div>

<style>
	div {
		display: flex;
		flex-wrap: wrap;
		gap: 6px;
	}
	button {
		padding: 0 10px;
	}
</style>
