import { afterEach, expect, test, vi } from 'vitest';
import { Editor } from '../../../src/lib/editing/editor';
import { minimalChoices, resolveSettings } from '../../../src/lib/settings/resolve';

afterEach(() => vi.useRealTimers());

const nextTask = () => new Promise((resolve) => setTimeout(resolve));
const file = (name) => ({ name, hash: name });

function figureOf(source, choices = {}) {
	const settings = resolveSettings(choices);
	return { files: [file('a')], loaded: {}, ...source, choices: minimalChoices(choices), settings };
}

/** An editor on an engine that refuses a padding of 99, and that draws only when `resume` lets it after `pause`. */
function start(choices = {}, source = {}) {
	const log = { reads: [], draws: [], commits: [], errors: [], figure: undefined };
	let gate;
	let open;
	const editor = new Editor(
		{
			async read(source, choices) {
				log.reads.push(choices);
				return { ...source, loaded: { frame: choices.molFrame }, isDraft: false };
			},
			async draw(source, choices) {
				log.draws.push(choices);
				await gate;
				if (choices.padding === 99) throw new Error('no room');
				return figureOf(source, choices);
			}
		},
		{
			onfigure: (figure) => (log.figure = figure),
			oncommit: (figure) => log.commits.push(figure.choices),
			onerror: (error) => log.errors.push(error.message)
		}
	);
	editor.show(figureOf({ id: 'first', ...source }, choices));
	/** Starts a job, and holds its drawing back. */
	const pause = (job) => {
		gate = new Promise((resolve) => (open = resolve));
		job();
		return nextTask();
	};
	const resume = () => (open(), editor.idle());
	return { editor, log, pause, resume };
}

test('a choice outlasts a preset that gives the same value', async () => {
	const { editor, log } = start({ bondOrders: false });
	expect(resolveSettings({ config: 'paton' }).bondOrders).toBe(false);
	await editor.change({ config: 'paton' });
	await editor.change({ config: 'default' });
	expect(log.figure.choices).toEqual({ bondOrders: false });
});

test('the file is read again only for a setting that concerns reading', async () => {
	const { editor, log } = start();
	await editor.change({ atomScale: 3 });
	expect(log.reads).toEqual([]);
	await editor.change({ molFrame: 2 });
	expect(log.reads).toEqual([{ atomScale: 3, molFrame: 2 }]);
	expect(log.figure.loaded.frame).toBe(2);
	await editor.change({ atomScale: undefined });
	expect(log.commits).toEqual([{ atomScale: 3 }, { atomScale: 3, molFrame: 2 }, { molFrame: 2 }]);
});

test("a slider's moves during a drawing are drawn as one, and only its release is stored", async () => {
	const { editor, log, pause, resume } = start();
	await pause(() => editor.set('atomScale', 1, true));
	for (const value of [2, 3, 4]) editor.set('atomScale', value, true);
	await resume();
	expect(log.draws).toEqual([{ atomScale: 1 }, { atomScale: 4 }]);
	expect(log.figure.choices).toEqual({ atomScale: 4 });
	expect([log.commits, editor.canStepHistory(-1)]).toEqual([[], false]);
	await editor.set('atomScale', 4);
	expect([log.commits, editor.canStepHistory(-1)]).toEqual([[{ atomScale: 4 }], true]);
});

test('no edit is lost to a later one, and each resolves once it is on screen', async () => {
	const { editor, log, pause, resume } = start();
	await pause(() => editor.change({ atomScale: 3 }));
	const seen = [{ bondWidth: 7 }, { zoom: 2 }].map((changes) =>
		editor.change(changes).then(() => log.figure.choices)
	);
	resume();
	const all = { atomScale: 3, bondWidth: 7, zoom: 2 };
	expect(await Promise.all(seen)).toEqual([all, all]);
});

test('an edit that fails leaves the figure as it was, and does not spoil the next', async () => {
	const { editor, log, pause, resume } = start({ zoom: 2 });
	const before = log.figure;
	await editor.change({ padding: 99 });
	expect(log.figure).toEqual(before);
	expect(log.figure.settings).not.toBe(before.settings);
	expect([log.errors, log.commits]).toEqual([['no room'], []]);
	await pause(() => editor.change({ padding: 99 }));
	editor.change({ atomScale: 3 });
	await resume();
	expect(log.commits).toEqual([{ zoom: 2, atomScale: 3 }]);
});

test('a slider that has moved on from a value that cannot be drawn gives no error', async () => {
	const { editor, log, pause, resume } = start();
	await pause(() => editor.set('padding', 99, true));
	editor.set('padding', 5, true);
	await resume();
	expect([log.errors, log.figure.choices]).toEqual([[], { padding: 5 }]);
});

test.each([{ atomScale: 3 }, { padding: 99 }])(
	'another figure drops the edit %o under way',
	async (changes) => {
		const { editor, log, pause, resume } = start();
		await pause(() => editor.change(changes));
		editor.change({ zoom: 2 });
		const other = figureOf({ id: 'other' });
		editor.show(other);
		await resume();
		expect(log.figure).toBe(other);
		expect([log.errors, log.commits]).toEqual([[], []]);
	}
);

test('cancelling drops the edit under way and those behind it, but no later one', async () => {
	const { editor, log, pause, resume } = start();
	await pause(() => editor.change({ atomScale: 3 }));
	editor.change({ zoom: 2 });
	editor.cancel();
	editor.change({ bondWidth: 7 });
	await resume();
	expect(log.commits).toEqual([{ bondWidth: 7 }]);
});

test('an edit under way and the history follow the figure to a new id', async () => {
	const { editor, log, pause, resume } = start();
	await pause(() => editor.change({ atomScale: 3 }));
	editor.changeId('copy');
	await resume();
	expect(log.figure).toMatchObject({ id: 'copy', choices: { atomScale: 3 } });
	await editor.stepHistory(-1);
	expect([log.figure.id, log.figure.choices]).toEqual(['copy', {}]);
});

test('setting or resetting an option resets those that clash with it, unless its value stays', async () => {
	const { editor, log } = start({ mo: 'auto', iso: 0.1, view: [1, 2, 3] });
	await editor.set('mo', 'auto');
	expect(log.figure.choices.iso).toBe(0.1);
	await editor.set('dens', true);
	expect(log.figure.choices).toEqual({ dens: true, view: [1, 2, 3] });
	await editor.set('iso', 0.2);
	await editor.set('dens', undefined);
	expect(log.figure.choices).toEqual({ view: [1, 2, 3] });
});

test('undo waits for the edit under way, redo brings it back, and a new edit ends the redo', async () => {
	const { editor, log } = start();
	editor.change({ atomScale: 3 });
	await editor.stepHistory(-1);
	await editor.stepHistory(-1);
	await editor.stepHistory(1);
	await editor.stepHistory(-1);
	expect(log.commits).toEqual([{ atomScale: 3 }, {}, { atomScale: 3 }, {}]);
	await editor.change({ bondWidth: 7 });
	expect(editor.canStepHistory(1)).toBe(false);
});

test('undo brings back the files of a step, and each figure has its own history', async () => {
	const { editor, log } = start();
	const withSecond = figureOf({ id: 'first', files: [file('a'), file('b')] });
	editor.show(withSecond);
	editor.show(figureOf({ id: 'other' }));
	expect(editor.canStepHistory(-1)).toBe(false);
	editor.show(withSecond);
	await editor.stepHistory(-1);
	expect([log.figure.files, log.reads.length]).toEqual([[file('a')], 1]);
});

test('turns in quick succession are undone as one', async () => {
	vi.useFakeTimers({ toFake: ['Date'] });
	const { editor, log } = start();
	for (const [angle, ms] of [100, 100, 2000, 100].entries()) {
		vi.advanceTimersByTime(ms);
		await editor.change({ view: [angle, 0, 0] });
	}
	await editor.stepHistory(-1);
	expect(log.figure.choices).toEqual({ view: [1, 0, 0] });
	await editor.stepHistory(-1);
	expect(log.figure.choices).toEqual({});
});

test('a full surface keeps the edits made meanwhile, and is dropped if another is wanted', async () => {
	const { editor, log } = start({ mo: 'auto' }, { loaded: { isCoarse: true } });
	const [rough, loaded] = [log.figure, { isCoarse: false }];
	await editor.change({ atomScale: 3 });
	await editor.refine(rough, { loaded });
	expect(log.figure.loaded).toBe(loaded);
	expect(log.figure.choices).toEqual({ mo: 'auto', atomScale: 3 });

	editor.show(figureOf(rough, { dens: true }));
	await editor.refine(rough, { loaded });
	expect(log.figure.loaded).toBe(rough.loaded);
});
