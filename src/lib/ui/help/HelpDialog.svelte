<script lang="ts">
	import { keysText } from '../actions';
	import Dialog from '../Dialog.svelte';
	import type { Session } from '../state/session.svelte';

	const { session, onclose }: { session: Session; onclose: () => void } = $props();

	const TOPICS = {
		Open: 'Drop, paste or choose a structure, a crystal, a cube, a wavefunction, or a program’s input or output. The line under the figure says what was read: check the charge there.',
		'Turn and point':
			'Drag to turn, and scroll or pinch to zoom. Click an atom to select it, and Shift-click for more. Two, three or four atoms give a distance, an angle or a dihedral.',
		Style: `Start from a preset. ${keysText('Mod+K')}, or Search, finds every other setting, and also takes a pasted xyzrender or PyMovis line. ${keysText('Mod+Z')} undoes any change.`,
		'Transition states':
			'Open a frequency job with an imaginary mode. The bonds that form and break are dashed, and the mode can be animated.',
		'Orbitals, ESP and NCI':
			'Open an fchk or Molden file, and choose under Surface. With cubes, drop the density together with its potential or gradient.',
		Compare:
			'Superposition lays several files or chosen frames on each other, Overlay a second file in a style of its own, and Ensemble all the frames of one. Panels sets files or orbitals side by side, at one scale.',
		'Save and share':
			'Export makes SVG, PDF, PNG or TIFF at a journal’s width. A saved SVG or PNG opens here again with its settings. Share gives a link or a command line.',
		'Where your work is':
			'In this browser alone, saved as you go. Clearing the site’s data deletes it, so back up the library. To open files by double-click, install molpress from Chrome’s or Edge’s address bar.'
	};

	function showShortcuts(): void {
		onclose();
		session.dialog = 'shortcuts';
	}
</script>

<Dialog title="Help" width={760} {onclose}>
	<!-- svelte-ignore a11y_no_noninteractive_tabindex (so that the keys can scroll it) -->
	<div tabindex="0" role="group" aria-label="Topics">
		{#each Object.entries(TOPICS) as [title, text] (title)}
			<section>
				<h3>{title}</h3>
				<p>{text}</p>
			</section>
		{/each}
	</div>
	{#snippet footer()}<button onclick={showShortcuts}>Keyboard shortcuts</button>{/snippet}
</Dialog>

<style>
	div {
		display: grid;
		grid-template-columns: repeat(auto-fit, minmax(min(300px, 100%), 1fr));
		gap: 16px 32px;
	}
	h3 {
		margin: 0 0 2px;
		color: var(--accent);
		font-size: 14px;
	}
	p {
		margin: 0;
	}
</style>
