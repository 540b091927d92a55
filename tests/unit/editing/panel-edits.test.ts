import { expect, test } from 'vitest';
import { atomsMark, forOtherAtoms, settingsQuery } from '../../../src/lib/editing/atom-numbers';
import { changePanels, panelAsFigure, turnPanels } from '../../../src/lib/editing/panel-edits';
import { multiply } from '../../../src/lib/math/mat3';
import { rotationFromAngles } from '../../../src/lib/math/rotation';
import { composeFigure } from '../../../src/lib/pipeline/compose';
import { onTopOf } from '../../../src/lib/plan/on-top';
import { relettered } from '../../../src/lib/plan/page-plan';
import { parseQuery } from '../../../src/lib/settings/link';
import { minimalChoices, resolveSettings } from '../../../src/lib/settings/resolve';
import { fixtureBytes, loadContent, loadFixture } from '../../support/molecules';

const FILES = { same: fixtureBytes('caffeine.xyz'), other: fixtureBytes('ferrocene.xyz') };
const TURN = rotationFromAngles([20, 30, 40]);

async function figureOf(more) {
	const choices = minimalChoices({ panelFiles: ['same', 'other'], ...more });
	const [loaded, settings] = [
		await loadContent(FILES.same, choices, 'first', FILES),
		resolveSettings(choices)
	];
	return { loaded, choices, settings, composition: await composeFigure(loaded, settings) };
}

const changed = (figure, changes, panel) => figureOf(changePanels(figure, figure.choices, changes, panel));
const turned = (figure, panel) => figureOf(turnPanels(figure, figure.choices, TURN, panel));
const each = (figure, key) => [0, 1, 2].map((panel) => panelAsFigure(figure, panel).settings[key]);
const rotations = ({ composition }) => composition.page.panels.map(({ camera }) => camera.rotation);
const near = (matrices) =>
	matrices.map((matrix) => matrix.map((row) => row.map((value) => expect.closeTo(value, 2))));

test('a shared label or value is taken off one panel alone', async () => {
	const figure = await figureOf({ labels: ['1 2 d'], legend: true });
	const after = await changed(figure, { labels: ['3 4 d'], legend: undefined }, 0);
	expect(each(after, 'labels')).toEqual([['3 4 d'], ['1 2 d'], []]);
	expect(each(after, 'legend')).toEqual([false, true, true]);
	expect(after.composition.warnings).toEqual([]);
});

test('a change for all reaches panels that have their own value or preset', async () => {
	const figure = await figureOf({
		panel: { a: { bondOrders: false, labels: ['1 2 d'] }, c: { config: 'tube' } }
	});
	const after = await changed(figure, { bondOrders: true });
	expect(each(after, 'bondOrders')).toEqual([true, true, true]);
	expect(after.choices.panel.a).toEqual({ labels: ['1 2 d'] });
});

test('a change that is undone by hand leaves no own settings', async () => {
	const figure = await figureOf({});
	expect((await changed(await changed(figure, { fog: false }, 1), { fog: true }, 1)).choices).toEqual(
		figure.choices
	);
});

test('what only a page has, and the style while it is the same, change for all', async () => {
	const after = await changed(await figureOf({ sameStyle: true }), { padding: 5, fog: false, hl: ['1'] }, 2);
	expect(after.choices).toMatchObject({ padding: 5, fog: false, panel: { c: { hl: ['1'] } } });
});

test('panels turn together, or one by one once the views are parted', async () => {
	const figure = await figureOf({ panel: { c: { view: [5, 6, 7] } } });
	const together = await turned(figure);
	expect(rotations(together)).toEqual(near(rotations(figure).map((own) => multiply(TURN, own))));
	const parted = await changed(together, { sameView: false });
	const [a, b, c] = rotations(together);
	expect(rotations(await turned(parted, 0))).toEqual(near([multiply(TURN, a), b, c]));
	expect(rotations(await changed(await turned(parted, 1), { sameView: true })).slice(0, 2)).toEqual(
		near([a, b])
	);
});

test("a panel's settings stay with its file when the letters change", () => {
	const [a, b] = [{ labels: ['1 2 d'] }, { charge: 1 }];
	const before = { panelFiles: ['x'], mo: 'HOMO', panel: { a, b }, caption: { b: 'X' } };
	expect(onTopOf(before, { panelOrbitals: ['LUMO'] })).toMatchObject({
		panel: { a, b: a, c: b, d: b },
		caption: { c: 'X' }
	});
	expect(relettered(before, before, (file) => 1 - file)).toMatchObject({
		panel: { a: b, b: a },
		caption: { a: 'X' }
	});
});

test('a link with atom numbers tells which atoms it was written for', async () => {
	const [caffeine, ferrocene] = [await loadFixture('caffeine.xyz'), await loadFixture('ferrocene.xyz')];
	const choices = { config: 'tube', exclude: 'H,3', labels: ['1 2 d'] };
	const link = parseQuery(settingsQuery({ choices, loaded: caffeine }));
	expect(link).toEqual({ choices, ignored: [], atoms: atomsMark(caffeine) });
	expect(link.atoms).not.toBe(atomsMark(ferrocene));
	expect(settingsQuery({ choices: forOtherAtoms(choices), loaded: caffeine })).toBe('?config=tube&exclude=H');
});
