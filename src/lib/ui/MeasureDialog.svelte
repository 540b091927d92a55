<script lang="ts">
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
	const all = $derived(measurements(figure.loaded.molecule, [kind]));
	const wanted = $derived(
		filter
			.toLowerCase()
			.split(/[\s,-]+/)
			.filter(Boolean)
	);
	const matches = ({ name }: Measurement, word: string): boolean =>
		name
			.toLowerCase()
			.split('-')
			.some((atom) => [atom, atom.replace(/\d+/, ''), atom.replace(/\D+/, '')].includes(word));
	const rows = $derived(all.filter((row) => wanted.every((word) => matches(row, word))));

	/** A label may name the same atoms from either end. */
	const specsOf = ({ atoms }: Measurement): string[] =>
		[atoms, atoms.toReversed()].map((order) => `${order.join(' ')} ${kind}`);
	const isLabelled = (row: Measurement): boolean =>
		specsOf(row).some((spec) => figure.settings.labels.includes(spec));

	function toggleLabel(row: Measurement): void {
		const others = figure.settings.labels.filter((spec) => !specsOf(row).includes(spec));
		void session.change({ labels: isLabelled(row) ? others : [...others, specsOf(row)[0]] });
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
			{#each rows.slice(0, MOST_ROWS) as row (row.name)}
				<tr>
					<td>{row.name}</td>
					<td>{valueText(row).replace('-', '−')}</td>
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
