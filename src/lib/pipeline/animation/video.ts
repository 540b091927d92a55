import { toVideo, type VideoType } from '../../export/video';
import { UserError } from '../../model/errors';
import { drawFrame, type LoadedFilm } from './film';

export type { VideoType };

/** A video has no transparency, so it always has the background. */
export async function recordVideo(
	film: LoadedFilm,
	type: VideoType,
	report: (share: number) => void
): Promise<ArrayBuffer> {
	const { width, height } = film.camera;
	const { background, gifFps: fps } = film.settings;
	const count = film.frames.length;
	const video = await toVideo({ type, width, height, background, fps, count }, (frame) => {
		report(frame / count);
		return drawFrame(film, frame);
	});
	if (video) return video;
	throw new UserError(
		`This browser cannot encode a ${width} × ${height} px video as .${type}. Try another size, or save a GIF.`
	);
}
