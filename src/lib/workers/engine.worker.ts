import resvgUrl from '@resvg/resvg-wasm/index_bg.wasm?url';
import { expose, transfer } from 'comlink';
import type { Mat3 } from '../math/mat3';
import { fetched } from '../model/fetched';
import { suitInput, suitLoaded } from '../pipeline/auto';
import { fingerprintOf } from '../pipeline/embedded/fingerprint';
import { FORMAT_NAMES } from '../pipeline/input';
import { frameIndex, loadFigure } from '../pipeline/load';
import type { Loaded } from '../pipeline/loaded';
import type { Drawing, StillType } from '../pipeline/stills';
import { suitEnsemble, suitPolymer } from '../plan/auto';
import type { BuiltFrame } from '../plan/document';
import { resolveSettings } from '../settings/resolve';
import type { Choices, ReadingSettings, Settings } from '../settings/table';
import type { embedded } from './embedded';
import { drawHeld, drawLoaded, hold } from './held-figures';
import { readFiles, type SourceFile } from './source-files';
import type { Progress } from './task-pool';
import './lifeline';
import './user-errors';

export type { SourceFile };

export interface Reading {
	loaded: Loaded;
	/** For `drawHeld`. */
	key: string;
	/** The structure is a stand-in until `build` has run. */
	isDraft: boolean;
	/** Of the files given, those that were read: the first, and any that it names. */
	used: number[];
}

const engine = {
	formats: (): readonly string[] => FORMAT_NAMES,

	async hash(content: Blob): Promise<string> {
		return (await fingerprintOf(new Uint8Array(await content.arrayBuffer()))).hash;
	},

	async load(files: SourceFile[], settings: ReadingSettings, built?: BuiltFrame): Promise<Reading> {
		const { dataset, used } = await readFiles(files, settings);
		const frame = frameIndex(dataset, settings);
		const ready = dataset.draftFrame && built?.frame === frame ? built.structure : undefined;
		const draft = ready ? undefined : dataset.draftFrame?.(frame);
		const loaded = await loadFigure(dataset, settings, { prepared: ready ?? draft, mayBeCoarse: true });
		return { loaded, key: hold({ loaded }), isDraft: draft !== undefined, used };
	},

	drawHeld,
	drawLoaded,

	async suitFile(files: SourceFile[], given: Choices): Promise<Choices> {
		const { dataset } = await readFiles(files, resolveSettings(given));
		return (await suitInput(dataset, given)).choices;
	},

	async suitPolymer(files: SourceFile[], given: Choices): Promise<Choices> {
		return suitPolymer((await readFiles(files, resolveSettings(given))).dataset, given);
	},

	suitLoaded: async (loaded: Loaded, given: Choices): Promise<Choices> =>
		(await suitLoaded(loaded, given)).choices,

	withoutEnsembleStyle: async (choices: Choices): Promise<Choices> =>
		(await fetched(import('../plan/auto/ensemble'))).withoutEnsembleStyle(choices),

	async suitEnsemble(files: SourceFile[], given: Choices): Promise<Choices> {
		return suitEnsemble((await readFiles(files, resolveSettings(given))).dataset, given);
	},

	/** What `load` gave, with the full surface in place of a preview. */
	async sharpen(
		files: SourceFile[],
		settings: ReadingSettings,
		built: BuiltFrame | undefined,
		report: (progress: Progress) => void
	): Promise<Loaded> {
		const { dataset } = await readFiles(files, settings);
		const ready = built?.frame === frameIndex(dataset, settings) ? built.structure : undefined;
		const { runInPool } = await fetched(import('./task-pool'));
		return loadFigure(dataset, settings, { prepared: ready, run: (task) => runInPool(task, report) });
	},

	async build(files: SourceFile[], settings: ReadingSettings): Promise<BuiltFrame> {
		const { dataset } = await readFiles(files, settings);
		const frame = frameIndex(dataset, settings);
		return { frame, structure: dataset.frame(frame) };
	},

	/** The rotation that lays `own` on `model`. */
	async turnOnto(own: Loaded['molecule'], model: Loaded['molecule'], name: string): Promise<Mat3> {
		return (await fetched(import('../pipeline/comparison'))).referenceOf(own, model, name).rotation;
	},

	async embedded(...given: Parameters<typeof embedded>): Promise<string | undefined> {
		return (await fetched(import('./embedded'))).embedded(...given);
	},

	async still(type: StillType, drawing: Drawing, settings: Settings, embedded?: string): Promise<Uint8Array> {
		const loadWasm = (): Promise<ArrayBuffer> => fetch(resvgUrl).then((response) => response.arrayBuffer());
		const { stillOf } = await fetched(import('../pipeline/stills'));
		const content = await stillOf(type, drawing, settings, { embedded, loadWasm });
		const bytes = typeof content === 'string' ? new TextEncoder().encode(content) : content;
		return transfer(bytes, [bytes.buffer]);
	}
};

export type Engine = typeof engine;

expose(engine);
