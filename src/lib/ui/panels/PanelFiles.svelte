<!-- The files of a page: added from disk or from the library, put in order, and removed. -->
<script lang="ts">
	import { UserError } from '$lib/model/errors';
	import { isPicture, PICTURE_HEAD } from '$lib/pipeline/embedded/pictures';
	import { fromDocument } from '$lib/plan/document';
	import { panelCount } from '$lib/plan/page-plan';
	import type { StoredFigure } from '$lib/storage/library';
	import { sourceFileOf, type Figure } from '../state/open-figure';
	import { filesOfPanels, sideBySide, withPanelFiles } from '../state/panels';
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

	/** A saved figure comes with its own settings. A bare file takes those that hold for all. */
	async function withFile(to: Figure, file: File): Promise<Figure> {
		const { engine } = session;
		if (!isPicture(new Uint8Array(await file.slice(0, PICTURE_HEAD).arrayBuffer())))
			return withPanelFiles(engine, to, [...filesOfPanels(to), await sourceFileOf(engine, file)]);
		const { Reopener } = await import('../state/reopener');
		return sideBySide(engine, [to, await new Reopener(session).partsOf(file)]);
	}

	function addFromDisk(chosen: FileList | null | undefined): void {
		const all = [...(chosen ?? [])];
		if (all.length)
			void change(async (to) => {
				for (const file of all) to = await withFile(to, file);
				return to;
			});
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
			if (!file)
				throw new UserError(`${stored.document.inputs[0].name} is no longer in the browser's storage.`);
			const { choices } = fromDocument(stored.document);
			// Of a figure that has panels itself, only the first file is taken.
			return sideBySide(session.engine, [
				to,
				{ files: [file, ...parts], choices: panelCount(choices) > 1 ? undefined : choices }
			]);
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
