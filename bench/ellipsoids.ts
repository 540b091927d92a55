// An ellipsoid plot beside the same atoms as balls.
import { readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { displacedCif, randomDisplacement } from '../tests/support/displaced-cif.js';
import { dragFrame, open } from './app';
import { startApp } from './browser';
import { inScratchFolder, medianTimes, ms, runCommand, type Row } from './measure';

const ATOMS = 100;
const PLAIN = ['--pack', 'unique', '--hy'];
const STYLES: Record<string, string[]> = {
	lit: ['--ellipsoids', '--h-ellipsoids'],
	ortep: ['--config=ortep', '--h-ellipsoids'],
	'lit and named': ['--ellipsoids', '--h-ellipsoids', '--site-labels']
};

/** Cyclosporin's 85 heavy atoms and its first hydrogens, each with a tensor of its own. */
function peptideCif(): string {
	const rows = readFileSync('tests/fixtures/cyclosporin.xyz', 'utf8').trim().split('\n').slice(2);
	const isHydrogen = (row: string): number => Number(/^\s*H\s/.test(row));
	let state = 17;
	const random = (): number => (state = (state * 48271) % 2147483647) / 2147483647;
	return displacedCif(rows.sort((a, b) => isHydrogen(a) - isHydrogen(b)).slice(0, ATOMS), () =>
		randomDisplacement(random)
	);
}

async function* rowsIn(folder: string): AsyncGenerator<Row> {
	const [file, balls, plot] = ['peptide.cif', 'balls.svg', 'plot.svg'].map((name) => join(folder, name));
	writeFileSync(file, peptideCif());
	for (const [style, words] of Object.entries(STYLES)) {
		const names = words.filter((word) => word === '--site-labels');
		const [before, after] = await medianTimes(
			9,
			() => runCommand(file, ...PLAIN, ...names, '-o', balls),
			() => runCommand(file, ...PLAIN, ...words, '-o', plot)
		);
		yield {
			job: `${ATOMS} atoms as balls, then ellipsoids, ${style}: time`,
			measured: `${ms(before)} → ${ms(after)}`,
			beside: `${(after / before).toFixed(2)} ×`,
			target: '≤ 1.5 ×',
			isMet: after <= 1.5 * before
		};
		const size = statSync(plot).size / 1000;
		yield {
			job: `${ATOMS} ellipsoids, ${style}: SVG`,
			measured: `${size.toFixed(0)} kB`,
			target: '< 150 kB',
			isMet: size < 150
		};
	}

	const { url, browser, stop } = await startApp();
	try {
		for (const [style, words] of Object.entries(STYLES)) {
			const page = await browser.newPage({ viewport: { width: 1440, height: 900 }, serviceWorkers: 'block' });
			await page.goto(`${url}?hy&${words.map((word) => word.slice(2)).join('&')}`, {
				waitUntil: 'networkidle'
			});
			await open(page, file);
			const frame = await dragFrame(page, 90);
			yield {
				job: `Dragging ${ATOMS} ellipsoids, ${style}, a frame`,
				measured: ms(frame),
				target: '≤ 20 ms',
				isMet: frame <= 20
			};
			await page.close();
		}
	} finally {
		await stop();
	}
}

export const ellipsoidRows = (): AsyncGenerator<Row> => inScratchFolder(rowsIn);
