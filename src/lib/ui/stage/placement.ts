import type { Figure } from '../state/open-figure';

/** How the figure lies on the stage. The shift is from the centre, in pixels. */
export interface Placement {
	magnification: number;
	shift: readonly [number, number];
}

interface Anchor {
	key: string;
	rotation: number[];
	center: readonly number[];
	pixelsPerAngstrom: number;
}

const MARGIN = 16;
/** The view setting is rounded to a tenth of a degree. */
const SAME_ROTATION = 0.005;

/** For a picture whose frame stays the same as it turns: a page, or an animation. */
export function magnificationToFill(
	picture: { width: number; height: number },
	width: number,
	height: number
): number {
	return Math.max(
		Math.min((width - 2 * MARGIN) / picture.width, (height - 2 * MARGIN) / picture.height),
		0.01
	);
}

/** Each orbital's figure is cropped anew. While only the orbital changes, this keeps the atoms where they were. */
export class Placer {
	private anchor?: Anchor;

	place(
		{ id, loaded, choices, settings, composition: { camera, page } }: Figure,
		width: number,
		height: number
	): Placement {
		if (page) return { magnification: magnificationToFill(page, width, height), shift: [0, 0] };
		// By the canvas size and not the crop, so that the figure fits whichever way it is turned.
		const fitted = Math.max(Math.min(width, height) - 2 * MARGIN, 1) / settings.canvasSize;
		const key = JSON.stringify([
			id,
			width,
			height,
			Boolean(loaded.orbitals?.shown),
			{ ...choices, mo: undefined, spin: undefined, view: undefined }
		]);
		const rotation = camera.rotation.flat();
		const { anchor } = this;
		if (
			!loaded.orbitals?.shown ||
			anchor?.key !== key ||
			rotation.some((value, k) => Math.abs(value - anchor.rotation[k]) > SAME_ROTATION)
		) {
			this.anchor = { key, rotation, center: camera.center, pixelsPerAngstrom: fitted * camera.scale };
			return { magnification: fitted, shift: [0, 0] };
		}
		const [right, down] = [camera.center[0] - anchor.center[0], anchor.center[1] - camera.center[1]];
		const fitting = (room: number, side: number, offset: number): number =>
			Math.max(room, 1) / (side / camera.scale + 2 * Math.abs(offset));
		const scale = (anchor.pixelsPerAngstrom = Math.min(
			anchor.pixelsPerAngstrom,
			fitting(width, camera.width, right),
			fitting(height, camera.height, down)
		));
		return { magnification: scale / camera.scale, shift: [right * scale, down * scale] };
	}
}
