import { describe, expect, test } from 'vitest';
import { hide } from '../../src/lib/editing/atom-edits';
import { atomsNamed, measureOf, nameOfAtoms, wholeFragments } from '../../src/lib/editing/picked-atoms';
import { panesOf } from '../../src/lib/editing/picking';
import { withoutStructure } from '../../src/lib/editing/superposition-edits';
import { seriesOf } from '../../src/lib/perception/comparison';
import { composeFigure } from '../../src/lib/pipeline/compose';
import { reportOf } from '../../src/lib/pipeline/report';
import { freeName } from '../../src/lib/plan/inputs';
import { readCommandLine } from '../../src/lib/settings/pasted-command';
import { resolveSettings } from '../../src/lib/settings/resolve';
import { fixtureText, loadContent } from '../support/molecules';

const FORMALDEHYDE = [
	['C', 0, 0, 0],
	['O', 1.2, 0, 0],
	['H', -0.58, 0.94, 0],
	['H', -0.58, -0.94, 0]
];
const xyz = (rows) => `${rows.length}\n\n${rows.map((row) => row.join(' ')).join('\n')}\n`;
const lifted = (height) => xyz(FORMALDEHYDE.map(([symbol, x, y]) => [symbol, x, y, height]));
const FILES = {
	'a.xyz': lifted(0),
	'b.xyz': lifted(3),
	'turned.xyz': xyz(FORMALDEHYDE.map(([symbol, x, y]) => [symbol, 5, x, y])),
	'path.xyz': [0, 2, 4, 6].map(lifted).join(''),
	'argon.xyz': xyz([['Ar', 0, 0, -4]])
};

async function figureOf(name, choices) {
	const loaded = await loadContent(FILES[name] ?? fixtureText(name), choices, name, FILES);
	const settings = resolveSettings(choices);
	const composition = await composeFigure(loaded, settings);
	const { scene } = composition;
	const ball = (id) => scene.primitives.find((solid) => solid.kind === 'sphere' && solid.name === id);
	return { loaded, settings, composition, scene, ball, pane: panesOf(composition)[0] };
}
const ofLine = (line) => {
	const { file, choices } = readCommandLine(`molpress ${line}`);
	return figureOf(file, choices);
};
const shownCounts = ({ scene }) =>
	[scene.subject, ...scene.members].map(({ sites }) => sites.filter(Boolean).length);

describe('a superposition', () => {
	test('fits every file on the first, or with --no-align measures it where it lies', async () => {
		const rmsds = async (line) =>
			reportOf((await ofLine(line)).loaded, false).superposed.map(({ rmsd }) => rmsd);
		expect(await rmsds('a.xyz b.xyz turned.xyz --superpose')).toEqual([0, 0]);
		expect(await rmsds('a.xyz path.xyz --superpose 2:1,last --no-align')).toEqual([2, 6]);
	});

	test('fits on the first frame that is chosen, and lists the frames in their order', async () => {
		const { loaded } = await ofLine('path.xyz --superpose 2,0-1 --no-align');
		expect(loaded.frame).toBe(2);
		expect(seriesOf(loaded.molecule).map(({ key }) => key)).toEqual(['1:0', '1:1', '1:2']);
		expect(loaded.molecule.members.map(({ rmsd }) => rmsd)).toEqual([4, 2]);
	});

	test('colours carbon by structure as the legend says, and oxygen only when asked', async () => {
		const line = 'a.xyz b.xyz --superpose --no-align --legend --superpose-colors teal --superpose-name 2 DFT';
		const { scene, ball } = await ofLine(line);
		expect(scene.legends[0].entries.map(({ text, color }) => [text, color])).toEqual([
			['a', '#008080'],
			['DFT', ball('file2-C1').color]
		]);
		expect(ball('C1').color).toBe('#008080');
		expect(ball('file2-C1').color).not.toBe('#008080');
		expect(ball('file2-O2').color).toBe(ball('O2').color);
		const whole = await ofLine(`${line} --no-superpose-hetero`);
		expect(whole.ball('file2-O2').color).toBe(ball('file2-C1').color);
	});

	test('passes atom numbers only to structures that are numbered alike', async () => {
		const line = 'a.xyz b.xyz caffeine.xyz --superpose --no-align --hy';
		expect(shownCounts(await ofLine(`${line} --exclude 2`))).toEqual([3, 3, 24]);
		expect(shownCounts(await ofLine(`${line} --exclude O`))).toEqual([3, 3, 22]);
		expect(shownCounts(await ofLine(`${line} --superpose-exclude 2 2`))).toEqual([4, 3, 24]);
	});

	test('says what it cannot do', async () => {
		expect((await ofLine('a.xyz argon.xyz --superpose')).loaded.warnings).toEqual([
			expect.stringContaining('drawn where it lies')
		]);
		expect((await ofLine('a.xyz b.xyz --superpose --superpose-name 3 x')).composition.warnings).toEqual([
			expect.stringContaining('no structure 3')
		]);
		await expect(ofLine('path.xyz --superpose 0,4')).rejects.toThrow('no frame 4');
		await expect(ofLine('path.xyz --superpose 2:0')).rejects.toThrow('no file 2');
		await expect(ofLine('path.xyz b.xyz --superpose --ensemble')).rejects.toThrow('--superpose-frames');
		await expect(ofLine('a.xyz b.xyz --superpose --superpose-exclude 2 9')).rejects.toThrow(
			'--superpose-exclude'
		);
	});

	test('tells files of one name apart', async () => {
		expect(freeName('run/Opt.xyz', ['opt.xyz', '2/opt.xyz'])).toBe('3/Opt.xyz');
		const { molecule } = await loadContent(lifted(0), { superposeFiles: ['2/a.xyz'] }, 'a.xyz', {
			'2/a.xyz': lifted(1)
		});
		expect(seriesOf(molecule).map(({ name }) => name)).toEqual(['a (1)', 'a (2)']);
	});
});

describe.each([
	['a.xyz b.xyz --superpose', 'O2 of a – O2 of b', '3.00 Å', '2'],
	['a.xyz --overlay b.xyz', 'O2 – O2 of the overlay', '3.00 Å', 'overlay'],
	['path.xyz --ensemble', 'O2 – O2 of frame 1', '2.00 Å', '1:1']
])('in %s', (line, name, distance, key) => {
	const flags = `${line} --no-align --hy --view 60,0,0`;

	test('an atom of the second structure is picked, named and measured', async () => {
		const { pane } = await ofLine(flags);
		expect(pane.pick(pane.spotOf(5).center).atoms).toEqual([5]);
		expect(nameOfAtoms(pane.subject, [1, 5])).toBe(name);
		expect(measureOf(pane.subject, [1, 5]).text).toBe(distance);
		expect(wholeFragments(pane.subject, [5]).sort()).toEqual([4, 5, 6, 7]);
		expect(atomsNamed(pane.subject, 'O')).toEqual([1]);
	});

	test('it is hidden by its own number, and in no other structure', async () => {
		const { pane, settings } = await ofLine(flags);
		expect(hide({ subject: pane.subject, atoms: [5], settings })).toEqual({
			superposeExclude: { [key]: '2' }
		});
		const counts = shownCounts(await ofLine(`${flags} --superpose-exclude ${key} 2`));
		expect(counts).toEqual(counts.map((_, k) => (k === 1 ? 3 : 4)));
	});
});

describe('removing a structure', () => {
	async function without(name, choices, key) {
		const before = await figureOf(name, choices);
		const { molecule } = before.loaded;
		const gone = seriesOf(molecule).find((structure) => structure.key === key);
		return [before, await figureOf(name, withoutStructure(molecule, choices, gone))];
	}

	test('leaves each of the others its colour, name and hidden atoms', async () => {
		const [before, after] = await without(
			'a.xyz',
			{
				superposeFiles: ['b.xyz', 'path.xyz'],
				superposeFrames: { 3: '2-3' },
				superposeNames: { 2: 'gone', '3:3': 'kept' },
				superposeExclude: { 2: '1', '3:3': '2' },
				align: false,
				hy: 'all',
				legend: true
			},
			'2'
		);
		expect(after.scene.legends[0].entries).toEqual(before.scene.legends[0].entries.toSpliced(1, 1));
		expect(shownCounts(after)).toEqual([4, 4, 3]);
	});

	test('of two frames leaves a plain figure of the other', async () => {
		const choices = { superposeFrames: { 1: '1,3' }, superposeExclude: { '1:3': '2' }, align: false };
		const [, { loaded, settings }] = await without('path.xyz', choices, '1:1');
		expect(settings).toEqual(resolveSettings({ molFrame: 3, exclude: '2' }));
		expect(loaded.molecule.members).toBeUndefined();
	});
});
