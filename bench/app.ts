// How the page feels, in headless Chromium without a GPU.
import type { BrowserContext, Page, Request } from '@playwright/test';
import { mkdtempSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { median } from '../src/lib/math/scalar';
import { startApp } from './browser';
import { medianTimes, ms, type Row } from './measure';

const CYCLOSPORIN = readFileSync('static/examples/cyclosporin.xyz', 'utf8').trim();
/** In Å, between copies. */
const SPACING = 22;

/** Whole copies of cyclosporin's 196 atoms, on a cubic lattice. */
function cluster(leastAtoms: number): string {
	const rows = CYCLOSPORIN.split('\n').slice(2);
	const copies = Math.ceil(leastAtoms / rows.length);
	const side = Math.ceil(Math.cbrt(copies));
	const atoms = Array.from({ length: copies }, (_, copy) =>
		rows.map((row) => {
			const [symbol, ...place] = row.trim().split(/\s+/);
			const moved = place.map((x, axis) => Number(x) + SPACING * (Math.floor(copy / side ** axis) % side));
			return `${symbol} ${moved.map((x) => x.toFixed(4)).join(' ')}`;
		})
	).flat();
	return `${atoms.length}\n\n${atoms.join('\n')}\n`;
}

export async function open(page: Page, file: string): Promise<void> {
	await page.locator('input[type=file]').setInputFiles(file);
	// Not by a locator, whose search of a large figure would itself block the page.
	await page.waitForFunction(() => document.querySelector('[data-testid=figure] svg'));
}

/** The median time from one frame to the next, with the pointer moving in each. */
export async function dragFrame(page: Page, frames: number): Promise<number> {
	await page.waitForFunction(() => document.querySelector('[data-testid=selection]'));
	await page.mouse.move(500, 400);
	await page.mouse.down();
	const times = await page.evaluate(async (frames) => {
		const stage = document.querySelector('[role=application]');
		const stamps: number[] = [];
		for (let frame = 0; frame <= frames; frame++) {
			const move = {
				pointerId: 1,
				pointerType: 'mouse',
				buttons: 1,
				clientX: 505 + 4 * frame,
				clientY: 400 + frame
			};
			stage?.dispatchEvent(new PointerEvent('pointermove', move));
			await new Promise(requestAnimationFrame);
			stamps.push(performance.now());
		}
		return stamps.slice(1).map((stamp, k) => stamp - stamps[k]);
	}, frames);
	await page.mouse.up();
	await page.waitForFunction(() => location.search.includes('view='));
	return median(times);
}

/** From a slider's move until the frame that holds the new figure has been made. */
async function controlDelay(page: Page): Promise<number> {
	const delays = await page
		.locator('[data-option=atomScale] [type=range]')
		.evaluate(async (slider: HTMLInputElement) => {
			const figure = (): Element | null => document.querySelector('[data-testid=figure] svg');
			const delays: number[] = [];
			for (let step = 0; step < 21; step++) {
				await new Promise((resolve) => setTimeout(resolve, 100));
				const [before, start] = [figure(), performance.now()];
				slider.value = String(1.5 + step / 10);
				slider.dispatchEvent(new Event('input', { bubbles: true }));
				do await new Promise(requestAnimationFrame);
				while (figure() === before);
				await new Promise((resolve) => setTimeout(resolve));
				delays.push(performance.now() - start);
			}
			return delays;
		});
	return median(delays);
}

/** The longest task of the page's thread, or 50 ms if none is long enough to be reported. */
async function longestBlock(page: Page, job: () => Promise<void>): Promise<number> {
	const tasks = await page.evaluateHandle(() => {
		const durations = [50];
		new PerformanceObserver((list) =>
			durations.push(...list.getEntries().map(({ duration }) => duration))
		).observe({ type: 'longtask' });
		return durations;
	});
	await job();
	// The figure is stored after it is shown.
	await page.waitForTimeout(2000);
	return Math.max(...(await tasks.jsonValue()));
}

/** Gzipped kB of the scripts that the page and its workers ask for: before the figure is there, and in all. */
async function scriptSizes(context: BrowserContext, url: string): Promise<number[]> {
	const page = await context.newPage();
	const requests: Request[] = [];
	context.on('request', (request) => requests.push(request));
	await page.goto(url);
	const later = await page.evaluateHandle(() => {
		const seen = { at: Infinity };
		new MutationObserver(() => {
			if (document.querySelector('[data-testid=figure] svg')) seen.at = Math.min(seen.at, performance.now());
		}).observe(document.body, { childList: true, subtree: true });
		return seen;
	});
	await open(page, 'static/examples/caffeine.xyz');
	await page.waitForLoadState('networkidle');
	await page.getByTestId('selection').waitFor({ state: 'attached' });
	const shownAt = await later.evaluate(({ at }) => performance.timeOrigin + at);
	const scriptsOf = (asked: Request[]): string[] =>
		[...new Set(asked.map((request) => new URL(request.url()).pathname))].filter((path) =>
			path.endsWith('.js')
		);
	return [
		scriptsOf(requests.filter((request) => request.timing().startTime <= shownAt)),
		scriptsOf(requests)
	].map(
		(paths) => paths.reduce((sum, path) => sum + gzipSync(readFileSync(join('build', path))).length, 0) / 1000
	);
}

const timed = (job: string, time: number, most: number): Row => ({
	job,
	measured: ms(time),
	target: `≤ ${most} ms`,
	isMet: time <= most
});

export async function* appRows(): AsyncGenerator<Row> {
	const folder = mkdtempSync(join(tmpdir(), 'molpress-'));
	const fileOf = (text: string): string => {
		const path = join(folder, `${text.length}.xyz`);
		writeFileSync(path, text);
		return path;
	};
	const { url, browser, stop } = await startApp();
	let context: BrowserContext | undefined;
	const newContext = async (): Promise<BrowserContext> => {
		await context?.close();
		context = await browser.newContext({ viewport: { width: 1440, height: 900 }, serviceWorkers: 'block' });
		context.setDefaultTimeout(300_000);
		return context;
	};
	/** With every hydrogen drawn. */
	const newPage = async (): Promise<Page> => {
		const page = await (await newContext()).newPage();
		await page.goto(`${url}?hy`, { waitUntil: 'networkidle' });
		return page;
	};
	try {
		const [first, all] = await scriptSizes(await newContext(), url);
		yield {
			job: 'Gzipped script for the first figure, page and worker',
			measured: `${first.toFixed(0)} kB`,
			beside: `${all.toFixed(0)} kB with what loads after it`,
			target: '< 200 kB',
			isMet: first < 200
		};

		let page = await newPage();
		await open(page, fileOf(CYCLOSPORIN));
		yield timed('Dragging 196 atoms, a frame', await dragFrame(page, 90), 20);
		yield timed('A control shows its effect on 196 atoms', await controlDelay(page), 50);

		page = await newPage();
		await open(page, fileOf(cluster(2000)));
		yield timed('Dragging 2,156 atoms, a frame', await dragFrame(page, 90), 50);

		page = await newPage();
		const trajectory = fileOf(`${CYCLOSPORIN}\n`.repeat(Math.ceil(50e6 / CYCLOSPORIN.length)));
		const block = await longestBlock(page, () => open(page, trajectory));
		yield timed('Opening a trajectory of 50 MB, the longest block of the page', block, 100);

		page = await newPage();
		const huge = fileOf(cluster(50_000));
		const [opening] = await medianTimes(1, () => open(page, huge));
		const frame = await dragFrame(page, 20);
		let size = 0;
		const [saving] = await medianTimes(1, async () => {
			const download = page.waitForEvent('download');
			await page.keyboard.press('Control+s');
			size = statSync(await (await download).path()).size;
		});
		yield {
			job: '50,176 atoms in the app',
			measured: `opens in ${ms(opening)}, turns at ${ms(frame)} a frame, saves ${(size / 1e6).toFixed(0)} MB of SVG in ${ms(saving)}`,
			target: 'opens, turns and exports',
			isMet: size > 0
		};
	} finally {
		await stop();
		rmSync(folder, { recursive: true });
	}
}
