// Fits the weights in perception/transition/reacting-bonds.ts, and scores the ones that are there now.
// Usage: node scripts/fit-transition.js CORPUS [--failures]
import { readFileSync } from 'node:fs';
import { gunzipSync } from 'node:zlib';
import { createServer } from 'vite';
import { enginePlugins } from './plugins/index.js';
import { ROOT } from './run.js';

/** How much a case of each part counts in the fit. The other parts are only scored. */
const IMPORTANCE = { ts: 5, 'hard-ts, fitted': 2, 'computed, fitted': 1 };
const BOND_IMPORTANCE = 1.5;
const RIDGE = 0.01;

const [corpus, flag] = process.argv.slice(2);
if (!corpus) throw new Error('Name the folder of the reference corpus.');

const server = await createServer({
	root: ROOT,
	configFile: false,
	plugins: enginePlugins(),
	server: { middlewareMode: true, ws: false, watch: null },
	optimizeDeps: { noDiscovery: true }
});
const lib = (path) => server.ssrLoadModule(`/src/lib/${path}.ts`);
const { readInput } = await lib('pipeline/input');
const { resolveSettings } = await lib('settings/resolve');
const { perceive } = await lib('perception/perceive');
const { findCandidates } = await lib('perception/transition/candidates');
const { findTransition } = await lib('perception/transition/find-transition');
const { motionAlongMode } = await lib('perception/transition/motion');
const { findStretches } = await lib('perception/transition/stretches');

/** A case must show its `bonds`, and may show the `allowed` ones. */
async function corpusCases(suite, partOf) {
	const cases = [];
	for (const { id, file, expect } of JSON.parse(readFileSync(`${corpus}/${suite}/cases.json`))) {
		const content = readFileSync(`${corpus}/${suite}/${file}`);
		const { vibrations, frame } = await readInput({ name: file, content }, resolveSettings({}));
		const atoms = frame(vibrations?.frame ?? 0);
		const mode = vibrations
			? vibrations.mode(vibrations.frequencies.indexOf(Math.min(...vibrations.frequencies)))
			: frame(1).positions.map((x, k) => x - atoms.positions[k]);
		const { tsBonds, tsBondsAtLeast: bonds = tsBonds, tsBondsAtMost: allowed = tsBonds } = expect;
		cases.push({ id, part: partOf(cases.length), atoms, mode, bonds, allowed });
	}
	return cases;
}

function computedCases() {
	const file = readFileSync(`${ROOT}/tests/fixtures/perception/transition/saddles.json.gz`);
	return JSON.parse(gunzipSync(file)).map(({ elements, positions, mode, ...rest }) => ({
		...rest,
		atoms: { elements: Uint8Array.from(elements), positions: Float64Array.from(positions) },
		mode: Float64Array.from(mode)
	}));
}

const has = (pairs, [a, b]) => pairs.some((pair) => pair.includes(a) && pair.includes(b));

function samplesOf({ part, atoms, mode, bonds, allowed }) {
	if (!IMPORTANCE[part] || !bonds.length) return [];
	const candidates = findCandidates(atoms, findStretches(motionAlongMode(atoms, mode)), 0);
	const atomsOf = ({ a, b }) => [a + 1, b + 1];
	// A bond that makes way for another is found without the weights.
	const displaced = candidates
		.filter(({ pair }) => has(bonds, atomsOf(pair)))
		.flatMap((candidate) => candidate.displaced ?? []);
	return candidates.flatMap(({ pair, traits }) => {
		const isBond = has(bonds, atomsOf(pair));
		if (displaced.includes(pair) || (!isBond && has(allowed, atomsOf(pair)))) return [];
		const importance = IMPORTANCE[part] * (isBond ? BOND_IMPORTANCE : 1);
		return [{ traits: { bias: 1, ...traits }, isBond, importance }];
	});
}

/** Logistic regression, by Newton steps on one weight at a time. */
function fit(samples) {
	const weights = {};
	const logOdds = samples.map(() => 0);
	const columns = Object.keys(samples[0].traits).map((name) => [name, samples.map((s) => s.traits[name])]);
	for (let largestStep = 1; largestStep > 1e-5;) {
		largestStep = 0;
		for (const [name, values] of columns) {
			weights[name] ??= 0;
			let [slope, curvature] = [RIDGE * weights[name], RIDGE];
			samples.forEach(({ isBond, importance }, k) => {
				const chance = 1 / (1 + Math.exp(-logOdds[k]));
				slope += importance * (chance - isBond) * values[k];
				curvature += importance * chance * (1 - chance) * values[k] ** 2;
			});
			const step = -slope / curvature;
			weights[name] += step;
			values.forEach((value, k) => (logOdds[k] += step * value));
			largestStep = Math.max(largestStep, Math.abs(step));
		}
	}
	return weights;
}

function isRight({ id, part, atoms, mode, bonds, allowed }) {
	const dataset = { vibrations: { frame: 0, frequencies: [-1], mode: () => mode } };
	const found = findTransition(dataset, perceive(atoms), 0, []).map(([a, b]) => [a + 1, b + 1]);
	const faults = [
		...bonds.filter((pair) => !has(found, pair)).map((pair) => `no ${pair.join('-')}`),
		...found.filter((pair) => !has(allowed, pair)).map((pair) => `extra ${pair.join('-')}`)
	];
	if (faults.length && flag === '--failures') console.log(`  ${part}: ${id}: ${faults.join(', ')}`);
	return !faults.length;
}

const cases = [
	...(await corpusCases('ts', () => 'ts')),
	...(await corpusCases('hard-ts', (index) => (index % 3 === 2 ? 'hard-ts, held out' : 'hard-ts, fitted'))),
	...computedCases()
];
for (const [name, weight] of Object.entries(fit(cases.flatMap(samplesOf))))
	console.log(`${name}: ${weight.toFixed(1)}`);
for (const part of new Set(cases.map((one) => one.part))) {
	const members = cases.filter((one) => one.part === part);
	console.log(`${part}: ${members.filter(isRight).length} of ${members.length}`);
}
await server.close();
