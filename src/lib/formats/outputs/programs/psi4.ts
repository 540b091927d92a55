import { centroid, distance } from '../../../math/vec3';
import { ATMOSPHERE } from '../../../model/units';
import { splitWords } from '../../text/words';
import { elementOrGhost, isAtom, tableByUnit } from '../coordinate-table';
import { STAGE } from '../energies';
import { frequenciesAfter, modeTable } from '../mode-table';
import { decimalsIn, firstDecimal, leadingInteger } from '../numbers';
import { outputFormat } from '../output-format';
import type { Handler, OutputLog } from '../output-log';

const coordinates = tableByUnit({ x: 1, element: ([label], lines) => elementOrGhost(label, lines) });

const MOST_CBS_LINES = 80;

const MODES = modeTable({
	heading: frequenciesAfter(/^\s*Freq \[cm\^-1\]/),
	row: /^\s*\d+\s+[A-Za-z]\S*\s+-?\d*\.\d/,
	rowPerAtom: true
});

/** Versions differ in whether the undisplaced geometry comes first or last, but it is always in the middle. */
function keepUndisplaced(log: OutputLog, from: number): void {
	const displaced = log.geometries.slice(from);
	const tables = displaced.map((geometry) => log.centres(geometry).map(({ position }) => position));
	if (tables.length < 2 || tables.some(({ length }) => length !== tables[0].length)) return;
	const mean = tables[0].map((_, atom) => centroid(tables.map((points) => points[atom])));
	const offsets = tables.map((points) =>
		points.reduce((sum, point, atom) => sum + distance(point, mean[atom]) ** 2, 0)
	);
	const least = offsets.reduce((a, b) => Math.min(a, b));
	const central = displaced.filter((_, k) => offsets[k] <= least + 1e-12);
	log.geometries.length = from;
	for (const geometry of central) log.geometries.push(geometry);
}

/** A many-body expansion computes every set of fragments. */
function keepLargest(log: OutputLog, from: number): void {
	const complexes = log.geometries.splice(from);
	const sizes = complexes.map((geometry) => log.centres(geometry).filter(isAtom).length);
	const largest = sizes.reduce((a, b) => Math.max(a, b), 0);
	for (const [k, geometry] of complexes.entries()) if (sizes[k] === largest) log.geometries.push(geometry);
}

function scan(log: OutputLog): void {
	let firstComplex: number | undefined;
	const thermal =
		(key: 'enthalpy' | 'gibbs'): Handler =>
		(rest) => {
			const [temperature, total] = decimalsIn(rest);
			log.setThermochemistry({ temperature, [key]: total });
		};
	let firstDisplaced: number | undefined;
	const endDisplacements: Handler = () => {
		if (firstDisplaced !== undefined) keepUndisplaced(log, firstDisplaced);
		firstDisplaced = undefined;
	};
	log.scan({
		'Geometry (in '(rest) {
			const state = /charge = (\S+), multiplicity = (\S+):/.exec(rest);
			// The summary of an optimisation may be a Z-matrix; it repeats the last step.
			if (!state || splitWords(log.preview(2)).length < 4) return;
			log.announce({ charge: leadingInteger(state[1]), multiplicity: leadingInteger(state[2]) });
			log.addGeometry(coordinates(rest));
		},
		'Using finite-differences of'() {
			firstDisplaced ??= log.geometries.length;
		},
		'Computing gradient from energies': endDisplacements,
		'Computing second-derivative from': endDisplacements,
		'N-Body: Computing complex'() {
			firstComplex ??= log.geometries.length;
		},
		') energies <=='() {
			if (firstComplex !== undefined) keepLargest(log, firstComplex);
			firstComplex = undefined;
		},
		'  Basis Set:'(rest) {
			if (!/AUX|FIT|-RI\b/i.test(rest)) log.theory.basis = rest.trim();
		},
		'HF Reference'() {
			log.theory.method = 'HF';
		},
		'Composite Functional:': log.names('method'),
		'PCM Polarization Energy'() {
			log.theory.solventModel = 'PCM';
		},
		'  Total Energy =': log.energy(),
		'double-hybrid DFT total energy': (rest) =>
			log.setEnergy(firstDecimal(rest), { ...STAGE.total, method: log.theory.method }),
		'Total Energy              =': log.energy(STAGE.mp2),
		'* MP2 total energy': log.energy(STAGE.mp2),
		'MP2 Total Energy (a.u.)': (rest, line) =>
			/^\s*(?:DF-)?MP2/.test(line) && log.energy(STAGE.mp2)(rest, line),
		'Total CI energy =': log.energy({ ...STAGE.ccsd, method: 'CI' }),
		'* CCSD total energy': log.energy(STAGE.ccsd),
		'* CCSD(T) total energy': log.energy(STAGE.triples),
		'CBS Results:'(rest) {
			const method = /[^\s/]\S*/.exec(rest)?.[0] ?? 'CBS';
			const total = /total +CBS(.*)/.exec(log.preview(MOST_CBS_LINES))?.[1] ?? '';
			log.theory.basis = undefined;
			log.setEnergy(firstDecimal(total), { ...STAGE.total, method });
		},
		'Electronic energy at well bottom': log.energy(STAGE.summary),
		' [u], P =': (rest) => log.setThermochemistry({ pressure: firstDecimal(rest) / ATMOSPHERE }),
		'Total ZPE, ': log.thermal('zeroPoint'),
		'Total E_0, ': log.thermal('zeroPoint'),
		'Total H, ': thermal('enthalpy'),
		'Total G, ': thermal('gibbs'),
		'==> Harmonic Vibrational Analysis': endDisplacements,
		'post-proj  all modes'() {
			while (/^\s*'/.test(log.lines.peek() ?? '')) log.lines.skip(1);
			log.markFrequencies(MODES);
		},
		'Could not converge geometry optimization': log.unconverged,
		'exiting successfully': log.finished,
		'encountered an error': log.failed
	});
}

export const psi4Output = outputFormat({
	name: 'psi4',
	title: 'Psi4',
	notes:
		'Every geometry and its energy, without finite displacements or the fragments of a many-body job; thermochemistry, frequencies and modes from version 1.2 on.',
	extensions: ['dat'],
	signature: /^ *(?:P(?:si|SI)4: An Open-Source Ab Initio|Geometry \(in \w+\), charge = )/m,
	scan
});
