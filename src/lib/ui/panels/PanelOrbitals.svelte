<!-- The orbitals of a page. The orbital list adds them too; here they are typed, which also serves a cube. -->
<script lang="ts">
	import { parseOrbital } from '$lib/options/groups/panels';
	import { naming } from '$lib/options/option';
	import { OPTIONS } from '$lib/settings/table';
	import { SPIN_SIGNS, spinsDiffer, withMinus } from '../controls/orbitals/levels';
	import type { Figure } from '../state/open-figure';
	import { orbitalsOfPanels, orbitalChoices, type Orbital } from '../state/panels';
	import type { Session } from '../state/session.svelte';
	import OrderedList from './OrderedList.svelte';

	const { id, figure, session }: { id: string; figure: Figure; session: Session } = $props();

	const orbitals = $derived(orbitalsOfPanels(figure));
	const levels = $derived(figure.loaded.orbitals);

	function nameOf({ mo, spin }: Orbital): string {
		const label = mo !== 'auto' ? withMinus(mo) : levels ? 'HOMO' : 'First orbital';
		return levels && spinsDiffer(levels) ? `${SPIN_SIGNS[spin]} ${label}` : label;
	}

	const show = (wanted: Orbital[]): Promise<void> => session.change(orbitalChoices(wanted));

	function add(field: HTMLInputElement): void {
		try {
			const words = naming('Orbitals', () => OPTIONS.panelOrbitals.type.check(field.value));
			void show([
				...orbitals,
				...words.map((word) => ({ spin: figure.settings.spin, ...parseOrbital(word) }))
			]);
			field.value = '';
		} catch (error) {
			session.messages.fail(error);
		}
	}
</script>

<OrderedList label="Orbitals of the panels" items={orbitals} {nameOf} onchange={show} />
<input
	{id}
	type="text"
	placeholder="Add by name or number, as LUMO+1"
	onchange={(event) => add(event.currentTarget)}
/>
