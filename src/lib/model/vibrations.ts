/** The result of a frequency calculation, without translations and rotations. */
export interface Vibrations {
	/** The frame whose atoms they move. */
	frame: number;
	/** Where an optimisation went on from that geometry without a new Hessian: the frame at which it ended. */
	finalFrame?: number;
	/** That optimisation sought a minimum, so an imaginary mode is no sign of a transition state. */
	endsInMinimum?: boolean;
	/** In cm⁻¹, imaginary ones negative, in the file's order. */
	frequencies: number[];
	/**
	 * The Cartesian (not mass-weighted) displacement of every atom, as x, y, z in the frame of that geometry and of
	 * unit length overall. Frozen atoms have zeros. It is read on demand, so it can throw a ReadError. Absent when
	 * the file prints no modes.
	 */
	mode?(index: number): Float64Array;
}
