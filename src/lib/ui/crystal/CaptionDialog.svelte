<script lang="ts">
	import { figureCaption } from '$lib/editing/figure-caption';
	import Dialog from '../Dialog.svelte';
	import { toClipboard } from '../state/download';
	import type { Figure } from '../state/open-figure';
	import type { Session } from '../state/session.svelte';

	const { figure, session, onclose }: { figure: Figure; session: Session; onclose: () => void } = $props();

	const { subject } = $derived(figure.composition.scene);
	const text = $derived(subject ? figureCaption(figure.loaded.molecule, subject, figure.settings) : '');

	function copy(): void {
		toClipboard(text, 'Select the caption, and copy it by hand.').then(
			() => session.messages.confirm('Caption copied.'),
			(error) => session.messages.fail(error)
		);
	}
</script>

<Dialog title="Caption" width={380} isAside {onclose}>
	<p class="caption" data-testid="caption">{text}</p>
	<p class="advice">It follows the figure. The distances and angles are those that you pin.</p>
	<button onclick={copy}>Copy caption</button>
</Dialog>

<style>
	p {
		margin: 0 0 10px;
	}
	.caption {
		line-height: 1.5;
		user-select: all;
	}
	.advice {
		color: var(--muted);
	}
</style>
