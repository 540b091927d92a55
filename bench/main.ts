// `npm run bench [SUITE…]` prints one table. It needs a build, and a machine that is otherwise idle.
import { spawnSync } from 'node:child_process';
import { cpus } from 'node:os';
import type { Row } from './measure';

const SUITES: Record<string, () => Promise<AsyncGenerator<Row>>> = {
	command: async () => (await import('./command')).commandRows(),
	growth: async () => (await import('./growth')).growthRows(),
	reading: async () => (await import('./reading')).readingRows(),
	readers: async () => (await import('./reader-growth')).readerGrowthRows(),
	smiles: async () => (await import('./smiles')).smilesRows(),
	perception: async () => (await import('./perception')).perceptionRows(),
	pores: async () => (await import('./pores')).poreRows(),
	supercells: async () => (await import('./crystals')).supercellRows(),
	scaffolds: async () => (await import('./comparison')).scaffoldRows(),
	wavefunctions: async () => (await import('./wavefunctions')).wavefunctionRows(),
	surfaces: async () => (await import('./surfaces')).surfaceRows(),
	shadows: async () => (await import('./shadows')).shadowRows(),
	ellipsoids: async () => (await import('./ellipsoids')).ellipsoidRows(),
	proteins: async () => (await import('./proteins')).proteinRows(),
	animation: async () => (await import('./animation')).animationRows(),
	app: async () => (await import('./app')).appRows(),
	library: async () => (await import('./library')).libraryRows()
};

async function printRows(suite: string): Promise<void> {
	for await (const { job, measured, beside = '', target, isMet } of await SUITES[suite]()) {
		console.log(
			`| ${job} | ${measured} | ${beside} | ${target ? `${target}: ${isMet ? 'met' : 'MISSED'}` : ''} |`
		);
	}
}

/** Each suite has a process of its own, so that none pays for collecting another's heap. */
function printTable(wanted: string[]): void {
	console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0].model}\n`);
	console.log('| Job | Measured | Beside | Target |\n| --- | --- | --- | --- |');
	for (const suite of wanted.length ? wanted : Object.keys(SUITES)) {
		if (!(suite in SUITES)) throw new Error(`The suites are: ${Object.keys(SUITES).join(', ')}`);
		const env = { ...process.env, MOLPRESS_SUITE: suite };
		if (spawnSync(process.execPath, [process.argv[1]], { env, stdio: 'inherit' }).status)
			process.exitCode = 1;
	}
}

if (process.env.MOLPRESS_SUITE) void printRows(process.env.MOLPRESS_SUITE);
else printTable(process.argv.slice(2));
