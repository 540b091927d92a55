<!-- The files of a page: added from disk or from the library, put in order, and removed. -->
<script lang="ts">
	import { UserError } from '$lib/model/errors';
	import type { StoredFigure } from '$lib/storage/library';
	import type { SourceFile } from '$lib/workers/engine.worker';
	import { sourceFileOf, type Figure } from '../state/open-figure';
	import { filesOfPanels, withPanelFiles } from '../state/panels';
	import type { Session } from '../state/session.svelte';
	import OrderedList from './OrderedList.svelte';

	const { id, figure, session }: { id: string; figure: Figure; session: Session } = $props();

	const files = $derived(filesOfPanels(figure));
	/** One figure for each file that is not yet a panel. */
	const offered = $derived.by(() => {
		const { figures } = session.library;
		const hashes = figures.map(({ document }) => document.inputs[0].hash);
		return figures.filter(
			(_, k) => hashes.indexOf(hashes[k]) === k && files.every(({ hash }) => hash !== hashes[k])
		);
	});

	/** If it fails, or the user has gone on to another figure, what is on screen stays. */
	async function change(next: (before: Figure) => Promise<Figure>): Promise<void> {
		await session.afterEdits();
		const before = figure;
		session.messages.clearErrors();
		try {
			const after = await session.whileBusy(next(before));
			if (session.figure?.id === before.id) session.keep(after);
		} catch (error) {
			session.messages.fail(error);
		}
	}

	const added = (to: Figure, more: SourceFile[], parts?: SourceFile[]): Promise<Figure> =>
		withPanelFiles(session.engine, to, [...filesOfPanels(to), ...more], parts);

	function addFromDisk(chosen: FileList | null | undefined): void {
		const all = [...(chosen ?? [])];
		if (all.length)
			void change(async (to) =>
				added(to, await Promise.all(all.map((file) => sourceFileOf(session.engine, file))))
			);
	}

	function askForFiles(): void {
		const picker = Object.assign(document.createElement('input'), { type: 'file', multiple: true });
		picker.onchange = () => addFromDisk(picker.files);
		picker.click();
	}

	function ondrop(event: DragEvent): void {
		event.preventDefault();
		addFromDisk(event.dataTransfer?.files);
	}

	function addStored(stored: StoredFigure): Promise<void> {
		return change(async (to) => {
			const [file, ...parts] = (await session.library.filesOf(stored)) ?? [];
			if (file) return added(to, [file], parts);
			throw new UserError(`${stored.document.inputs[0].name} is no longer in the browser's storage.`);
		});
	}
</script>

<OrderedList
	label="Files of the panels"
	items={files}
	nameOf={({ name }) => name}
	onchange={(wanted) => change((before) => withPanelFiles(session.engine, before, wanted))}
/>
<div>
	<button
		{id}
		aria-label="Add files as panels"
		title="Choose files, or drop them here"
		onclick={askForFiles}
		{ondrop}
	>
		Add files…
	</button>
	<select
		aria-label="Add a panel from the library"
		disabled={!offered.length}
		onchange={({ currentTarget: menu }) => {
			void addStored(offered[menu.selectedIndex - 1]);
			menu.selectedIndex = 0;
		}}
	>
		<option>From the library…</option>
		{#each offered as stored (stored.id)}<option>{stored.document.inputs[0].name}</option>{/each}
	</select>
</div>

<style>
	div {
		display: grid;
		grid-template-columns: auto minmax(0, 1fr);
		gap: 6px;
	}
</style>
