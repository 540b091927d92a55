import { HARTREE_IN_KCAL } from '../../../model/units';
import { splitWords } from '../../text/words';
import { elementOrGhost, tableByUnit } from '../coordinate-table';
import { STAGE } from '../energies';
import { decimalsIn, firstDecimal, leadingInteger } from '../numbers';
import { outputFormat } from '../output-format';
import type { OutputLog } from '../output-log';

const coordinates = tableByUnit({ x: 1, element: ([label], lines) => elementOrGhost(label, lines) });

function scan(log: OutputLog): void {
	log.scan({
		'net molecular charge:': (rest) => log.announce({ charge: leadingInteger(rest) }),
		'  multiplicity:': (rest) => log.announce({ multiplicity: leadingInteger(rest) }),
		' geometry:'(_, line) {
			if (/^\s*(?:Input|Symmetrized|new|final) geometry:\s*$/.test(line))
				log.addGeometry(coordinates(log.preview(1)));
		},
		'  basis set:': log.names('basis'),
		'SCFE: SCF energy:'(rest) {
			log.theory.method = /^ *DFT\((\S+)\)/.exec(rest)?.[1] ?? splitWords(rest)[0];
			log.setEnergy(decimalsIn(rest).at(-1) ?? NaN);
		},
		'Solution phase energy': log.energy(STAGE.correctedScf),
		'Thermochemical properties at': log.thermal('pressure'),
		' T = ': (rest) => /^[\s\d.]+K/.test(rest) && log.setThermochemistry({ temperature: firstDecimal(rest) }),
		'The zero point energy (ZPE):': (rest) =>
			log.setCorrection('zeroPoint', firstDecimal(rest) / HARTREE_IN_KCAL),
		'Total enthalpy, Htot': log.thermal('enthalpy'),
		'Total Gibbs free energy, Gtot': log.thermal('gibbs'),
		' completed on ': log.finished
	});
}

export const jaguarOutput = outputFormat({
	name: 'jaguar',
	title: 'Jaguar',
	notes: 'Geometries, SCF energies, thermochemistry, charge and multiplicity. Frequencies are not read.',
	signature: /^ *(?:\| +Jaguar version \d|SCFE: SCF energy:)/m,
	scan
});
