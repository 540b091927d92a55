import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, statSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { toPixels } from '../src/lib/export/png';
import { toSvg } from '../src/lib/export/svg';
import { drawFrame, makeDrawable } from '../src/lib/pipeline/animation/animation';
import { planAnimation } from '../src/lib/pipeline/animation/plan';
import { readInput } from '../src/lib/pipeline/input';
import { loadFigure } from '../src/lib/pipeline/load';
import { median } from '../src/lib/math/scalar';
import { resolveSettings } from '../src/lib/settings/resolve';
import { startApp } from './browser';
import { medianTimes, ms, peakOfCommand, type Row } from './measure';

const CAFFEINE = 'static/examples/caffeine.xyz';
const JOB = 'Caffeine, a turn of 120 frames at 800 px';

const megabytes = (bytes: number): string => `${(bytes / 1e6).toFixed(2)} MB`;

/** The same frames, drawn by resvg and given to gif.js as it comes, in one thread. */
async function byPlainGifJs(): Promise<{ time: number; size: number }> {
	const settings = resolveSettings({ gifRot: 'y' });
	const dataset = await readInput({ name: CAFFEINE, content: readFileSync(CAFFEINE) }, settings);
	const animation = await makeDrawable(await planAnimation(await loadFigure(dataset, settings), settings));
	// Its LZW encoder assigns variables that it never declares, so it cannot be bundled as a module.
	const GIFEncoder = createRequire(import.meta.url)('gif.js/src/GIFEncoder.js');
	const encoder = new GIFEncoder(animation.camera.width, animation.camera.height);
	const [time] = await medianTimes(1, async () => {
		for (const frame of animation.frames.keys())
			encoder.addFrame(
				(await toPixels(toSvg(drawFrame(animation, frame)), 1, () => readFileSync('dist/resvg.wasm'))).pixels
			);
	});
	return { time, size: encoder.out.pages.length * encoder.out.pages[0].length };
}

/** From the click to the download, for the first GIF of a new page. */
async function inBrowser(): Promise<{ time: number; size: number }> {
	const { url, browser, stop } = await startApp();
	try {
		const times: number[] = [];
		let size = 0;
		for (let run = 0; run < 5; run++) {
			const page = await browser.newPage();
			await page.goto(`${url}?gif-rot`);
			await page.locator('input[type=file]').setInputFiles(CAFFEINE);
			await page.getByTestId('animation').waitFor();
			// The app stores itself for offline use on a first visit, which is no part of this job.
			await page.evaluate(() => navigator.serviceWorker.ready.then(() => {}));
			const start = performance.now();
			const [download] = await Promise.all([
				page.waitForEvent('download'),
				page.getByTestId('export-gif').click()
			]);
			size = statSync(await download.path()).size;
			times.push(performance.now() - start);
			await page.close();
		}
		return { time: median(times), size };
	} finally {
		await stop();
	}
}

export async function* animationRows(): AsyncGenerator<Row> {
	const folder = mkdtempSync(join(tmpdir(), 'molpress-'));
	const output = join(folder, 'turn.gif');
	const words = [CAFFEINE, '--gif-rot', '-go', output];
	const [time] = await medianTimes(5, () =>
		execFileSync(process.execPath, ['dist/molpress.js', ...words], { stdio: 'pipe' })
	);
	const { size } = statSync(output);
	const plain = await byPlainGifJs();
	const beside = `gif.js at its defaults ${ms(plain.time)}`;
	yield { job: `${JOB}, by the command`, measured: ms(time), beside, target: '< 2.5 s', isMet: time < 2500 };
	const browser = await inBrowser();
	yield {
		job: `${JOB}, in Chromium`,
		measured: ms(browser.time),
		target: '< 1.5 s',
		isMet: browser.time < 1500
	};
	yield {
		job: `${JOB}, size`,
		measured: `${megabytes(size)}; in Chromium ${megabytes(browser.size)}`,
		beside: `gif.js at its defaults ${megabytes(plain.size)}`,
		target: '< 2.3 MB',
		isMet: Math.max(size, browser.size) < 2.3e6
	};
	// The heaps of the threads fill during the first few hundred frames, so growth is measured from there on.
	const [first, short, long] = [120, 960, 3600].map((frames) => ({
		peak: peakOfCommand(...words, '--rot-frames', String(frames)),
		size: statSync(output).size
	}));
	yield {
		job: 'The same turn in 120, 960 and 3,600 frames, peak memory',
		measured: `${[first, short, long].map(({ peak }) => peak.toFixed(0)).join(', ')} MB`,
		beside: `files of ${[first, short, long].map(({ size }) => megabytes(size)).join(', ')}`,
		target: 'from 960 frames on, grows by less than the file',
		isMet: long.peak - short.peak < (long.size - short.size) / 1e6
	};
	rmSync(folder, { recursive: true });
}
