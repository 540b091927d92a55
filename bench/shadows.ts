// Whole commands with and without --shadows.
import { statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { inScratchFolder, medianTimes, ms, runCommand, type Row } from './measure';
import { waterBox } from './water';

const PEPTIDE = 'tests/fixtures/cyclosporin.xyz';

async function* rowsIn(folder: string): AsyncGenerator<Row> {
	const water = (molecules: number): string => {
		const path = join(folder, `water${molecules}.xyz`);
		writeFileSync(path, waterBox(molecules));
		return path;
	};
	const jobs: Record<string, string[]> = {
		cyclosporin: [PEPTIDE, '--hy'],
		'cyclosporin as spheres': [PEPTIDE, '--hy', '--config', 'vdw'],
		'cyclosporin as tubes': [PEPTIDE, '--hy', '--config', 'tube'],
		'3,000 atoms as spheres': [water(1000), '--config', 'vdw'],
		'30,000 atoms as spheres': [water(10_000), '--config', 'vdw']
	};
	const [plain, shadowed] = ['plain.svg', 'shadowed.svg'].map((name) => join(folder, name));
	for (const [job, words] of Object.entries(jobs)) {
		const [before, after] = await medianTimes(
			5,
			() => runCommand(...words, '-o', plain),
			() => runCommand(...words, '--shadows', '-o', shadowed)
		);
		yield {
			job: `--shadows on ${job}: time`,
			measured: `${ms(before)} → ${ms(after)}`,
			beside: `${(after / before).toFixed(1)} ×`,
			target: '≤ 3 ×',
			isMet: after <= 3 * before
		};
		const [small, large] = [plain, shadowed].map((path) => statSync(path).size / 1000);
		yield {
			job: `--shadows on ${job}: bytes`,
			measured: `${small.toFixed(0)} → ${large.toFixed(0)} kB`,
			beside: `${(large / small).toFixed(2)} ×`,
			target: '≤ 2 ×',
			isMet: large <= 2 * small
		};
	}
}

export const shadowRows = (): AsyncGenerator<Row> => inScratchFolder(rowsIn);
