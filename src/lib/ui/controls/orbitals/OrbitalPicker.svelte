<!-- Which orbital of a wavefunction is shown: a level diagram, the spin, and the list. -->
<script lang="ts">
	import { panelsOf } from '$lib/pipeline/panels/plan';
	import { viewOf } from '$lib/editing/view';
	import type { Figure } from '../../state/open-figure';
	import { orbitalsOfPanels, orbitalChoices, type Orbital } from '../../state/panels';
	import type { Session } from '../../state/session.svelte';
	import LevelDiagram from './LevelDiagram.svelte';
	import { SPIN_SIGNS, spinsDiffer, type Chosen } from './levels';
	import OrbitalList from './OrbitalList.svelte';

	/** An orbital of the figure. It has no number if the first file lacks it. */
	type Member = Orbital & { number?: number };

	const { figure, session }: { figure: Figure; session: Session } = $props();

	/** Longer than the pause between a held key's repeats. */
	const SETTLE_MS = 130;

	/** Runs ahead of the figure, so that a held key does not wait for each surface. */
	let wanted = $state.raw<Chosen>();
	let list = $state<OrbitalList>();

	const { orbitals } = $derived(figure.loaded);
	/** On a page of orbitals, the arrow keys and the spin only move this, and the figure stays. */
	let cursor = $state.raw<Chosen>();
	/** Runs ahead of the figure too, so that quick clicks add up. */
	let asked = $state.raw<readonly Member[]>();
	const drawn = $derived.by(() => {
		const panels = figure.loaded.panels ? panelsOf(figure.loaded) : [figure.loaded];
		return orbitalsOfPanels(figure).map((orbital, k): Member => ({
			...orbital,
			number: panels[k].orbitals?.shown?.number
		}));
	});
	const members = $derived(asked ?? drawn);
	const hasPanels = $derived(members.length > 1);
	const chosen = $derived((hasPanels ? cursor : wanted) ?? orbitals?.shown);
	const hasSpins = $derived(orbitals !== undefined && spinsDiffer(orbitals));

	async function choose({ spin, number }: Chosen, isKeyHeld = false): Promise<void> {
		// A file may hold fewer orbitals of the other spin.
		const level = orbitals?.[spin].find((other) => other.number === number) ?? orbitals?.[spin].at(-1);
		if (!level || (spin === chosen?.spin && level.number === chosen.number)) return;
		if (hasPanels) return void (cursor = { spin, number: level.number });
		const own = (wanted = { spin, number: level.number });
		if (isKeyHeld) {
			// Drawing the orbitals passed on the way would make the list stutter.
			const { id } = figure;
			await new Promise((resolve) => setTimeout(resolve, SETTLE_MS));
			if (wanted !== own || !list) return;
			if (figure.id !== id) return void (wanted = undefined);
		}
		const view = figure.settings.view ?? viewOf(figure.composition.camera.rotation);
		await session.change({ mo: level.label, spin, view });
		if (wanted === own) wanted = undefined;
	}

	async function show(next: readonly Member[]): Promise<void> {
		asked = next;
		await session.change(orbitalChoices(next));
		if (asked === next) asked = undefined;
	}

	function toggle({ spin, number }: Chosen): void {
		const level = orbitals?.[spin].find((other) => other.number === number);
		const others = members.filter((other) => other.spin !== spin || other.number !== number);
		cursor = { spin, number };
		if (level)
			void show(
				others.length < members.length && others.length
					? others
					: [...others, { mo: level.label, spin, number }]
			);
	}

	/** Those that the file has; of an open shell, a pair for each spin. */
	const frontier = $derived(
		(hasSpins ? (['alpha', 'beta'] as const) : (['alpha'] as const)).flatMap((spin) =>
			(orbitals?.[spin] ?? [])
				.filter(({ label }) => label === 'HOMO' || label === 'LUMO')
				.map(({ label, number }): Member => ({ mo: label, spin, number }))
		)
	);

	/** The arrow keys go on from wherever the pointer chose. */
	function chooseAndFocus(next: Chosen): void {
		void choose(next);
		list?.focus();
	}
</script>

{#if orbitals && chosen}
	<div class="picker">
		<LevelDiagram
			{orbitals}
			marked={hasPanels ? members : [chosen]}
			sharedSpin={chosen.spin}
			onchoose={hasPanels ? toggle : chooseAndFocus}
		/>
		<div class="bar">
			<span>{hasPanels ? 'Choose one to add or remove it' : 'Choose one; + adds it as a panel'}</span>
			<div role="group" aria-label="Spin" data-option="spin">
				{#each ['alpha', 'beta'] as const as spin (spin)}
					<button
						aria-label={spin}
						aria-pressed={chosen.spin === spin}
						disabled={!hasSpins || !orbitals[spin].length}
						title={hasSpins ? `The orbitals of ${spin} spin` : 'Both spins have the same orbitals'}
						onclick={() => chooseAndFocus({ spin, number: chosen.number })}
					>
						{SPIN_SIGNS[spin]}
					</button>
				{/each}
			</div>
		</div>
		<OrbitalList
			bind:this={list}
			levels={orbitals[chosen.spin]}
			chosen={chosen.number}
			panels={hasPanels
				? members.flatMap(({ spin, number }) => (spin === chosen.spin && number) || [])
				: undefined}
			ontoggle={(number) => toggle({ spin: chosen.spin, number })}
			onchoose={(number, isKeyHeld) => choose({ spin: chosen.spin, number }, isKeyHeld)}
		/>
		<div class="shortcuts">
			<button disabled={frontier.length < 2} title="Side by side, as panels" onclick={() => show(frontier)}>
				HOMO and LUMO
			</button>
			{#if hasPanels}<button onclick={() => show(members.slice(0, 1))}>One orbital</button>{/if}
		</div>
	</div>
{/if}

<style>
	.picker {
		display: grid;
		grid-template-columns: minmax(0, 1fr);
		gap: 6px;
		margin: 10px 0 8px;
	}
	.bar {
		display: flex;
		justify-content: space-between;
		align-items: center;
	}
	span {
		color: var(--muted);
		font-size: 12px;
	}
	[role='group'] {
		display: flex;
		gap: 4px;
	}
	.shortcuts {
		display: flex;
		gap: 6px;
	}
	.shortcuts button {
		flex: 1;
	}
	button {
		width: 36px;
		min-height: 28px;
		padding: 0;
	}
</style>
