<!-- The levels around the frontier, with their electrons. The list is the keyboard's way to the same orbitals. -->
<script lang="ts">
	import { HARTREE } from '$lib/model/units';
	import type { OrbitalLevels } from '$lib/pipeline/surfaces/orbitals';
	import { DIAGRAM_HEIGHT, layOutLevels } from './level-layout';
	import { fixed, SPIN_SIGNS, withMinus, type Chosen, type Spin } from './levels';

	interface Props {
		orbitals: OrbitalLevels;
		/** Those in the figure. */
		marked: readonly { spin: Spin; number?: number }[];
		/** The spin that a level of both spins stands for. */
		sharedSpin: Spin;
		onchoose: (chosen: Chosen) => void;
	}

	const { orbitals, marked, sharedSpin, onchoose }: Props = $props();
	const { columns, ticks } = $derived(layOutLevels(orbitals));
</script>

<div class="diagram" role="group" aria-label="Level diagram" style:--height="{DIAGRAM_HEIGHT}px">
	{#if ticks.length}
		<div class="axis" aria-hidden="true">
			<div class="plot">
				{#each ticks as { y, eV } (eV)}<span style:top="{y}px">{fixed(eV, 0)}</span>{/each}
			</div>
			<p>eV</p>
		</div>
	{/if}
	{#each columns as { spin, levels, gap } (spin ?? 'both')}
		{@const sign = spin ? `${SPIN_SIGNS[spin]} ` : ''}
		<div class="column">
			<div class="plot">
				{#if gap}<div class="gap" style:top="{gap.top}px" style:height="{gap.bottom - gap.top}px"></div>{/if}
				{#each levels as { level, y, slot, slots, hasUp, hasDown } (level.number)}
					{@const name = `${sign}${withMinus(level.label)} (${level.number})`}
					<button
						tabindex="-1"
						aria-label={name}
						aria-current={marked.some(
							(other) => other.number === level.number && (spin ?? other.spin) === other.spin
						)}
						title={Number.isFinite(level.energy)
							? `${name}: ${fixed(level.energy * HARTREE, 2)} eV`
							: `${name}: occupation ${fixed(level.electrons, 3)}`}
						style:top="{y}px"
						style:--slot={slot}
						style:--slots={slots}
						onclick={() => onchoose({ spin: spin ?? sharedSpin, number: level.number })}
					>
						<svg viewBox="-9 -8 18 16" aria-hidden="true">
							{#if hasUp}<path d="M{hasDown ? -2.5 : 0} 6.5v-13l-3 4" />{/if}
							{#if hasDown}<path d="M{hasUp ? 2.5 : 0} -6.5v13l3 -4" />{/if}
						</svg>
					</button>
				{/each}
			</div>
			<p>
				<b>{sign}</b>{#if gap}gap {fixed(gap.eV, 2)} eV{/if}
			</p>
		</div>
	{/each}
</div>

<style>
	.diagram {
		display: flex;
		gap: 8px;
		color: var(--muted);
		font-size: 12px;
		font-variant-numeric: tabular-nums;
	}
	.plot {
		position: relative;
		height: var(--height);
	}
	p {
		margin: 2px 0 0;
		text-align: center;
	}
	b {
		color: var(--text);
	}
	.axis {
		flex: 0 0 30px;
	}
	.axis .plot {
		border-right: 1px solid var(--line);
	}
	.axis span {
		position: absolute;
		right: 0;
		padding-right: 7px;
		background: linear-gradient(var(--line) 0 0) right / 4px 1px no-repeat;
		translate: 0 -50%;
	}
	.column {
		flex: 1;
		min-width: 0;
	}
	.gap {
		position: absolute;
		inset-inline: 0;
		background: color-mix(in srgb, var(--raised) 70%, transparent);
	}
	button,
	button:hover:enabled {
		--pitch: min(46px, 100% / var(--slots));
		position: absolute;
		left: calc(50% + (var(--slot) - var(--slots) / 2) * var(--pitch) + 2px);
		display: grid;
		place-content: center;
		width: calc(var(--pitch) - 4px);
		height: 16px;
		min-height: 0;
		padding: 0;
		border: 0;
		border-radius: 4px;
		background: linear-gradient(currentColor 0 0) center / 100% 2px no-repeat;
		color: var(--muted);
		translate: 0 -50%;
	}
	button:hover:enabled {
		background-color: var(--line);
	}
	button[aria-current='true'],
	button[aria-current='true']:hover:enabled {
		background-color: var(--accent-wash);
		background-size: 100% 3px;
		box-shadow: 0 0 0 2px var(--accent-wash);
		color: var(--accent);
	}
	svg {
		width: 18px;
		height: 16px;
		fill: none;
		stroke: var(--text);
		stroke-width: 1.3;
		stroke-linecap: round;
		stroke-linejoin: round;
	}
</style>
