import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';

const ALL = readdirSync('src', { recursive: true, encoding: 'utf8' }).map((name) => join('src', name));
const FILES = ALL.filter((name) => /\.(ts|svelte)$/.test(name));
const KNOWN = new Set(FILES);

/** Types and lazy imports count too. */
function importsOf(file) {
	const found = readFileSync(file, 'utf8').matchAll(/(?:from |import\()'(\.[^'?]*|\$lib[^'?]*)/g);
	return [...found].flatMap(([, name]) => {
		const path = name.startsWith('$lib') ? join('src', name.slice(1)) : join(dirname(file), name);
		return [path, `${path}.ts`, join(path, 'index.ts')].filter((candidate) => KNOWN.has(candidate));
	});
}

test('no files import each other in a circle', () => {
	const [done, circles] = [new Set(), []];
	function visit(file, trail) {
		if (trail.includes(file)) circles.push([...trail.slice(trail.indexOf(file)), file].join(' → '));
		else if (!done.has(file)) {
			for (const imported of importsOf(file)) visit(imported, [...trail, file]);
			done.add(file);
		}
	}
	for (const file of FILES) visit(file, []);
	expect(FILES.flatMap(importsOf).length).toBeGreaterThan(FILES.length);
	expect(circles).toEqual([]);
});

test('the architecture names only files and folders that exist', () => {
	const named = readFileSync('docs/architecture.md', 'utf8').matchAll(/`([a-z]+\/[a-z/.-]*)`/g);
	const all = ALL.map((file) => `/${file.replaceAll('\\', '/')}`);
	const inSource = [...named].map(([, path]) => path).filter((path) => !/^(tests|scripts|dist)\//.test(path));
	expect(inSource.filter((path) => !all.some((file) => file.includes(`/${path}`)))).toEqual([]);
});
