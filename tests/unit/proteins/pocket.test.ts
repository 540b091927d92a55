import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { panesOf } from '../../../src/lib/editing/picking';
import { toggleResidueLabels, toggleSideChains } from '../../../src/lib/editing/residue-edits';
import { boxesMeet } from '../../../src/lib/math/box-grid';
import { add, distance, unpackPoints } from '../../../src/lib/math/vec3';
import { namedLigands } from '../../../src/lib/model/polymers/ligands';
import { residueName } from '../../../src/lib/model/polymers/residues';
import { compose } from '../../../src/lib/pipeline/compose';
import { suitPolymer } from '../../../src/lib/plan/auto';
import { toPicture } from '../../../src/lib/render/camera/view';
import { withClearView } from '../../../src/lib/render/ribbons/clear-view';
import { parseFlags } from '../../../src/lib/settings/flags';
import { resolveSettings } from '../../../src/lib/settings/resolve';
import { OPTIONS } from '../../../src/lib/settings/table';
import { loadContent } from '../../support/molecules';
import { BOUND_HELIX, HELIX, pdbOf, peptide, repeated } from '../../support/peptides';
import { randomView, seededRandom } from '../../support/random';

const { molecule: carrier } = await loadContent(
	readFileSync('static/examples/1cbs.cif.gz'),
	{},
	'1cbs.cif.gz'
);
const moleculeOf = async (text) => (await loadContent(text, {}, 'test.pdb')).molecule;
const figureOf = (molecule, choices) => compose(molecule, resolveSettings(choices));
const textsOf = ({ scene }) => scene.labels.map(({ text }) => text);

function contactsOf({ scene: { subject } }) {
	const { residues, labels } = subject.molecule;
	const nameOf = ([atom]) => `${residueName(residues[atom])} ${labels[atom]}`;
	return subject.links.dotted.map((line) => line.map(nameOf).join(' - '));
}

describe('the pocket of retinoic acid in 1CBS', () => {
	test('has the contacts of its carboxylate: Arg132, Tyr134 and a water', async () => {
		const figure = await figureOf(carrier, { pocket: 'auto' });
		const partners = contactsOf(figure).flatMap((text) => /^REA200 O\d - (\S+)/.exec(text)?.[1] ?? []);
		expect(partners.map((name) => name.replace(/^HOH.*/, 'water')).sort()).toEqual([
			'Arg132',
			'Tyr134',
			'water'
		]);
		expect(textsOf(figure)).toEqual(expect.arrayContaining(['Arg132', 'Tyr134', 'Val58']));
		expect(figure.warnings).toEqual([]);
	});

	test('in any view, no ribbon covers the ligand, and the labels keep apart', async () => {
		const random = seededRandom(18);
		for (let turn = 0; turn < 4; turn++) {
			const figure = await figureOf(carrier, { pocket: 'REA', view: randomView(random) });
			const { scene, camera } = figure;
			const ligand = scene.closeUp.main.map((point) => toPicture(camera, point));
			const covering = ({ cartoon }) =>
				cartoon.ribbons
					.flatMap(({ centers }) => unpackPoints(centers).map((point) => toPicture(camera, point)))
					.filter(([x, y, z]) =>
						ligand.some((own) => z > own[2] && Math.hypot(x - own[0], y - own[1]) < 1.5)
					);
			expect(covering(scene)).not.toEqual([]);
			expect(covering(withClearView(scene, camera))).toEqual([]);
			const boxes = panesOf(figure)[0]
				.labels()
				.map(({ box }) => box);
			expect(boxes).toHaveLength(scene.labels.length);
			expect(boxes.filter((box, k) => boxes.slice(0, k).some((other) => boxesMeet(box, other)))).toEqual([]);
		}
	});

	test('a dragged name replaces the one that was there, and a contact can be taken off', async () => {
		const plain = await figureOf(carrier, { pocket: 'REA' });
		const { request } = plain.scene.labels.find(({ text }) => text === 'Arg132');
		const [[a], [b]] = plain.scene.subject.links.dotted[0];
		const labels = [`${request.atoms[0] + 1} Arg132 @1,1`];
		const edited = await figureOf(carrier, { pocket: 'REA', labels, unbond: [`${a + 1}-${b + 1}`] });
		expect(textsOf(edited).sort()).toEqual(textsOf(plain).sort());
		expect(contactsOf(edited)).toEqual(contactsOf(plain).slice(1));
		expect(edited.warnings).toEqual([]);
	});

	test('a wrong name lists the ligands', async () => {
		await expect(figureOf(carrier, { pocket: 'ATP' })).rejects.toThrow('no "ATP"; its ligands are REA');
	});
});

test('residues that are chosen together show the hydrogen bonds between them', async () => {
	const helix = await moleculeOf(pdbOf(peptide(repeated(HELIX, 10))));
	expect(contactsOf(await figureOf(helix, { pocket: '(resi 2+6)' }))).toContain('Ala2 O - Ala6 N');
});

describe('a metal', () => {
	const chain = peptide(repeated(HELIX, 16));
	const { position } = chain.findLast(({ name }) => name === 'O');
	const outward = position.map((value, axis) => (value - chain.at(-3).position[axis]) / 1.231);
	const at = (length) =>
		add(
			position,
			outward.map((value) => value * length)
		);
	const zinc = { name: 'ZN', residue: 'ZN', element: 'ZN', isHetero: true, number: 101, position: at(2.1) };
	const water = { name: 'O', residue: 'HOH', isHetero: true, number: 201, position: at(4.2) };
	const text = pdbOf([...chain, zinc, { ...zinc, number: 102, position: at(30) }, water]);

	test('is dashed to what it binds, and each copy has a name that leads to it', async () => {
		const molecule = await moleculeOf(text);
		const [first, second] = namedLigands(molecule).map(({ label }) => label);
		const figure = await figureOf(molecule, { pocket: first });
		expect(contactsOf(figure).sort()).toEqual(['ZN101 ZN - Ala16 O', 'ZN101 ZN - HOH201 O']);
		const [far] = (await figureOf(molecule, { pocket: second })).scene.closeUp.main;
		expect(distance(far, at(30))).toBeLessThan(0.01);
		expect((await figureOf(molecule, { pocket: 'zn' })).warnings.join()).toContain('"ZN A 101"');
	});
});

test.each([
	['--pocket a.pdb', 'auto'],
	['--pocket HEM A a.pdb', 'HEM A'],
	['a.pdb --pocket CA A 319', 'CA A 319']
])('%s', (line, pocket) => {
	expect(parseFlags(OPTIONS, line.split(' '))).toEqual({ values: { pocket }, operands: ['a.pdb'] });
});

test('--auto draws a fold as a cartoon, a prediction by confidence, and a short peptide as atoms', async () => {
	const suited = async (atoms) => {
		const structure = await moleculeOf(pdbOf(atoms));
		return suitPolymer({ frameCount: 1, frame: () => structure, warnings: [] }, {});
	};
	const fold = peptide(repeated(HELIX, 20));
	expect(await suited(peptide(repeated(HELIX, 6)))).toEqual({});
	expect(await suited(fold)).toEqual({ cartoon: 'all', additives: false });
	expect(await suited(fold.map((atom) => ({ ...atom, b: 60 + atom.number })))).toMatchObject({
		colorBy: 'plddt'
	});
});

test('a click on a ribbon picks a residue, whose side chain and name come and go', async () => {
	const molecule = await moleculeOf(BOUND_HELIX);
	let choices = { cartoon: 'all', view: [0, 0, 0] };
	const paneNow = async () => panesOf(await figureOf(molecule, choices))[0];
	const pane = await paneNow();
	const hits = pane.residues.map(({ trace }) => pane.pick(pane.spotOf(trace).center)?.atoms[0]);
	const seen = pane.residues.filter(({ trace }, k) => hits[k] === trace);
	expect(seen.length).toBeGreaterThan(pane.residues.length / 2);

	const { trace, residue, atoms } = seen[0];
	const edited = async (edit) => {
		const picked = {
			subject: (await paneNow()).subject,
			atoms: [trace],
			settings: resolveSettings(choices),
			choices
		};
		choices = { ...choices, ...edit(picked) };
		return paneNow();
	};
	expect((await edited(toggleSideChains)).subject.sites[atoms[4]]).toBeDefined();
	expect((await edited(toggleSideChains)).subject.sites[atoms[4]]).toBeUndefined();
	expect((await edited(toggleResidueLabels)).labels().map(({ text }) => text)).toEqual([
		residueName(residue)
	]);
	expect((await edited(toggleResidueLabels)).labels()).toEqual([]);
});
