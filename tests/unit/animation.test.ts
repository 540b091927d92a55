import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { project } from '../../src/lib/render/camera/camera';
import { boundsOf } from '../../src/lib/export/canvas';
import { toPixels } from '../../src/lib/export/png';
import { toSvg } from '../../src/lib/export/svg';
import { drawFrame, frameOf, makeDrawable } from '../../src/lib/pipeline/animation/animation';
import { GifEncoder, resvgRasterizer } from '../../src/lib/pipeline/animation/gif-encoder';
import { planAnimation } from '../../src/lib/pipeline/animation/plan';
import { checkAnimationSize, recordGif } from '../../src/lib/pipeline/animation/recording';
import { readInput } from '../../src/lib/pipeline/input';
import { loadFigure } from '../../src/lib/pipeline/load';
import { apply } from '../../src/lib/math/mat3';
import { rotationAbout } from '../../src/lib/math/rotation';
import { add, distance, sub } from '../../src/lib/math/vec3';
import { parseFlags } from '../../src/lib/settings/flags';
import { ANIMATION_OPTIONS } from '../../src/lib/options/groups/animation';
import { resolveSettings } from '../../src/lib/settings/resolve';
import { OPTIONS } from '../../src/lib/settings/table';
import { SAMPLES } from '../support/animation-cases';
import { decodeGif, meanDifference } from '../support/gifs';
import { fixtureBytes } from '../support/molecules';

const loadWasm = () => readFileSync('node_modules/@resvg/resvg-wasm/index_bg.wasm');
const CAFFEINE = fixtureBytes('caffeine.xyz');
const TS = fixtureBytes('formats/nwchem-output/sn2-ts.out');
const CRYSTAL = fixtureBytes('crystals/triphylite.cif');

/** A proton that goes from one fluoride to another, in a file that turns and shifts each frame. */
function transfer(count = 5) {
	const frame = (k) => {
		const atoms = [
			['F', 0],
			['H', 0.95 + (0.9 * k) / (count - 1)],
			['F', 2.8]
		].map(([symbol, x]) => [symbol, [x, 0, 0]]);
		atoms.push(['Ar', [1, 4, 0]]);
		const place = (point) => add(apply(rotationAbout([1, 2, 3], 70 * k), point), [k, 0, -k]);
		return `4\n\n${atoms
			.map(
				([symbol, point]) =>
					`${symbol} ${place(point)
						.map((x) => x.toFixed(6))
						.join(' ')}\n`
			)
			.join('')}`;
	};
	return Array.from({ length: count }, (_, k) => frame(k)).join('');
}

async function animationOf(content, flags, choices = {}) {
	const { values } = parseFlags(OPTIONS, flags.split(' ').filter(Boolean));
	const settings = resolveSettings({ canvasSize: 160, padding: 4, ...values, ...choices });
	const dataset = await readInput({ name: 'test', content }, settings);
	return makeDrawable(await planAnimation(await loadFigure(dataset, settings), settings, dataset));
}

async function gifOf(animation, threads = 1) {
	const encoders = Array.from(
		{ length: threads },
		() => new GifEncoder(animation, resvgRasterizer(loadWasm))
	);
	return Buffer.concat(await recordGif(animation, encoders));
}

const eachFrame = (animation, read) => animation.frames.map((_, k) => read(frameOf(animation, k), k));
const named = ({ primitives }, pattern) => primitives.filter(({ name }) => pattern.test(name));
const centerOf = (scene, name) => scene.primitives.find((primitive) => primitive.name === name).center;
const trackOf = (animation, name) =>
	eachFrame(animation, ({ scene, camera }) => project(camera, centerOf(scene, name)));
const stepsOf = (track) => track.map((point, k) => distance(point, track.at(k - 1)));

describe('a GIF, read by omggif', () => {
	test.each([
		['a rotation', CAFFEINE, '--gif-rot xy --rot-frames 12 -B #102030', 12],
		['a vibration', TS, '--gif-ts --vib-frames 12 --hy --idx', 12],
		['a crystal', CRYSTAL, '--gif-rot 111 --rot-frames 3 --polyhedra', 3]
	])('of %s shows the frames that were drawn, in one palette', async (_, content, flags, count) => {
		const animation = await animationOf(content, `${flags} --gif-fps 30`);
		const { width, height, frames, loops } = decodeGif(await gifOf(animation));
		expect([Math.max(width, height), frames.length, loops]).toEqual([160, count, 0]);
		expect(frames.reduce((sum, { delay }) => sum + delay, 0)).toBe((100 * count) / 30);
		for (const [k, { pixels, has_local_palette }] of frames.entries()) {
			const drawn = await toPixels(toSvg(drawFrame(animation, k)), 1, loadWasm);
			expect(has_local_palette).toBe(false);
			expect([...pixels.subarray(0, 4)]).toEqual([...drawn.pixels.subarray(0, 4)]);
			expect(meanDifference(pixels, drawn.pixels)).toBeLessThan(2.5);
		}
	});

	test('is the same for any number of threads', async () => {
		const animation = await animationOf(CAFFEINE, '--gif-rot --rot-frames 16');
		expect((await gifOf(animation, 3)).equals(await gifOf(animation, 1))).toBe(true);
	});

	test('that is transparent leaves no trail, no dark fringe, and keeps what is translucent', async () => {
		const animation = await animationOf(CAFFEINE, '--gif-rot --rot-frames 7 -t --vdw all --vdw-opacity 0.2');
		for (const [k, { pixels, disposal }] of decodeGif(await gifOf(animation)).frames.entries()) {
			const drawing = drawFrame(animation, k);
			const bare = (await toPixels(toSvg(drawing), 1, loadWasm)).pixels;
			const onWhite = (await toPixels(toSvg({ ...drawing, background: '#ffffff' }), 1, loadWasm)).pixels;
			const count = (holds) => pixels.filter((_, at) => at % 4 === 3 && holds(at)).length;
			expect(disposal).toBe(2);
			expect(count((at) => pixels[at] && !bare[at])).toBeLessThan(5);
			expect(count((at) => pixels[at])).toBeGreaterThan(0.9 * count((at) => bare[at]));
			expect(count((at) => pixels[at] && onWhite[at - 2] - pixels[at - 2] > 100)).toBe(0);
		}
	});
});

describe('the camera', () => {
	test.each([
		'--gif-rot --rot-frames 24',
		'--gif-rot -zy --rot-frames 24 --perspective 60',
		'--gif-diffuse --diffuse-frames 12 --diffuse-rot --perspective 120',
		'--gif-bounce 70,x --gif-ts --rot-frames 24'
	])('holds every frame of %s, and is filled by some', async (flags) => {
		const animation = await animationOf(TS, `${flags} --hy`);
		const { width, height } = animation.camera;
		const margins = eachFrame(animation, (_, k) => {
			const [left, top, right, bottom] = boundsOf(drawFrame(animation, k).groups);
			return Math.min(left, top, width - right, height - bottom);
		});
		expect(Math.min(...margins)).toBeGreaterThan(0);
		expect(Math.min(...margins)).toBeLessThan(6);
	});

	test('turns evenly, into the first frame too, under one fog', async () => {
		const animation = await animationOf(CAFFEINE, '--gif-rot --rot-frames 30');
		const steps = stepsOf(trackOf(animation, 'C1'));
		for (const step of steps) expect(step).toBeCloseTo(steps[1], 6);
		expect(new Set(eachFrame(animation, ({ camera }) => JSON.stringify(camera.depths))).size).toBe(1);
	});

	test('keeps a lattice direction, and the foot of the axes, still while the crystal turns about it', async () => {
		const animation = await animationOf(CRYSTAL, '--gif-rot 1-10 --rot-frames 5');
		const [a, b] = animation.molecule.cell;
		const seen = animation.frames.map(({ rotation }) => apply(rotation, sub(a, b)));
		for (const direction of seen) expect(distance(direction, seen[0])).toBeLessThan(1e-9);
		const bases = eachFrame(animation, ({ scene, camera }) =>
			project(camera, named(scene, /^axis-a/)[0].ends[0].point)
		);
		expect(Math.max(...stepsOf(bases))).toBeLessThan(1e-6);
	});

	test('moves a label no faster than its molecule', async () => {
		const animation = await animationOf(CAFFEINE, '--gif-rot --rot-frames 60 -l 1 2 d -l 2 3 4 a -l 5 here');
		const starts = eachFrame(animation, (_, k) =>
			drawFrame(animation, k)
				.groups.at(-1)
				.shapes.flatMap(({ shapes }) => (shapes.at(-1).start ? [[...shapes.at(-1).start, 0]] : []))
		);
		expect(starts[0]).toHaveLength(3);
		for (const label of [0, 1, 2])
			expect(Math.max(...stepsOf(starts.map((frame) => frame[label])))).toBeLessThan((Math.PI * 160) / 60);
	});
});

describe('the atoms', () => {
	test('of a transition state swing from one bond to the other, both dashed, in whole periods', async () => {
		const animation = await animationOf(TS, '--gif-ts --gif-rot --rot-frames 50');
		const lengths = eachFrame(animation, ({ scene }) =>
			named(scene, /^ts-/).map(({ ends }) => distance(ends[0].point, ends[1].point))
		);
		for (const [first, second, ...rest] of lengths) {
			expect(rest).toEqual([]);
			expect((first - lengths[0][0]) * (second - lengths[0][1])).toBeLessThanOrEqual(1e-9);
		}
		expect(lengths[1][0] - lengths[0][0]).toBeCloseTo(lengths[0][0] - lengths.at(-1)[0], 6);
		expect(Math.max(...lengths.map(([first]) => first)) - lengths[0][0]).toBeGreaterThan(0.3);
	});

	test('of a C–H stretch are shown', async () => {
		const animation = await animationOf(TS, '--mode 12');
		expect(named(frameOf(animation, 0).scene, /^H\d+$/).length).toBeGreaterThan(0);
	});

	test('of a trajectory stay put where the file reorients, and change bonds only if asked', async () => {
		const [fixed, anew] = [
			await animationOf(transfer(), '--gif-trj -c -1'),
			await animationOf(transfer(), '--gif-trj -c -1 --trj-bonds')
		];
		expect(Math.max(...stepsOf(trackOf(fixed, 'Ar4')).slice(1)) / fixed.camera.scale).toBeLessThan(0.2);
		const bondsAtEnd = (animation) => named(frameOf(animation, 4).scene, /-/).map(({ name }) => name);
		expect([bondsAtEnd(fixed), bondsAtEnd(anew)]).toEqual([['F1-H2'], ['H2-F3']]);
	});

	test('of a trajectory make their contacts anew', async () => {
		const frame = (x) => `4\n\nF 0 0 0\nH 0.93 0 0\nF ${x} 0 0\nH ${x + 0.4} 0.83 0\n`;
		const animation = await animationOf(frame(2.7) + frame(6), '--gif-trj --nci');
		expect(eachFrame(animation, ({ scene }) => named(scene, /^nci-/).length)).toEqual([1, 0]);
	});

	test('of a periodic trajectory do not jump across a face', async () => {
		const frame = (x) => `2\nLattice="6 0 0 0 6 0 0 0 6"\nAr ${x} 2 2\nNe 3 4 4\n`;
		const animation = await animationOf([5.7, 5.9, 0.1, 0.3].map(frame).join(''), '--gif-trj');
		for (const step of stepsOf(trackOf(animation, 'Ar1')).slice(1))
			expect(step / animation.camera.scale).toBeCloseTo(0.2, 6);
	});

	test('of thousands of frames are sampled, with a warning', async () => {
		const { frames, warnings } = await animationOf(transfer(2000), '--gif-trj');
		expect([frames.length, frames[0].geometry.source.frame, frames.at(-1).geometry.source.frame]).toEqual([
			600, 0, 1999
		]);
		expect(warnings).toEqual(['The animation shows 600 of the 2000 frames, evenly spaced.']);
	});

	test('assemble about their anchor, and their bonds fade in', async () => {
		const animation = await animationOf(CAFFEINE, '--gif-diffuse --diffuse-frames 20 --anchor 1-2');
		expect(Math.max(...stepsOf(trackOf(animation, 'C1')))).toBe(0);
		const opacities = eachFrame(animation, ({ scene }) =>
			named(scene, /-/).reduce((sum, { opacity = 1 }) => sum + opacity, 0)
		);
		expect(opacities[0]).toBe(1);
		expect(opacities).toEqual(opacities.toSorted((a, b) => a - b));
		expect(new Set(opacities).size).toBeGreaterThan(4);
		expect(animation.frames.at(-1).geometry).toEqual({});
	});
});

test.each([
	[CAFFEINE, '--gif-ts', /no frequency calculation/],
	[CAFFEINE, '--gif-trj', /one geometry/],
	[CAFFEINE, '--gif-rot 111', /no unit cell/],
	[CAFFEINE, '--gif-rot q', /"q" is no axis/],
	[CAFFEINE, '--gif-bounce 400', /between 1 and 180/],
	[CAFFEINE, '--gif-rot -S 5000', /4096 is the most/],
	[CAFFEINE, '--gif-rot -S 4000 --rot-frames 400', /would not fit in memory/],
	[TS, '--mode 13', /12 modes, counted from 1/],
	[TS, '--gif-ts --gif-trj', /exclude each other/],
	[
		fixtureBytes('cubes/formic-acid-dimer-dens.cube.gz'),
		'--dens --gif-diffuse',
		/cannot follow moving atoms/
	],
	[`${transfer()}1\n\nHe 0 0 0\n`, '--gif-trj', /frame 5 has other atoms/]
])('%#: what cannot be animated is refused', async (content, flags, message) => {
	await expect(animationOf(content, flags).then(checkAnimationSize)).rejects.toThrow(message);
});

test.each(Object.entries(ANIMATION_OPTIONS))('%s changes the GIF', async (key, option) => {
	const other = { switch: !option.default, choice: 'hide', number: option.default / 2 }[
		option.type.control.kind
	];
	const [needed] = [option.needs ?? []].flat();
	const base = {
		canvasSize: 48,
		rotFrames: 4,
		vibFrames: 4,
		diffuseFrames: 4,
		...(needed && { [needed]: SAMPLES[needed] ?? true })
	};
	const content = /trj/i.test(key) ? transfer(3) : TS;
	const [before, after] = [
		await animationOf(content, '', base),
		await animationOf(content, '', { ...base, [key]: SAMPLES[key] ?? other })
	];
	expect((await gifOf(after)).equals(await gifOf(before))).toBe(false);
});
