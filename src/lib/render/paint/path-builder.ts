import type { Painted, Path, PathVerb } from '../types';

/** A 2D or 3D point or vector, of which only x and y are used. */
type Flat = readonly [number, number, ...number[]];

export class PathBuilder {
	private readonly verbs: PathVerb[] = [];
	private readonly coordinates: number[] = [];
	private isPenDown = false;

	/** Starts a subpath, or goes on with a straight line. */
	to(point: Flat): this {
		const last = this.coordinates.length - 2;
		if (
			this.isPenDown &&
			Math.abs(this.coordinates[last] - point[0]) + Math.abs(this.coordinates[last + 1] - point[1]) < 1e-3
		)
			return this;
		this.verbs.push(this.isPenDown ? 'L' : 'M');
		this.coordinates.push(point[0], point[1]);
		this.isPenDown = true;
		return this;
	}

	lift(): this {
		this.isPenDown = false;
		return this;
	}

	/** The points center + u cos θ + v sin θ of an ellipse, from θ = `start` to `end`, in radians. */
	arc(center: Flat, u: Flat, v: Flat, start: number, end: number): this {
		const count = Math.max(1, Math.ceil(Math.abs(end - start) / (Math.PI / 2) - 1e-9));
		const step = (end - start) / count;
		const handle = (4 / 3) * Math.tan(step / 4);
		const point = (angle: number, alongTangent: number): [number, number] => {
			const a = Math.cos(angle) - alongTangent * Math.sin(angle);
			const b = Math.sin(angle) + alongTangent * Math.cos(angle);
			return [center[0] + u[0] * a + v[0] * b, center[1] + u[1] * a + v[1] * b];
		};
		this.to(point(start, 0));
		for (let k = 0; k < count; k++) {
			const end = start + (k + 1) * step;
			this.verbs.push('C');
			for (const at of [point(start + k * step, handle), point(end, -handle), point(end, 0)])
				this.coordinates.push(at[0], at[1]);
		}
		return this;
	}

	close(): this {
		this.verbs.push('Z');
		return this.lift();
	}

	painted(paint: Painted): Path {
		return { kind: 'path', verbs: this.verbs, coordinates: this.coordinates, ...paint };
	}
}
