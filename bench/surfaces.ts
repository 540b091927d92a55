import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';

import { tmpdir } from 'node:os';
import { join } from 'node:path';

import { gunzipSync } from 'node:zlib';
import { draw } from '../src/lib/render/draw';
import { compose } from '../src/lib/pipeline/compose';
import { svgOf } from '../src/lib/pipeline/drawing';
import { readInput } from '../src/lib/pipeline/input';
import { loadFigure } from '../src/lib/pipeline/load';
import type { Loaded } from '../src/lib/pipeline/loaded';
import { resolveSettings } from '../src/lib/settings/resolve';
import { loadRival, medianTimes, ms, peakOfCommand, type Row } from './measure';

const HOMO = String(gunzipSync(readFileSync('tests/fixtures/cubes/caffeine-homo.cube.gz')));
const SETTINGS = resolveSettings({ mo: 'auto' });
const SIDE = 200;

const loadHomo = async (): Promise<Loaded> =>
	loadFigure(await readInput({ name: 'homo.cube', content: HOMO }, SETTINGS), SETTINGS);

interface Rival {
	VolumeData: new (text: string, format: string) => unknown;
	GLShape: new (style: object) => { addIsosurface(data: unknown, options: { isoval: number }): void };
}

/** Its bundle expects a page, though reading and meshing touch none. */
function load3Dmol(): Rival {
	Object.assign(globalThis, { window: globalThis, document: { readyState: 'loading' } });
	if (!('navigator' in globalThis)) Object.assign(globalThis, { navigator: { userAgent: '' } });
	return loadRival('3dmol');
}

/** A d orbital on one atom, in a box of 20 bohr. */
function largeCube(): string {
	const step = 20 / (SIDE - 1);
	const lines = [
		'orbital',
		'',
		'1 -10 -10 -10',
		`${SIDE} ${step} 0 0`,
		`${SIDE} 0 ${step} 0`,
		`${SIDE} 0 0 ${step}`,
		'26 26 0 0 0'
	];
	for (let row = 0; row < SIDE * SIDE; row++) {
		const [x, y] = [Math.floor(row / SIDE) * step - 10, (row % SIDE) * step - 10];
		const values = Array.from({ length: SIDE }, (_, k) =>
			(0.3 * x * y * Math.exp(-0.8 * Math.hypot(x, y, k * step - 10))).toExponential(5).padStart(13)
		);
		for (let k = 0; k < SIDE; k += 6) lines.push(values.slice(k, k + 6).join(''));
	}
	return `${lines.join('\n')}\n`;
}

export async function* surfaceRows(): AsyncGenerator<Row> {
	const { VolumeData, GLShape } = load3Dmol();
	const [own, rival] = await medianTimes(21, loadHomo, () => {
		const [data, shape] = [new VolumeData(HOMO, 'cube'), new GLShape({})];
		for (const isoval of [0.05, -0.05]) shape.addIsosurface(data, { isoval });
	});
	yield {
		job: "Caffeine's HOMO, read and meshed",
		measured: ms(own),
		beside: `3Dmol.js: ${ms(rival)}, ${(rival / own).toFixed(1)}×`,
		target: '≥ 2× faster',
		isMet: rival >= 2 * own
	};

	const { molecule } = await loadHomo();
	let turn = 0;
	const nextView = async (): ReturnType<typeof compose> =>
		compose(molecule, { ...SETTINGS, view: [7 * ++turn, 11 * turn, 0] });
	const [full, draft] = await medianTimes(
		41,
		async () => svgOf(await nextView()),
		async () => {
			const { scene, camera } = await nextView();
			draw(scene, camera, true);
		}
	);
	yield { job: 'A new view of it, to SVG', measured: ms(full), target: '< 120 ms', isMet: full < 120 };
	yield {
		job: 'A new view of it while dragging, to shapes',
		measured: ms(draft),
		target: '< 30 ms',
		isMet: draft < 30
	};

	const folder = mkdtempSync(join(tmpdir(), 'molpress-'));
	writeFileSync(join(folder, 'large.cube'), largeCube());
	let peak = 0;
	const [time] = await medianTimes(
		3,
		() => (peak = Math.max(peak, peakOfCommand(join(folder, 'large.cube'), '--mo', '-o', '-')))
	);
	rmSync(folder, { recursive: true });
	yield {
		job: 'A 200³ cube to SVG, whole command',
		measured: `${ms(time)}, ${peak.toFixed(0)} MB`,
		target: '< 3 s, < 400 MB',
		isMet: time < 3000 && peak < 400
	};
}
