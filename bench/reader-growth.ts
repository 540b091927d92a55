// Each reader on a generated file of a usual size, and on one of ten times that.
import { readDataset } from '../src/lib/formats/read';
import { dataWater, dumpWater, groWater, tinkerWater } from './dynamics-files';
import { medianTimes, ms, type Row } from './measure';
import { orcaHess } from './orca-hess';
import { aimsGeometry, castepCell, cml, withSteps } from './periodic-files';
import { waterBox } from './water';

/** Ten, and room for the noise of the garbage collector. Quadratic work would give a hundred. */
const MOST_GROWTH = 15;

/** By the job's name: the text of a file of `times` the usual size. */
const FILES: Record<string, (times: number) => string> = {
	'GRO, 15,000 atoms': (times) => groWater(5000 * times, 1),
	'GRO, 50 frames': (times) => groWater(100, 50 * times),
	'LAMMPS dump, 15,000 atoms': (times) => dumpWater(5000 * times, 1),
	'LAMMPS dump, 50 frames': (times) => dumpWater(100, 50 * times),
	'LAMMPS data, 15,000 atoms': (times) => dataWater(5000 * times),
	'Tinker XYZ, 15,000 atoms': (times) => tinkerWater(5000 * times, 1),
	'Tinker ARC, 50 frames': (times) => tinkerWater(100, 50 * times),
	'XYZ, 15,000 atoms': (times) => waterBox(5000 * times),
	'ORCA .hess, 60 atoms': (times) => orcaHess(Math.round(60 * Math.sqrt(times))),
	'Molden, 300 geometries of 60 atoms': (times) =>
		`[Molden Format]\n[GEOMETRIES] XYZ\n${`${waterBox(20).trimEnd()}\n`.repeat(300 * times)}`,
	'OUTCAR, 2,000 steps': (times) => withSteps('vasp-outcar/OUTCAR', 'number of electron ', 2000 * times),
	'vasprun.xml, 1,000 steps': (times) =>
		withSteps('vasp-vasprun/relaxation.xml', '<calculation>', 1000 * times),
	'pw.x output, 1,000 steps': (times) =>
		withSteps('qe-output/silicon-vc-relax.out.gz', 'CELL_PARAMETERS', 1000 * times),
	'FHI-aims output, 2,000 steps': (times) =>
		withSteps('aims-output/water-cation.out', 'Updated atomic', 2000 * times),
	'AXSF, 2,000 steps': (times) => withSteps('xsf/growing-slab.axsf', 'PRIMVEC', 2000 * times),
	'geometry.in, 6,000 atoms': (times) => aimsGeometry(2000 * times),
	'CASTEP .cell, 6,000 atoms': (times) => castepCell(2000 * times),
	'CML, 6,000 atoms': (times) => cml(2000 * times)
};

async function readWhole(content: string): Promise<void> {
	const { frameCount, frame, vibrations } = await readDataset({ name: 'unnamed', content });
	for (let index = 0; index < frameCount; index++) frame(index);
	vibrations?.frequencies.forEach((_, index) => vibrations.mode?.(index));
}

export async function* readerGrowthRows(): AsyncGenerator<Row> {
	for (const [job, textOf] of Object.entries(FILES)) {
		const texts = [1, 10].map(textOf);
		const [usual, large] = await medianTimes(7, ...texts.map((text) => () => readWhole(text)));
		const [usualSize, largeSize] = texts.map(({ length }) => (length / 1e6).toPrecision(2));
		yield {
			job: `${job}, and ten times the size: every frame and mode`,
			measured: `${ms(usual)} → ${ms(large)}`,
			beside: `${usualSize} → ${largeSize} MB: ${(large / usual).toFixed(1)} × the time`,
			target: `about 10 × (≤ ${MOST_GROWTH})`,
			isMet: large <= MOST_GROWTH * usual
		};
	}
}
