/** The name, without extension, under which figures of a file are saved. It is safe on every system. */
export function figureName(fileName: string): string {
	const stem = fileName.replace(/\.gz$/i, '').replace(/(?<=.)\.[^.]*$/, '');
	return stem.replace(/[\p{Cc}\p{Cf}/\\:*?"<>|]/gu, '_').replace(/^[.\s]+/, '') || 'graphic';
}
