// A page as one flat drawing. Each panel is drawn on a canvas of its own, and its shapes are moved into place.
import { apply, multiply, transpose, type Mat3 } from '../math/mat3';
import type { Camera } from '../render/camera/camera';
import { draw } from '../render/draw';
import { Palette } from '../render/paint/palette';
import { legendGroups, legendsSize } from '../render/text/legends';
import type { Drawing, Fill, Group, Point, Shape } from '../render/types';
import type { PlacedPanel, Page } from './layout';

const plus = ([x, y]: Point, [right, down]: Point): Point => [x + right, y + down];

function movedFill(fill: Fill | undefined, shift: Point): Fill | undefined {
	if (typeof fill !== 'object') return fill;
	return fill.kind === 'linear'
		? { ...fill, from: plus(fill.from, shift), to: plus(fill.to, shift) }
		: { ...fill, center: plus(fill.center, shift) };
}

/** A group's name takes the panel's in front: `b-C1`. */
function placed(shape: Shape | Group, panel: PlacedPanel): Shape | Group {
	const { id, corner } = panel;
	if (shape.kind === 'group')
		return { ...shape, name: `${id}-${shape.name}`, shapes: shape.shapes.map((own) => placed(own, panel)) };
	if (shape.kind === 'text') return { ...shape, start: plus(shape.start, corner) };
	const fill = movedFill(shape.fill, corner);
	return shape.kind === 'circle'
		? { ...shape, fill, center: plus(shape.center, corner) }
		: { ...shape, fill, coordinates: shape.coordinates.map((value, k) => value + corner[k % 2]) };
}

function panelGroup(panel: PlacedPanel, isDraft: boolean): Group {
	const { groups } = draw(panel.scene, panel.camera, isDraft);
	const texts = (['letter', 'caption'] as const)
		.filter((part) => panel[part].length)
		.map((part): Group => ({ kind: 'group', name: `${panel.id}-${part}`, shapes: panel[part] }));
	return {
		kind: 'group',
		name: `panel-${panel.id}`,
		shapes: [...groups.map((group) => placed(group, panel)), ...texts]
	};
}

/** The camera that puts the first panel in its place on the whole canvas. */
export function firstCamera({ width, height, panels: [{ camera, corner }] }: Page): Camera {
	const [x, y, z] = camera.center;
	const [right, down] = [(width - camera.width) / 2 - corner[0], (height - camera.height) / 2 - corner[1]];
	return { ...camera, width, height, center: [x + right / camera.scale, y - down / camera.scale, z] };
}

export function drawPage(page: Page, isDraft = false): Drawing {
	const { width, height, panels, legends, strip } = page;
	const scene = { ...panels[0].scene, legends };
	const camera = { ...firstCamera(page), legends: strip };
	const palette = new Palette(scene, camera.scale, { nearest: 0, farthest: 0 });
	return {
		width,
		height,
		background: scene.isTransparent ? undefined : scene.background,
		groups: [...panels.map((panel) => panelGroup(panel, isDraft)), ...legendGroups(scene, camera, palette)]
	};
}

/** One panel alone, with the page's legends and margin, but without its letter and caption. */
export function panelDrawing({ legends, strip, padding }: Page, { scene, camera }: PlacedPanel): Drawing {
	const legendsHeight = legendsSize(legends, strip?.fontSize ?? 0).height;
	return draw(
		{ ...scene, legends },
		{
			...camera,
			legends: strip,
			width: Math.ceil(camera.width + (strip?.width ?? 0) + 2 * padding),
			height: Math.ceil(Math.max(camera.height, legendsHeight) + 2 * padding)
		}
	);
}

/** The same layout, with the first panel at `rotation` and the others turned as far, each about its own centre; or with `only` that one turned. */
export function turnedPage(page: Page, rotation: Mat3, only?: number): Page {
	const turn = multiply(rotation, transpose(page.panels[0].camera.rotation));
	const panels = page.panels.map((panel, index) => {
		if (index !== (only ?? index)) return panel;
		const { camera } = panel;
		return {
			...panel,
			camera: { ...camera, rotation: multiply(turn, camera.rotation), center: apply(turn, camera.center) }
		};
	});
	return { ...page, panels };
}
