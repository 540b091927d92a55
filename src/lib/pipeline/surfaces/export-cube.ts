import { pointsOf } from '../../fields/sample-grid';
import { runHere, runTask } from '../../fields/tasks';
import { toCube } from '../../formats/write-cube';
import { scale } from '../../math/vec3';
import { UserError } from '../../model/errors';
import { BOHR } from '../../model/units';
import type { ReadingSettings } from '../../settings/table';
import type { InputData } from '../input';
import { structureOf } from '../load';
import { fieldOf, gridsOf } from './surfaces';

/** The chosen field as a cube's text: for ESP the potential, and for NCI the reduced gradient. */
export function cubeOf(dataset: InputData, settings: ReadingSettings): string {
	const structure = structureOf(dataset, settings);
	const field = fieldOf(dataset, structure, settings);
	if (!field)
		throw new UserError('a cube needs a field: choose --mo, --dens, --spin-dens, --esp or --nci-surf');
	const { shape, color } = runHere(gridsOf(field, settings, false));
	if (!field.charges) return toCube(structure, (field.key === 'esp' && color) || shape);
	const points = pointsOf({
		origin: scale(shape.origin, 1 / BOHR),
		step: shape.steps[0][0] / BOHR,
		counts: shape.counts
	});
	return toCube(structure, {
		...shape,
		values: runTask({ kind: 'potential', wavefunction: field.charges, points }),
		title: 'Electrostatic potential'
	});
}
