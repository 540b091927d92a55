import { embeddedOf, type Identify } from '../pipeline/embedded/embed';
import { frameIndex } from '../pipeline/load';
import type { BuiltFrame } from '../plan/document';
import { resolveSettings } from '../settings/resolve';
import type { Choices } from '../settings/table';
import { indexOfNamed, readFiles, type SourceFile } from './source-files';

/** What a saved figure of these files carries; nothing if `embed` is off. */
export async function embedded(
	files: readonly SourceFile[],
	choices: Choices,
	built?: BuiltFrame,
	isBrief = false
): Promise<string | undefined> {
	const settings = resolveSettings(choices);
	if (!settings.embed) return undefined;
	const { dataset } = await readFiles(files, settings);
	const frame = frameIndex(dataset, settings);
	// While a draft is on screen, that is what is saved.
	const structure = built?.frame === frame ? built.structure : dataset.draftFrame?.(frame);
	const identify: Identify = (name) => {
		const { hash, content } = files[name ? indexOfNamed(files, name) : 0];
		return { hash, size: content.size };
	};
	return embeddedOf(dataset, choices, identify, { built: structure && { frame, structure }, isBrief });
}
