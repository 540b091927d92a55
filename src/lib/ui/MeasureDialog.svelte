<script lang="ts">
	import { hasLabels, toggleLabels, type Wish } from '$lib/editing/label-edits';
	import {
		measurementCsv,
		measurements,
		valueText,
		type Measurement,
		type MeasureKind
	} from '$lib/pipeline/measurements';
	import Dialog from './Dialog.svelte';
	import { download } from './state/download';
	import type { Figure } from './state/open-figure';
	import type { Session } from './state/session.svelte';

	const { figure, session, onclose }: { figure: Figure; session: Session; onclose: () => void } = $props();

	const KINDS = { d: 'Distances', a: 'Angles', t: 'Dihedrals' } as const;
	const MOST_ROWS = 500;
	let kind = $state<MeasureKind>('d');
	let filter = $state('');
	const { subject } = $derived(figure.composition.scene);
	// Where the file has names, their marks are those of the figure.
	const all = $derived(
		subject?.molecule.labels
			? measurements(
					subject.molecule,
					[kind],
					[...subject.sites.keys()].filter((atom) => subject.sites[atom])
				)
			: measurements(figure.loaded.molecule, [kind])
	);
	const wanted = $derived(
		filter
			.toLowerCase()
			.split(/[\s,-]+/)
			.filter(Boolean)
	);
	const matches = ({ name, atoms }: Measurement, word: string): boolean =>
		atoms.includes(Number(word)) ||
		name
			.toLowerCase()
			.split('-')
			.some((atom) => [atom.replace(/[ⁱᵛˣˡᶜᵈᵐ]+$/, ''), atom.replace(/\d.*/, '')].includes(word));
	const rows = $derived(all.filter((row) => wanted.every((word) => matches(row, word))));

	const wishesOf = ({ atoms }: Measurement): Wish[] => [
		{ atoms: atoms.map((number) => number - 1), content: { measure: kind }, isByName: true }
	];
	const labelled = $derived(subject && { subject, settings: figure.settings });
	const isLabelled = (row: Measurement): boolean =>
		labelled !== undefined && hasLabels(labelled, wishesOf(row));

	function toggleLabel(row: Measurement): void {
		if (labelled) void session.change(toggleLabels(labelled, wishesOf(row)));
	}

	const save = (): void =>
		download(
			new Blob(['\ufeff', measurementCsv(figure.name, rows)], { type: 'text/csv' }),
			`${session.library.stemOf(figure)}.csv`
		);
</script>

<Dialog title="Measurements" width={380} isAside {onclose}>
	<div class="tools">
		{#each Object.entries(KINDS) as [key, name] (key)}
			<button aria-pressed={kind === key} onclick={() => (kind = key as MeasureKind)}>{name}</button>
		{/each}
	</div>
	<div class="tools">
		<input
			type="text"
			aria-label="Only with these atoms"
			placeholder="Find atoms: O, or 12"
			bind:value={filter}
		/>
		<button onclick={save}>Save CSV</button>
	</div>

	<table>
		<thead><tr><th>Atoms</th><th>{kind === 'd' ? 'Å' : 'Degrees'}</th><th>Label it</th></tr></thead>
		<tbody>
			{#each rows.slice(0, MOST_ROWS) as row (row.atoms.join())}
				<tr>
					<td title={row.symmetry}>{row.name}</td>
					<td>{row.listed ?? valueText(row).replace('-', '−')}</td>
					<td>
						<input
							type="checkbox"
							aria-label="Label {row.name}"
							checked={isLabelled(row)}
							onchange={() => toggleLabel(row)}
						/>
					</td>
				</tr>
			{/each}
		</tbody>
	</table>
	{#if rows.length > MOST_ROWS}<p>The CSV has all {rows.length} rows.</p>{:else if !rows.length}<p>
			There are none.
		</p>{/if}
</Dialog>

<style>
	.tools {
		display: flex;
		align-items: center;
		gap: 6px;
		margin-bottom: 8px;
	}
	[type='text'] {
		flex: 1;
	}

	table {
		width: 100%;
		border-collapse: collapse;
		font-variant-numeric: tabular-nums;
	}
	th,
	td {
		padding: 4px 8px;
		border-bottom: 1px solid var(--line);
		text-align: right;
	}
	th:first-child,
	td:first-child {
		padding-left: 0;
		text-align: left;
	}
	td input {
		vertical-align: middle;
	}
</style>
