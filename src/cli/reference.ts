// --ref with a file that is absent saves the view there, for the figures that follow.
import { existsSync } from 'node:fs';
import { toXyz } from '../lib/formats/write-xyz';
import { apply, mapRows } from '../lib/math/mat3';
import { unpackPoints, type Vec3 } from '../lib/math/vec3';
import { compose } from '../lib/pipeline/compose';
import type { Loaded } from '../lib/pipeline/loaded';
import type { Settings } from '../lib/settings/table';
import { writeAtomically } from './files';
import { say } from './messages';
import { typeOf } from './outputs';

export function referenceToSave(ref = 'none'): string | undefined {
	return typeOf(ref) === '.xyz' && !existsSync(ref) ? ref : undefined;
}

export async function saveReference(path: string, { molecule }: Loaded, settings: Settings): Promise<void> {
	const { rotation } = (await compose(molecule, settings)).camera;
	const turn = (point: Vec3): Vec3 => apply(rotation, point);
	const positions = Float64Array.from(unpackPoints(molecule.positions).flatMap(turn));
	writeAtomically(
		path,
		toXyz({ ...molecule, positions, cell: molecule.cell && mapRows(molecule.cell, turn) })
	);
	say(`wrote ${path}, the reference for this view`);
}
