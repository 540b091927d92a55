// The views that are sought among many. A plain molecule needs none of them.
import type { Mat3 } from '../../math/mat3';
import type { BuiltScene } from '../../representations/build-scene';
import { hasEnvelope } from '../../representations/scene';
import { autoOrientation } from '../orientation';
import { cartoonView } from './cartoon-view';
import { clearestView, closeUpView } from './clearest-view';
import { cleftView } from './cleft-view';

function viewOfAtoms({ scene, molecule, kept, visible, tsBonds }: BuiltScene, isPlot: boolean): Mat3 {
	if (scene.closeUp) return closeUpView(scene.closeUp);
	if (!scene.cartoon) return (isPlot ? clearestView : autoOrientation)(molecule, kept, visible, tsBonds);
	// Water and whatever else is not drawn have no say.
	const drawn = new Set([...visible, ...scene.cartoon.ribbons.flatMap(({ atoms }) => [...atoms])]);
	const framed = kept.filter((atom) => drawn.has(atom));
	return cartoonView(molecule, visible, autoOrientation(molecule, framed.length ? framed : kept, [], []));
}

export function soughtView(built: BuiltScene, isEllipsoidPlot: boolean): Mat3 {
	const usual = viewOfAtoms(built, isEllipsoidPlot);
	return hasEnvelope(built.scene) ? cleftView(built.scene, usual) : usual;
}
