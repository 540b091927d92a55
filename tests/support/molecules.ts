import { readFileSync } from 'node:fs';
import { readInput } from '../../src/lib/pipeline/input';
import { namedFiles } from '../../src/lib/plan/inputs';
import { loadFigure } from '../../src/lib/pipeline/load';
import { resolveSettings } from '../../src/lib/settings/resolve';
import { fixturePath } from './command';

export const fixtureBytes = (name) => readFileSync(fixturePath(name));
export const fixtureText = (name) => String(fixtureBytes(name));

/** A file that the settings name is looked for in `others`, then among the fixtures. */
export async function loadContent(content, choices = {}, name = 'test', others = {}) {
	const settings = resolveSettings(choices);
	const find = (path) => ({ name: path, content: others[path] ?? fixtureBytes(path) });
	return loadFigure(
		await readInput({ name, content }, settings, namedFiles(settings).length ? find : undefined),
		settings
	);
}

export const loadFixture = (name, choices) => loadContent(fixtureBytes(name), choices, name);
