import { toXyz } from '$lib/formats/write-xyz';
import type { Drawing, StillType } from '$lib/pipeline/stills';
import { Cancelled, EngineClient } from '$lib/workers/engine-client';
import { download, toClipboard } from '../state/download';
import type { Figure } from '../state/open-figure';
import type { Workspace } from '../state/workspace';

const MEDIA_TYPES = { svg: 'image/svg+xml', png: 'image/png', pdf: 'application/pdf', tiff: 'image/tiff' };

/** Makes files of the figure on screen. Each is handed to the browser only once it is whole. */
export class Exporter {
	/** What is being made, and for an animation how far it is, from 0 to 1. */
	job = $state.raw<{ name: string; share?: number }>();
	/** A worker of its own, so that cancelling it stops nothing else. */
	private readonly engine = new EngineClient();
	private abort = new AbortController();

	constructor(
		private readonly session: Pick<Workspace, 'figure' | 'engine' | 'library' | 'messages' | 'afterEdits'>
	) {}

	cancel(): void {
		this.abort.abort();
		this.engine.cancel();
	}

	private async run(name: string, make: (figure: Figure) => Promise<void>): Promise<void> {
		// A value that was typed just before the click belongs in the file.
		await this.session.afterEdits();
		const { figure, messages } = this.session;
		if (!figure || this.job) return;
		this.job = { name };
		this.abort = new AbortController();
		try {
			await make(figure);
			if (figure.loaded.isCoarse || figure.isDraft)
				messages.notify('That was only the preview. Save it again once the figure is worked out.');
		} catch (error) {
			messages.fail(error);
		}
		this.job = undefined;
	}

	private async bytesOf(
		type: StillType,
		drawing: Drawing,
		settings: Figure['settings'],
		embedded?: string
	): Promise<Uint8Array<ArrayBuffer>> {
		if (this.abort.signal.aborted) throw new Cancelled();
		const engine = type === 'svg' ? this.session.engine : this.engine;
		return (await engine.run((worker) =>
			worker.still(type, drawing, settings, embedded)
		)) as Uint8Array<ArrayBuffer>;
	}

	private async blobOf(type: StillType, figure: Figure): Promise<Blob> {
		const { files, choices, built, composition, settings } = figure;
		const [{ drawingOf }, { carriesDocument, printWarnings }] = await Promise.all([
			import('$lib/pipeline/drawing'),
			import('$lib/pipeline/print-warnings')
		]);
		const drawing = drawingOf(composition);
		const embedded = carriesDocument(type)
			? await this.session.engine.run((worker) => worker.embedded(files, choices, built))
			: undefined;
		const bytes = await this.bytesOf(type, drawing, settings, embedded);
		for (const warning of printWarnings(drawing, settings, type)) this.session.messages.notify(warning);
		return new Blob([bytes], { type: MEDIA_TYPES[type] });
	}

	saveStill(type: StillType): Promise<void> {
		return this.run(type.toUpperCase(), async (figure) =>
			download(await this.blobOf(type, figure), `${this.session.library.stemOf(figure)}.${type}`)
		);
	}

	/** Each panel as a file of its own. */
	savePanels(type: StillType): Promise<void> {
		return this.run('zip', async (figure) => {
			const [{ panelDrawings }, { widthAtScale }, { zipSync }] = await Promise.all([
				import('$lib/pipeline/panels/compose-page'),
				import('$lib/pipeline/print-warnings'),
				import('fflate')
			]);
			const files: Record<string, Uint8Array> = {};
			for (const { name, drawing } of panelDrawings(figure.loaded, figure.composition)) {
				const width = widthAtScale(drawing, figure.composition.camera, figure.settings);
				files[`${name}.${type}`] = await this.bytesOf(type, drawing, { ...figure.settings, width });
			}
			const zip = zipSync(files, { level: type === 'svg' ? 6 : 0 });
			download(
				new Blob([zip], { type: 'application/zip' }),
				`${this.session.library.stemOf(figure)}_panels.zip`
			);
		});
	}

	saveGif(): Promise<void> {
		return this.run('GIF', async (figure) => {
			const { saveAnimation } = await import('../animation/saving');
			const report = (share: number): void => void (this.job &&= { name: 'GIF', share });
			await saveAnimation(figure, this.session.library.stemOf(figure), 'gif', {
				signal: this.abort.signal,
				report
			});
		});
	}

	saveXyz(): Promise<void> {
		return this.run('XYZ', async (figure) =>
			download(
				new Blob([toXyz(figure.loaded.molecule)], { type: 'chemical/x-xyz' }),
				`${this.session.library.stemOf(figure)}.xyz`
			)
		);
	}

	copyImage(): Promise<void> {
		return this.run('image', async (figure) => {
			await toClipboard(this.blobOf('png', figure), 'Save the PNG instead.');
			this.session.messages.confirm('Figure copied.');
		});
	}
}
