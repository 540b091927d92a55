<script lang="ts">
	import { makeDrawable, type Animation, type DrawableAnimation } from '$lib/pipeline/animation/animation';
	import { paintFrame } from '$lib/pipeline/animation/playback';
	import { magnificationToFill } from '../stage/placement';
	import type { Player } from './player.svelte';

	const {
		animation,
		player,
		onerror
	}: { animation: Animation; player: Player; onerror(error: unknown): void } = $props();

	let [width, height] = $state([0, 0]);
	let canvas: HTMLCanvasElement;
	const { camera } = $derived(animation);
	const fit = $derived(magnificationToFill(camera, width, height));

	let loaded = $state.raw<DrawableAnimation>();
	$effect(() => {
		const wanted = animation;
		makeDrawable(wanted).then((result) => wanted === animation && (loaded = result), onerror);
	});

	$effect(() => {
		if (loaded?.frames !== animation.frames) return;
		canvas.width = Math.ceil(camera.width * fit * devicePixelRatio);
		canvas.height = Math.ceil(camera.height * fit * devicePixelRatio);
		const context = canvas.getContext('2d');
		if (context) paintFrame(context, loaded, player.frame, player.isPlaying);
	});
</script>

<div bind:clientWidth={width} bind:clientHeight={height}>
	<canvas
		data-testid="animation"
		bind:this={canvas}
		style:width="{camera.width * fit}px"
		style:height="{camera.height * fit}px"
	></canvas>
</div>

<style>
	div {
		position: absolute;
		inset: 0;
		display: grid;
		place-content: center;
		background: inherit;
		pointer-events: none;
	}
	canvas {
		outline: 1px dashed rgb(128 128 128 / 0.4);
	}
</style>
