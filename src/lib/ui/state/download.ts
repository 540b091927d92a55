import { UserError } from '$lib/model/errors';

const DOWNLOAD_MS = 60_000;

export function download(blob: Blob, name: string): void {
	const link = Object.assign(document.createElement('a'), {
		href: URL.createObjectURL(blob),
		download: name
	});
	link.click();
	setTimeout(() => URL.revokeObjectURL(link.href), DOWNLOAD_MS);
}

/** `instead` is what the user can do if the browser refuses. */
export async function toClipboard(content: string | Promise<Blob>, instead: string): Promise<void> {
	try {
		// The item takes the promise: Safari allows the write only during the click itself.
		await (typeof content === 'string'
			? navigator.clipboard.writeText(content)
			: navigator.clipboard.write([new ClipboardItem({ 'image/png': content })]));
	} catch {
		await content;
		throw new UserError(`The browser did not allow copying. ${instead}`);
	}
}
