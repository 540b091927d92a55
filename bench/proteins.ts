// Cartoons: whole commands beside PyMOL's outlined ray trace, their growth, and dragging in the app.
import { execFileSync, spawnSync } from 'node:child_process';
import { existsSync, statSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { HELIX, moved, pdbOf, peptide, repeated, STRAND } from '../tests/support/peptides.js';
import type { Vec3 } from '../src/lib/math/vec3';
import { dragFrame, open } from './app';
import { startApp } from './browser';
import { inScratchFolder, medianTimes, ms, runCommand, type Row } from './measure';

const FILES = resolve('../shared/corpus/proteins/files');
const JOBS = [
	{ name: '1NPC, 317 residues', file: 'metal/1npc.pdb.gz', mostKb: 400, mostFrame: 20 },
	{
		name: "1NCB's assembly, 3,296 residues",
		file: 'chains/1ncb.cif.gz',
		assembly: '1',
		mostKb: 4000,
		mostFrame: 50
	}
];
const WIDTH = 1200;
/** Debian's launcher takes the first Python on the PATH, which need not be the one that has PyMOL. */
const PYMOL = [['pymol'], ['/usr/bin/python3', '-m', 'pymol']].find(
	([program, ...words]) => spawnSync(program, [...words, '-cq']).status === 0
);

const pymolScript = (file: string, picture: string, assembly = ''): string => `
cmd.set('assembly', '${assembly}')
load ${file}
set all_states, on
hide everything
show cartoon
show sticks, organic
show spheres, inorganic
spectrum count
orient
zoom visible, state=0, complete=1
bg_color white
set ray_trace_mode, 1
set antialias, 2
png ${picture}, width=${WIDTH}, height=900, ray=1
`;

async function* commandRows(folder: string): AsyncGenerator<Row> {
	const [svg, png, script] = ['a.svg', 'a.png', 'a.pml'].map((name) => join(folder, name));
	for (const { name, file, assembly, mostKb } of JOBS) {
		const words = [join(FILES, file), '--cartoon', ...(assembly ? ['--assembly', assembly] : [])];
		writeFileSync(script, pymolScript(words[0], join(folder, 'pymol.png'), assembly));
		const [toSvg, toPng, theirs] = await medianTimes(
			3,
			() => runCommand(...words, '-o', svg),
			() => runCommand(...words, '--width', `${WIDTH}px`, '-o', png),
			() => PYMOL && execFileSync(PYMOL[0], [...PYMOL.slice(1), '-cq', script])
		);
		for (const [type, time] of [
			['SVG', toSvg],
			['PNG', toPng]
		] as const) {
			const beside = PYMOL
				? `PyMOL ${ms(theirs)}: ${(theirs / time).toFixed(1)} ×`
				: 'PyMOL is not installed';
			yield {
				job: `${name}, file to ${type}`,
				measured: ms(time),
				beside,
				target: PYMOL && '≥ 5 ×',
				isMet: theirs >= 5 * time
			};
		}
		const size = statSync(svg).size / 1000;
		yield {
			job: `${name}, SVG`,
			measured: `${size.toFixed(0)} kB`,
			target: `< ${mostKb} kB`,
			isMet: size < mostKb
		};
	}
}

/** Chains of 30 residues, a helix and a strand, on a cubic lattice. Their numbers start again, as in a simulation. */
function lattice(residues: number): string {
	const chain = peptide([...repeated(HELIX, 22), ...repeated(STRAND, 8)], { chain: ' ' });
	const count = residues / 30;
	const side = Math.ceil(Math.cbrt(count));
	const copies = Array.from({ length: count }, (_, copy) =>
		moved(chain, (point: Vec3) => point.map((x, axis) => x + 32 * (Math.floor(copy / side ** axis) % side)))
	);
	return `${copies.map((atoms) => pdbOf(atoms).replace('END', 'TER')).join('')}END\n`;
}

async function* growthRows(folder: string): AsyncGenerator<Row> {
	const jobs = [3000, 30_000].map((residues) => {
		const file = join(folder, `${residues}.pdb`);
		writeFileSync(file, lattice(residues));
		return () => runCommand(file, '--cartoon', '-o', join(folder, 'a.svg'));
	});
	const [small, large] = await medianTimes(1, ...jobs);
	const beside = `3,000 residues ${ms(small)}: ${(large / small).toFixed(1)} ×`;
	yield {
		job: 'A cartoon of 30,000 residues',
		measured: ms(large),
		beside,
		target: '≤ 12 ×',
		isMet: large <= 12 * small
	};
}

async function* dragRows(): AsyncGenerator<Row> {
	const { url, browser, stop } = await startApp();
	try {
		for (const { name, file, assembly, mostFrame } of JOBS) {
			const page = await browser.newPage({ viewport: { width: 1440, height: 900 }, serviceWorkers: 'block' });
			page.setDefaultTimeout(300_000);
			await page.goto(`${url}?cartoon${assembly ? `&assembly=${assembly}` : ''}`, {
				waitUntil: 'networkidle'
			});
			await open(page, join(FILES, file));
			const frame = await dragFrame(page, 60);
			yield {
				job: `Dragging ${name}, a frame`,
				measured: ms(frame),
				target: `≤ ${mostFrame} ms`,
				isMet: frame <= mostFrame
			};
			await page.close();
		}
	} finally {
		await stop();
	}
}

export async function* proteinRows(): AsyncGenerator<Row> {
	yield* inScratchFolder(growthRows);
	if (!existsSync(FILES))
		return yield { job: 'Cartoons of real proteins', measured: 'not run: they need ../shared/corpus' };
	yield* inScratchFolder(commandRows);
	yield* dragRows();
}
