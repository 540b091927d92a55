<script lang="ts">
	import { LONGEST_NAME, tidyName, type StoredPreset } from '$lib/storage/records';
	import Dialog from '../Dialog.svelte';
	import ToolButton from '../library/ToolButton.svelte';
	import type { Figure } from '../state/open-figure';
	import type { Session } from '../state/session.svelte';
	import { exportPreset, importPreset, removePreset, savePreset, useForNewFiles } from './own-presets';
	import { stylesOf } from './styles';

	const { figure, session, onclose }: { figure: Figure; session: Session; onclose: () => void } = $props();
	const { library } = $derived(session);

	let typed = $state('');
	const name = $derived(tidyName(typed));
	/** The page's own messages are out of reach behind a dialog. */
	let outcome = $state.raw<{ text: string; isError?: boolean; undo?: () => Promise<void> }>();
	let field: HTMLInputElement;
	let picker: HTMLInputElement;

	$effect(() => field.focus());

	async function attempt(action: () => Promise<string>): Promise<void> {
		try {
			outcome = { text: await action() };
		} catch (error) {
			outcome = { text: error instanceof Error ? error.message : String(error), isError: true };
		}
	}

	async function save(): Promise<string> {
		const saved = name;
		await savePreset(library, saved, figure.choices);
		typed = '';
		field.focus();
		return `Saved ${saved}.`;
	}

	async function importPicked(): Promise<string> {
		const files = [...(picker.files ?? [])];
		picker.value = '';
		const ignored: string[] = [];
		for (const file of files) ignored.push(...(await importPreset(library, file)));
		return `Imported ${files.map(({ name }) => name).join(', ')}.${ignored.length ? ` Ignored: ${ignored.join(' · ')}` : ''}`;
	}

	function remove(preset: StoredPreset): void {
		outcome = { text: `Removed ${preset.name}.`, undo: removePreset(library, preset) };
		field.focus();
	}
</script>

<Dialog title="Your presets" {onclose}>
	<p>A preset holds this figure's style, but not its view, labels or other things that belong to one file.</p>
	<form class="row" onsubmit={(event) => (event.preventDefault(), attempt(save))}>
		<input
			bind:this={field}
			type="text"
			aria-label="Name of the preset"
			placeholder="Name this style"
			maxlength={LONGEST_NAME}
			bind:value={typed}
		/>
		<button class="primary" disabled={!name}>
			{library.presets.own.some((preset) => preset.name === name) ? 'Replace' : 'Save'}
		</button>
	</form>
	{#each library.presets.own as preset (preset.name)}
		<div class="row preset">
			<span>{preset.name}</span>
			<ToolButton verb="Export" name={preset.name} onclick={() => exportPreset(preset)} />
			<ToolButton verb="Remove" name={preset.name} onclick={() => remove(preset)} />
		</div>
	{/each}
	<div class="row" role="status">
		{#if outcome}<span
				class="outcome"
				class:error={outcome.isError}
				role={outcome.isError ? 'alert' : undefined}
			>
				{outcome.text}
			</span>{/if}
		{#if outcome?.undo}<button onclick={() => (outcome?.undo?.(), (outcome = undefined), field.focus())}>
				Undo
			</button>{/if}
	</div>
	{#snippet footer()}
		<label class="row">
			For new files
			<select
				value={library.presets.forNewFiles ?? 'default'}
				onchange={({ currentTarget }) => useForNewFiles(library, currentTarget.value)}
			>
				{#each stylesOf(library.presets) as { name }, k (k)}<option>{name}</option>{/each}
			</select>
		</label>
		<button onclick={() => picker.click()}>Import…</button>
		<input
			bind:this={picker}
			type="file"
			accept=".json"
			multiple
			hidden
			onchange={() => attempt(importPicked)}
		/>
	{/snippet}
</Dialog>

<style>
	p {
		margin: 0 0 10px;
		color: var(--muted);
	}
	.row {
		display: flex;
		align-items: center;
		gap: 6px;
	}
	form {
		margin-bottom: 6px;
	}
	input,
	span,
	label {
		flex: 1;
		overflow-wrap: anywhere;
	}
	label {
		white-space: nowrap;
	}
	input,
	select {
		min-height: 32px;
	}
	select {
		flex: 1;
		width: 0;
	}
	.preset {
		padding: 4px 0;
		border-bottom: 1px solid var(--line);
	}
	.outcome {
		padding: 10px 0;
		color: var(--muted);
	}
	.error {
		color: var(--error);
	}
</style>
