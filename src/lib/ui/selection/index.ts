// All that the stage loads, after its first figure, for pointing at atoms.
export { keyInput } from './key-input';
export { default as LabelHandles } from './LabelHandles.svelte';
export { default as Marks } from './Marks.svelte';
export { pointerInput } from './pointer-input';
export { Pointing } from './pointing.svelte';
export { default as SelectionBar } from './SelectionBar.svelte';
export { default as SequenceStrip } from './SequenceStrip.svelte';
