import type { Page } from '../page/layout';
import type { Camera } from '../render/camera/camera';
import type { Scene } from '../representations/scene';

/** A figure that is ready to be drawn. */
export interface Composition {
	/** On a page, these are the first panel's, on the canvas of the whole figure. */
	scene: Scene;
	camera: Camera;
	page?: Page;
	/** About settings that did less than they promise. */
	warnings: string[];
}
