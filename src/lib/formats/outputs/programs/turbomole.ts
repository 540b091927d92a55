import { scale, type Vec3 } from '../../../math/vec3';
import { BOHR } from '../../../model/units';
import type { Lines } from '../../text/lines';
import { splitWords } from '../../text/words';
import { coordinateTable, GHOST } from '../coordinate-table';
import { basisOfAll, STAGE } from '../energies';
import { frequenciesAfter, modeTable, withZerosRigid } from '../mode-table';
import { decimalsIn, firstDecimal, nearInteger } from '../numbers';
import { outputFormat } from '../output-format';
import type { OutputLog } from '../output-log';

/** After the symbol come, in some versions, a count of shells, and then the nuclear charge. */
const COORDINATES = coordinateTable({
	x: 0,
	unit: BOHR,
	element([, , , symbol, ...others], lines) {
		const charge = others.find((word) => word.includes('.'));
		return symbol === 'q' || Number(charge) === 0 ? GHOST : lines.element(symbol);
	}
});

const MODES = withZerosRigid(
	modeTable({
		heading: frequenciesAfter(/^\s*frequency(?= +i?\d*\.)/),
		row: /^\s*(?:\d+\s+[a-z]+\s+x|[yz]) +-?\d*\.\d/
	})
);

/** Rows of a, b or c, as many as there are periodic directions. */
function readVectors(lines: Lines): Vec3[] {
	const vectors: Vec3[] = [];
	while (/^\s*[abc] /.test(lines.peek() ?? '')) {
		const [x, y, z] = decimalsIn(lines.next() ?? '');
		vectors.push(scale([x, y, z], BOHR));
	}
	return vectors;
}

function readBasis(lines: Lines): string {
	const names: string[] = [];
	lines.skip(1);
	while (lines.peek()?.includes('[')) names.push(splitWords(lines.next() ?? '')[4]);
	return basisOfAll(names);
}

function scan(log: OutputLog): void {
	let hasBasis = false;
	log.scan({
		': TURBOMOLE'(_, line) {
			hasBasis = false;
			log.theory = /dscf|ridft/.test(line) ? { method: 'HF' } : {};
		},
		'  atomic coordinates  ': () => log.addGeometry(COORDINATES),
		'Direct space cell vectors (au)'() {
			const vectors = readVectors(log.lines);
			if (!vectors.length || !vectors.flat().every(Number.isFinite))
				log.warnings.add('The cell could not be read and was left out.');
			else if (log.current) log.current.vectors = vectors;
		},
		'EMBEDDING IN PERIODIC POINT CHARGES': () =>
			log.warnings.add(
				'The cluster is embedded in periodic point charges; they and their cell were left out.'
			),
		// The tables of auxiliary basis sets look the same.
		'prim   cont   basis'() {
			if (!hasBasis) log.theory.basis = readBasis(log.lines);
			hasBasis = true;
		},
		'  density functional'(rest) {
			if (rest.trim()) return;
			// As "B-P86 functional" or "Becke-3-Parameter hybrid functional: B3-LYP".
			const title = log.preview(2).split('\n')[1] ?? '';
			log.theory.method = splitWords(title.slice(title.indexOf(':') + 1))[0] ?? 'DFT';
		},
		'|  total energy      =': log.energy(),
		'*    SCF-energy  ': log.energy(),
		'FINAL ENERGIES': () => log.setEnergy(firstDecimal(/TOTAL ENERGY(.*)/.exec(log.preview(12))?.[1] ?? '')),
		'Final MP2 energy': log.energy(STAGE.mp2),
		'Final CC2 energy': log.energy({ ...STAGE.mp3, method: 'CC2' }),
		'Final CCSD energy': log.energy(STAGE.ccsd),
		'Final CCSD(T) energy': log.energy(STAGE.triples),
		'zero point VIBRATIONAL energy': (rest) => log.setCorrection('zeroPoint', firstDecimal(rest)),
		'molecular charge           :': (rest) => log.amend({ charge: nearInteger(firstDecimal(rest)) }),
		// The electrostatic moments start with the nuclear, electronic and total charge, and any excess of alpha spin.
		'elec       ->  total'() {
			const [, , charge, unpaired] = decimalsIn(log.preview(5));
			log.amend({ charge: nearInteger(charge), multiplicity: nearInteger(Math.abs(unpaired) + 1) });
		},
		'NORMAL MODES and VIBRATIONAL FREQUENCIES': () => log.markFrequencies(MODES),
		': all done': log.finished,
		'ended abnormally': log.failed
	});
}

export const turbomoleOutput = outputFormat({
	name: 'turbomole',
	title: 'Turbomole',
	notes:
		'The output of dscf, ridft, riper, grad, aoforce and the like, and `job.last`: geometries, cells, energies, the zero-point energy, frequencies and modes. The multiplicity is read where an unrestricted SCF prints it.',
	extensions: ['last'],
	signature: /\) *: TURBOMOLE (?:rev\. )?V?\d|^ *atomic coordinates +atom +(?:shells +)?charge/m,
	scan
});
