import { ATMOSPHERE, HARTREE_IN_KJ } from '../../../model/units';
import { elementOfNucleus, tableByUnit } from '../coordinate-table';
import { STAGE } from '../energies';
import { frequenciesAfter, modeTable, type ModeReader } from '../mode-table';
import { decimalsIn, firstDecimal, leadingInteger } from '../numbers';
import { outputFormat } from '../output-format';
import type { Handler, OutputLog } from '../output-log';

// A ghost has a negative nuclear charge.
const coordinates = tableByUnit({
	x: -3,
	// A message may follow the last row at once.
	end: /^\s*(?:$|---|\*\*\*|\.\.\.|[A-Z-]+ [A-Z-]+ [A-Z])/,
	element: (words, lines) => elementOfNucleus(words[0], words.at(-4), lines)
});

const MODES = modeTable({
	heading: frequenciesAfter(/^\s*FREQUENCY:/),
	row: /^(?:\s*\d+\s.{1,20}X|\s+[YZ]) *-?\d*\.\d/,
	end: /REFERENCE ON SAYVETZ|THERMOCHEMISTRY/
});

function modesWithout(first: number, last: number): ModeReader {
	return (lines, centreCount) => ({
		...MODES(lines, centreCount),
		isRigid: (_, index) => index + 1 >= first && index + 1 <= last
	});
}

/** From the options that are printed under $BASIS. A semi-empirical method stands there too. */
function basisIn(options: string): string | undefined {
	const option = (name: string): string => new RegExp(`${name}= *(\\S+)`).exec(options)?.[1] ?? '';
	const [family, gaussians] = [option('GBASIS'), option('IGAUSS')];
	if (/^(?:AM1|PM\d|RM1|MNDO|DFTB)/.test(family)) return undefined;
	const shells = (name: string, letter: string): string =>
		Number(option(name)) ? option(name).replace(/^1$/, '') + letter : '';
	const polarisation = [shells('NDFUNC', 'd') + shells('NFFUNC', 'f'), shells('NPFUNC', 'p')].filter(Boolean);
	const diffuse = ['DIFFSP', 'DIFFS'].map((name) => (option(name) === 'T' ? '+' : '')).join('');
	const pople = family === 'STO' ? `STO-${gaussians}G` : `${gaussians}-${family.slice(1)}${diffuse}G`;
	const dunning = family.replace(
		/^(A?)CC([DTQ56])$/,
		(_, augmented, zeta) => `${augmented && 'aug-'}cc-pV${zeta}Z`
	);
	const name = /^(?:STO|N\d+)$/.test(family) ? pople : dunning + diffuse;
	return polarisation.length ? `${name}(${polarisation.join()})` : name;
}

function scan(log: OutputLog): void {
	let modes = MODES;
	const geometry: Handler = (_, line) => log.addGeometry(coordinates(line));
	log.scan({
		'ATOMIC                      COORDINATES': geometry,
		'COORDINATES OF ALL ATOMS ARE': geometry,
		// The geometry that follows is a finite displacement.
		'WORKING ON IMODE=': () => log.preview(1).includes('COORDINATES OF ALL') && log.lines.skip(1),
		// Excited states have multiplicities too, but only the molecule's follows the charge.
		'CHARGE OF MOLECULE'(rest) {
			const multiplicity = /MULTIPLICITY(.*)/.exec(log.preview(2))?.[1] ?? '';
			log.amend({ charge: leadingInteger(rest), multiplicity: leadingInteger(multiplicity) });
		},
		'RUNTYP=OPTIMIZE': log.seeks('minimum'),
		'RUNTYP=SADPOINT': log.seeks('saddle'),
		'RUNTYP=IRC': log.seeks('path'),
		'RUNTYP=DRC': log.seeks('path'),
		'     GBASIS='(_, line) {
			if (line.includes('IGAUSS=')) log.theory.basis = basisIn(`${line} ${log.preview(2)}`);
		},
		'INPUT FOR PCM SOLVATION'() {
			log.theory.solventModel = 'PCM';
		},
		' ENERGY IS '(rest, line) {
			if (!/^\s*FINAL /.test(line)) return;
			log.theory.method = /FINAL (?:(?:RO|R|U)(?:-|(?=HF)))?(\S+) ENERGY/.exec(line)?.[1];
			log.setEnergy(firstDecimal(rest));
		},
		' E(MP2)=': log.energy(STAGE.mp2),
		' CCSD ENERGY:': log.energy(STAGE.ccsd),
		' CCSD    ENERGY:': log.energy(STAGE.ccsd),
		' CCSD(T) ENERGY:': log.energy(STAGE.triples),
		'THERMOCHEMISTRY AT T='(rest) {
			const pressure = firstDecimal(/ P=(.*)/.exec(log.preview(5))?.[1] ?? '') / ATMOSPHERE;
			log.setThermochemistry({ temperature: firstDecimal(rest), pressure });
		},
		'THE HARMONIC ZERO POINT ENERGY IS': () => log.setCorrection('zeroPoint', firstDecimal(log.preview(1))),
		'KJ/MOL    KJ/MOL    KJ/MOL'() {
			const [, enthalpy, gibbs] = decimalsIn(/TOTAL(.*)/.exec(log.preview(5))?.[1] ?? '');
			log.setCorrection('enthalpy', enthalpy / HARTREE_IN_KJ);
			log.setCorrection('gibbs', gibbs / HARTREE_IN_KJ);
		},
		'ARE TAKEN AS ROTATIONS'(_, line) {
			const range = /MODES\s+(\d+) TO\s+(\d+)/.exec(line);
			modes = range ? modesWithout(Number(range[1]), Number(range[2])) : MODES;
		},
		'FREQUENCIES IN CM**-1': () => log.markFrequencies(modes),
		'FAILURE TO LOCATE STATIONARY POINT': log.unconverged,
		'TERMINATED NORMALLY': log.finished,
		ABNORMALLY: log.failed
	});
}

export const gamessOutput = outputFormat({
	name: 'gamess',
	title: 'GAMESS (US) or Firefly',
	notes:
		'The geometries of single points, optimisations and saddle searches, with energies; thermochemistry, frequencies and modes, without those that the program takes as rotations and translations.',
	extensions: ['gamout', 'gam'],
	signature:
		/^ *(?:\* +(?:GAMESS VERSION =|Firefly version|PC GAMESS)|ATOM +ATOMIC +COORDINATES \(BOHR\)|COORDINATES OF ALL ATOMS ARE \(ANGS\))/m,
	scan
});
