// Makes a figure of each common kind, which fills the code cache that src/cli/launch.ts reads.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { ROOT } from './run.js';

const LINES = [
	'cyclosporin.xyz --nci --stereo -l 1 2 d',
	'caffeine.xyz --vdw 1-6 --hull rings',
	'../../static/examples/1cbs.cif.gz --auto',
	'../../static/examples/cod-1508702.cif --auto',
	'diels-alder-ts.out.gz --ts',
	'cubes/caffeine-dens.cube.gz --dens',
	'wavefunctions/water.fchk.gz --mo',
	'wavefunctions/water.fchk.gz --esp'
];

const folder = mkdtempSync(join(tmpdir(), 'molpress-'));
for (const line of LINES) {
	execFileSync(
		process.execPath,
		[join(ROOT, 'dist/molpress.js'), ...line.split(' '), '-o', join(folder, 'figure.svg')],
		{
			cwd: join(ROOT, 'tests/fixtures'),
			env: { ...process.env, MOLPRESS_WARM_CACHE: '1' },
			stdio: 'pipe'
		}
	);
}
rmSync(folder, { recursive: true });
