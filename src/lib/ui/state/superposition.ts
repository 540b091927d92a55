// Changes to the files of a superposition.
import { withFilesSuperposed } from '$lib/editing/superposition-edits';
import { freeName } from '$lib/plan/inputs';
import type { Choices } from '$lib/settings/table';
import type { SourceFile } from '$lib/workers/engine.worker';
import { drawFigure, newId, readSource, type Figure, type FigureSource } from './open-figure';
import type { Session } from './session.svelte';

/** Shows the figure of these files and settings, and lets go of the files that it does not read. */
export async function showWith(session: Session, source: FigureSource, choices: Choices): Promise<void> {
	const read = await readSource(session.engine, source, choices);
	session.keep(await drawFigure(session.engine, { ...read, files: read.usedFiles }, choices));
}

/** Each of `added` is a structure's file, then those that it names. The figure of one file stays in the library. */
export function superpose(session: Session, figure: Figure, added: readonly SourceFile[][]): Promise<void> {
	const files = [...figure.files];
	const names = added.map(([file]) => {
		const taken = files.map(({ name }) => name);
		const name = freeName(file.name, taken);
		files.push({ ...file, name });
		return name;
	});
	files.push(...added.flatMap((set) => set.slice(1)));
	const id = figure.settings.superposeFiles.length ? figure.id : newId();
	return showWith(session, { id, files, built: figure.built }, withFilesSuperposed(figure.choices, names));
}
