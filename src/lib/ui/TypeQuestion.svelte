<!-- Asks for the elements of atom types that the file does not explain. -->
<script lang="ts">
	import { plural } from '$lib/model/errors';
	import { naming } from '$lib/options/option';
	import type { UnknownType } from '$lib/pipeline/corrections/atom-types';
	import { OPTIONS } from '$lib/settings/table';
	import type { Figure } from './state/open-figure';
	import type { Session } from './state/session.svelte';

	const { unknown, figure, session }: { unknown: UnknownType[]; figure: Figure; session: Session } = $props();

	function apply(event: SubmitEvent & { currentTarget: HTMLFormElement }): void {
		event.preventDefault();
		const answers = [...new FormData(event.currentTarget)].filter(([, symbol]) => String(symbol).trim());
		try {
			const { type, label } = OPTIONS.types;
			const types = naming(label, () =>
				type.check({ ...figure.settings.types, ...Object.fromEntries(answers) })
			);
			void session.change({ types });
		} catch (error) {
			session.messages.fail(error);
		}
	}
</script>

<form aria-label="Elements of the atom types" onsubmit={apply}>
	<strong>Which element is each type?</strong>
	<div>
		{#each unknown as { type, atomCount } (type)}
			<label>
				<span>Type {type} <small>({plural(atomCount, 'atom')})</small></span>
				<input type="text" name={type} maxlength="2" autocomplete="off" spellcheck="false" />
			</label>
		{/each}
	</div>
	<button class="primary">Apply</button>
</form>

<style>
	form,
	div,
	label {
		display: flex;
		align-items: center;
		gap: 6px 16px;
	}
	form {
		flex-wrap: wrap;
		padding: 8px 16px;
		border-top: 1px solid var(--line);
		color: var(--text);
	}
	div {
		flex-wrap: wrap;
		max-height: 8.5em;
		margin: -3px;
		padding: 3px;
		overflow-y: auto;
	}
	label {
		gap: 6px;
		white-space: nowrap;
	}
	small {
		color: var(--muted);
	}
	input {
		width: 3.2em;
	}
	@media (max-width: 760px) {
		form {
			padding-inline: 12px;
		}
		strong {
			flex: 1;
		}
		div {
			order: 1;
			flex-basis: 100%;
		}
	}
</style>
