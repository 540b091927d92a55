<script lang="ts">
	import { centroid, distance, unpackPoints } from '$lib/math/vec3';
	import { SLAB_OPTIONS } from '$lib/options/groups/camera';
	import { COMPANION_KEYS } from '$lib/options/groups/comparison';
	import { PANEL_SOURCE_OPTIONS } from '$lib/options/groups/panels';
	import { flagsOf, naming, type Control, type Option } from '$lib/options/option';
	import { OPTIONS, type SettingKey } from '$lib/settings/table';
	import PanelsField from '../panels/PanelsField.svelte';
	import type { Figure } from '../state/open-figure';
	import type { Session } from '../state/session.svelte';
	import DataField from './DataField.svelte';
	import Field from './Field.svelte';
	import PairsField from './PairsField.svelte';
	import StructureField from './StructureField.svelte';
	import SuperposedField from './SuperposedField.svelte';

	const { key, figure, session }: { key: SettingKey; figure: Figure; session: Session } = $props();
	const option: Option = $derived(OPTIONS[key]);

	/** In Å, a little beyond the atom that is farthest from the centre. */
	function reachOf(positions: Float64Array): number {
		const points = unpackPoints(positions);
		const center = centroid(points);
		return Math.ceil(3 + points.reduce((most, point) => Math.max(most, distance(point, center)), 0));
	}

	const assemblies = $derived(figure.loaded.assemblies ?? []);
	const { surfaces, subject } = $derived(figure.composition.scene);
	const control: Control = $derived.by(() => {
		const { control } = option.type;
		if (control.kind === 'number' && key in SLAB_OPTIONS) {
			const reach = reachOf((subject ?? figure.loaded).molecule.positions);
			return { ...control, min: -reach, sliderMax: reach };
		}
		if (control.kind === 'assembly')
			return { kind: 'choice', choices: ['none', ...assemblies.map(({ id }) => id)] };
		return control.kind === 'format'
			? { kind: 'choice', choices: ['auto', ...session.formats.toSorted()] }
			: control;
	});
	const names = $derived(
		key === 'assembly'
			? {
					...option.names,
					...Object.fromEntries(
						assemblies.map(({ id, description }) => [id, description ? `${id}: ${description}` : id])
					)
				}
			: option.names
	);
	const id = $derived(`option-${key}`);
	const companion = $derived(COMPANION_KEYS.find((other) => other === key));
	/** A slider has no place for "auto", so these show what it came to. */
	const inForce: Partial<Record<SettingKey, number>> = $derived({
		iso: figure.loaded.molecule.surface?.iso,
		opacity: figure.loaded.molecule.members?.length
			? (figure.settings.opacity ?? 1)
			: surfaces.find(({ parts }) => !parts[0]?.patches)?.opacity,
		molSurfaceOpacity: surfaces.find(({ parts }) => parts[0]?.patches)?.opacity,
		panels: figure.settings.panels ?? figure.composition.page?.columns,
		overlayOpacity: figure.settings.opacity ?? undefined,
		overlayAtomScale: figure.settings.overlayAtomScale ?? figure.settings.atomScale,
		overlayBondWidth: figure.settings.overlayBondWidth ?? figure.settings.bondWidth
	});
	const value = $derived(inForce[key] ?? figure.settings[key]);
	/** Counts refused entries: the field is then made anew, which puts the value in force back in it. */
	let refusals = $state(0);

	async function onchange(typed: unknown, live = false): Promise<void> {
		try {
			const value = typed === undefined ? undefined : naming(option.label, () => option.type.check(typed));
			await session.set(key, value, live);
		} catch (error) {
			session.messages.fail(error);
		}
		if (!live && (session.messages.errors.length || typed === undefined)) refusals++;
	}
</script>

<div
	class="row"
	class:stacked={['pairs', 'lines', 'data', 'panels', 'superposed'].includes(control.kind) ||
		(control.kind === 'colors' && control.isOpenEnded)}
	class:sliding={control.kind === 'number' && control.sliderMax}
	class:switched={['switch', 'some', 'switchable'].includes(control.kind)}
	data-option={key}
>
	<span class="name">
		<label for={id} title="{option.help} (--{flagsOf(key, option)[0]})">{option.label}</label>
		<!-- A page's files and orbitals are removed one by one, which keeps each caption with its panel. -->
		{#if key in figure.choices && !(key in PANEL_SOURCE_OPTIONS) && control.kind !== 'superposed'}
			<button
				class="quiet icon"
				aria-label="Reset {option.label}"
				title="Reset"
				onclick={() => (companion ? session.opener.setCompanion(companion) : onchange(undefined))}
			>
				↺
			</button>
		{/if}
	</span>
	<span class="field">
		{#key refusals}
			{#if control.kind === 'pairs'}
				<PairsField
					{id}
					label={option.label}
					{control}
					value={figure.settings[key]}
					own={figure.choices[key] as Record<string, unknown>}
					{onchange}
				/>
			{:else if control.kind === 'panels'}
				<PanelsField {id} part={control.part} {figure} {session} />
			{:else if control.kind === 'superposed'}
				<SuperposedField {id} {figure} {session} />
			{:else if companion}
				<StructureField
					{id}
					name={figure.settings[companion]}
					onfile={(file) => session.opener.setCompanion(companion, file)}
				/>
			{:else if control.kind === 'data'}
				<DataField
					{id}
					label={option.label}
					{control}
					value={figure.settings[key]}
					{onchange}
					onfile={(file) => session.opener.openFiles([file])}
				/>
			{:else}
				<Field {id} label={option.label} {control} {value} {names} {onchange} />
			{/if}
		{/key}
	</span>
</div>

<style>
	.row {
		--name-width: 140px;
		display: grid;
		grid-template-columns: minmax(var(--name-width), max-content) minmax(0, 1fr);
		align-items: center;
		gap: 4px 6px;
		min-height: 34px;
	}
	/* A slider must not move under the pointer when the reset button appears. */
	.sliding {
		grid-template-columns: var(--name-width) minmax(0, 1fr);
	}
	.switched {
		grid-template-columns: 1fr auto;
	}
	.switched .name {
		min-height: 34px;
	}
	.row.switched .field {
		display: contents;
	}
	.switched :global(.below) {
		grid-column: 1 / -1;
		margin-bottom: 3px;
	}
	.stacked {
		grid-template-columns: minmax(0, 1fr);
		padding: 6px 0;
	}
	.name,
	.field {
		display: flex;
		align-items: center;
		gap: 6px;
	}
	.name {
		gap: 2px;
	}
	.field {
		justify-content: flex-end;
	}
	.stacked .field {
		justify-content: start;
	}
	.field :global([type='range']) {
		flex: 1;
		min-width: 0;
		margin: 0;
	}
</style>
