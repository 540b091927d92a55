import type { Vec3 } from '../../../math/vec3';
import { HARTREE_IN_KCAL } from '../../../model/units';
import { splitWords } from '../../text/words';
import { coordinateTable, DUMMY, elementOrGhost, GHOST, TRANSLATION } from '../coordinate-table';
import { modeTable, NUMBERED_ROW } from '../mode-table';
import { decimalsIn, firstDecimal, leadingInteger, multiplicityNamedIn, nearInteger } from '../numbers';
import { outputFormat } from '../output-format';
import type { Handler, OutputLog } from '../output-log';

const COORDINATES = coordinateTable({
	x: -3,
	element([, label = ''], lines) {
		if (/^tv$/i.test(label)) return TRANSLATION;
		if (/^xx$/i.test(label)) return DUMMY;
		// Sparkles and capped bonds.
		return /^(?:[+-]+3?|cb)$/i.test(label) ? GHOST : elementOrGhost(label, lines);
	}
});

/** The frequencies stand alone on their line. */
const MODES = modeTable({
	heading: (line) => (/^\s*-?\d*\.\d[\d\s.-]*$/.test(line) ? decimalsIn(line) : undefined),
	row: NUMBERED_ROW,
	end: /MASS-WEIGHTED|DESCRIPTION OF/
});

function scan(log: OutputLog): void {
	// The final heat of formation comes before its geometry.
	let finalHeat: number | undefined;
	// Newer versions leave the translation vectors out of the Cartesian table, and print them before it.
	let vectors: Vec3[] = [];
	let isCartesian = false;
	let vectorCount = 0;
	function setVector(axis: number, components: string): void {
		const [x, y, z] = decimalsIn(components);
		if (axis < 3 && axis <= vectors.length && Number.isFinite(x + y + z))
			vectors = vectors.toSpliced(axis, 1, [x, y, z]);
	}
	let alphaCount = NaN;
	const geometry: Handler = (rest) => {
		if (rest.trim()) return;
		log.addGeometry(COORDINATES);
		if (log.current) log.current.vectors = vectors;
		log.setEnergy(finalHeat ?? NaN);
		finalHeat = undefined;
	};
	log.scan({
		'CALCULATION RESULTS'(_, line) {
			log.leaveGeometry();
			log.state = { charge: 0 };
			log.theory = { method: splitWords(line.replace('CALCULATION RESULTS', ''))[0] };
			vectors = [];
		},
		'*  EPS='(rest) {
			Object.assign(log.theory, { solvent: `ε = ${parseFloat(rest)}`, solventModel: 'COSMO' });
		},
		'NO. OF ALPHA ELECTRONS'(rest) {
			alphaCount = leadingInteger(rest) ?? NaN;
		},
		'NO. OF BETA  ELECTRONS'(rest) {
			log.amend({ multiplicity: nearInteger(Math.abs(alphaCount - (leadingInteger(rest) ?? NaN)) + 1) });
		},
		'(ANGSTROMS)'(rest) {
			isCartesian = rest.includes('(ANGSTROMS)');
			vectorCount = 0;
		},
		' Tv  ': (rest) => isCartesian && !rest.includes('CARTESIAN') && setVector(vectorCount++, rest),
		'  T1 =': (rest) => setVector(0, rest),
		'  T2 =': (rest) => setVector(1, rest),
		'  T3 =': (rest) => setVector(2, rest),
		'CHARGE ON SYSTEM': (rest, line) => line.includes('*') && log.announce({ charge: leadingInteger(rest) }),
		'STATE CALCULATION': (_, line) => log.amend({ multiplicity: multiplicityNamedIn(line) }),
		'  CARTESIAN COORDINATES': geometry,
		'ORIENTATION OF MOLECULE IN FORCE CALCULATION': geometry,
		'HEAT OF FORMATION ='(rest, line) {
			const heat = firstDecimal(rest) / HARTREE_IN_KCAL;
			if (line.includes('FINAL')) finalHeat = heat;
			else if (/^\s*HEAT/.test(line)) log.setEnergy(heat);
		},
		'NORMAL COORDINATE ANALYSIS': () => log.markFrequencies(MODES),
		'EXCESS NUMBER OF OPTIMIZATION CYCLES': log.unconverged,
		'MOPAC DONE': log.finished
	});
	if (finalHeat !== undefined)
		log.warnings.add('The final geometry is not printed as Cartesian coordinates; this is an earlier one.');
}

export const mopacOutput = outputFormat({
	name: 'mopac',
	title: 'MOPAC',
	notes:
		'The first and the final Cartesian geometry, with its cell; frequencies and modes. The energy is the heat of formation, which has the zero-point and thermal energies in it.',
	signature:
		/^ *(?:\*\* +(?:Cite this program as: )?MOPAC ?(?:v?\d|:)|== MOPAC DONE ==|(?:PM[3-7]|AM1|RM1|MNDO)\S* CALCULATION RESULTS)/m,
	scan
});
