<script lang="ts">
	import { openEnd } from '$lib/editing/bond-edits';
	import { atomName, measureOf, nameOfAtoms, namesOf } from '$lib/editing/picked-atoms';
	import type { Spot } from '$lib/editing/picking';
	import { nameOfResidues } from '$lib/editing/residue-edits';
	import { centroid } from '$lib/math/vec3';
	import { isPolymer } from '$lib/model/polymers/residues';
	import type { Found, Pointing } from './pointing.svelte';

	const { pointing, magnification }: { pointing: Pointing; magnification: number } = $props();

	/** In px on the screen, between an atom and its ring. */
	const GAP = 3;

	const spotsOf = ({ pane, atoms }: Found): Spot[] =>
		atoms
			.flatMap((atom) => pointing.panes[pane]?.spotOf(atom) ?? [])
			.filter(({ center }) => pointing.panes[pane].holds(center))
			.map(({ center: [x, y], radius }) => ({
				center: [x * magnification, y * magnification, 0],
				radius: radius * magnification + GAP
			}));

	/** One path, however many atoms there are. */
	const rings = (spots: Spot[]): string =>
		spots
			.map(
				({ center: [x, y], radius: r }) =>
					`M${x - r} ${y}a${r} ${r} 0 0 0 ${2 * r} 0a${r} ${r} 0 0 0 ${-2 * r} 0`
			)
			.join('');

	const selected = $derived(spotsOf({ pane: pointing.paneIndex, atoms: pointing.atoms }));
	const chain = $derived(pointing.measure ? selected.map(({ center: [x, y] }) => `${x},${y}`).join(' ') : '');
	const hovered = $derived(pointing.hover ? spotsOf(pointing.hover) : []);

	/** Around the panel that the controls change, with its letter and caption. */
	const outline = $derived.by(() => {
		const panel = pointing.figure.composition.page?.panels[pointing.panel ?? -1];
		if (!panel) return undefined;
		const { corner, camera, letter, caption } = panel;
		const top = Math.min(corner[1], ...letter.map(({ start, runs }) => start[1] - runs[0].size));
		const feet = caption.map(({ start, runs }) => start[1] + (runs[0]?.size ?? 0) / 2);
		const bottom = Math.max(corner[1] + camera.height, ...feet);
		const [x, y, width, height] = [corner[0], top, camera.width, bottom - top].map(
			(px) => px * magnification
		);
		return { x, y, width, height };
	});

	const tip = $derived.by(() => {
		const { hover, panes } = pointing;
		if (!hover || !hovered.length) return undefined;
		const { subject } = panes[hover.pane];
		const [first] = hover.atoms;
		const isOfPolymer = hover.atoms.length === 1 && subject.molecule.residues?.some(isPolymer);
		const residue = isOfPolymer ? nameOfResidues(subject, hover.atoms) : undefined;
		const isRibbon = panes[hover.pane].standsForResidue(first) && !subject.sites[first];
		const name = residue && isRibbon ? residue : nameOfAtoms(subject, hover.atoms);
		const kind = subject.copies[first]?.isGhost
			? 'ghost'
			: atomName(subject, first).endsWith('′')
				? 'copy'
				: undefined;
		const { names, codes } = namesOf(subject);
		const code = codes.find(({ mark }) => mark === names.get(first)?.mark)?.code;
		const number =
			!isRibbon && subject.molecule.labels?.[first] && !subject.parts ? `atom ${first + 1}` : undefined;
		const grows = openEnd(pointing.pickedIn(hover.pane, hover.atoms)) !== undefined;
		const about =
			measureOf(subject, hover.atoms)?.text ?? kind ?? (isRibbon ? undefined : residue) ?? code ?? number;
		const note = grows ? `${about} · click to grow` : about;
		const [x, y] = centroid(hovered.map(({ center }) => center));
		return {
			text: note ? `${name} · ${note}` : name,
			x,
			y: y - (hovered.length > 1 ? 10 : hovered[0].radius)
		};
	});
</script>

<svg aria-hidden="true" data-testid="marks">
	{#if outline}<rect {...outline} rx="8" />{/if}
	<g class="rim"><polyline points={chain} /><path d={rings(selected)} /></g>
	<polyline points={chain} stroke-dasharray="4 4" />
	<path class="selected" d={rings(selected)} />
	<path class="rim" d={rings(hovered)} />
	<path d={rings(hovered)} stroke-dasharray="3 3" />
	{#if pointing.lasso}
		<polygon points={pointing.lasso.map(([x, y]) => `${x * magnification},${y * magnification}`).join(' ')} />
	{/if}
</svg>
{#if tip}
	<span
		data-testid="tip"
		aria-hidden="true"
		class:below={tip.y < 24}
		style:left="{tip.x}px"
		style:top="{tip.y}px"
	>
		{tip.text}
	</span>
{/if}

<style>
	/* Fixed colours with a white rim, since the figure's background follows no theme. */
	svg {
		position: absolute;
		inset: 0;
		width: 100%;
		height: 100%;
		overflow: visible;
		fill: none;
		stroke: #1a66ff;
		stroke-width: 2;
		pointer-events: none;
	}
	.rim {
		stroke: #ffffff;
		stroke-width: 5;
	}
	.rim polyline {
		stroke-width: 2;
	}
	.selected {
		fill: rgb(26 102 255 / 0.12);
		stroke-width: 3;
	}
	rect {
		stroke-width: 1.5;
	}
	polygon {
		fill: rgb(26 102 255 / 0.1);
		fill-rule: evenodd;
		stroke-width: 1.5;
		stroke-dasharray: 5 4;
	}
	span {
		position: absolute;
		z-index: 1;
		translate: -50% calc(-100% - 5px);
		padding: 1px 8px;
		border: 1px solid #ffffff;
		border-radius: 6px;
		background: #1b1f27;
		color: #ffffff;
		font-size: 13px;
		white-space: nowrap;
		pointer-events: none;
	}
	.below {
		translate: -50% 0;
	}
</style>
