import { BOHR } from '../../../model/units';
import { coordinateTable, GHOST } from '../coordinate-table';
import { STAGE } from '../energies';
import { isSameShape } from '../geometry';
import { firstDecimal, leadingInteger } from '../numbers';
import { outputFormat } from '../output-format';
import type { OutputLog } from '../output-log';

const COORDINATES = coordinateTable({
	x: 2,
	unit: BOHR,
	element: ([symbol, number], lines) => (/^(?:X|GH)$/i.test(symbol) ? GHOST : lines.element(number))
});

/** A job on one atom has no such table, but lists its only kind of atom as "C #1 x y z". */
const LONE_ATOM = coordinateTable({ x: -3, unit: BOHR, element: ([label], lines) => lines.element(label) });

/** The displacements of a numerical Hessian follow the geometry itself, whose energy comes when it is printed again. */
function keepUndisplaced(log: OutputLog): void {
	const [first, ...others] = log.geometries;
	if (!others.length) return;
	const centres = log.centres(first);
	const again = others.findLast(
		(other) => !Number.isNaN(other.energy) && isSameShape(centres, log.centres(other))
	);
	log.geometries.splice(0, Infinity, again ?? { ...first, energy: NaN, levelOfTheory: undefined });
}

function scan(log: OutputLog): void {
	let isLoneAtom = false;
	let hasDisplacements = false;
	log.scan({
		' entries found in Z-matrix'(_, line) {
			isLoneAtom = leadingInteger(line) === 1;
		},
		'NUCLEAR COORDINATES (IN A.U.) ARE': () => isLoneAtom && log.addGeometry(LONE_ATOM),
		' IVIB '(rest) {
			hasDisplacements = rest.includes('FINDIF');
		},
		' IBASIS ': log.names('basis'),
		' ICLLVL ': log.names('method'),
		ICHRGE: (rest) => log.announce({ charge: leadingInteger(rest) }),
		IMULTP: (rest) => log.announce({ multiplicity: leadingInteger(rest) }),
		'Coordinates (in bohr)': (_, line) => line.includes('Z-matrix') && log.addGeometry(COORDINATES),
		'E(SCF)=': log.energy({ ...STAGE.scf, method: 'SCF' }),
		'The final electronic energy is': (rest) =>
			log.setEnergy(firstDecimal(rest), { ...STAGE.total, method: log.theory.method }),
		'This computation required': log.finished
	});
	if (hasDisplacements) keepUndisplaced(log);
}

export const cfourOutput = outputFormat({
	name: 'cfour',
	title: 'CFOUR',
	notes:
		'Geometries, without the displacements of a numerical Hessian, with energies, charge and multiplicity. Frequencies are not read.',
	extensions: ['c4'],
	signature:
		/CFOUR Coupled-Cluster techniques|^ *(?:CFOUR Control Parameters|Coordinates used in calculation \(QCOMP\))/m,
	scan
});
