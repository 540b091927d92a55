<!-- A value that the open file holds, or that a side file brings. -->
<script lang="ts">
	import { plural } from '$lib/model/errors';
	import { askForFile } from '../ask-for-file';
	import type { FieldProps } from './field';

	const { id, control, value, onchange, onfile }: FieldProps<'data'> & { onfile: (file: File) => void } =
		$props();
	const count = $derived(typeof value === 'object' ? Object.keys(value ?? {}).length : 0);
</script>

<button
	{id}
	aria-label={control.label}
	aria-pressed={value === control.keyword}
	onclick={() => onchange(value === control.keyword ? undefined : control.keyword)}
>
	{control.label}
</button>
<button
	aria-pressed={count > 0}
	title="Or drop the file on the page, or paste its text"
	onclick={() => askForFile(onfile)}
>
	{count ? `A file: ${plural(count, 'value')}` : 'A file…'}
</button>

<style>
	button {
		flex: 1;
		min-height: 28px;
	}
</style>
