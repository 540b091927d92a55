import type { Steps } from '../../fields/tasks';
import type { Vec3 } from '../../math/vec3';
import type { Grid } from '../../model/grid';
import type { SurfaceKind } from '../../model/surface';
import type { Wavefunction } from '../../model/wavefunction';
import type { SURFACE_KEYS } from '../../options/groups/surfaces';

export type SurfaceKey = (typeof SURFACE_KEYS)[number];

export const KIND_OF_KEY: Record<SurfaceKey, SurfaceKind> = {
	mo: 'orbital',
	dens: 'density',
	spinDens: 'spin',
	esp: 'esp',
	nciSurf: 'nci'
};

/** The field whose level makes a surface, and the one that colours it. */
export interface Grids {
	shape: Grid;
	color?: Grid;
}

/** What a surface is made from: cubes, a wavefunction, or atoms alone. */
export interface Field {
	key: SurfaceKey;
	/** Tells it from the file's other fields. */
	id: string;
	/** Of NCI: the shape is δg, and not the reduced gradient. */
	isDeltaG?: boolean;
	/** Worth a coarse preview. */
	isSlow?: boolean;
	/** Its potential colours the surface. */
	charges?: Wavefunction;
	warnings: string[];
	/** Grids that hold the whole surface at this isovalue, where the field can choose them. */
	gridsFor(iso: number, isCoarse: boolean): Grids | Steps<Grids>;
	/** The point is in Å. NaN where the field is not known. */
	valueAt(point: Vec3): number;
}
