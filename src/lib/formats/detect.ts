import { quote, ReadError } from '../model/errors';
import { fetched } from '../model/fetched';
import { lastPartOf } from '../model/paths';
import type { Format, Source } from './format';
import { USUAL_FORMATS } from './usual';

export const allFormats = async (): Promise<readonly Format[]> =>
	(await fetched(import('./registry'))).FORMATS;

export const unreadFormats = (): Promise<typeof import('./unread')> => fetched(import('./unread'));

export async function detectFormat(source: Source): Promise<Format> {
	const parts = lastPartOf(source.name).toLowerCase().replace(/\.gz$/, '').split('.');
	const isNamed = ({ extensions }: Pick<Format, 'extensions'>): boolean =>
		extensions.includes(parts[parts.length - 1]);
	if (/^\s*<(?:!doctype html|html)/i.test(source.head)) {
		throw new ReadError('this is a web page, not a structure; download the file itself');
	}
	// If this one is sure it would win every tie below, so the others need not be loaded.
	const usual = USUAL_FORMATS.find(isNamed);
	const likely = usual && (await fetched(usual.load()));
	if (likely?.recognize(source) === 'sure') return likely;
	const formats = await allFormats();
	const verdicts = formats.map((format) => format.recognize(source));
	const best = (wanted: 'sure' | 'maybe'): Format | undefined => {
		const fitting = formats.filter((_, k) => verdicts[k] === wanted);
		return fitting.find(isNamed) ?? fitting[0];
	};
	const sure = best('sure');
	if (sure?.name.endsWith('-output')) return sure;
	const { whyOutputIsUnread, whyTextIsUnread } = await unreadFormats();
	const reason = whyOutputIsUnread(source.head) ?? (sure ? undefined : whyTextIsUnread(source.head));
	if (reason) throw new ReadError(reason);
	const fitting = sure ?? best('maybe');
	if (fitting) return fitting;
	// The reader that the name promises can say best what is wrong.
	const promised = formats.filter(isNamed);
	if (promised.length === 1) return promised[0];
	const start = source.head.trimStart().split('\n', 1)[0];
	throw new ReadError(`no format that molpress reads starts with ${quote(start)}`, 1);
}
