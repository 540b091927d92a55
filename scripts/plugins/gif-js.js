const OPENING = 'function LZWEncoder(width, height, pixels, colorDepth) {';

const MENDS = [
	// It assigns three variables that it never declares, which is an error once it is bundled as a module.
	[OPENING, `${OPENING} var remaining, curPixel, n_bits;`],
	// The rest give the same bytes sooner: tables that last and are not 80 % full, and no call for each pixel.
	['var htab = new Int32Array(HSIZE);', ''],
	['var codetab = new Int32Array(HSIZE);', ''],
	[
		'var HSIZE = 5003;',
		'const HSIZE = 32771, htab = new Int32Array(HSIZE), codetab = new Uint16Array(HSIZE), runs = new Uint16Array(4096);'
	],
	['var BITS', 'const BITS'],
	[
		'outer_loop: while ((c = nextPixel()) != EOF) {',
		// Most pixels are background, so a run of it is counted and looked up once: runs[n] is the code for n of them.
		`const ground = ent;
		let longestRun = 1;
		runs[1] = ground;
		outer_loop: for (let at = 1, end = width * height; at < end; at++) {
			if (ent === ground) {
				const start = at - 1, stop = Math.min(end, start + longestRun);
				while (at < stop && pixels[at] === ground) at++;
				ent = runs[at - start];
				if (at === end) break;
			}
			c = pixels[at];`
	],
	[
		'ent = c;',
		`if (free_ent === 1 << BITS) longestRun = 1;
		else if (c === ground && ent === runs[longestRun]) runs[++longestRun] = free_ent;
		ent = c;`
	]
];

export function gifJs() {
	return {
		name: 'gif-js',
		transform: {
			filter: { id: /gif\.js[\\/]src[\\/]LZWEncoder\.js/ },
			handler(source) {
				const code = MENDS.reduce((text, [old, mended]) => {
					if (!text.includes(old)) this.error(`gif.js no longer has: ${old}`);
					return text.replace(old, mended);
				}, source);
				return { code, map: null };
			}
		}
	};
}
