<script lang="ts">
	import { onMount, untrack } from 'svelte';
	import { UserError } from '$lib/model/errors';
	import { isAnimated, NO_MOTION } from '$lib/pipeline/animation/motions';
	import type { Figure } from '../state/open-figure';
	import type { Session } from '../state/session.svelte';
	import EnergyPlot from './EnergyPlot.svelte';
	import MotionPicker from './MotionPicker.svelte';
	import type { Player } from './player.svelte';
	import { animationOf, saveAnimation, videoTypes, type AnimationType } from './saving';

	interface Props {
		figure: Figure;
		session: Session;
		player: Player;
		onmore: () => void;
		onclose: () => void;
	}
	const { figure, session, player, onmore, onclose }: Props = $props();

	const NAMES = { gif: 'GIF', mp4: 'MP4', webm: 'WebM' };
	/** A slider makes many figures in a row, and only the last is worth planning. */
	const SETTLE_MS = 60;

	let videos = $state.raw<AnimationType[]>([]);
	let problem = $state<string>();
	let saving = $state<{ type: AnimationType; share: number; stop: AbortController }>();
	const { animation } = $derived(player);
	const source = $derived(animation?.frames[player.frame].geometry.source);
	const canSave = $derived(isAnimated(figure.settings) && !problem);

	onMount(() => {
		void videoTypes().then((types) => (videos = types));
		return () => {
			saving?.stop.abort();
			player.show(undefined);
		};
	});

	$effect(() => {
		const [planned, stop] = [figure, new AbortController()];
		problem = undefined;
		if (!isAnimated(planned.settings)) return untrack(() => player.show(undefined));
		async function plan(): Promise<void> {
			try {
				player.show(await animationOf(planned, stop.signal));
			} catch (error) {
				if (stop.signal.aborted) return;
				player.show(undefined);
				if (error instanceof UserError) problem = `This cannot be animated: ${error.message}.`;
				else session.messages.fail(error);
			}
		}
		const timer = setTimeout(plan, SETTLE_MS);
		return () => {
			clearTimeout(timer);
			stop.abort();
		};
	});

	// It rests while a file is made, which needs the processor.
	$effect(() =>
		animation && player.isPlaying && !saving ? untrack(() => player.run(animation)) : undefined
	);

	async function save(type: AnimationType): Promise<void> {
		session.messages.clearErrors();
		const stop = new AbortController();
		saving = { type, share: 0, stop };
		await session.afterEdits();
		const report = (share: number): void => void (saving?.stop === stop && (saving.share = share));
		await saveAnimation(figure, session.library.stemOf(figure), type, { signal: stop.signal, report }).catch(
			(error) => session.messages.fail(error)
		);
		saving = undefined;
	}

	function close(): void {
		void session.change(NO_MOTION).then(onclose);
	}
</script>

<section aria-label="Animation">
	<div class="row wrapping">
		<MotionPicker {figure} {session} />
		<button class="quiet" onclick={onmore}>More…</button>
		<div class="row saving">
			{#if saving}
				<progress aria-label="Making the {NAMES[saving.type]}" value={saving.share}></progress>
				<button onclick={() => saving?.stop.abort()}>Cancel</button>
			{:else}
				<button class="primary" data-testid="export-gif" disabled={!canSave} onclick={() => save('gif')}>
					Save GIF
				</button>
				{#each videos as type (type)}
					<button
						data-testid="export-{type}"
						aria-label="Save {NAMES[type]}"
						disabled={!canSave}
						onclick={() => save(type)}
					>
						{NAMES[type]}
					</button>
				{/each}
			{/if}
			<button class="quiet" aria-label="Close the animation" title="Back to the still figure" onclick={close}>
				✕
			</button>
		</div>
	</div>
	{#if problem}
		<p class="problem" role="alert">{problem}</p>
	{:else}
		<div class="row">
			<button class="play" disabled={!animation} onclick={() => (player.isPlaying = !player.isPlaying)}>
				{animation && player.isPlaying ? 'Pause' : 'Play'}
			</button>
			<input
				type="range"
				aria-label="Place in the animation"
				min="0"
				max={(animation?.frames.length ?? 1) - 1}
				disabled={!animation}
				value={player.frame}
				oninput={(event) => player.seek(event.currentTarget.valueAsNumber)}
			/>
			<span class="place">
				{#if source}frame {source.frame}{:else if animation}{player.frame + 1} of {animation.frames
						.length}{:else if canSave}preparing…{/if}
			</span>
		</div>
		{#if animation}
			<EnergyPlot {animation} {player} />
			{#each animation.warnings as warning, index (index)}<p class="warning">{warning}</p>{/each}
		{/if}
	{/if}
</section>

<style>
	section {
		display: grid;
		grid-template-columns: minmax(0, 1fr);
		gap: 6px;
		padding: 8px 16px;
		border-top: 1px solid var(--line);
		background: var(--surface);
	}
	.row {
		display: flex;
		align-items: center;
		gap: 6px;
	}
	.wrapping {
		flex-wrap: wrap;
	}
	.saving {
		margin: 0 -8px 0 auto;
	}
	.quiet {
		padding: 0 8px;
	}
	.play {
		width: 5em;
	}
	input {
		flex: 1;
		min-width: 0;
	}
	.place {
		min-width: 5.6em;
		color: var(--muted);
		text-align: right;
		font-variant-numeric: tabular-nums;
	}
	p {
		margin: 0;
	}
	.problem {
		color: var(--error);
	}
	.warning {
		color: var(--warning);
	}
</style>
