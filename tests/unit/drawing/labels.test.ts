import { describe, expect, test } from 'vitest';
import { layOutLabels } from '../../../src/lib/render/text/label-layout';
import { letterPieces } from '../../../src/lib/render/text/letters';
import { placeSolids } from '../../../src/lib/render/solids/place-solids';
import { project } from '../../../src/lib/render/camera/camera';
import { boxOf, measureText, textShape } from '../../../src/lib/render/text/text';
import { loadFontFiles } from '../../../src/lib/export/font';
import { toSvg } from '../../../src/lib/export/svg';
import { compose } from '../../../src/lib/pipeline/compose';
import { resolveSettings } from '../../../src/lib/settings/resolve';
import { loadContent, loadFixture } from '../../support/molecules';
import { randomView, seededRandom } from '../../support/random';
import { rasterize } from '../../support/raster';

const { molecule: caffeine } = await loadFixture('caffeine.xyz');
const figureOf = async (choices, molecule = caffeine) => compose(molecule, resolveSettings(choices));
const placedIn = ({ scene, camera }) => layOutLabels(scene, placeSolids(scene, camera), camera, true);
const overlap = (a, b) => a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;

describe('placement', () => {
	test('in 50 views of caffeine with every bond labelled, no two labels overlap and none is cut off', async () => {
		const random = seededRandom(50);
		const labels = caffeine.bonds.map(({ a, b }) => `${a + 1} ${b + 1} d`);
		for (let view = 0; view < 50; view++) {
			const figure = await figureOf({ labels, view: randomView(random) });
			const boxes = placedIn(figure).map(({ box }) => box);
			expect(boxes).toHaveLength(25);
			boxes.forEach((box, k) => {
				expect(boxes.slice(0, k).some((other) => overlap(box, other))).toBe(false);
				expect(
					Math.min(box.left, box.top, figure.camera.width - box.right, figure.camera.height - box.bottom)
				).toBeGreaterThanOrEqual(0);
			});
		}
	});

	test('where there is room, they keep off the atoms', async () => {
		const figure = await figureOf({ labels: ['2 d', '2 a', '4 d', '7 8 9 11 t'] });
		for (const { line, center } of placedIn(figure)) {
			const { left, right, top, bottom } = boxOf(line, center);
			for (const {
				from: [x, y],
				radius
			} of placeSolids(figure.scene, figure.camera).filter(({ kind }) => kind === 'ball')) {
				expect(
					Math.hypot(Math.max(left - x, 0, x - right), Math.max(top - y, 0, y - bottom))
				).toBeGreaterThan(0.9 * radius);
			}
		}
	});

	test("the user's offset fixes the place, and a far label gets a leader", async () => {
		const figure = await figureOf({ labels: ['1 far @2,1'] });
		const [{ center, leader, label }] = placedIn(figure);
		const [x, y] = project(figure.camera, label.anchor);
		expect((center[0] - x) / figure.camera.scale).toBeCloseTo(2);
		expect((y - center[1]) / figure.camera.scale).toBeCloseTo(1);
		expect(leader).toBeDefined();
	});

	test('values are measured, an unbonded pair is warned of, and a labelled hydrogen is shown', async () => {
		const { molecule } = await loadContent(
			'5\n\nH 1 0 0\nC 0 0 0\nO 0 0 1.43\nH 0 -0.96 1.43\nF -1.2 0.6 -0.3'
		);
		const { scene, warnings } = await figureOf(
			{ labels: ['2 3 d', '1 2 3 a', '1 2 3 4 t', '1 4 d'] },
			molecule
		);
		expect(scene.labels.map(({ text }) => text)).toEqual(['1.43 Å', '90.0°', '−90.0°', '1.99 Å']);
		expect(warnings).toEqual(['-l: atoms 1 and 4 are not bonded.']);
	});
});

describe('text', () => {
	test('has scripts and Greek, and leaves a plain underscore alone', () => {
		const { runs } = measureText('\\Delta{}G_{298}^{‡} my_note \\nope', 10, 'regular');
		expect(runs.map(({ text, rise }) => [text, Math.sign(rise)])).toEqual([
			['ΔG', 0],
			['298', -1],
			['‡', 1],
			[' my_note \\nope', 0]
		]);
	});

	test.each(['regular', 'bold', 'boldItalic'])('in %s, is as wide as resvg draws it', async (face) => {
		const line = measureText('H_{2}O 109.5° 1.54 Å μ|', 60, face);
		const svg = toSvg({
			width: 900,
			height: 120,
			background: '#ffffff',
			groups: [{ kind: 'group', name: 't', shapes: [textShape(line, [450, 60], '#000000')] }]
		});
		const { colorAt } = rasterize(svg, await loadFontFiles());
		const inked = [...Array(900).keys()].filter((x) =>
			[...Array(120).keys()].some((y) => colorAt(x, y) !== '#ffffff')
		);
		expect(Math.abs(inked[0] - (450 - line.width / 2))).toBeLessThan(8);
		expect(Math.abs(inked.at(-1) - (450 + line.width / 2))).toBeLessThan(8);
	});

	test('a character that the font lacks is warned of', async () => {
		expect((await figureOf({ labels: ['1 碳'] })).warnings[0]).toContain('"碳"');
	});

	test('a skeletal formula puts hydrogens on the free side', async () => {
		const { molecule } = await loadContent('NCCO');
		const written = async (turn) => {
			const { scene, camera } = await figureOf({ config: 'skeletal' }, molecule);
			const flipped = {
				...camera,
				rotation: camera.rotation.map((row, k) => row.map((value) => (k < 2 ? turn : 1) * value))
			};
			const letters = scene.primitives
				.filter(({ kind }) => kind === 'letter')
				.sort((a, b) => project(flipped, a.center)[0] - project(flipped, b.center)[0]);
			return letters
				.map((letter) =>
					letterPieces(letter, flipped)
						.flatMap(({ line }) => line.runs.map(({ text }) => text))
						.join('')
				)
				.join(' ');
		};
		expect([await written(1), await written(-1)].sort()).toEqual(['H2N OH', 'HO NH2']);
	});
});
