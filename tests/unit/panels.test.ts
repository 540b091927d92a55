import { describe, expect, test } from 'vitest';
import { project } from '../../src/lib/render/camera/camera';
import { turnedPage } from '../../src/lib/page/draw-page';
import { composeFigure } from '../../src/lib/pipeline/compose';
import { drawingOf, svgOf } from '../../src/lib/pipeline/drawing';
import { toXyz } from '../../src/lib/formats/write-xyz';
import { panelDrawings } from '../../src/lib/pipeline/panels/compose-page';
import { apply } from '../../src/lib/math/mat3';
import { rotationFromAngles } from '../../src/lib/math/rotation';
import { unpackPoints } from '../../src/lib/math/vec3';
import { PANEL_OPTIONS, PANEL_SOURCE_OPTIONS, panelLetter } from '../../src/lib/options/groups/panels';
import { planPage } from '../../src/lib/plan/page-plan';
import { parseFlags } from '../../src/lib/settings/flags';
import { parseQuery, toQuery } from '../../src/lib/settings/link';
import { OPTION_LIST, OPTIONS, PER_PANEL_OPTIONS } from '../../src/lib/settings/table';
import { resolveSettings } from '../../src/lib/settings/resolve';
import { fixtureBytes, loadContent, loadFixture } from '../support/molecules';
import { sampleOf } from '../support/option-cases';
import { SAMPLES } from '../support/panel-cases';

const [WATER, ALLYL] = ['wavefunctions/water.fchk.gz', 'wavefunctions/allyl-radical.molden.gz'];
const { molecule: caffeine } = await loadFixture('caffeine.xyz');
const turn = rotationFromAngles([70, -40, 110]);
const OTHERS = {
	[SAMPLES.panelFiles[0]]: fixtureBytes('caffeine.xyz'),
	'water.xyz': '3\n\nO 0 0 0\nH 0.76 0.59 0\nH -0.76 0.59 0\n',
	'turned.xyz': toXyz({
		...caffeine,
		positions: Float64Array.from(unpackPoints(caffeine.positions).flatMap((point) => apply(turn, point)))
	})
};

async function pageOf([first, ...panelFiles], more = {}) {
	const choices = { panelFiles, ...more };
	const loaded = await loadContent(fixtureBytes(first), choices, first, OTHERS);
	const composition = await composeFigure(loaded, resolveSettings(choices));
	return {
		loaded,
		composition,
		...composition.page,
		warnings: [...loaded.warnings, ...composition.warnings]
	};
}

const shapesOf = (shape) => (shape.kind === 'group' ? shape.shapes.flatMap(shapesOf) : [shape]);
const textOf = (lines) => lines.map(({ runs }) => runs.map(({ text }) => text).join('')).join(' ');
const atomsOf = ({ scene, camera }) =>
	scene.primitives
		.filter(({ kind }) => kind === 'sphere')
		.flatMap(({ center }) => project(camera, center).slice(0, 2));
const closeTo = (values) => values.map((value) => expect.closeTo(value, 1));

function pointsOf(shape) {
	if (shape.kind === 'circle')
		return [-1, 1].map((sign) => shape.center.map((value) => value + sign * shape.radius));
	if (shape.kind === 'path')
		return shape.coordinates.flatMap((x, k, all) => (k % 2 ? [] : [[x, all[k + 1]]]));
	const [x, y] = shape.start;
	return [
		shape.start,
		[x + shape.runs.reduce((sum, { width }) => sum + width, 0), y - 0.7 * shape.runs[0].size]
	];
}

function boxOf(group) {
	const points = shapesOf(group).flatMap(pointsOf);
	const [xs, ys] = [0, 1].map((axis) => points.map((point) => point[axis]));
	return { left: Math.min(...xs), right: Math.max(...xs), top: Math.min(...ys), bottom: Math.max(...ys) };
}

test.each([...Object.keys({ ...PANEL_OPTIONS, ...PANEL_SOURCE_OPTIONS }), 'panel'])(
	'%s changes a page',
	async (key) => {
		const [files, base] =
			key === 'panelOrbitals'
				? [[ALLYL], { mo: 'HOMO' }]
				: [['caffeine.xyz', 'water.xyz'], { view: [10, 20, 30], panel: { a: { config: 'wire' } } }];
		const [before, after] = [
			await pageOf(files, base),
			await pageOf(files, { ...base, [key]: SAMPLES[key] ?? sampleOf(key) })
		];
		expect(svgOf(after.composition)).not.toBe(svgOf(before.composition));
	}
);

describe('layout', () => {
	const FILES = ['caffeine.xyz', 'water.xyz', 'ferrocene.xyz', 'turned.xyz', 'caffeine.xyz'];
	const caption = {
		b: 'a_very_long_name_that_no_cell_can_hold_in_one_line',
		c: 'many short words '.repeat(3)
	};

	test.each([1, 2, 3, 5])('in %i columns, nothing overlaps or leaves the margin', async (columns) => {
		const { composition, panels, width, height } = await pageOf(FILES, {
			panels: columns,
			caption,
			legend: true,
			labels: ['1 2 d']
		});
		const boxes = drawingOf(composition).groups.map(boxOf);
		expect(boxes).toHaveLength(FILES.length + 1);
		expect(Math.max(width, height)).toBe(800);
		boxes.forEach((box, k) => {
			expect(Math.min(box.left, box.top, width - box.right, height - box.bottom)).toBeGreaterThan(15);
			for (const other of boxes.slice(0, k))
				expect(box.left > other.right || box.top > other.bottom || box.right < other.left).toBe(true);
		});
		expect(new Set(panels.map(({ camera }) => `${camera.scale} ${camera.width}`)).size).toBe(1);
		panels.forEach(({ corner: [x] }, k) =>
			expect(x).toBe(panels[0].corner[0] + (k % columns) * panels[0].camera.width)
		);
		expect(textOf(panels[1].caption).replaceAll(' ', '')).toBe(caption.b);
	});

	test("ids are unique, and the figure's camera is true of the first panel", async () => {
		const {
			composition,
			panels: [cell]
		} = await pageOf(FILES);
		const ids = svgOf(composition).match(/ id="[^"]*"/g);
		expect(new Set(ids).size).toBe(ids.length);
		expect(atomsOf(composition)).toEqual(
			closeTo(atomsOf(cell).map((value, k) => value + cell.corner[k % 2]))
		);
	});

	test('each panel alone has the shared scale and a name of its own', async () => {
		const { loaded, composition } = await pageOf(['caffeine.xyz', 'water.xyz', SAMPLES.panelFiles[0]]);
		const alone = panelDrawings(loaded, composition);
		const largest = (group) => Math.max(...shapesOf(group).map(({ radius = 0 }) => radius));
		expect(alone.map(({ name }) => name)).toEqual(['a_caffeine', 'b_water', 'c_second, _best_ try']);
		expect(alone.map(({ drawing }) => largest(drawing.groups[0]))).toEqual(
			drawingOf(composition).groups.map(largest)
		);
	});

	test('letters go on after z', () => {
		expect([0, 25, 26, 52].map(panelLetter)).toEqual(['a', 'z', 'aa', 'ba']);
	});
});

describe('views', () => {
	test.each([null, [20, 30, 40]])('a shared scaffold lies alike, with the view %j', async (view) => {
		const { panels } = await pageOf(['ferrocene.xyz', 'caffeine.xyz', 'turned.xyz'], { view });
		expect(atomsOf(panels[2])).toEqual(closeTo(atomsOf(panels[1])));
	});

	test('another molecule has its own view, and a drag ends where its preview did', async () => {
		const files = ['caffeine.xyz', 'ferrocene.xyz', 'turned.xyz'];
		const rotations = ({ panels }) => panels.flatMap(({ camera }) => camera.rotation.flat());
		const [resting, dragged] = [await pageOf(files), await pageOf(files, { view: [20, 30, 40] })];
		const alone = await composeFigure(await loadFixture('ferrocene.xyz'), resolveSettings({}));
		expect(resting.panels[1].camera.rotation.flat()).toEqual(closeTo(alone.camera.rotation.flat()));
		expect(rotations(turnedPage(resting, rotationFromAngles([20, 30, 40])))).toEqual(
			closeTo(rotations(dragged))
		);
	});

	test.each([0, 30])('orbitals have their atoms in one place, at perspective %i', async (perspective) => {
		const { panels } = await pageOf([WATER], { mo: 'HOMO', panelOrbitals: ['LUMO', '1'], perspective });
		for (const cell of panels) expect(atomsOf(cell)).toEqual(atomsOf(panels[0]));
	});
});

test('files × orbitals give a row for each file, with labels and energies', async () => {
	const { panels } = await pageOf([WATER, ALLYL], { mo: 'HOMO', panelOrbitals: ['HOMO:beta'] });
	expect(panels.map(({ caption }) => textOf(caption))).toEqual(
		['water HOMO', 'water HOMO', 'allyl-radical α HOMO', 'allyl-radical β HOMO'].map((start) =>
			expect.stringMatching(`^${start} \\(−\\d+\\.\\d\\d eV\\)$`)
		)
	);
	expect(panels.map(({ corner }) => corner[1] > panels[0].corner[1])).toEqual([false, false, true, true]);
});

test('potentials share one bar, which spans the widest range', async () => {
	const choices = { esp: 'auto', cbar: true, gridStep: 0.4 };
	const { legends } = await pageOf([ALLYL, WATER], choices);
	expect(legends).toEqual((await pageOf([WATER], choices)).composition.scene.legends);
	expect(legends).not.toEqual((await pageOf([ALLYL], choices)).composition.scene.legends);
});

describe("each panel's own settings", () => {
	const labelsOf = ({ panels }) => panels.map(({ scene }) => scene.labels.map(({ text }) => text));
	const radiiOf = ({ scene }) => scene.primitives.map(({ radius }) => radius);
	const alone = async (name, choices) =>
		composeFigure(await loadFixture(name, choices), resolveSettings(choices));

	test('shared atom numbers hold for the first panel and those of the same atoms', async () => {
		const choices = { labels: ['1 2 d'], element: { 3: 'S' }, glow: '2,Fe,O' };
		const page = await pageOf(['caffeine.xyz', 'ferrocene.xyz', 'turned.xyz'], choices);
		const { scene } = await alone('caffeine.xyz', choices);
		const [{ text }] = scene.labels;
		expect(labelsOf(page)).toEqual([[text], [], [text]]);
		expect(page.panels.map(({ scene }) => scene.glows.length)).toEqual([
			scene.glows.length,
			1,
			scene.glows.length
		]);
		expect(
			[page.loaded, ...page.loaded.panels].map(({ molecule }) => molecule.elements.includes(16))
		).toEqual([true, false, true]);
		expect(page.warnings).toContainEqual(expect.stringMatching(/^Panel b: The atom numbers of .*-l.*--glow/));
	});

	test('every option that can name an atom withholds it', () => {
		const withheld = planPage({
			...Object.fromEntries(OPTION_LIST.map(([key]) => [key, sampleOf(key)])),
			panelOrbitals: []
		})[2].withheld;
		const naming = OPTION_LIST.filter(
			([key, { type }]) => key in PER_PANEL_OPTIONS && /SEL|I-J|ATOMS|SPEC|TOKENS/.test(type.syntax)
		);
		for (const [key, { type }] of naming) expect(type.withoutAtomNumbers, key).toBeDefined();
		expect(withheld).toEqual(
			expect.arrayContaining(['hy', 'regions', 'hl', 'hull', 'cmap', 'vector', 'cameraAxisReference'])
		);
		expect(withheld).not.toContain('colors');
	});

	test('a panel is drawn as it would be alone', async () => {
		const own = { config: 'tube', charge: 1, labels: ['1 2 d'], view: [10, 20, 30] };
		const page = await pageOf(['caffeine.xyz', 'ferrocene.xyz'], {
			config: 'paton',
			bondGap: 1,
			panel: { b: own }
		});
		const single = await alone('ferrocene.xyz', { ...own, bondGap: 1 });
		expect(page.panels[1].scene.primitives).toEqual(single.scene.primitives);
		expect(page.panels[1].camera.rotation).toEqual(single.camera.rotation);
		expect(labelsOf(page)).toEqual([[], [single.scene.labels[0].text]]);
		expect([page.loaded, ...page.loaded.panels].map(({ molecule }) => molecule.charge)).toEqual([0, 1]);
		expect(page.warnings.filter((warning) => /for all panels/.test(warning))).toEqual([]);
	});

	test("the same style is the first panel's, and leaves each its labels", async () => {
		const panel = { a: { config: 'tube' }, b: { config: 'vdw', labels: ['1 2 d'] } };
		const page = await pageOf(['caffeine.xyz', 'turned.xyz'], { panel, sameStyle: true });
		expect(radiiOf(page.panels[1])).toEqual(radiiOf(page.panels[0]));
		expect(labelsOf(page).map(({ length }) => length)).toEqual([0, 1]);
	});

	test('without the same view, the others stay as they lie alone', async () => {
		const { panels } = await pageOf(['caffeine.xyz', 'ferrocene.xyz'], {
			view: [20, 30, 40],
			sameView: false
		});
		expect(panels[1].camera.rotation).toEqual((await alone('ferrocene.xyz', {})).camera.rotation);
	});

	test('one orbital of a file may be turned by itself', async () => {
		const { panels } = await pageOf([WATER], {
			mo: 'HOMO',
			panelOrbitals: ['LUMO'],
			panel: { b: { view: [20, 30, 40] } }
		});
		expect(panels[1].camera.rotation).toEqual(rotationFromAngles([20, 30, 40]));
		expect(panels[0].camera.rotation).not.toEqual(panels[1].camera.rotation);
	});

	test('a fault in them is an error that names the panel', async () => {
		await expect(
			pageOf(['caffeine.xyz', 'water.xyz'], { panel: { b: { labels: ['7 8 d'] } } })
		).rejects.toThrow(/^Panel b: .*no atom/);
	});

	test('they are typed after --panel, and written with a letter in a link', () => {
		const words = '--fog-strength 2 --panel b -l 1 2 d -c 1 --panels 1 --panel all --legend'.split(' ');
		const { values } = parseFlags(OPTIONS, words);
		expect(values).toEqual({
			fogStrength: 2,
			panels: 1,
			legend: true,
			panel: { b: { labels: ['1 2 d'], charge: 1 } }
		});
		expect(toQuery({ panel: values.panel })).toBe('?b.label-spec=1+2+d&b.charge=1');
		expect(parseQuery('?b.padding=3&panel=b').ignored).toHaveLength(2);
	});
});

describe('settings that do not fit every panel', () => {
	test('a missing orbital is an error for one file, and a warning among several', async () => {
		await expect(pageOf([WATER], { mo: 'HOMO', panelOrbitals: ['LUMO+900'] })).rejects.toThrow('no orbital');
		const { panels, warnings } = await pageOf([WATER, 'water.xyz'], { mo: 'HOMO' });
		expect([textOf(panels[1].caption), warnings]).toEqual([
			'water.xyz',
			[expect.stringMatching(/^Panel b: /)]
		]);
	});

	test('a charge holds for all, with a warning where a file says otherwise', async () => {
		const { loaded, warnings } = await pageOf(['caffeine.xyz', WATER], { charge: 1 });
		expect([loaded, ...loaded.panels].map(({ molecule }) => molecule.charge)).toEqual([1, 1]);
		expect(warnings).toContainEqual(expect.stringMatching(/^Panel b: The charge .* says 0/));
	});
});
