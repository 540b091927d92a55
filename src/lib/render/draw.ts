import type { Scene } from '../representations/scene';
import { facetBodies } from './bodies/facet-body';
import { SolidBody } from './bodies/solid-body';
import { vdwBody } from './bodies/vdw-body';
import type { Camera } from './camera/camera';
import { cutToSlab } from './camera/slab';
import { drawSolids, type PaintedSolids } from './draw-solids';
import { ellipsoidShapes } from './paint/ellipsoid-shapes';
import { withClearView } from './ribbons/clear-view';
import { withRibbons } from './ribbons/draw-ribbons';
import { Shadows } from './shadows/shadows';
import { meshBodies } from './surface/mesh-body';
import { samplingOf } from './surface/raster';
import type { Drawing } from './types';
import { overBackdrop } from './visibility/backdrop';
import { Compositor, type Layer } from './visibility/composite';
import { DepthTest } from './visibility/depth-test';

function withShadows({ solids, layers, palette }: PaintedSolids, camera: Camera): Layer[] {
	const plain = layers.map(({ group }) => group);
	const groups = new Shadows(solids, camera.scale, palette).castOn(plain, solids);
	return layers.map(({ depth }, k) => ({ group: groups[k], depth }));
}

/** A draft, for a view in motion, may get a rare crossing wrong. */
export function draw(whole: Scene, camera: Camera, isDraft = false): Drawing {
	const scene = withClearView(cutToSlab(whole, camera), camera);
	const sampling = samplingOf(camera, isDraft);
	const test = new DepthTest(sampling);
	const addBodies = (painted: PaintedSolids): [Layer[], Layer[]] => {
		const { solids, palette } = painted;
		const layers = scene.hasShadows && !isDraft ? withShadows(painted, camera) : painted.layers;
		const shells = [
			...facetBodies(scene.facets, camera, palette),
			...(scene.vdw ? [vdwBody(scene.vdw, camera, palette)] : [])
		];
		const meshes = meshBodies(scene, camera, palette, isDraft);
		const hasShells = shells.length > 0 || meshes.length > 0;
		if (!hasShells && !scene.cartoon) return [layers, []];
		const bodies = withRibbons(
			solids.map((solid, k) => ({ ...layers[k], solid, body: new SolidBody(solid) })),
			scene,
			camera,
			palette
		);
		if (!hasShells) return [bodies, []];
		const backdrop = meshes.find(({ isBackdrop }) => isBackdrop);
		const first = backdrop ? overBackdrop(backdrop, bodies, sampling) : bodies;
		return new Compositor(first, sampling, 2 * camera.scale).composite(
			shells,
			meshes.filter((mesh) => mesh !== backdrop)
		);
	};
	return drawSolids(scene, camera, isDraft, addBodies, (...given) => ellipsoidShapes(...given, test));
}
