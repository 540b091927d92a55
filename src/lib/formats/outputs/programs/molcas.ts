import { elementOfSymbol, LAST_ELEMENT } from '../../../model/elements';
import { ReadError } from '../../../model/errors';
import { BOHR } from '../../../model/units';
import { coordinateTable, elementAmong, type CoordinateTable } from '../coordinate-table';
import { basisOfAll, STAGE, type ThermalEnergy } from '../energies';
import { attempt } from '../geometry';
import { decimalsIn, firstDecimal, nearInteger } from '../numbers';
import { outputFormat } from '../output-format';
import type { Handler, OutputLog } from '../output-log';

/** In K. Of the temperatures that are printed, the nearest to this one counts. */
const ROOM_TEMPERATURE = 298.15;

function scan(log: OutputLog): void {
	// Labels are free text; each basis set names its element.
	const elements = new Set<number>();
	const table = (x: number): CoordinateTable =>
		coordinateTable({
			x,
			unit: BOHR,
			element: (words, lines) => elementAmong(elements, words[x - 1], lines)
		});
	const [allAtoms, stepAtoms] = [table(2), table(1)];
	const basisNames = new Set<string>();
	let atomCount: number | undefined;
	let damage: ReadError | undefined;
	let isWantedTemperature = false;
	const step: Handler = () => {
		// Only the last table may be incomplete.
		if (damage) throw damage;
		const last = log.geometries.at(-1);
		atomCount ??= last && log.centres(last).length;
		log.addGeometry(stepAtoms);
		const added = attempt(() => log.current && log.centres(log.current).length);
		if (added instanceof ReadError) damage = added;
		if (typeof added !== 'number' || added === atomCount) return;
		log.geometries.pop();
		log.leaveGeometry();
		log.warnings.add('Optimisation steps that list only the symmetry-unique atoms were left out.');
	};
	const charge: Handler = (rest) => log.amend({ charge: nearInteger(firstDecimal(rest)) });
	const correction =
		(key: ThermalEnergy): Handler =>
		(rest) =>
			rest.includes('kcal/mol') &&
			(isWantedTemperature || key === 'zeroPoint') &&
			log.setCorrection(key, decimalsIn(rest)[1]);
	log.scan({
		'Basis set label:'(rest) {
			const [symbol, name] = rest.trim().split('.');
			elements.add(elementOfSymbol(symbol) ?? 0);
			if (name && basisNames.size < LAST_ELEMENT) log.theory.basis = basisOfAll([...basisNames.add(name)]);
		},
		'Cartesian Coordinates / Bohr, Angstrom'() {
			// A new molecule may follow in the same file.
			log.state = {};
			log.addGeometry(allAtoms);
			atomCount = undefined;
			basisNames.clear();
		},
		'Nuclear coordinates for the next iteration / Bohr': step,
		'Nuclear coordinates of the final structure / Bohr': step,
		'Molecular charge  ': charge,
		'Total molecular charge': charge,
		'Total            charge=': charge,
		'Spin quantum number': (rest) => log.amend({ multiplicity: nearInteger(2 * firstDecimal(rest) + 1) }),
		// An unrestricted SCF has a little more than the spin that it was given. This line comes after its energy.
		'Total spin, S  '(rest) {
			const multiplicity = nearInteger(Math.floor(2 * firstDecimal(rest) + 1.01));
			log.announce({ multiplicity });
			if (log.current) log.current.multiplicity = multiplicity;
		},
		'Total SCF energy': log.energy({ ...STAGE.scf, method: 'HF' }),
		'Total KS-DFT energy': log.energy({ ...STAGE.scf, method: 'DFT' }),
		'Total MBPT2 energy': log.energy(STAGE.mp2),
		'RASSCF root number  1 Total energy': log.energy({ ...STAGE.scf, method: 'RASSCF' }),
		' CASPT2 Root  1     Total energy': log.energy({ ...STAGE.mp2, method: 'CASPT2' }),
		' Temperature ='(rest, line) {
			const gap = (kelvin = Infinity): number => Math.abs(kelvin - ROOM_TEMPERATURE);
			isWantedTemperature = gap(firstDecimal(rest)) <= gap(log.current?.thermochemistry?.temperature);
			if (isWantedTemperature) log.conditions(rest, line);
		},
		' ZPVE ': correction('zeroPoint'),
		' ENTHALPY ': correction('enthalpy'),
		' GIBBS FREE ENERGY ': correction('gibbs'),
		'Start Module:'(rest, line) {
			if (/^ *(?:ras)?scf\b/.test(rest)) log.expectCalculation();
			log.restarted(rest, line);
		},
		'Stop Module:': (rest, line) =>
			(/rc= *(?:0\b|_RC_(?:ALL_IS_WELL|INVOKED|CONTINUE))/.test(rest) ? log.finished : log.failed)(
				rest,
				line
			),
		'Happy landing': log.finished
	});
}

export const molcasOutput = outputFormat({
	name: 'molcas',
	title: 'Molcas or OpenMolcas',
	notes:
		'Geometries, charge and spin; SCF, DFT and MP2 energies, and those of the first RASSCF or CASPT2 root; the thermochemistry nearest to 298 K. Frequencies are not read.',
	signature:
		/^ *(?:This run of MOLCAS|OpenMolcas is free software|--- Start Module:|\*+ Cartesian Coordinates \/ Bohr, Angstrom)/m,
	scan
});
