import type { Composition } from '../pipeline/composition';
import type { Loaded } from '../pipeline/loaded';
import type { BuiltFrame, InputReference } from '../plan/document';
import { readingSettings } from '../settings/resolve';
import type { Choices, Settings } from '../settings/table';

export interface SourceFile extends InputReference {
	content: Blob;
}

export interface FigureSource {
	id: string;
	/** The structure's file, then those that it may name. */
	files: SourceFile[];
	built?: BuiltFrame;
}

export interface ReadSource extends FigureSource {
	loaded: Loaded;
	isDraft: boolean;
	/** Those of `files` that these settings read. */
	usedFiles: SourceFile[];
}

/** All that is on screen. It is replaced whole, and only once the next one has been drawn without fault. */
export interface Figure extends ReadSource {
	name: string;
	choices: Choices;
	settings: Settings;
	composition: Composition;
	svg: string;
}

/** What takes the place of a draft structure, or of a coarse surface. */
export type Refinement = Pick<ReadSource, 'built'> | Pick<ReadSource, 'loaded'>;

/** What a figure still waits for: the real structure in place of a draft, or else its full surface. */
export function roughnessOf({ isDraft, files, loaded, settings }: Figure): string | undefined {
	if (isDraft) return `${files[0].hash} ${loaded.frame}`;
	return loaded.isCoarse ? JSON.stringify([files[0].hash, readingSettings(settings)]) : undefined;
}
