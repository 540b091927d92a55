<script lang="ts">
	import { onMount } from 'svelte';
	import { multiply, transpose, type Mat3 } from '$lib/math/mat3';
	import { clamp, round } from '$lib/math/scalar';
	import { ZOOM_RANGE } from '$lib/options/groups/figure';
	import type { Camera } from '$lib/pipeline/compose';
	import type { Choices } from '$lib/settings/table';
	import { afterPaint } from '../after-paint';
	import type { Player } from '../animation/player.svelte';
	import Icon, { type IconName } from '../Icon.svelte';
	import type { Pointing } from '../selection/pointing.svelte';
	import type { Figure } from '../state/open-figure';
	import type { Session } from '../state/session.svelte';
	import { gestures } from './gestures';
	import { Placer } from './placement';
	import { heldCamera, rolled, transformOnto, tumbled } from './turning';

	const { figure, session, player }: { figure: Figure; session: Session; player: Player } = $props();

	const SETTLE_MS = 180;

	let [width, height] = $state([0, 0]);
	let canvas: HTMLCanvasElement;
	let sheet: HTMLElement;
	/** These two are loaded once the first figure is on screen. */
	let preview = $state.raw<typeof import('./paint-preview')>();
	let selection = $state.raw<typeof import('../selection') & { pointing: Pointing }>();
	/** The view while it moves. The settings learn of it when it comes to rest. */
	let motion = $state.raw<{
		rotation: Mat3;
		zoom: number;
		hasTurned: boolean;
		from: Figure;
		panel?: number;
	}>();
	let settling: typeof motion;
	let frameRequest = 0;

	const { camera, page } = $derived(figure.composition);
	/** The choices of what the controls change: one panel, or all. */
	const edited = $derived([
		session.edited?.choices ?? {},
		...Object.values(session.edited?.choices.panel ?? {})
	]);
	const placer = new Placer();
	const { magnification, shift } = $derived(placer.place(figure, width, height));

	function cameraInMotion({ rotation, zoom }: NonNullable<typeof motion>): Camera {
		return heldCamera(camera, rotation, (magnification * zoom) / figure.settings.zoom, width, height);
	}

	function paint(): void {
		frameRequest = 0;
		if (motion && canvas)
			preview?.paintPreview(
				canvas,
				{ ...(page ? motion.from : figure).composition, camera: cameraInMotion(motion) },
				devicePixelRatio,
				motion.panel
			);
	}

	function move(turn: ((rotation: Mat3) => Mat3) | undefined, zoomFactor = 1): void {
		const panel = figure.settings.sameView ? undefined : (selection?.pointing.grabbed ?? session.panel);
		// A drag may begin on one panel while another's is still being drawn.
		const start = (motion !== settling || motion?.panel === panel ? motion : undefined) ?? {
			from: figure,
			panel,
			rotation: camera.rotation,
			zoom: figure.settings.zoom,
			hasTurned: false
		};
		const { rotation, zoom, hasTurned } = start;
		motion = {
			...start,
			rotation: turn?.(rotation) ?? rotation,
			zoom: clamp(zoom * zoomFactor, ZOOM_RANGE.min, page ? 1 : ZOOM_RANGE.max),
			hasTurned: hasTurned || turn !== undefined
		};
		frameRequest ||= requestAnimationFrame(paint);
	}

	/** The preview stays until the figure that replaces it has been drawn. */
	async function settle(): Promise<void> {
		const last = motion;
		if (!last || last === settling) return;
		settling = last;
		const held = cameraInMotion(last);
		const [zoom, turn] = [
			round(last.zoom, 2),
			multiply(last.rotation, transpose(last.from.composition.camera.rotation))
		];
		await Promise.all([
			last.hasTurned && session.turn(last.from, turn, last.panel),
			(zoom !== figure.settings.zoom || !last.hasTurned) && session.changePanel(undefined, { zoom })
		]);
		if (motion !== last || !sheet) return;
		motion = undefined;
		player.withdraw();
		if (page || matchMedia('(prefers-reduced-motion: reduce)').matches) return;
		sheet.animate(
			{ transform: [transformOnto(held, camera, magnification), 'none'] },
			{ duration: SETTLE_MS, easing: 'ease-out' }
		);
	}

	const handling = gestures({
		tumble: (right, down) => move((rotation) => tumbled(rotation, right, down)),
		roll: (clockwise) => move((rotation) => rolled(rotation, clockwise)),
		zoom: (factor) => move(undefined, factor),
		settle
	});

	const hasSequence = $derived(figure.composition.scene.cartoon !== undefined);

	async function loadTools(): Promise<void> {
		const [painting, parts] = await Promise.all([import('./paint-preview'), import('../selection')]);
		preview = painting;
		const pointing = new parts.Pointing(session, player, () => figure);
		selection = { ...parts, pointing };
		paint();
	}

	onMount(() => afterPaint(() => loadTools().catch((error) => session.messages.fail(error))));
</script>

{#snippet reset(label: string, icon: IconName, changes: Choices)}
	<button class="tool" aria-label={label} onclick={() => session.change(changes)}>
		<Icon name={icon} /><span>{label}</span>
	</button>
{/snippet}

<div class="stage" class:sequenced={hasSequence} style:--background={figure.settings.background}>
	{#if hasSequence}
		<div class="sequence">
			{#if selection}{#key figure.id}<selection.SequenceStrip pointing={selection.pointing} />{/key}{/if}
		</div>
	{/if}
	<!-- svelte-ignore a11y_no_noninteractive_tabindex (the arrow keys turn it) -->
	<div
		class="viewport"
		class:moving={motion && preview}
		class:transparent={figure.settings.transparent}
		style:cursor={motion ? 'grabbing' : selection?.pointing.cursor}
		role="application"
		aria-label="Figure of {figure.name}. The arrow keys turn it, + and − zoom, N and P step through the atoms, and Space selects one."
		aria-describedby={selection && 'figure-description'}
		tabindex="0"
		bind:clientWidth={width}
		bind:clientHeight={height}
		{@attach handling}
		{@attach selection?.pointerInput(
			selection.pointing,
			() => sheet,
			() => motion !== undefined
		)}
		{@attach selection?.keyInput(selection.pointing)}
	>
		<div
			class="sheet"
			bind:this={sheet}
			style:width="{camera.width * magnification}px"
			style:height="{camera.height * magnification}px"
			style:translate="{shift[0]}px {shift[1]}px"
		>
			<div class="paper" data-testid="figure">
				<!-- eslint-disable-next-line svelte/no-at-html-tags -- our own writer made it, and escapes all text -->
				{@html figure.svg}
			</div>
			{#if selection && !selection.pointing.isAnimationShown}
				<selection.Marks pointing={selection.pointing} {magnification} />
				<selection.LabelHandles pointing={selection.pointing} {magnification} />
			{/if}
		</div>
		{#if player.animation && !motion && (selection?.pointing.isAnimationShown ?? true)}
			{#await import('../animation/Screen.svelte') then { default: Screen }}
				{#if player.animation}<Screen
						onerror={(error) => session.messages.fail(error)}
						animation={player.animation}
						{player}
					/>{/if}
			{/await}
		{/if}
		<canvas bind:this={canvas}></canvas>
	</div>
	<div class="corner">
		{#if edited.some(({ exclude }) => exclude)}
			{@render reset('Show hidden atoms', 'eye', { exclude: undefined })}
		{/if}
		{#if edited.some(({ view, zoom }) => view || zoom)}
			{@render reset('Reset view', 'fit', { view: undefined, zoom: undefined })}
		{/if}
	</div>
	<div class="strip">
		{#if selection}<selection.SelectionBar pointing={selection.pointing} />{/if}
	</div>
</div>

<style>
	.stage {
		/* Always there, so that the molecule does not move when the first atom is picked. */
		--strip: 52px;
		/* For the selection's second row. */
		--spare: 16px;
		--sequence: 0px;
		background: var(--background);
		position: relative;
		flex: 1;
		min-height: calc(30dvh + var(--strip) + var(--sequence));
	}
	.sequenced {
		--sequence: 48px;
	}
	.sequence {
		display: flex;
		align-items: center;
		gap: 10px;
		height: var(--sequence);
		padding: 0 10px;
		border-bottom: 1px solid var(--line);
		background: var(--surface);
	}
	.viewport {
		position: absolute;
		inset: var(--sequence) 0 calc(var(--strip) + var(--spare));
		display: grid;
		place-content: center;
		overflow: hidden;
		background: var(--background);
		cursor: grab;
		touch-action: none;
		user-select: none;
		outline-offset: -2px;
	}
	.transparent {
		background:
			repeating-conic-gradient(rgb(128 128 128 / 0.13) 0 25%, transparent 0 50%) 0 0 / 20px 20px,
			var(--background);
	}
	.sheet {
		position: relative;
		outline: 1px dashed rgb(128 128 128 / 0.4);
	}
	.paper {
		position: absolute;
		inset: 0;
		/* A layer of its own, so that marks come and go without the figure being painted again. */
		will-change: opacity;
		contain: strict;
	}
	.paper :global(svg) {
		display: block;
		width: 100%;
		height: 100%;
	}
	canvas {
		position: absolute;
		inset: 0;
		width: 100%;
		height: 100%;
		display: none;
	}
	.moving canvas {
		display: block;
	}
	/* Unlike visibility, this is not inherited, so no shape's style is worked out anew. */
	.moving .sheet {
		opacity: 0;
	}
	.corner {
		position: absolute;
		top: calc(10px + var(--sequence));
		right: 10px;
		display: flex;
		gap: 6px;
	}
	.strip {
		position: absolute;
		inset: auto 0 0;
		height: var(--strip);
		border-top: 1px solid var(--line);
		background: var(--surface);
	}
	@media (pointer: coarse) {
		.stage {
			--strip: 58px;
		}
	}
	/* Here the selection's bar takes a third row, or taller ones. */
	@media (760px < width <= 1150px), (760px < width) and (pointer: coarse) {
		.stage {
			--spare: 56px;
		}
	}
	.corner :global(svg) {
		display: none;
	}
	@media (width <= 760px) {
		.stage {
			--spare: 0px;
		}
		.corner {
			top: calc(6px + var(--sequence));
			right: 6px;
			flex-direction: column-reverse;
		}
		.corner :global(svg) {
			display: block;
		}
		.corner span {
			display: none;
		}
	}
</style>
