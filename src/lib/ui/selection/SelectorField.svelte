<script lang="ts">
	import { atomsNamed } from '$lib/editing/picked-atoms';
	import { plural, UserError } from '$lib/model/errors';
	import type { Pointing } from './pointing.svelte';

	const { pointing, ondone }: { pointing: Pointing; ondone: () => void } = $props();

	let text = $state('');
	let hasFocus = $state(false);

	function select(): void {
		const { subject } = pointing.pane;
		const atoms = atomsNamed(subject, text);
		const hidden = atoms.filter((atom) => !subject.sites[atom]).length;
		if (!atoms.length) throw new UserError('no atom matches');
		// An angle of the atoms that are left would not be the one asked for.
		if (hidden === atoms.length || (hidden && atoms.length <= 4))
			throw new UserError(
				`${plural(hidden, 'atom')} of these ${hidden > 1 ? 'are' : 'is'} hidden; H shows hydrogens`
			);
		pointing.select(atoms);
		text = '';
		ondone();
	}

	function onkeydown({
		key,
		currentTarget: field
	}: KeyboardEvent & { currentTarget: HTMLInputElement }): void {
		field.setCustomValidity('');
		if (key === 'Escape') text = '';
		if (key !== 'Enter' || !text.trim()) return;
		try {
			select();
		} catch (error) {
			if (!(error instanceof UserError)) throw error;
			field.setCustomValidity(`Cannot select: ${error.message}.`);
			field.reportValidity();
		}
	}
</script>

<input
	type="text"
	aria-label="Select atoms by number or element"
	placeholder={hasFocus ? (pointing.pane.subject.molecule.labels?.[0] ?? '1-5') + ', N' : 'Select…'}
	title="Select atoms by number, element or name, as 1-5, N, C12, or in PyMOL’s words, as chain A and resi 10-20 (S)"
	bind:focused={hasFocus}
	enterkeyhint="go"
	autocapitalize="off"
	spellcheck="false"
	bind:this={pointing.field}
	bind:value={text}
	{onkeydown}
/>

<style>
	input[type='text'] {
		flex: 0 1 6.5em;
		width: 6.5em;
		min-height: 32px;
	}
	input[type='text']:not(:placeholder-shown) {
		flex-basis: 13em;
		width: 13em;
	}
</style>
