// Plans an animation, which may take every frame of a file.
import { expose } from 'comlink';
import type { Film } from '../pipeline/animation/film';
import { planFilm, readsFile } from '../pipeline/animation/plan';
import type { Loaded } from '../pipeline/loaded';
import type { Settings } from '../settings/table';
import { readFiles, type SourceFile } from './source-files';
import './user-errors';

const planner = {
	async plan(files: SourceFile[], loaded: Loaded, settings: Settings): Promise<Film> {
		return planFilm(
			loaded,
			settings,
			readsFile(settings) ? (await readFiles(files, settings)).dataset : undefined
		);
	}
};

export type Planner = typeof planner;

expose(planner);
