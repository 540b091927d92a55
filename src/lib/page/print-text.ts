// Raises small text to a journal's minimum. Text that is large enough stays as it is.
import type { Camera } from '../render/camera/camera';
import type { Letter, StickEnd } from '../representations/primitives';
import { hasEllipsoids, type Scene } from '../representations/scene';
import { journalOf, printSize, type PrintSettings } from './print-size';

/** Larger text takes room from the molecule, which makes the text smaller again: so aim higher, and repeat. */
const HEADROOM = 1.02;
const ROUNDS = 6;
/** In Å. A larger atom symbol would leave nothing of its bonds. */
const LARGEST_LETTER = 0.75;

function withLettersAtLeast(primitives: Scene['primitives'], least: number): Scene['primitives'] {
	const raised = new Map<unknown, Letter>();
	for (const letter of primitives) {
		if (letter.kind === 'letter' && letter.size < least)
			raised.set(letter, { ...letter, size: least, radius: (letter.radius * least) / letter.size });
	}
	if (!raised.size) return primitives;
	const held = (end: StickEnd): StickEnd => ({ ...end, anchor: raised.get(end.anchor) ?? end.anchor });
	return primitives.map((primitive) =>
		primitive.kind === 'stick' && primitive.ends.some(({ anchor }) => raised.has(anchor))
			? { ...primitive, ends: [held(primitive.ends[0]), held(primitive.ends[1])] }
			: (raised.get(primitive) ?? primitive)
	);
}

/** Both are in Å. An ellipsoid plot is made of fine lines, so they are raised too. */
function withTextAtLeast(scene: Scene, least: number, leastLine: number): Scene {
	return {
		...scene,
		leastLine: hasEllipsoids(scene) ? leastLine : undefined,
		labels: scene.labels.map((label) => ({ ...label, size: Math.max(label.size, least), leastSize: least })),
		primitives: withLettersAtLeast(scene.primitives, Math.min(least, LARGEST_LETTER))
	};
}

/** In px of a drawing of this size; 0 without a journal. */
function leastFontSize(size: Pick<Camera, 'width' | 'height'>, settings: PrintSettings): number {
	return (journalOf(settings)?.leastFont ?? 0) / printSize(size, settings).ptPerPx;
}

/** Frames a figure whose scenes have gone through `raise`, with legends and captions of `leastFont` px or more. */
type Fit<Fitted> = (raise: (scene: Scene) => Scene, leastFont: number) => Fitted;

/** Where text of the journal's size would crowd the molecule out, nothing is raised, and `printWarnings` tells. */
export function fitLegibly<Fitted extends { camera: Camera } | undefined>(
	settings: PrintSettings,
	fit: Fit<Fitted>
): Fitted {
	const plain = fit((scene) => scene, 0);
	const journal = journalOf(settings);
	if (!journal) return plain;
	let fitted = plain;
	for (let round = 0; fitted && round < ROUNDS; round++) {
		const px = HEADROOM * leastFontSize(fitted.camera, settings);
		const least = px / fitted.camera.scale;
		const leastLine = (least * (journal.leastLine ?? 0)) / journal.leastFont;
		fitted = fit((scene) => withTextAtLeast(scene, least, leastLine), px);
		if (fitted && Math.min(px, least * fitted.camera.scale) >= leastFontSize(fitted.camera, settings))
			return fitted;
	}
	return plain;
}
