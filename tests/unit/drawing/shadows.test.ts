import { describe, expect, test } from 'vitest';
import { toSvg } from '../../../src/lib/export/svg';
import { sparseFit } from '../../../src/lib/math/least-squares';
import { add, addScaled, cross, dot, perpendicular, scale, sub, unit } from '../../../src/lib/math/vec3';
import { compose } from '../../../src/lib/pipeline/compose';
import { drawingOf, svgOf } from '../../../src/lib/pipeline/drawing';
import { project } from '../../../src/lib/render/camera/camera';
import { LIGHT } from '../../../src/lib/render/light';
import { resolveSettings } from '../../../src/lib/settings/resolve';
import { loadContent, loadFixture } from '../../support/molecules';
import { randomView, seededRandom } from '../../support/random';
import { rasterize } from '../../support/raster';

const xyzOf = (atoms) => `${atoms.length}\n\n${atoms.map((atom) => atom.join(' ')).join('\n')}\n`;
const figureOf = async ({ molecule }, choices) =>
	compose(molecule, resolveSettings({ canvasSize: 400, shadows: true, ...choices }));
const plain = (figure) => ({ ...figure, scene: { ...figure.scene, hasShadows: false } });
const brightness = (color) => [1, 3, 5].reduce((sum, at) => sum + parseInt(color.slice(at, at + 2), 16), 0);
const mean = (values) => values.reduce((sum, value) => sum + value, 0) / values.length;

/** The share of a pixel's brightness that the shadows leave. A draft has none. */
function lightLeftIn(figure) {
	const [before, after] = [true, false].map((isDraft) => rasterize(toSvg(drawingOf(figure, isDraft))));
	return (x, y) => {
		const [column, row] = [Math.floor(x), Math.floor(y)];
		return brightness(after.colorAt(column, row)) / brightness(before.colorAt(column, row));
	};
}

/** The scene in px as spheres alone: a stick is a close row of them. */
function spheresOf({ scene, camera }) {
	return scene.primitives.flatMap((primitive) => {
		const radius = primitive.radius * camera.scale;
		if (primitive.kind === 'sphere') return { center: project(camera, primitive.center), radius };
		const [from, to] = primitive.ends.map(({ point }) => project(camera, point));
		return Array.from({ length: 15 }, (_, k) => ({ center: addScaled(from, sub(to, from), k / 14), radius }));
	});
}

function firstHit(spheres, origin, direction) {
	let [nearest, hit] = [Infinity, undefined];
	for (const sphere of spheres) {
		const x = sphere.center[0] - origin[0];
		const y = sphere.center[1] - origin[1];
		const z = sphere.center[2] - origin[2];
		const along = x * direction[0] + y * direction[1] + z * direction[2];
		const way = along - Math.sqrt(sphere.radius ** 2 + along * along - x * x - y * y - z * z);
		if (way > 0 && way < nearest) [nearest, hit] = [way, sphere];
	}
	if (!hit) return undefined;
	const point = addScaled(origin, direction, nearest);
	return { point, normal: unit(sub(point, hit.center)) };
}

/** For a pixel, the share of 32 rays to the sky that get out, and whether the ray to the light does. */
function traced(spheres, x, y) {
	const hit = firstHit(spheres, [x + 0.5, y + 0.5, 1e4], [0, 0, -1]);
	// Near a rim, the raster may show the neighbour.
	if (!hit || hit.normal[2] < 0.5) return undefined;
	const start = addScaled(hit.point, hit.normal, 0.3);
	const u = perpendicular(hit.normal);
	const v = cross(hit.normal, u);
	const rays = Array.from({ length: 32 }, (_, k) => {
		const [out, angle] = [Math.sqrt((k + 0.5) / 32), 2.39996 * k];
		const aside = add(scale(u, out * Math.cos(angle)), scale(v, out * Math.sin(angle)));
		return addScaled(aside, hit.normal, Math.sqrt(1 - out * out));
	});
	const sky = mean(rays.map((ray) => (firstHit(spheres, start, ray) ? 0 : 1)));
	return { sky, isLit: dot(hit.normal, LIGHT) <= 0 || !firstHit(spheres, start, LIGHT) };
}

function correlation(a, b) {
	const centered = (values, middle = mean(values)) => values.map((value) => value - middle);
	const [x, y] = [centered(a), centered(b)];
	const product = (p, q) => mean(p.map((value, k) => value * q[k]));
	return product(x, y) / Math.sqrt(product(x, x) * product(y, y));
}

function cluster(random) {
	const atoms = [];
	while (atoms.length < 30) {
		const point = [0, 1, 2].map(() => 9 * random());
		if (atoms.every(([, ...other]) => Math.hypot(...sub(point, other)) > 1.9)) atoms.push(['C', ...point]);
	}
	return loadContent(xyzOf(atoms), {}, 'cluster.xyz');
}

describe('a figure is darker where a ray tracer finds less light', () => {
	const FLAT = { fog: false, atomStrokeWidth: 0, bondOutlineWidth: 0, molColor: '#e0e0e0', hy: 'all' };

	test.each([
		['seeded clusters of spheres', cluster, 'vdw', 9],
		['a peptide as spheres', () => loadFixture('cyclosporin.xyz'), 'vdw', 9],
		['balls and sticks', () => loadFixture('ferrocene.xyz'), 'pmol', 9],
		['tubes', () => loadFixture('ferrocene.xyz'), 'tube', 8]
	])(
		'%s',
		async (_, load, config, step) => {
			const random = seededRandom(16);
			const pixels = [];
			for (let view = 0; view < 3; view++) {
				const figure = await figureOf(await load(random), { ...FLAT, config, view: randomView(random) });
				const [spheres, left] = [spheresOf(figure), lightLeftIn(figure)];
				for (let y = 0; y < figure.camera.height; y += step) {
					for (let x = 0; x < figure.camera.width; x += step) {
						const truth = traced(spheres, x, y);
						if (truth) pixels.push({ ...truth, left: left(x, y) });
					}
				}
			}
			const [lit, shadowed] = [true, false].map((state) => pixels.filter(({ isLit }) => isLit === state));
			const each = (some, key) => some.map((pixel) => pixel[key]);
			const light = pixels.map(({ sky, isLit }) => sky * (isLit ? 1 : 0.5));
			expect(shadowed.length).toBeGreaterThan(50);
			expect(correlation(light, each(pixels, 'left'))).toBeGreaterThan(0.85);
			expect(correlation(each(lit, 'sky'), each(lit, 'left'))).toBeGreaterThan(0.75);
			expect(mean(each(shadowed, 'left'))).toBeLessThan(0.7 * mean(each(lit, 'left')));
		},
		60_000
	);
});

describe('an atom between the light and another', () => {
	// The file's y points up, and the picture's down.
	const between = ['He', 7 * LIGHT[0], -7 * LIGHT[1], 7 * LIGHT[2]];
	async function lightOnCenters(atom, choices = {}) {
		const far = [1, 2, 3, 4, 5, 6].map((k) => ['Ar', 2 * k - 6, -8, -9]);
		const loaded = await loadContent(xyzOf([['Cs', 0, 0, 0], atom, ...far]), {}, 'pair.xyz');
		const figure = await figureOf(loaded, { config: 'vdw', view: [0, 0, 0], fog: false, ...choices });
		const [[back, front], left] = [spheresOf(figure), lightLeftIn(figure)];
		const facing = ({ center, radius }, share) => left(...addScaled(center, LIGHT, share * radius));
		return { behind: facing(back, 1), beside: facing(back, -1), front: facing(front, 1) };
	}

	test('throws a shadow there and nowhere else', async () => {
		const { behind, beside, front } = await lightOnCenters(between);
		expect(behind).toBeLessThan(0.65);
		expect(Math.min(beside, front)).toBeGreaterThan(0.95);
	});

	test('throws none from the other side', async () => {
		const [element, x, y, z] = between;
		expect((await lightOnCenters([element, -x, -y, z])).behind).toBeGreaterThan(0.93);
	});

	test('throws a fainter one if it is translucent', async () => {
		const { behind } = await lightOnCenters(between, { atomOpacity: { He: 0.4 } });
		expect(behind).toBeGreaterThan(0.7);
		expect(behind).toBeLessThan(0.9);
	});
});

const CASES = [
	['cyclosporin.xyz', {}],
	['cyclosporin.xyz', { config: 'vdw', hy: 'all', atomStrokeWidth: 0 }],
	['cyclosporin.xyz', { config: 'vdw', canvasSize: 1600 }],
	['cyclosporin.xyz', { config: 'flat', hy: 'all' }],
	['cyclosporin.xyz', { config: 'tube', perspective: 40 }],
	['cyclosporin.xyz', { config: 'pmol', atomOpacity: { O: 0.4 }, zoom: 2 }],
	['cyclosporin.xyz', { config: 'bubble' }],
	['ferrocene.xyz', { config: 'vdw', hy: 'all', canvasSize: 1200 }],
	['ferrocene.xyz', { config: 'btube', hull: 'C' }],
	['caffeine.xyz', { config: 'paton', vdw: 'O' }]
];

describe.each(CASES)('%s with %j', (file, choices) => {
	const make = async (more) => figureOf(await loadFixture(file), { view: [20, 50, 10], ...choices, ...more });

	test('has shadows, which at most double its bytes', async () => {
		const [before, after] = (await Promise.all([make({ shadows: false }), make()])).map((own) => svgOf(own));
		expect(after.length).toBeGreaterThan(before.length);
		expect(after.length).toBeLessThanOrEqual(2 * before.length);
		expect(after).not.toMatch(/NaN|Infinity|<(filter|mask|clipPath|image|use)|gradientTransform/);
	});

	test('has none on the background, and nothing is lighter', async () => {
		const background = '#ff00ff';
		const figure = await make({ background, fog: false });
		const [before, after] = [plain(figure), figure].map((own) => rasterize(svgOf(own)));
		let [spilt, lighter] = [0, 0];
		const step = Math.ceil(before.width / 400);
		for (let y = 0; y < before.height; y += step) {
			for (let x = 0; x < before.width; x += step) {
				const change = brightness(after.colorAt(x, y)) - brightness(before.colorAt(x, y));
				// The rasteriser has 16 samples in a pixel, and rounding may move an edge past one.
				if (before.colorAt(x, y) === background && change < -510 / 16) spilt++;
				if (change > 6) lighter++;
			}
		}
		expect({ spilt, lighter }).toEqual({ spilt: 0, lighter: 0 });
	});
});

test('shadows do not flicker as the molecule turns', async () => {
	const loaded = await loadFixture('cyclosporin.xyz');
	const frames = [];
	for (let step = 0; step < 12; step++) {
		const view = [20, 50 + step / 2, 10];
		const figure = await figureOf(loaded, { config: 'vdw', view, atomStrokeWidth: 0 });
		const [spheres, left] = [spheresOf(figure), lightLeftIn(figure)];
		frames.push(
			spheres.map(({ center: [x, y, z], radius }) => {
				const isSeen = (dx, dy) =>
					firstHit(spheres, [x + dx, y + dy, 1e4], [0, 0, -1])?.point[2] < z + radius;
				return [-3, 3].every((dx) => isSeen(dx, -3) && isSeen(dx, 3)) ? left(x, y) : NaN;
			})
		);
	}
	// A shadow that moves changes a point steadily, and one that flickers does not.
	const jerks = frames
		.slice(2)
		.flatMap((next, k) =>
			next.map((left, atom) => Math.abs((left + frames[k][atom]) / 2 - frames[k + 1][atom]))
		)
		.filter((jerk) => !Number.isNaN(jerk));
	expect(jerks.length).toBeGreaterThan(200);
	expect(mean(jerks)).toBeLessThan(0.01);
	expect(Math.max(...jerks)).toBeLessThan(0.06);
});

test('a skeletal formula stays as it is, with a warning', async () => {
	const loaded = await loadFixture('caffeine.xyz');
	const [off, on] = await Promise.all(
		[false, true].map((shadows) => figureOf(loaded, { config: 'skeletal', shadows }))
	);
	expect(svgOf(on)).toBe(svgOf(off));
	expect([off.warnings, on.warnings]).toEqual([[], [expect.stringMatching(/^--shadows: /)]]);
});

test('the lasso takes no negative amount, and leaves out what gains less than its penalty', () => {
	const columns = [0, 1, 2].map((k) => Float64Array.from([0, 1, 2], (own) => Number(own === k)));
	const amounts = sparseFit(columns, [0.5, 0, 0.5], Float64Array.of(2, -1, 0.4), Float64Array.of(1, 1, 1));
	expect([...amounts]).toEqual([1.5, 0, 0]);
});
