import { BOHR } from '../../../model/units';
import {
	coordinateTable,
	elementOrGhost,
	tableByUnit,
	TRANSLATION,
	type CoordinateTable,
	type TableLayout
} from '../coordinate-table';
import { STAGE } from '../energies';
import { leadingInteger } from '../numbers';
import { outputFormat } from '../output-format';
import type { OutputLog } from '../output-log';

const ROWS: TableLayout = { x: 2, element: (words, lines) => elementOrGhost(words[1], lines) };
const START = coordinateTable(ROWS);
/** It has each position in bohr and then in Å. */
const STEP = coordinateTable({ ...ROWS, x: 5 });
const amsAtoms = tableByUnit(ROWS);

function amsSystem(heading: string): CoordinateTable {
	const atoms = amsAtoms(heading);
	return {
		inBohr: atoms.inBohr,
		read(lines) {
			const centres = atoms.read(lines);
			const next = lines.next() ?? '';
			if (!next.includes('Lattice vectors')) return centres;
			const unit = next.includes('bohr') ? BOHR : 1;
			return centres.concat(coordinateTable({ x: 1, unit, element: () => TRANSLATION }).read(lines));
		}
	};
}

function scan(log: OutputLog): void {
	// Under the AMS driver, the engine's own tables repeat its geometry in another order, or are of fragments.
	let isAms = false;
	log.scan({
		'Index Symbol   x ('(rest) {
			if (!isAms) log.geometries.length = 0;
			isAms = true;
			log.announce({ charge: 0 });
			log.addGeometry(amsSystem(rest));
		},
		' ATOMS': (_, line) =>
			!isAms && line.trim() === 'ATOMS' && /^\s*=+\s+X Y Z/.test(log.preview(1)) && log.addGeometry(START),
		'Coordinates (Cartesian)': () => isAms || log.addGeometry(STEP),
		'Total System Charge': (rest) => log.amend({ charge: leadingInteger(rest) }),
		// Lines that start with a date are a copy of the log file, which covers earlier runs too.
		'Net Charge:': (rest, line) => isAms || line.includes('<') || log.amend({ charge: leadingInteger(rest) }),
		'Spin polar:'(rest, line) {
			const unpaired = leadingInteger(rest);
			if (unpaired !== undefined && !line.includes('<')) log.amend({ multiplicity: Math.abs(unpaired) + 1 });
		},
		'current energy': (rest, line) => line.includes('<') || log.energy()(rest, line),
		'Total Bonding Energy:': log.energy(),
		'Energy (hartree)': log.energy(STAGE.total),
		'GEOMETRY DID NOT CONVERGE': log.unconverged,
		'NORMAL TERMINATION': log.finished
	});
}

export const adfOutput = outputFormat({
	name: 'adf',
	title: 'ADF or AMS',
	notes:
		'Geometries, charge and spin, and the lattice of an AMS job. ADF’s energy is the bonding energy. Frequencies are not read.',
	extensions: ['adfout'],
	signature: /^ *(?:\* +Amsterdam (?:Density Functional|Modeling Suite)|Index Symbol {3}x \()/m,
	scan
});
