/** What a file is known by, wherever it is and whatever it is called. */
export interface Fingerprint {
	/** SHA-256, in hex. */
	hash: string;
	/** In bytes. It spares hashing the files that cannot be the one. */
	size: number;
}

export async function fingerprintOf(content: Uint8Array | string): Promise<Fingerprint> {
	const bytes = typeof content === 'string' ? new TextEncoder().encode(content) : content;
	// A page served over plain http has no crypto.subtle.
	const digest = crypto.subtle
		? new Uint8Array(await crypto.subtle.digest('SHA-256', bytes as Uint8Array<ArrayBuffer>))
		: (await import('@noble/hashes/sha2.js')).sha256(bytes);
	return {
		hash: Array.from(digest, (byte) => byte.toString(16).padStart(2, '0')).join(''),
		size: bytes.length
	};
}
