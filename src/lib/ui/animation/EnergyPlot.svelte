<script lang="ts">
	import { clamp } from '$lib/math/scalar';
	import type { Animation } from '$lib/pipeline/animation/animation';
	import type { Player } from './player.svelte';

	const { animation, player }: { animation: Animation; player: Player } = $props();

	const KJ_PER_MOL = 2625.4996;
	const [HEIGHT, INSET] = [56, 7];

	let width = $state(0);
	const energies = $derived(animation.frames.map(({ geometry }) => geometry.source?.energy));
	const known = $derived(energies.filter((energy) => energy !== undefined));
	const [lowest, highest] = $derived([Math.min(...known), Math.max(...known)]);
	const current = $derived(energies[player.frame]);
	const x = (frame: number): number => INSET + (frame * (width - 2 * INSET)) / (energies.length - 1);
	const y = (energy: number): number =>
		HEIGHT - INSET - ((energy - lowest) / (highest - lowest || 1)) * (HEIGHT - 2 * INSET);
	const points = $derived(
		energies.flatMap((energy, frame) => (energy === undefined ? [] : `${x(frame)},${y(energy)}`)).join(' ')
	);

	function seek({ buttons, clientX, currentTarget }: PointerEvent & { currentTarget: Element }): void {
		const share = (clientX - currentTarget.getBoundingClientRect().left - INSET) / (width - 2 * INSET);
		if (buttons) player.seek(Math.round(clamp(share, 0, 1) * (energies.length - 1)));
	}
</script>

{#if known.length > 1}
	<div class="plot">
		<div class="curve" bind:clientWidth={width}>
			<svg
				data-testid="energy-plot"
				role="img"
				aria-label="Energy of each frame"
				height={HEIGHT}
				onpointerdown={seek}
				onpointermove={seek}
			>
				<polyline {points} />
				{#if current !== undefined}<circle cx={x(player.frame)} cy={y(current)} r="4.5" />{/if}
			</svg>
		</div>
		<p>
			<strong>{current === undefined ? '–' : ((current - lowest) * KJ_PER_MOL).toFixed(1)} kJ/mol</strong>
			<br />above the lowest
		</p>
	</div>
{/if}

<style>
	.plot {
		display: flex;
		align-items: center;
		gap: 10px;
	}
	.curve {
		flex: 1;
		min-width: 0;
	}
	svg {
		display: block;
		width: 100%;
		border-radius: var(--radius);
		background: var(--raised);
		cursor: pointer;
		touch-action: none;
	}
	polyline {
		fill: none;
		stroke: var(--muted);
		stroke-width: 1.5;
		stroke-linejoin: round;
	}
	circle {
		fill: var(--accent);
	}
	p {
		min-width: 8.5em;
		white-space: nowrap;
		margin: 0;
		color: var(--muted);
		text-align: right;
		font-variant-numeric: tabular-nums;
	}
	strong {
		color: var(--text);
	}
</style>
