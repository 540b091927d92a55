<!-- Every way in for a file: the picker, a drop anywhere on the page, and the clipboard. -->
<script lang="ts">
	const { onfiles }: { onfiles: (files: File[]) => void } = $props();

	let picker: HTMLInputElement;
	/** Entering a child fires before leaving its parent, so the page is left when this returns to zero. */
	let dragDepth = $state(0);

	export function openText(text: string): void {
		// One word can only be a SMILES, and that reader's messages say best what is wrong with it.
		onfiles([new File([text], /\s/.test(text.trim()) ? 'pasted' : 'smiles.smi')]);
	}

	const carriesFiles = ({ dataTransfer }: DragEvent): boolean =>
		dataTransfer?.types.includes('Files') ?? false;

	function onpick(): void {
		if (picker.files?.length) onfiles([...picker.files]);
		picker.value = '';
	}

	function ondrop(event: DragEvent): void {
		dragDepth = 0;
		// A control may have taken the file for itself.
		if (!carriesFiles(event) || event.defaultPrevented) return;
		event.preventDefault();
		onfiles([...(event.dataTransfer?.files ?? [])]);
	}

	function onpaste(event: ClipboardEvent): void {
		const text = event.clipboardData?.getData('text/plain') ?? '';
		// A spreadsheet also puts a picture of its cells on the clipboard.
		const files = [...(event.clipboardData?.files ?? [])].filter(
			({ type }) => !text || !type.startsWith('image/')
		);
		const isTyping =
			event.target instanceof Element &&
			event.target.matches('textarea, [type=text], [type=number], [type=search]');
		if (!files.length && (isTyping || !text.trim())) return;
		event.preventDefault();
		if (files.length) onfiles(files);
		else openText(text);
	}
</script>

<svelte:window
	ondragenter={(event) => carriesFiles(event) && dragDepth++}
	ondragleave={(event) => carriesFiles(event) && (dragDepth = Math.max(0, dragDepth - 1))}
	ondragover={(event) => carriesFiles(event) && event.preventDefault()}
	{ondrop}
	{onpaste}
/>

<input id="file-picker" type="file" multiple hidden bind:this={picker} onchange={onpick} />
{#if dragDepth}<div class="overlay">Drop to open</div>{/if}

<style>
	.overlay {
		position: fixed;
		inset: 10px;
		z-index: 3;
		display: grid;
		place-content: center;
		border: 3px dashed var(--accent);
		border-radius: 16px;
		--vdw: color-mix(in srgb, var(--accent-wash) 88%, transparent);
		background: var(--vdw);
		box-shadow: 0 0 0 20px var(--vdw);
		color: var(--accent);
		font-size: 26px;
		font-weight: 600;
		pointer-events: none;
	}
</style>
