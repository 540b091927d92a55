<!-- Which surface a file shows. The kinds exclude each other, so their options share one control. -->
<script lang="ts">
	import { SURFACE_KEYS } from '$lib/options/groups/surfaces';
	import { CUBE_KINDS } from '$lib/pipeline/surfaces/cube-kinds';
	import { SURFACE_OF_ROLE } from '$lib/plan/auto/surface';
	import { isOn } from '$lib/settings/resolve';
	import { OPTIONS } from '$lib/settings/table';
	import { askForFile } from '../ask-for-file';
	import { companionFiles } from '../state/companions';
	import type { Figure } from '../state/open-figure';
	import type { Session } from '../state/session.svelte';
	import OrbitalPicker from './orbitals/OrbitalPicker.svelte';

	type Key = (typeof SURFACE_KEYS)[number];

	const { figure, session }: { figure: Figure; session: Session } = $props();
	const { field, orbitals } = $derived(figure.loaded);
	const kind = $derived(field && CUBE_KINDS[field.role]);
	const shown = $derived(SURFACE_KEYS.findLast((key) => isOn(figure.settings[key])));
	const second = $derived(figure.files.slice(1).find((file) => !companionFiles(figure).includes(file))?.name);
	const CLEARED = Object.fromEntries((OPTIONS.esp.clears ?? []).map((key) => [key, undefined]));

	const askForCube = (key: Key): void => askForFile((file) => session.opener.addCube(file, key));

	function show(key: Key): void {
		const { type } = OPTIONS[key];
		const takesCube = field && type.control.kind === 'cube';
		if (takesCube && !second && !(key in SURFACE_OF_ROLE[field.role])) return askForCube(key);
		const value = takesCube && second ? second : type.check(true);
		void session.change({ ...CLEARED, [key]: value, ...(key === 'esp' && { cbar: true }) });
	}
</script>

<div class="kinds" role="group" aria-label="Kind of surface">
	<button aria-pressed={!shown} onclick={() => session.change(CLEARED)}>None</button>
	{#each SURFACE_KEYS as key (key)}
		<span data-option={key}>
			<button
				aria-pressed={shown === key}
				disabled={!field && !orbitals && key !== 'nciSurf'}
				title={OPTIONS[key].help}
				onclick={() => shown === key || show(key)}
			>
				{OPTIONS[key].label}
			</button>
		</span>
	{/each}
</div>
{#if kind}
	<p data-testid="cube-kind">
		This cube looks like {kind.description}.
		{#if kind.partner && !second}Drop the cube of {kind.partner} here to pair them.{/if}
	</p>
{:else if !orbitals}
	<p>Atoms alone give NCI. The others need a cube or a wavefunction.</p>
{/if}
{#if shown === 'mo' && orbitals}
	<OrbitalPicker {figure} {session} />
{:else if shown === 'mo' && field && field.orbitals.length > 1}
	<label>
		Orbital number
		<select
			value={figure.settings.mo === 'auto' ? field.orbitals[0] : Number(figure.settings.mo)}
			onchange={(event) => session.change({ mo: event.currentTarget.value })}
		>
			{#each field.orbitals as orbital, index (index)}<option value={orbital}>{orbital}</option>{/each}
		</select>
	</label>
{:else if field && (shown === 'esp' || shown === 'nciSurf')}
	<label>
		Second cube
		<button title={second} onclick={() => askForCube(shown)}>{second ?? 'Choose…'}</button>
	</label>
{/if}

<style>
	.kinds {
		display: grid;
		grid-template-columns: repeat(3, 1fr);
		gap: 6px;
		margin-bottom: 8px;
	}
	.kinds button {
		width: 100%;
		padding: 0;
	}
	p {
		margin: 0 0 4px;
		color: var(--muted);
	}
	label {
		display: grid;
		grid-template-columns: 140px minmax(0, 1fr);
		align-items: center;
		gap: 6px;
		min-height: 34px;
	}
	label button {
		display: block;
		min-height: 28px;
		overflow: hidden;
		text-overflow: ellipsis;
		white-space: nowrap;
	}
</style>
