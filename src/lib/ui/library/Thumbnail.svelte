<!-- A stored figure's picture. It is fetched, or drawn, only once it is in sight. -->
<script lang="ts">
	import { untrack } from 'svelte';
	import { lookOf } from '$lib/storage/database';
	import type { StoredFigure } from '$lib/storage/records';
	import type { LibraryState } from '../state/library.svelte';
	import BlobImage from './BlobImage.svelte';

	const { stored, library }: { stored: StoredFigure; library: LibraryState } = $props();
	const look = $derived(lookOf(stored));
	let image = $state.raw<Blob>();

	function fetchInSight(element: Element): () => void {
		void look;
		const figure = untrack(() => stored);
		const gone = new AbortController();
		const observer = new IntersectionObserver(async (entries) => {
			if (!entries.some(({ isIntersecting }) => isIntersecting)) return;
			observer.disconnect();
			const found = await (await library.thumbnails()).of(figure, gone.signal);
			if (!gone.signal.aborted) image = found;
		});
		observer.observe(element);
		return () => {
			observer.disconnect();
			gone.abort();
		};
	}
</script>

<span {@attach fetchInSight}><BlobImage {image} /></span>

<style>
	span {
		display: block;
		height: 100%;
	}
</style>
