<script lang="ts">
	import { tick, untrack } from 'svelte';
	import { isFileSpecific, isOn, keepChoices } from '$lib/settings/resolve';
	import { OPTIONS, PER_PANEL_OPTIONS, type SettingKey } from '$lib/settings/table';
	import PanelChooser from '../panels/PanelChooser.svelte';
	import PresetPicker from '../presets/PresetPicker.svelte';
	import type { Figure } from '../state/open-figure';
	import type { Session } from '../state/session.svelte';
	import ElementColors from './ElementColors.svelte';
	import ForThisFile from './ForThisFile.svelte';
	import Ligands from './Ligands.svelte';
	import OptionRow from './OptionRow.svelte';
	import { ESSENTIAL, firstNeeded, PROTEIN, sectionsOf, SURFACE, type Section } from './sections';
	import SurfaceKind from './SurfaceKind.svelte';

	const { figure: whole, session }: { figure: Figure; session: Session } = $props();
	const figure = $derived(session.edited ?? whole);

	const ALL = 'All settings';
	const NOT_STYLE = [OPTIONS.dpi.group, OPTIONS.gifFps.group, PROTEIN, OPTIONS.panels.group];
	const PROTEIN_FIRST: SettingKey[] = ['colorBy', 'assembly'];
	let panel: HTMLElement;
	const isOpen = $state<Record<string, boolean>>({});
	const sections = $derived.by(() => {
		const ofPage = sectionsOf(whole).filter(({ name }) => name === OPTIONS.panels.group);
		return sectionsOf(figure).map((section) => ofPage.find(({ name }) => name === section.name) ?? section);
	});
	const featured = $derived(sections.filter(({ isFeatured }) => isFeatured));
	const others = $derived(sections.filter(({ isFeatured }) => !isFeatured));
	const surface = $derived(featured.find(({ name }) => name === SURFACE));
	const protein = $derived(featured.find(({ name }) => name === PROTEIN));
	const unstyled = $derived(
		keepChoices(
			figure.choices,
			(key, { group }) => isFileSpecific(key, figure.choices) || NOT_STYLE.includes(group)
		)
	);
	const isRestyled = $derived(
		Object.keys(figure.choices).some((key) => key !== 'config' && !(key in unstyled))
	);

	/** `sought` is an option's key or a section's name. */
	async function reveal(sought: string): Promise<void> {
		const key =
			sought in OPTIONS
				? firstNeeded(sought as SettingKey, sought in PER_PANEL_OPTIONS ? figure : whole)
				: undefined;
		if (key && key !== sought)
			session.messages.confirm(
				`“${OPTIONS[sought as SettingKey].label}” appears once “${OPTIONS[key].group}: ${OPTIONS[key].label}” is ${isOn(figure.settings[key]) ? 'changed' : 'on'}.`
			);
		const home = key && !ESSENTIAL.includes(key) ? OPTIONS[key].group : sought;
		const section =
			sections.find(({ keys }) => key && keys.includes(key)) ?? sections.find(({ name }) => name === home);
		if (section) isOpen[section.name] = true;
		if (section && !section.isFeatured) isOpen[ALL] = true;
		await tick();
		const row = panel.querySelector(`[data-option="${key}"]`);
		const target = row ?? panel.querySelector(`[data-section="${section?.name}"]`);
		target?.scrollIntoView({ block: row ? 'center' : 'start' });
		target
			?.querySelector<HTMLElement>(row ? ':is(input, select, textarea, button):not(.icon)' : 'summary')
			?.focus();
		if (!matchMedia('(prefers-reduced-motion: reduce)').matches)
			row?.animate(
				{ backgroundColor: ['var(--accent-wash)', 'transparent'] },
				{ duration: 1500, easing: 'ease-in' }
			);
	}

	$effect(() => {
		const { sought } = session;
		session.sought = undefined;
		if (sought) void untrack(() => reveal(sought));
	});
</script>

{#snippet rows(keys: SettingKey[])}
	{#each keys as key (key)}<OptionRow
			{key}
			figure={key in PER_PANEL_OPTIONS ? figure : whole}
			{session}
		/>{/each}
{/snippet}

{#snippet heading(name: string, keys: SettingKey[])}
	{@const changed = keys.filter((key) => key in figure.choices).length}
	<summary>
		{name}{#if changed}<span class="changed">{changed} changed</span>{/if}
	</summary>
{/snippet}

{#snippet folded(list: Section[])}
	{#each list as { name, keys } (name)}
		<details data-section={name} bind:open={isOpen[name]}>
			{@render heading(name, keys)}
			{#if isOpen[name]}
				<div class="rows">
					{#if name === SURFACE}<SurfaceKind {figure} {session} />{/if}{@render rows(keys)}
				</div>
			{/if}
		</details>
	{/each}
{/snippet}

<aside aria-label="Settings" bind:this={panel}>
	{#if whole.composition.page}<PanelChooser figure={whole} {session} />{/if}
	{#if surface}
		<section data-section={SURFACE}>
			<header><h2>{SURFACE}</h2></header>
			<SurfaceKind {figure} {session} />
			{@render rows(surface.keys)}
		</section>
	{/if}
	{#if protein}
		<section data-section={PROTEIN}>
			<header><h2>{PROTEIN}</h2></header>
			<Ligands {figure} {session} />
			{@render rows(protein.keys.filter((key) => PROTEIN_FIRST.includes(key)))}
			<details class="more" bind:open={isOpen[PROTEIN]}>
				{@render heading(
					'More',
					protein.keys.filter((key) => !PROTEIN_FIRST.includes(key))
				)}
				{#if isOpen[PROTEIN]}{@render rows(protein.keys.filter((key) => !PROTEIN_FIRST.includes(key)))}{/if}
			</details>
		</section>
	{/if}
	<section>
		<header><h2>For this file</h2></header>
		<ForThisFile {figure} {session} />
	</section>
	{@render folded(featured.filter((section) => section !== surface && section !== protein))}
	<section>
		<header>
			<h2>Style</h2>
			{#if isRestyled}
				<button
					class="quiet"
					onclick={() => session.chooseEdited({ ...unstyled, config: figure.settings.config })}
				>
					Reset to preset
				</button>
			{/if}
		</header>
		<PresetPicker {figure} {session} />
		<ElementColors {figure} {session} />
		{@render rows(ESSENTIAL.filter((key) => firstNeeded(key, figure) === key))}
	</section>
	<details class="all" bind:open={isOpen[ALL]}>
		{@render heading(
			ALL,
			others.flatMap(({ keys }) => keys)
		)}
		{#if isOpen[ALL]}{@render folded(others)}{/if}
	</details>
</aside>

<style>
	aside {
		overflow-y: auto;
		background: var(--surface);
	}
	section,
	.rows {
		padding: 0 16px 12px;
	}
	header {
		display: flex;
		justify-content: space-between;
		align-items: center;
		height: 44px;
	}
	header button {
		margin-right: -12px;
	}
	h2 {
		margin: 0;
		font-size: inherit;
	}
	aside > :not(:first-child),
	.all details {
		border-top: 1px solid var(--line);
	}
	.all details:not([open]) > summary {
		padding-block: 8px;
		font-weight: 400;
	}
	summary {
		padding: 11px 16px;
		font-weight: 600;
		cursor: pointer;
		outline-offset: -2px;
	}
	.more > summary {
		padding: 6px 0;
		font-weight: 400;
	}
	.changed {
		float: right;
		color: var(--muted);
		font-weight: 400;
	}
</style>
