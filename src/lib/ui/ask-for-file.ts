/** Opens the browser's file picker. */
export function askForFiles(take: (files: File[]) => void, multiple = true): void {
	const picker = Object.assign(document.createElement('input'), { type: 'file', multiple });
	picker.onchange = () => picker.files?.length && take([...picker.files]);
	picker.click();
}

export const askForFile = (take: (file: File) => void): void => askForFiles(([file]) => take(file), false);
