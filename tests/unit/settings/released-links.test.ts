// Links as version 1 wrote them. Add to the fixture, but never change what it holds.
import { expect, test } from 'vitest';
import { toDocument } from '../../../src/lib/plan/document';
import { fromEmbedded } from '../../../src/lib/pipeline/embedded/reopen';
import { parseQuery } from '../../../src/lib/settings/link';
import { fixtureText, loadContent } from '../../support/molecules';

const { settingsLinks, figureLink } = JSON.parse(fixtureText('documents/version-1-links.json'));

test('each link of settings still means what it did', () => {
	expect(Object.keys(settingsLinks).length).toBeGreaterThan(200);
	for (const [query, settings] of Object.entries(settingsLinks)) {
		const { choices, ignored } = parseQuery(query);
		expect({ ignored, settings: toDocument([], choices).settings }, query).toEqual({ ignored: [], settings });
	}
});

test('a link with a structure still opens', async () => {
	const { inputs, choices, ignored } = await fromEmbedded(
		new URLSearchParams(figureLink.slice(1)).get('figure')
	);
	expect({ choices, ignored }).toEqual({
		choices: { config: 'paton', ts: true, labels: ['1 2 d'] },
		ignored: []
	});
	const { molecule } = await loadContent(inputs[0].content, choices);
	expect([molecule.elements.length, molecule.tsBonds.length]).toEqual([6, 2]);
});
