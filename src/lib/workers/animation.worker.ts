// Plans an animation, which may take every frame of a file.
import { expose } from 'comlink';
import type { Animation } from '../pipeline/animation/animation';
import { planAnimation, readsFile } from '../pipeline/animation/plan';
import type { Loaded } from '../pipeline/loaded';
import type { Settings } from '../settings/table';
import { readFiles, type SourceFile } from './source-files';
import './user-errors';

const planner = {
	async plan(files: SourceFile[], loaded: Loaded, settings: Settings): Promise<Animation> {
		return planAnimation(
			loaded,
			settings,
			readsFile(settings) ? (await readFiles(files, settings)).dataset : undefined
		);
	}
};

export type Planner = typeof planner;

expose(planner);
