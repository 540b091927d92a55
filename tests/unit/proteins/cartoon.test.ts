import { describe, expect, test } from 'vitest';
import {
	add,
	centroid,
	distance,
	dot,
	norm,
	pointAt,
	sub,
	unit,
	unpackPoints
} from '../../../src/lib/math/vec3';
import { principalAxes } from '../../../src/lib/math/principal-axes';
import { compose } from '../../../src/lib/pipeline/compose';
import { svgOf } from '../../../src/lib/pipeline/drawing';
import { draw } from '../../../src/lib/render/draw';
import { toSvg } from '../../../src/lib/export/svg';
import { resolveSettings } from '../../../src/lib/settings/resolve';
import { loadContent } from '../../support/molecules';
import { HELIX, moved, pdbOf, peptide, repeated, STRAND } from '../../support/peptides';
import { randomView, seededRandom } from '../../support/random';
import { rasterize } from '../../support/raster';
import { channelsOf, rayCaster } from '../../support/ray-caster';

const record = (kind, first, last) =>
	kind === 'helix'
		? `HELIX    1   1 ALA A ${String(first).padStart(4)}  ALA A ${String(last).padStart(4)}  1`
		: `SHEET    1   A 1 ALA A${String(first).padStart(4)}  ALA A${String(last).padStart(4)}  0`;
const TURN = [
	[-90, 0],
	[75, 20],
	[-70, 140]
];
const HELIX_ONLY = pdbOf(peptide(repeated(HELIX, 16)), [record('helix', 1, 16)]);
const STRAND_ONLY = pdbOf(peptide(repeated(STRAND, 9)), [record('strand', 2, 8)]);
const FOLD = peptide([
	...repeated(HELIX, 12),
	...TURN,
	...repeated(STRAND, 6),
	...TURN,
	...repeated(HELIX, 9),
	...TURN
]);
const FOLDED = pdbOf(FOLD, [record('helix', 1, 12), record('helix', 25, 33), record('strand', 16, 21)]);

async function figureOf(text, choices = {}) {
	const all = { cartoon: 'all', ...choices };
	const { molecule } = await loadContent(text, all, 'test.pdb');
	return { molecule, ...(await compose(molecule, resolveSettings(all))) };
}

const awayFrom = (center, axis) => (point) =>
	Math.sqrt(distance(point, center) ** 2 - dot(sub(point, center), axis) ** 2);

describe('the shape', () => {
	test('a helix is round, lies along its axis and faces outwards', async () => {
		const { scene } = await figureOf(HELIX_ONLY);
		const [{ centers, band }] = scene.cartoon.ribbons;
		// Three whole turns of 3.6 residues, at eight sections each.
		const [first, end] = [16, 16 + 87];
		const points = unpackPoints(centers).slice(first, end);
		const axis = unit(sub(centroid(points.slice(-29)), centroid(points.slice(0, 29))));
		const center = centroid(points);
		for (const radius of points.map(awayFrom(center, axis)))
			expect(Math.abs(radius - 2.28)).toBeLessThan(0.12);
		points.forEach((point, k) => {
			expect(Math.abs(dot(unit(pointAt(band.across, first + k)), axis))).toBeGreaterThan(0.9);
			expect(awayFrom(center, axis)(add(point, pointAt(band.normals, first + k)))).toBeGreaterThan(3.1);
		});
	});

	test('a strand has no pleat, and its arrow points to the C-terminus', async () => {
		const { scene } = await figureOf(STRAND_ONLY);
		const [shaft, head] = scene.cartoon.ribbons.filter(({ band }) => band);
		const points = unpackPoints(shaft.centers).slice(4);
		const { center, axes } = principalAxes(points);
		expect(Math.max(...points.map(awayFrom(center, axes[0])))).toBeLessThan(0.2);
		const widths = unpackPoints(head.band.across).map(norm);
		expect(widths[0]).toBeGreaterThan(1.5 * norm(pointAt(shaft.band.across, 0)));
		expect(widths).toEqual(widths.toSorted((a, b) => b - a));
		expect(head.atoms.at(-1)).toBeGreaterThan(shaft.atoms[0]);
	});

	test('the ribbons of a chain meet end to end', async () => {
		const { ribbons } = (await figureOf(FOLDED)).scene.cartoon;
		expect(ribbons.map(({ band }) => (band ? 'band' : 'tube')).join()).toBe(
			'band,tube,band,band,tube,band,tube'
		);
		for (let k = 1; k < ribbons.length; k++)
			expect(
				distance(unpackPoints(ribbons[k - 1].centers).at(-1), pointAt(ribbons[k].centers, 0))
			).toBeLessThan(1e-9);
	});

	test('a gap is dashed, and two chains are not joined', async () => {
		const gapped = FOLD.filter(({ number }) => number < 14 || number > 16);
		const dashed = async (atoms) =>
			(await figureOf(pdbOf(atoms))).scene.primitives.filter(({ dashes }) => dashes);
		expect(await dashed(gapped)).toHaveLength(1);
		expect(await dashed(gapped.map((atom) => ({ ...atom, chain: atom.number < 14 ? 'A' : 'B' })))).toEqual(
			[]
		);
	});
});

describe('atoms beside it', () => {
	const spheresOf = ({ scene }) => scene.primitives.filter(({ kind }) => kind === 'sphere');

	test('a side chain starts on the smoothed ribbon, and the main chain stays hidden', async () => {
		const figure = await figureOf(STRAND_ONLY, { showAtoms: '21-25' });
		const [alpha, ...others] = spheresOf(figure);
		expect([alpha, ...others].map(({ name }) => name)).toEqual(['C22', 'C25']);
		const curve = figure.scene.cartoon.ribbons.flatMap(({ centers }) => unpackPoints(centers));
		const gapTo = (point) => Math.min(...curve.map((own) => distance(own, point)));
		expect(gapTo(alpha.center)).toBeLessThan(0.25);
		expect(gapTo(pointAt(figure.molecule.positions, 21))).toBeGreaterThan(0.6);
	});

	test('an ion stays and water goes', async () => {
		const others = [
			{ name: 'ZN', element: 'ZN', residue: 'ZN', number: 90, position: [0, 9, 9], isHetero: true },
			{ name: 'O', residue: 'HOH', number: 91, position: [0, -9, -9], isHetero: true }
		];
		expect(spheresOf(await figureOf(pdbOf([...FOLD, ...others]))).map(({ name }) => name)).toEqual(['Zn181']);
	});

	test('a file without a polymer is refused', async () => {
		await expect(
			figureOf(pdbOf([{ name: 'O', residue: 'HOH', number: 1, position: [0, 0, 0], isHetero: true }]))
		).rejects.toThrow(/--cartoon: .*no protein/);
	});
});

describe('colours', () => {
	const colorsOf = ({ scene }) => [...new Set(scene.cartoon.ribbons.flatMap(({ colors }) => colors))];

	test("pLDDT takes AlphaFold's four bands", async () => {
		const atoms = FOLD.map((atom) => ({ ...atom, b: [95, 80, 60, 30][Math.floor((atom.number - 1) / 9)] }));
		expect(colorsOf(await figureOf(pdbOf(atoms), { colorBy: 'plddt' }))).toEqual([
			'#0053d6',
			'#65cbf3',
			'#ffdb13',
			'#ff7d45'
		]);
	});

	test('a chain keeps its colour when the other is left out, and the legend names it', async () => {
		const second = moved(peptide(repeated(HELIX, 8), { chain: 'B' }), (point) => add(point, [0, 40, 0]));
		const text = pdbOf([...FOLD, ...second]);
		const both = await figureOf(text, { colorBy: 'chain', legend: true });
		expect(both.scene.legends[0].entries).toEqual(
			colorsOf(both).map((color, k) => ({ color, text: `Chain ${'AB'[k]}` }))
		);
		expect(colorsOf(await figureOf(text, { colorBy: 'chain', cartoon: '181-220' }))).toEqual([
			colorsOf(both)[1]
		]);
	});
});

describe('the raster shows what a ray caster finds nearest', () => {
	/** Of 255. A ribbon's green swings by 3 a section, so two turns of one helix differ by far more. */
	const TOLERANCE = 22;
	const differ = (a, b) => a.some((value, k) => Math.abs(value - b[k]) > TOLERANCE);
	const hex = (...channels) => `#${Buffer.from(channels).toString('hex')}`;

	function colorCoded({ scene }) {
		const [primitives, cartoon] = structuredClone([scene.primitives, scene.cartoon]);
		const plain = { shading: undefined, outline: undefined };
		for (const primitive of primitives) {
			Object.assign(primitive, plain);
			for (const part of primitive.ends ?? [primitive]) part.color = '#0000ff';
		}
		cartoon.ribbons.forEach((ribbon, k) => {
			const colors = ribbon.colors.map((_, n) =>
				hex(60 + 30 * k, 3 * Math.abs((n % 160) - 80), 120 * (k % 2))
			);
			Object.assign(ribbon, plain, { colors });
		});
		return { ...scene, primitives, cartoon, fogStrength: 0 };
	}

	function agreement(scene, camera, svg = svgOf({ scene, camera })) {
		const [raster, cast] = [rasterize(svg), rayCaster(scene, camera)];
		let [sampled, agreed] = [0, 0];
		for (let y = 0; y < raster.height; y += 8) {
			for (let x = 0; x < raster.width; x += 8) {
				const [wanted, drawn] = [cast(x, y), channelsOf(raster.colorAt(x, y))];
				if (![wanted, drawn].some((color) => differ(color, [255, 255, 255]))) continue;
				const isAtEdge = () =>
					[
						[-1, -1],
						[1, -1],
						[-1, 1],
						[1, 1]
					].some(([dx, dy]) => differ(cast(x + dx, y + dy), wanted));
				if (isAtEdge()) continue;
				sampled++;
				if (!differ(drawn, wanted)) agreed++;
			}
		}
		expect(sampled).toBeGreaterThan(400);
		return agreed / sampled;
	}

	test.each([
		['opaque', 4, {}],
		['translucent', 1, { cartoonOpacity: 0.6 }],
		['in perspective', 1, { perspective: 40 }]
	])('ribbons with side chains, %s', async (_, views, choices) => {
		const random = seededRandom(18);
		for (let k = 0; k < views; k++) {
			const figure = await figureOf(FOLDED, { showAtoms: 'all', view: randomView(random), ...choices });
			expect(agreement(colorCoded(figure), figure.camera)).toBeGreaterThanOrEqual(0.98);
		}
	});

	test('and it notices a wrong order', async () => {
		const figure = await figureOf(FOLDED, { showAtoms: 'all' });
		const scene = colorCoded(figure);
		const drawing = draw(scene, figure.camera);
		const groups = drawing.groups.map((group) => ({ ...group, shapes: group.shapes.toReversed() }));
		expect(agreement(scene, figure.camera, toSvg({ ...drawing, groups }))).toBeLessThan(0.95);
	});
});
