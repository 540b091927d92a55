import type { Animation } from '$lib/pipeline/animation/animation';

/** The animation on the stage, and the place in it. */
export class Player {
	animation = $state.raw<Animation>();
	frame = $state(0);
	isPlaying = $state(false);

	private hasStarted = false;

	show(animation: Animation | undefined): void {
		if (!this.hasStarted) this.isPlaying = !matchMedia('(prefers-reduced-motion: reduce)').matches;
		this.hasStarted = animation !== undefined;
		if (animation?.frames.length !== this.animation?.frames.length) this.frame = 0;
		this.animation = animation;
	}

	/** Takes the animation off until the next is ready, when it would contradict what the user has just done. */
	withdraw(): void {
		this.animation = undefined;
	}

	seek(frame: number): void {
		this.isPlaying = false;
		this.frame = frame;
	}

	/** Goes by the clock, so a slow figure skips frames and keeps its pace. Returns the way to stop. */
	run({ frames, settings }: Animation): () => void {
		const [start, first] = [performance.now(), this.frame];
		const tick = (): void => {
			const elapsed = Math.floor(((performance.now() - start) * settings.gifFps) / 1000);
			this.frame = (first + elapsed) % frames.length;
			request = requestAnimationFrame(tick);
		};
		let request = requestAnimationFrame(tick);
		return () => cancelAnimationFrame(request);
	}
}
