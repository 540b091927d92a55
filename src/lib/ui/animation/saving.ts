import { UserError } from '$lib/model/errors';
import type { Animation } from '$lib/pipeline/animation/animation';
import { isAnimated, suggestedMotion } from '$lib/pipeline/animation/motions';
import { planInWorker, record, type AnimationType, type Watch } from '$lib/workers/animation-client';
import { download } from '../state/download';
import type { Figure } from '../state/open-figure';

export type { AnimationType };

/** H.264 Baseline and VP9, as WebCodecs names them. */
const PROBES = { mp4: 'avc1.42001f', webm: 'vp09.00.31.08' };

const animations = new WeakMap<Figure, Animation>();

/** A figure with no motion of its own gets the one that suits its file. */
export async function animationOf(figure: Figure, signal?: AbortSignal): Promise<Animation> {
	const { files, loaded, settings } = figure;
	const moving = isAnimated(settings) ? settings : { ...settings, ...suggestedMotion(loaded) };
	const animation = animations.get(figure) ?? (await planInWorker(files, loaded, moving, signal));
	animations.set(figure, animation);
	return animation;
}

/** The kinds of video that this browser can encode. */
export async function videoTypes(): Promise<AnimationType[]> {
	if (typeof VideoEncoder === 'undefined') return [];
	const types: AnimationType[] = [];
	for (const type of ['mp4', 'webm'] as const) {
		const support = VideoEncoder.isConfigSupported({ codec: PROBES[type], width: 800, height: 600 });
		if (
			await support.then(
				({ supported }) => supported,
				() => false
			)
		)
			types.push(type);
	}
	return types;
}

/** Downloads the figure's animation once it is whole. Rejects with `Cancelled` if the signal aborts it. */
export async function saveAnimation(
	figure: Figure,
	stem: string,
	type: AnimationType,
	watch: Watch = {}
): Promise<void> {
	if (figure.isDraft || figure.loaded.isCoarse)
		throw new UserError('This is only a preview so far. Save the animation once the figure is worked out.');
	const blob = await record(await animationOf(figure, watch.signal), type, watch);
	download(blob, `${stem}.${type}`);
}
