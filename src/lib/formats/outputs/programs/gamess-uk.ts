import { BOHR } from '../../../model/units';
import { splitWords } from '../../text/words';
import { coordinateTable, elementOfNucleus } from '../coordinate-table';
import { leadingInteger } from '../numbers';
import { outputFormat } from '../output-format';
import type { OutputLog } from '../output-log';

/** A box of asterisks, in which each atom is followed by its shells. */
const BOXED = coordinateTable({
	x: 3,
	unit: BOHR,
	filler: /^\s*\*[^.]*\*\s*$/,
	element: (words, lines) => elementOfNucleus(words[1], words[2], lines)
});
const STEP = coordinateTable({
	x: 0,
	unit: BOHR,
	element: (words, lines) => elementOfNucleus(words[4] ?? '', words[3], lines)
});
const CARTESIAN_STEP = coordinateTable({
	x: 2,
	unit: BOHR,
	// Some versions number the rows.
	split: (line) => splitWords(line.replace(/^\s*\d+ /, '')),
	element: ([label, charge], lines) => elementOfNucleus(label, charge, lines)
});

function scan(log: OutputLog): void {
	log.scan({
		'*     atom   atomic  ': () => log.addGeometry(BOXED),
		' chg  tag': () => log.addGeometry(STEP),
		'atom     znuc       x': () => log.addGeometry(CARTESIAN_STEP),
		'charge of molecule': (rest) => log.amend({ charge: leadingInteger(rest) }),
		'state multiplicity': (rest) => log.amend({ multiplicity: leadingInteger(rest) }),
		'* basis selected is': log.names('basis', /(?<= )\S+(?= +\*\s*$)/),
		'total energy   ': log.energy(),
		'end of  G A M E S S': log.finished,
		'end of G A M E S S': log.finished
	});
}

export const gamessUkOutput = outputFormat({
	name: 'gamess-uk',
	title: 'GAMESS-UK',
	notes: 'Geometries, SCF energies, charge and multiplicity. Frequencies are not read.',
	signature: /G A M E S S - U K|\*\*\*\* +GAMESS-UK |^ *\* +atom +atomic +coordinates +number of/m,
	scan
});
