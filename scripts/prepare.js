// npm runs this before it packs the project, and when it installs it from a git URL.
import { lstatSync, mkdirSync, realpathSync, unlinkSync } from 'node:fs';
import { basename, join } from 'node:path';
import { ROOT, run } from './run.js';

/**
 * For `npm install --global GIT_URL`, npm 10 and 11 first run a global install of their temporary clone. That
 * leaves a link to the clone where the package belongs, so the package would vanish with the clone.
 */
function undoLinkToClone() {
	const prefix = process.env.npm_config_global_prefix;
	if (!prefix || !basename(ROOT).startsWith('git-clone')) return;
	const place = join(prefix, process.platform === 'win32' ? '' : 'lib', 'node_modules', 'molpress');
	if (!lstatSync(place, { throwIfNoEntry: false })?.isSymbolicLink()) return;
	if (realpathSync(place) !== realpathSync(ROOT)) return;
	unlinkSync(place);
	mkdirSync(place);
}

// npm sets this variable during that first install, and runs this script again after it, so one build is enough.
const isFirstPass = process.env._PACOTE_NO_PREPARE_ && basename(ROOT).startsWith('git-clone');
if (!isFirstPass) {
	run('node scripts/install.js && npm run build');
	undoLinkToClone();
}
