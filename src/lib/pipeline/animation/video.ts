import { toVideo, type VideoType } from '../../export/video';
import { UserError } from '../../model/errors';
import { drawFrame, type DrawableAnimation } from './animation';

export type { VideoType };

/** A video has no transparency, so it always has the background. */
export async function recordVideo(
	animation: DrawableAnimation,
	type: VideoType,
	report: (share: number) => void
): Promise<ArrayBuffer> {
	const { width, height } = animation.camera;
	const { background, gifFps: fps } = animation.settings;
	const count = animation.frames.length;
	const video = await toVideo({ type, width, height, background, fps, count }, (frame) => {
		report(frame / count);
		return drawFrame(animation, frame);
	});
	if (video) return video;
	throw new UserError(
		`This browser cannot encode a ${width} × ${height} px video as .${type}. Try another size, or save a GIF.`
	);
}
