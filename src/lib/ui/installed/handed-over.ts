import { readPresetKeys } from '$lib/options/json';
import { HANDOVER_LIST, handoverPath, type HandedFigure } from '$lib/pipeline/handover';
import { OPTIONS } from '$lib/settings/table';
import type { FigureOpening } from '../state/workspace';
import { fetchBlob, openFetched } from './fetched-figure';

const GONE = 'The command that offered this file has stopped. Run molpress FILE -I again.';

/** Opens what `molpress FILE -I` serves under this token. */
export async function openHandedOver(session: FigureOpening, token: string): Promise<void> {
	const list = await fetchBlob(handoverPath(token, HANDOVER_LIST), GONE);
	for (const { files, settings } of JSON.parse(await list.text()) as HandedFigure[]) {
		const { values, unknown, invalid } = readPresetKeys(OPTIONS, settings);
		const sources = files.map(({ name, part }) => ({ name, path: handoverPath(token, part) }));
		await openFetched(session, sources, values, GONE);
		session.opener.reportIgnored([...unknown, ...invalid]);
	}
}
