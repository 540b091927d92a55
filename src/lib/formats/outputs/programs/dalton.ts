import { BOHR } from '../../../model/units';
import { splitWords } from '../../text/words';
import { coordinateTable, elementAmong, type TableLayout } from '../coordinate-table';
import { STAGE } from '../energies';
import { firstDecimal, leadingInteger } from '../numbers';
import { outputFormat } from '../output-format';
import type { Handler, OutputLog } from '../output-log';

function scan(log: OutputLog): void {
	// Labels are free text; each type of atom has its nuclear charge.
	const elements = new Set<number>();
	const rows: TableLayout = {
		x: -3,
		unit: BOHR,
		element: ([label], lines) => elementAmong(elements, label, lines)
	};
	const plain = coordinateTable(rows);
	/** Rows such as "H  / 1 :  4  x  0.00  5  y  1.43  6  z  1.11". */
	const numbered = coordinateTable({
		...rows,
		split: (line) => splitWords(line.replace(/:|\b\d+ +[xyz] /g, ' '))
	});
	let scfEnergy = NaN;
	const step: Handler = (rest) => /^(?:au|bohr)\)/.test(rest) && log.addGeometry(plain);
	log.scan({
		'  Nuclear charge:': (rest) => elements.add(leadingInteger(rest) ?? 0),
		'Cartesian Coordinates (a.u.)': () => log.addGeometry(numbered),
		'Next geometry (': step,
		'Final geometry (': step,
		// It stands among the results, and repeats any geometry that was printed before.
		'Molecular geometry (au)'() {
			if (log.current) return;
			log.addGeometry(plain);
			log.setEnergy(scfEnergy);
		},
		'Total charge of the molecule': (rest) => log.amend({ charge: leadingInteger(rest) }),
		'Spin multiplicity:': (rest) => log.amend({ multiplicity: leadingInteger(rest) }),
		'Basis set used is': log.names('basis', /(?<=")[^"]+/),
		'This is a DFT calculation of type:': log.names('method'),
		' energy:  '(rest, line) {
			const method = /^@? +Final (\S+)/.exec(line)?.[1];
			if (!method) return;
			if (method !== 'DFT' || !log.theory.method) log.theory.method = method;
			scfEnergy = firstDecimal(rest);
			log.setEnergy(scfEnergy);
		},
		'= MP2 second order energy': log.energy(STAGE.mp2),
		'Total CCSD  energy:': log.energy(STAGE.ccsd),
		'Total energy CCSD(T):': log.energy(STAGE.triples),
		'Total wall time used in DALTON': log.finished,
		'SEVERE ERROR': log.failed
	});
}

export const daltonOutput = outputFormat({
	name: 'dalton',
	title: 'DALTON',
	notes:
		'Geometries, energies, charge and multiplicity. Atom labels must start with their element’s symbol. Frequencies are not read.',
	signature: /\* (?:Dalton|DALTON) - An [Ee]lectronic [Ss]tructure [Pp]rogram|Total wall time used in DALTON/,
	scan
});
