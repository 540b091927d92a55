import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { createServer, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { UserError } from '../lib/model/errors';
import { COMMAND_OPTIONS } from '../lib/settings/command-options';
import { warn } from './messages';
import { siteListener, type GivenFiles } from './site';

const LOOPBACK = '127.0.0.1';
const PORTS_TRIED = 20;

async function listen(server: Server, firstPort: number, tries: number): Promise<number> {
	for (let port = firstPort; ; port++) {
		try {
			await once(server.listen(port, LOOPBACK), 'listening');
			return (server.address() as AddressInfo).port;
		} catch (error) {
			const isTaken = (error as NodeJS.ErrnoException).code === 'EADDRINUSE';
			if (isTaken && port < firstPort + tries - 1) continue;
			throw new UserError(
				`port ${port} is ${isTaken ? 'in use' : 'not allowed'}; choose another with --port`
			);
		}
	}
}

function openBrowser(url: string): void {
	const opener = { darwin: 'open', win32: 'explorer' }[process.platform as string] ?? 'xdg-open';
	// The address is on the screen, so having no browser is no fault.
	spawn(opener, [url], { stdio: 'ignore', detached: true })
		.on('error', () => {})
		.unref();
}

export async function startServer(
	folder: string,
	given: GivenFiles,
	wantedPort: number,
	mayMove: boolean
): Promise<{ server: Server; url: string }> {
	if (!existsSync(join(folder, 'index.html')))
		throw new UserError('the app is not built; run "npm run build"');
	const server = createServer(siteListener(folder, given));
	const port = await listen(server, wantedPort, mayMove ? PORTS_TRIED : 1);
	if (mayMove && port !== wantedPort)
		warn(`port ${wantedPort} is in use; the figures kept under that address do not show under this one`);
	return { server, url: `http://${LOOPBACK}:${port}/` };
}

/** Without a port it takes the usual one, or the next that is free. */
export async function serveApp(port?: number, given: GivenFiles = new Map(), fragment = ''): Promise<void> {
	const folder = fileURLToPath(new URL('../build', import.meta.url));
	const { url } = await startServer(folder, given, port ?? COMMAND_OPTIONS.port.default, port === undefined);
	console.log(`molpress is at ${url}${fragment} (Ctrl+C stops it)`);
	if (process.stdout.isTTY) openBrowser(url + fragment);
}
