import { splitWords } from '../../text/words';
import { coordinateTable, DUMMY, GHOST, TRANSLATION } from '../coordinate-table';
import { levelOf, STAGE, type Stage } from '../energies';
import type { Geometry, Goal } from '../geometry';
import { frequenciesAfter, modeTable, type ModeLayout } from '../mode-table';
import { decimalsIn, firstDecimal, leadingInteger } from '../numbers';
import { outputFormat } from '../output-format';
import { type Handler, type OutputLog } from '../output-log';

const NON_ATOMS = new Map([
	['0', GHOST],
	['-1', DUMMY],
	['-2', TRANSLATION]
]);
/** The "atomic type" of an atom written as O-Bq. */
const GHOST_TYPE = '1000';

/** Rows of centre number, atomic number, atomic type (not in Gaussian 94), x, y, z. */
export const ORIENTATION = coordinateTable({
	x: -3,
	end: /^\s*---/,
	split: (line) => splitWords(line.replace(/(?<=\d)-/g, ' -')),
	element(words, lines) {
		if (words.length < 5 || words.length > 6) lines.fail('a row of the geometry should have 6 numbers');
		return NON_ATOMS.get(words[1]) ?? (words[2] === GHOST_TYPE ? GHOST : lines.element(words[1]));
	}
});

export const MODE_LAYOUT: ModeLayout = {
	heading: frequenciesAfter(/^\s*Frequencies --(?!-)/),
	row: /^\s*\d+\s+\d+\s+-?\d*\.\d/,
	rowPerAtom: true
};

const MOST_ROUTE_LINES = 12;

const MODES = modeTable({ ...MODE_LAYOUT, placeOf: (row) => parseInt(row) - 1 });

/** freq=HPModes prints this table ahead of the usual one. Its rows start with the axis and the atom. */
const PRECISE_MODES = modeTable({
	heading: frequenciesAfter(/^\s*Frequencies ---/),
	row: /^\s*[123]\s+\d+\s+\d+\s+-?\d*\.\d/,
	placeOf(row) {
		const [axis, atom] = splitWords(row).map(Number);
		return 3 * (atom - 1) + axis - 1;
	}
});

/** The route is wrapped in mid-word, between two rules. */
function readRoute(firstLine: string, log: OutputLog): string | undefined {
	const rows = log.preview(MOST_ROUTE_LINES).split('\n');
	const end = rows.findIndex((row) => /^ -+$/.test(row));
	if (end < 0) return undefined;
	return [firstLine, ...rows.slice(0, end)].map((row) => row.slice(1)).join('');
}

function goalOf(route: string): Goal | undefined {
	if (/\b(?:irc|ircmax|scan|bomd|admp)\b/i.test(route)) return 'path';
	if (!/\b[fp]?opt/i.test(route)) return undefined;
	return /\b(?:ts|qst[23]|saddle)\b/i.test(route) ? 'saddle' : 'minimum';
}

/** From the name in "E(UB3LYP)", without its mark of spin. O3LYP, OLYP and OPBE keep their O. */
const methodIn = (text: string): string | undefined =>
	/E\((?:RO(?!3LYP|LYP|PBE\))|R|U)?([^\s()]+)\)/.exec(text)?.[1].replace('B+HF-LYP', 'B3LYP');

function scan(log: OutputLog): void {
	let route = '';
	let zeroPointCorrection = NaN;
	let composite: string | undefined;
	let inputOrientation: Geometry | undefined;
	let isLayered = false;

	// Where there is a standard orientation, modes and dipoles refer to it.
	function orientation(isStandard: boolean): void {
		if (inputOrientation && isStandard && Number.isNaN(inputOrientation.energy)) log.geometries.pop();
		log.addGeometry(ORIENTATION);
		inputOrientation = isStandard ? undefined : log.current;
	}
	// The first analysis is of the whole system at rest. ONIOM prints one for each layer instead.
	const charges: Handler = (rest) => {
		if (!isLayered && !log.current?.chargesOffset && /^(?: and spin densities)?:/.test(rest))
			log.markCharges();
	};
	const dipole: Handler = (_, line) => {
		if (isLayered ? line.includes('ONIOM') : !log.current?.dipole) log.setDipole(log.lines.peek() ?? '');
	};
	const afterEquals = (rest: string): number => firstDecimal(rest.slice(rest.lastIndexOf('=') + 1));
	const named = (stage: Stage, method: string | undefined): Stage => ({ ...stage, method });
	const correlated =
		(stage: Stage): Handler =>
		(rest) =>
			log.setEnergy(
				firstDecimal(rest),
				named(stage, /\bqcisd/i.test(route) ? stage.method?.replace('CC', 'QCI') : stage.method)
			);
	/** CBS, Gn and W1 end with their own totals. G2 prints those of G1 and G2MP2 too. */
	function compositeResult(rest: string, line: string): void {
		const [name] = splitWords(line.slice(0, line.indexOf('(0 K)')));
		if (
			!name ||
			(composite &&
				!route
					.toUpperCase()
					.split(/[\s#]+/)
					.includes(name))
		)
			return;
		composite = name;
		const zeroPoint = firstDecimal(rest);
		const [enthalpy, gibbs] = decimalsIn(log.preview(1));
		if (log.current) log.current.rank = 0;
		log.theory.basis = undefined;
		log.setEnergy(zeroPoint - zeroPointCorrection, named(STAGE.total, name));
		log.setThermochemistry({ zeroPoint, enthalpy, gibbs });
	}

	log.scan({
		' #'(_, line) {
			const text = line.startsWith(' #') ? readRoute(line, log) : undefined;
			// The later steps of a job have routes that Gaussian wrote, and that leave out its settings.
			if (!text || /^#\w Geom=AllCheck Guess=\w+ SCRF=Check/.test(text)) return;
			route = text;
			composite = undefined;
			log.goal = goalOf(route) ?? log.goal;
			const dispersion = /\bemp\w*[=( ]+g(d\w+)/i.exec(route)?.[1].toUpperCase();
			log.theory = { basis: /\bch(?:ec)?kbas/i.test(route) ? log.theory.basis : undefined, dispersion };
		},
		// Semi-empirical methods have a basis of their own.
		'Standard basis:': log.names('basis', /(?<= )(?!VSTO)[^\s(]\S*(?= \()/),
		'General basis read from cards'() {
			log.theory.basis = 'Gen';
		},
		' Model                :': log.names('solventModel', /[\w-]+/),
		' Atomic radii         : SMD'() {
			log.theory.solventModel = 'SMD';
		},
		' Solvent              :': log.names('solvent', /\S.{0,60}?(?=, +Eps)/),
		' orientation:'(_, line) {
			const kind = /^\s*(Input|Z-Matrix|Standard) orientation:\s*$/.exec(line)?.[1];
			if (kind) orientation(kind === 'Standard');
		},
		'Multiplicity ='(rest, line) {
			const charge = /^\s*Charge\s*=(.*?)Multiplicity/.exec(line)?.[1];
			if (!charge || /fragment|(?:model|mid)\s+system/.test(rest)) return;
			log.announce({ charge: leadingInteger(charge), multiplicity: leadingInteger(rest) });
			isLayered = /real\s+system/.test(rest);
			inputOrientation = undefined;
			log.ending = 'none';
		},
		'SCF Done:'(rest) {
			log.theory.method = methodIn(rest);
			log.setEnergy(afterEquals(rest));
		},
		' NIter=': (_, line) => log.setEnergy(firstDecimal(line)),
		' E2(': (rest) => /^\S+\) =.* E\(/.test(rest) && log.setEnergy(afterEquals(rest), STAGE.correctedScf),
		' EUMP2 =': log.energy(STAGE.mp2),
		' E(MP2)=': log.energy(STAGE.mp2),
		' EUMP3=': log.energy(STAGE.mp3),
		' UMP4(SDQ)=': log.energy(STAGE.mp4sdq),
		' UMP4(SDTQ)=': log.energy(STAGE.mp4),
		'Wavefunction amplitudes converged. E(Corr)': correlated(STAGE.ccsd),
		'Wavefunction amplitudes converged. E(CI)': log.energy(named(STAGE.ccsd, 'CISD')),
		' CCSD(T)= ': log.energy(STAGE.triples),
		' QCISD(T)= ': correlated(STAGE.triples),
		'Total Energy, E('(rest) {
			const level = levelOf(log.theory)?.method ?? 'HF';
			const method = rest.startsWith('EOM')
				? 'EOM-CCSD'
				: level === 'HF' && rest.startsWith('CIS')
					? 'CIS'
					: `TD-${level}`;
			log.setEnergy(afterEquals(rest), named(STAGE.triples, method));
		},
		'extrapolated energy'(rest) {
			log.theory.basis = undefined;
			log.setEnergy(firstDecimal(rest), named(STAGE.total, /oniom\S{0,70}/i.exec(route)?.[0] ?? 'ONIOM'));
		},
		'corrected energy =': log.energy(STAGE.total),
		' Temperature ': (rest) => rest.includes('Kelvin.') && log.conditions(rest, rest),
		'Sum of electronic and zero-point Energies=': log.thermal('zeroPoint'),
		'Sum of electronic and thermal Enthalpies=': log.thermal('enthalpy'),
		'Sum of electronic and thermal Free Energies=': log.thermal('gibbs'),
		' Temperature=  ': log.conditions,
		' E(ZPE)='(rest) {
			zeroPointCorrection = firstDecimal(rest);
		},
		'(0 K)=': compositeResult,
		'Mulliken charges': charges,
		'Mulliken atomic charges': charges,
		'Total atomic charges': charges,
		'Dipole moment (': dipole,
		'Harmonic frequencies (cm**-1)'() {
			const job = log.frequencyJob;
			if (log.preview(8).includes('Frequencies ---')) log.markFrequencies(PRECISE_MODES);
			else if (job?.geometry !== log.current || job?.read !== PRECISE_MODES) log.markFrequencies(MODES);
		},
		'Optimization stopped': log.unconverged,
		'Normal termination of Gaussian': log.finished,
		'Error termination': log.failed
	});
}

export const gaussianOutput = outputFormat({
	name: 'gaussian',
	title: 'Gaussian',
	notes:
		'Every geometry, in the standard orientation where there is one; modes (`HPModes` preferred), Mulliken charges and the dipole. The energy is the highest printed: SCF, double-hybrid, MP2 to MP4, CI, coupled-cluster, excited-state, ONIOM, counterpoise-corrected or composite (CBS, G*n*, W1). Thermochemistry. ONIOM jobs give no charges.',
	signature:
		/^ *(?:Entering Gaussian System,|Entering Link 1 =|This is part of the Gaussian|Normal termination of Gaussian|SCF Done: +E\(|(?:Input|Standard|Z-Matrix) orientation: *\n *-----)/m,
	imitation: 'generated by the xtb code',
	scan
});
