import { HARTREE_IN_KCAL } from '../../../model/units';
import type { Lines } from '../../text/lines';
import { splitWords } from '../../text/words';
import { elementOrGhost, tableByUnit } from '../coordinate-table';
import { STAGE, type Theory, type ThermalEnergy } from '../energies';
import type { Goal } from '../geometry';
import { frequenciesAfter, modeTable } from '../mode-table';
import { firstDecimal, leadingInteger, nearInteger } from '../numbers';
import { outputFormat } from '../output-format';
import type { Handler, OutputLog } from '../output-log';

const orientation = tableByUnit({ x: 2, element: (words, lines) => elementOrGhost(words[1], lines) });

const MODES = modeTable({
	heading: frequenciesAfter(/^\s*Frequency:/),
	row: /^\s*[A-Z][A-Za-z]?\s+-?\d*\.\d/,
	rowPerAtom: true
});

const GOALS: Readonly<Record<string, Goal>> = {
	opt: 'minimum',
	optimization: 'minimum',
	ts: 'saddle',
	rpath: 'path',
	pes_scan: 'path',
	aimd: 'path'
};
const FAREWELL = 'Thank you very much for using Q-Chem';

/** The echoed input, without its comments. */
function readInput(lines: Lines): string {
	const rows: string[] = [];
	lines.skip(1);
	while (!lines.done && !/^\s*(?:-{20}|Standard Nuclear)/.test(lines.peek() ?? ''))
		rows.push((lines.next() ?? '').replace(/!.*/, '').trim());
	return rows.join('\n');
}

const settingIn = (input: string, name: string): string | undefined =>
	new RegExp(`^(?:${name})[ \\t=]+(\\S+)`, 'im').exec(input)?.[1];

function theoryIn(text: string): Theory {
	const input = text.slice(Math.max(0, text.search(/^\$rem/im)));
	const parts = ['exchange', 'correlation'].flatMap((name) => settingIn(input, name) ?? []);
	const model = settingIn(input, 'solvent_method')?.toUpperCase();
	return {
		method: settingIn(input, 'method') ?? parts.join('-').replace(/^hf-/i, ''),
		dispersion: /^D\d.*/.exec(settingIn(input, 'dft_d')?.toUpperCase() ?? '')?.[0].replace('_', ''),
		solvent: model && settingIn(text, 'solvent|solventname'),
		solventModel: model
	};
}

function scan(log: OutputLog): void {
	let hasDisplacements = false;
	let hasFragments = false;
	let isStateRead = false;
	let jobStart = 0;

	function startJob(): void {
		const input = readInput(log.lines);
		const type = settingIn(input, 'job_?type')?.toLowerCase() ?? 'sp';
		jobStart = log.geometries.length;
		hasDisplacements = /^(?:freq|force)/.test(type);
		log.ending = 'none';
		log.theory = theoryIn(input);
		if (Object.hasOwn(GOALS, type)) log.goal = GOALS[type];
		// $molecule starts with the charge and multiplicity, or reads them from the job before or from a file.
		const [first = '', second = ''] = splitWords(
			/^\$molecule\s+(.*)/im.exec(input)?.[1].replaceAll(',', ' ') ?? ''
		);
		const charge = leadingInteger(first);
		isStateRead = charge === undefined;
		if (second) log.state = {};
		if (!isStateRead) log.announce({ charge, multiplicity: leadingInteger(second) });
		hasFragments = /^--/m.test(input) || (isStateRead && hasFragments);
	}
	// A decomposition comes to the energy of the whole by way of constrained ones.
	const scfEnergy: Handler = (rest) => {
		if (hasFragments && log.current?.rank === STAGE.scf.rank && !hasDisplacements) log.expectCalculation();
		log.setEnergy(firstDecimal(rest));
	};
	const correction =
		(key: ThermalEnergy): Handler =>
		(rest) =>
			log.setCorrection(key, firstDecimal(rest) / HARTREE_IN_KCAL);

	log.scan({
		'User input:'(rest) {
			if (rest.trim()) return;
			// The job of each fragment is printed in full within that of the whole.
			if (!hasFragments || log.ending !== 'none') startJob();
			else if (!log.lines.find(FAREWELL)) log.lines.offset = log.text.length;
		},
		'Standard Nuclear Orientation'(rest) {
			// After the first, the geometries of such a job are finite displacements.
			if (!hasDisplacements || log.geometries.length === jobStart) log.addGeometry(orientation(rest));
		},
		' beta electrons'(_, line) {
			const [, alpha, beta] = /There are +(\d{1,5}) alpha and +(\d{1,5})/.exec(line) ?? [];
			if (isStateRead && alpha) log.amend({ multiplicity: Math.abs(Number(alpha) - Number(beta)) + 1 });
		},
		'Sum of atomic charges ='(rest) {
			if (log.state.charge === undefined) log.amend({ charge: nearInteger(firstDecimal(rest)) });
		},
		'Requested basis set is': log.names('basis', /(?<= )(?!non-standard)\S+/),
		'Total energy in the final basis set': scfEnergy,
		' Total energy =': scfEnergy,
		'MP2         total energy =': log.energy(STAGE.mp2),
		'CCSD total energy': log.energy(STAGE.ccsd),
		'CCSD(T) total energy': log.energy(STAGE.triples),
		'STANDARD THERMODYNAMIC QUANTITIES AT': log.conditions,
		'Zero point vibrational energy:': correction('zeroPoint'),
		// The spaces pass over the quasi-harmonic values, which newer versions print too.
		'  Total Enthalpy:': correction('enthalpy'),
		'  Total Entropy:': log.entropy,
		' VIBRATIONAL ANALYSIS  ': () => log.markFrequencies(MODES),
		'MAXIMUM OPTIMIZATION CYCLES REACHED': log.unconverged,
		[FAREWELL]: log.finished,
		'Q-Chem fatal error': log.failed
	});
}

export const qchemOutput = outputFormat({
	name: 'qchem',
	title: 'Q-Chem',
	notes:
		'Every geometry and its energy, without the jobs of fragments; harmonic thermochemistry, frequencies and modes. A partial Hessian gives frequencies only.',
	extensions: ['qcout', 'qout'],
	signature: /^ *(?:Welcome to Q-Chem|Standard Nuclear Orientation \()/m,
	scan
});
