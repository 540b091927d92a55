import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { pointsOf, type SampleGrid } from '../src/lib/fields/sample-grid';
import { runTask } from '../src/lib/fields/tasks';
import { atPoint } from '../src/lib/fields/wavefunction/at-point';
import { findLevel } from '../src/lib/pipeline/surfaces/orbitals';
import { readDataset } from '../src/lib/formats/read';
import { median } from '../src/lib/math/scalar';
import { pointAt } from '../src/lib/math/vec3';
import { orbitalAt, overMonomials, type Shell } from '../src/lib/model/wavefunction';
import { eightfoldFchk } from './large-fchk';
import { loadRival, medianTimes, ms, peakOfCommand, type Row } from './measure';

const CAFFEINE = String(gunzipSync(readFileSync('tests/fixtures/wavefunctions/caffeine.fchk.gz')));
/** Brings Mol*'s error just under 1e-3. */
const RIVAL_CUTOFF = 0.001;
const SIDE = 80;

/** Mol* takes s, p and d as solid harmonics in the order m = 0, 1, −1, 2, −2. */
function asHarmonics(shells: readonly Shell[], coefficients: Float64Array): number[] {
	const factors = [...overMonomials(shells, coefficients)];
	return shells.flatMap(({ l, functions }) => {
		const f = factors.splice(0, functions[0].length);
		return l === 0
			? f
			: l === 1
				? [f[2], f[0], f[1]]
				: [f[5], ...[f[2], f[4], f[0] - f[3], f[1]].map((factor) => factor / Math.sqrt(3))];
	});
}

async function gridRow(): Promise<Row> {
	const { wavefunction } = await readDataset({ name: 'caffeine.fchk', content: CAFFEINE });
	if (!wavefunction) throw new Error('caffeine.fchk holds no wavefunction');
	const { shells, alpha } = wavefunction;
	const coefficients = orbitalAt(wavefunction, alpha, findLevel(wavefunction, 'HOMO', 'alpha').number - 1);
	const sum = { shells, terms: [{ coefficients, weight: 1 }], isSquared: false };
	const sampleGrid: SampleGrid = { origin: [-10, -10, -10], step: 0.27, counts: [SIDE, SIDE, SIDE] };

	const { sphericalCollocation } = loadRival<{
		sphericalCollocation(...given: object[]): Promise<Float32Array>;
	}>('molstar/lib/commonjs/extensions/alpha-orbitals/collocation.js');
	const atoms = shells.map(({ center, l, exponents, coefficients }) => ({
		center,
		shells: [{ exponents, angularMomentum: [l], coefficients: [coefficients] }]
	}));
	const grid = {
		params: { basis: { atoms }, sphericalOrder: 'gaussian', cutoffThreshold: RIVAL_CUTOFF },
		dimensions: sampleGrid.counts,
		npoints: SIDE ** 3,
		box: { min: sampleGrid.origin },
		delta: sampleGrid.counts.map(() => sampleGrid.step)
	};
	const harmonics = { alpha: asHarmonics(shells, coefficients) };
	const jobs = [
		async () => runTask({ kind: 'orbitals', sum, sampleGrid }),
		() => sphericalCollocation(grid, harmonics, {})
	];
	const [own, rival] = await medianTimes(11, ...jobs);

	const points = pointsOf(sampleGrid);
	const nodes = Array.from({ length: Math.floor(SIDE ** 3 / 37) }, (_, k) => 37 * k);
	const exact = nodes.map((node) => atPoint(sum, pointAt(points, node)));
	const [ownError, rivalError] = (await Promise.all(jobs.map((job) => job()))).map((values) =>
		Math.max(...nodes.map((node, k) => Math.abs(values[node] - exact[k])))
	);
	return {
		job: "Caffeine's HOMO on 80³ points, one thread",
		measured: `${ms(own)}, error ${ownError.toExponential(0)}`,
		beside: `Mol*: ${ms(rival)}, error ${rivalError.toExponential(0)}, ${(rival / own).toFixed(0)}×`,
		target: '≥ 5× faster, error < 1e-5',
		isMet: rival >= 5 * own && ownError < 1e-5
	};
}

const FILE_TO_FIGURE = `
import { readFileSync } from 'node:fs';
import { load, render } from './dist/library/index.js';
const start = performance.now();
await render(await load(readFileSync(process.argv[1]), { [process.argv[2]]: true }));
console.log(performance.now() - start);`;

/** The first figure of a new process, without the time that Node takes to start and load the library. */
const coldTime = (path: string, key: string): number =>
	Number(execFileSync(process.execPath, ['--input-type=module', '-e', FILE_TO_FIGURE, path, key]));

export async function* wavefunctionRows(): AsyncGenerator<Row> {
	yield await gridRow();
	const folder = mkdtempSync(join(tmpdir(), 'molpress-'));
	const path = join(folder, 'job.fchk');
	for (const [name, text, runs, limits] of [
		['caffeine.fchk', CAFFEINE, 7, { mo: 500, dens: 1000, esp: 4000 }],
		['1,968 basis functions', eightfoldFchk(CAFFEINE), 1, { mo: 0, dens: 0, esp: 0 }]
	] as const) {
		writeFileSync(path, text);
		for (const [key, limit] of Object.entries(limits)) {
			let peak = 0;
			const [whole] = await medianTimes(runs, () => (peak = peakOfCommand(path, `--${key}`, '-o', '-')));
			const time = median(Array.from({ length: runs }, () => coldTime(path, key)));
			yield {
				job: `${name} --${key}, file to SVG, cold`,
				measured: ms(time),
				beside: `whole command: ${ms(whole)}, ${peak.toFixed(0)} MB`,
				target: limit ? `< ${limit} ms` : undefined,
				isMet: time < limit
			};
		}
	}
	rmSync(folder, { recursive: true });
}
