<script lang="ts" module>
	/** Strokes on a grid of 20. */
	const PATHS = {
		close: 'M5 5l10 10M15 5L5 15',
		undo: 'M7 4L3 8l4 4M3 8h9a4 4 0 0 1 0 8H9',
		redo: 'M13 4l4 4-4 4M17 8H8a4 4 0 0 0 0 8h3',
		search: 'M9 3a6 6 0 1 0 0 12A6 6 0 0 0 9 3zM13.5 13.5L17 17',
		open: 'M3 15V5h5l2 2h7v8z',
		library: 'M3 3h5.5v5.5H3zM11.5 3H17v5.5h-5.5zM3 11.5h5.5V17H3zM11.5 11.5H17V17h-5.5z',
		menu: 'M3 5h14M3 10h14M3 15h14',
		link: 'M8.5 11.5l3-3M9 6l1.5-1.5a3.5 3.5 0 0 1 5 5L14 11M11 14l-1.5 1.5a3.5 3.5 0 0 1-5-5L6 9',
		download: 'M10 3v10M6 9l4 4 4-4M4 17h12',
		eye: 'M2 10c4-7 12-7 16 0-4 7-12 7-16 0zM10 8a2 2 0 1 0 0 4 2 2 0 0 0 0-4z',
		fit: 'M3 7V3h4M13 3h4v4M17 13v4h-4M7 17H3v-4M10 8a2 2 0 1 0 0 4 2 2 0 0 0 0-4z',
		help: 'M10 2a8 8 0 1 0 0 16 8 8 0 0 0 0-16zM7.7 8a2.3 2.3 0 1 1 3.3 2c-.7.4-1 .8-1 1.5M10 14v.1'
	};
	export type IconName = keyof typeof PATHS;
</script>

<script lang="ts">
	const { name }: { name: IconName } = $props();
</script>

<svg viewBox="0 0 20 20" aria-hidden="true"><path d={PATHS[name]} /></svg>

<style>
	svg {
		width: 18px;
		height: 18px;
		flex: none;
		fill: none;
		stroke: currentColor;
		stroke-width: 1.6;
		stroke-linecap: round;
		stroke-linejoin: round;
	}
</style>
