// What the session offers to the code that it calls. Each caller picks the parts that it needs.
import type { Figure, SourceFile } from '$lib/editing/figure';
import type { Choices } from '$lib/settings/table';
import type { StoredFigure } from '$lib/storage/library';
import type { EngineClient } from '$lib/workers/engine-client';
import type { LibraryState } from './library.svelte';
import type { Messages } from './messages.svelte';

/** Work that the user waits for. It has no `cancel` once it must run to its end. */
export interface Activity {
	text: string;
	cancel?: () => void;
}

/** The steps that all ways of opening a figure share. */
export interface OpeningSteps {
	enqueue(job: () => Promise<void>): Promise<void>;
	reportIgnored(ignored: string[]): void;
	figureOf(stored: StoredFigure, instead?: Choices): Promise<Figure>;
	openSmiles(smiles: string, choices: Choices): Promise<void>;
	openStructures(files: SourceFile[], choices: Choices | undefined): Promise<void>;
}

export interface Workspace {
	readonly engine: EngineClient;
	readonly messages: Messages;
	readonly library: LibraryState;
	readonly opener: OpeningSteps;
	readonly figure: Figure | undefined;
	readonly shown: Figure | undefined;
	readonly waitingChoices: Choices | undefined;
	/** The mark of the atoms that they were written for, if that is known. */
	readonly waitingAtoms: string | undefined;
	screen: 'starting' | 'welcome' | 'figure';
	activity: Activity | undefined;
	show(figure: Figure): void;
	keep(figure: Figure): void;
	choose(choices: Choices): Promise<void>;
	wait(choices: Choices | undefined, notice?: string, atoms?: string): void;
	whileBusy<Result>(job: Promise<Result>): Promise<Result>;
	/** Resolves once the edits made so far are on screen. */
	afterEdits(): Promise<void>;
}

/** What it takes to open files as a figure and keep it. */
export type FigureOpening = Pick<Workspace, 'engine' | 'messages' | 'library' | 'opener' | 'keep'>;
