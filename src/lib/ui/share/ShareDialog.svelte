<script lang="ts">
	import { settingsQuery } from '$lib/editing/atom-numbers';
	import Dialog from '../Dialog.svelte';
	import type { Figure } from '../state/open-figure';
	import type { Session } from '../state/session.svelte';
	import { commandOf } from './command-line';
	import CopyRow from './CopyRow.svelte';

	const { figure, session, onclose }: { figure: Figure; session: Session; onclose: () => void } = $props();

	/** In characters: what mail and chat programs keep whole, what servers take as a query, and what all browsers take. */
	const [SAFE_LINK, LONGEST_QUERY, LONGEST_LINK] = [2000, 8000, 64_000];
	const page = location.origin + location.pathname;
	const isLocal = ['localhost', '127.0.0.1', '[::1]'].includes(location.hostname);
	const settingsLink = $derived(page + settingsQuery(figure));
	const isVolumetric = $derived(Boolean(figure.loaded.field ?? figure.loaded.orbitals));
	let wholeLink = $state<string>();
	let command = $state.raw<Awaited<ReturnType<typeof commandOf>>>();

	$effect(() => {
		const { files, choices, built } = figure;
		const fail = (error: unknown): void => session.messages.fail(error);
		session.engine
			.run((worker) => worker.embedded(files, { ...choices, embed: undefined }, built, true))
			.then((embedded) => (wholeLink = `${page}#figure=${embedded}`), fail);
		commandOf(figure).then((made) => (command = made), fail);
	});

	const within = (link: string | undefined, most: number): string | undefined =>
		link && link.length <= most ? link : undefined;
</script>

{#snippet length(link: string | undefined, most: number)}
	{#if link && link.length > SAFE_LINK}
		<strong>
			It has {link.length.toLocaleString('en')} characters, {link.length > most
				? 'which is too long for a link'
				: 'and some mail and chat programs will cut it'}. Send the SVG instead: it reopens here.
		</strong>
	{/if}
{/snippet}

<Dialog title="Share" width={520} {onclose}>
	{#if isLocal}<p>
			<strong>This molpress runs on your computer, so its links open only there.</strong> To others, send the SVG:
			it reopens in any molpress.
		</p>{/if}
	<CopyRow title="Link with the structure" button="Copy figure link" text={within(wholeLink, LONGEST_LINK)}>
		{#if isVolumetric}
			It opens this figure for anyone who has the same {figure.name}; a cube or wavefunction does not fit in a
			link.
		{:else}
			It opens this very figure. Anyone who has the link has the coordinates; no server sees them.
		{/if}
		{@render length(wholeLink, LONGEST_LINK)}
	</CopyRow>
	<CopyRow
		title="Link with the settings only"
		button="Copy settings link"
		text={within(settingsLink, LONGEST_QUERY)}
	>
		It holds no coordinates, and applies to the next file that is opened. Its atom numbers apply only to the
		same atoms.
		{@render length(settingsLink, LONGEST_QUERY)}
	</CopyRow>
	<CopyRow title="Command" button="Copy as command" text={command?.line}>
		It writes the same SVG. {command?.advice}
	</CopyRow>
</Dialog>

<style>
	p {
		margin: 0;
		color: var(--muted);
	}
	strong {
		color: var(--warning);
		font-weight: 600;
	}
</style>
