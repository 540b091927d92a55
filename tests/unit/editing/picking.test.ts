import { selectorOf } from '../../../src/lib/model/selector';
import { describe, expect, test } from 'vitest';
import { CapsuleRaster } from '../../../src/lib/render/sketch/capsule-raster';
import { packed } from '../../../src/lib/render/sketch/plan';
import { sketch } from '../../../src/lib/render/sketch/sketch';
import { composeFigure } from '../../../src/lib/pipeline/compose';
import { svgOf } from '../../../src/lib/pipeline/drawing';
import { describeFigure } from '../../../src/lib/editing/description';
import { panesOf } from '../../../src/lib/editing/picking';
import * as edits from '../../../src/lib/editing/atom-edits';
import {
	atomName,
	atomsNamed,
	measureOf,
	turnToSee,
	wholeFragments
} from '../../../src/lib/editing/picked-atoms';
import { dash, lineOf, setBond, undash } from '../../../src/lib/editing/bond-edits';
import { measureLabels, relabel, toggleLabels, tsLabels } from '../../../src/lib/editing/label-edits';
import { multiply } from '../../../src/lib/math/mat3';
import { anglesOfRotation } from '../../../src/lib/math/rotation';
import { resolveSettings } from '../../../src/lib/settings/resolve';
import { OPTIONS } from '../../../src/lib/settings/table';
import { fixtureText, loadContent } from '../../support/molecules';

const CAFFEINE = fixtureText('caffeine.xyz');
const WATERS = '6\n\nO 0 0 0\nH 0.96 0 0\nH -0.24 0.93 0\nO 2.9 0 0\nH 3.3 0.4 0.78\nH 3.3 0.4 -0.78\n';

/** A figure with some atoms picked. `after` applies an edit, whose values must be ones that a link could hold. */
async function figureOf(text, choices = {}, atoms = [], findings = {}) {
	const settings = resolveSettings(choices);
	const read = await loadContent(text, choices);
	const loaded = { ...read, molecule: { ...read.molecule, ...(choices.ts !== false && findings) } };
	const composition = await composeFigure(loaded, settings);
	const panes = panesOf(composition);
	const after = (changes, next = atoms) => {
		for (const [key, value] of Object.entries(changes))
			if (value !== undefined) expect(OPTIONS[key].type.check(value)).toEqual(value);
		return figureOf(text, { ...choices, ...changes }, next, findings);
	};
	const { subject } = panes[0];
	return {
		subject,
		atoms,
		settings,
		choices,
		loaded,
		composition,
		panes,
		pane: panes[0],
		after,
		svg: () => svgOf(composition)
	};
}
const centerOf = (pane, atom) => pane.spotOf(atom).center.slice(0, 2);
const colorsOf = ({ subject }) => subject.sites.map((site) => site?.atom.tint);

describe('picking', () => {
	test.each([0, 50])(
		'finds the sphere that the picture shows, at a perspective of %d°',
		async (perspective) => {
			const choices = {
				config: 'vdw',
				gradient: false,
				fog: false,
				atomStrokeWidth: 0,
				perspective,
				view: [60, 20, 0]
			};
			const hl = Array.from({ length: 24 }, (_, atom) => `${atom + 1} #0000${(16 + 8 * atom).toString(16)}`);
			const figure = await figureOf(CAFFEINE, { ...choices, hl });
			const { width, height } = figure.composition.camera;
			const [right, down] = [Math.ceil(width), Math.ceil(height)];
			const raster = new CapsuleRaster(right, down);
			raster.clear(packed('#ffffff'));
			sketch(raster, figure.composition.scene, figure.composition.camera, 1, [0, 0]);
			const agreements = [];
			for (let y = 5; y < down; y += 17) {
				for (let x = 5; x < right; x += 17) {
					const [atom] = figure.pane.pick([x + 0.5, y + 0.5])?.atoms ?? [];
					agreements.push(
						(raster.pixels[y * right + x] & 0xffffff) === packed(colorsOf(figure)[atom] ?? '#ffffff')
					);
				}
			}
			expect(agreements.filter(Boolean).length / agreements.length).toBeGreaterThan(0.95);
		}
	);

	test('takes the nearer surface, though its centre is further back', async () => {
		const { pane } = await figureOf('2\n\nHe 0 0 0.3\nXe 0.9 0 0\n', {
			view: [0, 0, 0],
			bonds: false,
			radiusScale: { Xe: 4 }
		});
		expect(pane.pick(centerOf(pane, 0)).atoms).toEqual([1]);
	});

	test.each(['default', 'tube', 'skeletal'])(
		'finds atoms, bonds and empty space in the %s style',
		async (config) => {
			const { pane } = await figureOf(CAFFEINE, { config });
			const [a, b] = [centerOf(pane, 0), centerOf(pane, 1)];
			expect(pane.pick(a).atoms).toEqual([0]);
			expect(pane.pick([(a[0] + b[0]) / 2, (a[1] + b[1]) / 2]).atoms.toSorted()).toEqual([0, 1]);
			expect(pane.pick([1, 1], 3)).toBeUndefined();
			expect(
				pane.within([
					[a[0] - 9, a[1] - 9],
					[a[0] + 9, a[1] - 9],
					[a[0], a[1] + 9]
				])
			).toEqual([0]);
		}
	);

	test('finds each panel in its place, and knows when their atoms differ', async () => {
		const { panes } = await figureOf(WATERS, { panelFiles: ['caffeine.xyz'] });
		expect(panes.map((pane) => pane.pick(centerOf(panes[1], 1))?.atoms)).toEqual([undefined, [1]]);
	});

	test("names a crystal's copy by the file's atom, colours all its images, and measures the one picked", async () => {
		const text = '1\nLattice="3 0 0 0 3 0 0 0 3"\nAr 1 1 1\n';
		const figure = await figureOf(text, { supercell: [2, 1, 1] }, [1]);
		expect(atomName(figure.subject, 1)).toBe('Ar1′');
		expect(edits.hide(figure)).toEqual({ exclude: '1' });
		expect(colorsOf(await figure.after(edits.highlight(figure, '#ff0000')))).toEqual(['#ff0000', '#ff0000']);
		const pinned = await figure.after(toggleLabels(figure, measureLabels({ ...figure, atoms: [0, 1] })));
		expect(pinned.pane.labels().map(({ text }) => text)).toEqual(['3.00 Å']);
	});

	test('reads and writes selectors, and grows a fragment', async () => {
		const { subject } = await figureOf(WATERS, { nci: ['hbond'] });
		expect(selectorOf([6, 0, 2, 1, 2])).toBe('1-3,7');
		expect(atomsNamed(subject, 'h3, O')).toEqual([2, 0, 3]);
		expect(() => atomsNamed(subject, 'N3')).toThrow('N3');
		expect(wholeFragments(subject, [1]).toSorted()).toEqual([0, 1, 2]);
	});
});

describe('edits', () => {
	test('a highlight takes its atoms from the others, which keep their colours', async () => {
		const figure = await figureOf(CAFFEINE, { hl: ['1', '2-3'] }, [0, 1]);
		const [, , third] = colorsOf(figure);
		const lit = await figure.after(edits.highlight(figure, '#123456'));
		expect(colorsOf(lit).slice(0, 3)).toEqual(['#123456', '#123456', third]);
		expect(edits.highlightOf(lit)).toBe('#123456');
		expect(colorsOf(await lit.after(edits.highlight(lit, undefined))).slice(0, 3)).toEqual([
			undefined,
			undefined,
			third
		]);
	});

	test('hiding adds to what is hidden', async () => {
		const figure = await figureOf(CAFFEINE, { exclude: 'O' }, [0]);
		const shown = ({ subject }) => subject.sites.filter(Boolean).length;
		expect(shown(await figure.after(edits.hide(figure)))).toBe(shown(figure) - 1);
	});

	test.each([
		['a style', (p) => edits.restyle(p, edits.styleOf(p) ? undefined : 'tube'), [0, 1]],
		['van der Waals spheres', edits.toggleVdw, [0, 1]],
		['a hull', edits.toggleHull, [1, 2, 3]],
		['a bond', (p) => setBond(p, lineOf(p) ? 0 : undefined), [1, 0]],
		['a new bond', (p) => setBond(p, lineOf(p) ? 0 : undefined), [0, 2]],
		['an order', (p) => setBond(p, lineOf(p) === 2.5 ? undefined : 2.5), [0, 1]],
		...['ts', 'contact'].map((kind) => [
			kind,
			(p) => (lineOf(p) === kind ? undash(p) : dash(p, kind)),
			[2, 0]
		]),
		...[
			[0, 1],
			[0, 1, 2],
			[0, 1, 2, 3]
		].map((atoms) => [`a measure of ${atoms.length}`, (p) => toggleLabels(p, measureLabels(p)), atoms])
	])('%s changes the figure, and can be taken off again', async (_, edit, atoms) => {
		const before = await figureOf(CAFFEINE, {}, atoms);
		const changed = await before.after(edit(before));
		expect(changed.svg()).not.toBe(before.svg());
		expect(changed.composition.warnings).toEqual([]);
		expect((await changed.after(edit(changed))).settings).toEqual(before.settings);
	});

	test('a bond comes back against a wider --unbond', async () => {
		const figure = await figureOf(CAFFEINE, { unbond: ['C-N'] }, [0, 1]);
		expect([lineOf(figure), lineOf(await figure.after(setBond(figure)))]).toEqual([0, 1]);
	});

	test('a contact or a dashed bond that was found can be taken off alone', async () => {
		const dimer = await figureOf(WATERS, { nci: ['hbond'] }, [1, 3]);
		const parted = await dimer.after(undash(dimer));
		expect([lineOf(dimer), lineOf(parted), parted.composition.warnings]).toEqual(['contact', 0, []]);
		const saddle = await figureOf(CAFFEINE, {}, [0, 1], {
			tsBonds: [
				[0, 1],
				[2, 3]
			]
		});
		expect(toggleLabels(saddle, tsLabels(saddle)).labels).toEqual(['1 2 d', '3 4 d']);
		const plain = await saddle.after(undash(saddle));
		expect([lineOf(plain), plain.subject.links.tsBonds]).toEqual([1, [[2, 3]]]);
	});

	test('a pinned measure reads as it did in the bar', async () => {
		const figure = await figureOf(CAFFEINE, {}, [3, 2, 1, 0]);
		const [label] = (await figure.after(toggleLabels(figure, measureLabels(figure)))).pane.labels();
		expect(label.text).toBe(measureOf(figure.subject, figure.atoms).text);
	});

	test('one label of "2 d" is moved or removed, and the others stay', async () => {
		const figure = await figureOf(CAFFEINE, { labels: ['2 d'] });
		const [{ request }] = figure.pane.labels();
		expect((await figure.after(relabel(figure, [request], []))).pane.labels()).toHaveLength(2);
		const { pane } = await figure.after(relabel(figure, [request], [{ ...request, offset: [0.5, 0.25] }]));
		const { center, anchor } = pane.labels().find((label) => label.request.offset);
		expect(pane.labels()).toHaveLength(3);
		expect((center[0] - anchor[0]) / pane.camera.scale).toBeCloseTo(0.5);
		expect((anchor[1] - center[1]) / pane.camera.scale).toBeCloseTo(0.25);
	});

	test.each(['a', 'd', '7', '@1,2', '2 "b" c', '\\alpha x', "it's <b>"])(
		'the text %s stays that text',
		async (text) => {
			const figure = await figureOf(CAFFEINE);
			const { pane } = await figure.after(relabel(figure, [], [{ atoms: [1], content: { text } }]));
			expect(pane.labels().map((label) => [label.request.atoms, label.text.trim()])).toEqual([[[1], text]]);
		}
	);

	test('looking along two atoms puts the first before the second, and facing three puts them at one depth', async () => {
		const seen = async (atoms) => {
			const figure = await figureOf(CAFFEINE, { view: [50, 30, 10] });
			const { rotation } = figure.pane.camera;
			const view = anglesOfRotation(multiply(turnToSee(figure.subject, atoms, rotation), rotation));
			const { pane } = await figureOf(CAFFEINE, { view });
			return atoms.map((atom) => pane.spotOf(atom).center);
		};
		const [near, far] = await seen([4, 1]);
		expect(Math.hypot(near[0] - far[0], near[1] - far[1])).toBeLessThan(0.01);
		expect(near[2]).toBeGreaterThan(far[2]);
		const [first, ...others] = await seen([0, 2, 5]);
		for (const other of others) expect(other[2]).toBeCloseTo(first[2], 2);
	});
});

test('the description tells what is drawn', async () => {
	const { loaded, settings, composition } = await figureOf(WATERS, {
		nci: ['hbond'],
		tsBond: ['1-3'],
		labels: ['1 donor']
	});
	expect(describeFigure(loaded, settings, composition)).toBe(
		'H4O2, 6 atoms, neutral. 6 atoms drawn in the default style. 1 transition-state bond: O1–H3, 0.96 Å. ' +
			'1 contact: H2 to O4. 1 label: donor at O1.'
	);
});
