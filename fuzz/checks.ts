// What must hold of any result. Each check throws a plain Error, which is a finding.

const ELEMENTS =
	/^(?:svg|g|defs|title|desc|metadata|rect|circle|ellipse|line|path|polygon|polyline|text|tspan|stop|(?:linear|radial)Gradient|filter|fe[A-Z]\w+|molpress[:\w]*)$/;
const TAG = /<(\/?)([\w:]+)((?:\s+[\w:-]+="[^"<]*")*)\s*(\/?)>/y;
/** XML 1.0, section 2.2. */
const NOT_XML =
	/[^\t\n\r\x20-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]|&(?!(?:amp|lt|gt|quot|apos|#\d+);)|\]\]>/u;
const NO_VALUE = /\b(?:NaN|Infinity|undefined)\b|\[object /;
const LONGEST_MESSAGE = 2000;

function fail(problem: string, text: string, at: number): never {
	throw new Error(`${problem}\n${text.slice(Math.max(at - 100, 0), at + 100)}`);
}

/** `given` is all that the user wrote, which may itself say NaN. */
function checkWords(what: string, text: string, given: string): void {
	const found = NO_VALUE.exec(text);
	if (found && !given.includes(found[0])) fail(`${found[0]} in ${what}`, text, found.index);
}

export function checkMessage(message: string, given: string): void {
	const start = message
		.replace(/^[^:]*: /, '')
		.replace(/"[^"]*"|\d+/g, '')
		.slice(0, 25);
	if (message.length > LONGEST_MESSAGE) fail(`an endless message: ${start}`, message, 0);
	// A number that overflows is fairly called Infinity, and a quoted NaN may come from a zipped file.
	checkWords(`a message: ${start}`, message.replaceAll('"NaN"', ''), `${given} Infinity`);
}

export function checkSvg(svg: string, given: string): void {
	const stray = svg.search(NOT_XML);
	if (stray >= 0) fail('a character that XML forbids', svg, stray);
	const open: string[] = [];
	for (let end = 0, at; (at = svg.indexOf('<', end)) >= 0; end = TAG.lastIndex) {
		if (open.at(-1) !== 'metadata') checkWords("the SVG's text", svg.slice(end, at), given);
		TAG.lastIndex = at;
		const [, closes, name, attributes, isEmpty] = TAG.exec(svg) ?? fail('an ill-formed tag', svg, at);
		if (!ELEMENTS.test(name) || /\s(?:on\w+|href)="/.test(attributes)) fail('foreign markup', svg, at);
		if (/NaN|Infinity|undefined/.test(attributes)) fail(`no value in <${name}>`, svg, at);
		if (closes && open.pop() !== name) fail('tags that do not match', svg, at);
		if (!closes && !isEmpty) open.push(name);
	}
	if (open.length) fail('an unclosed tag', svg, svg.length);
}

export function checkNumbers(what: string, data: unknown): void {
	if (typeof data === 'number' ? !Number.isFinite(data) : data === undefined)
		throw new Error(`${data} in ${what}`);
	if (typeof data !== 'object' || !data) return;
	if (Symbol.iterator in data) for (const item of data as Iterable<unknown>) checkNumbers(what, item);
	else for (const [key, item] of Object.entries(data)) checkNumbers(`${what}.${key}`, item);
}

const sharedLegends = (): string =>
	[Object, Object.prototype, Array.prototype, Function.prototype].flatMap(Object.getOwnPropertyNames).join();
const PRISTINE = sharedLegends();

export function checkPrototypes(): void {
	if (sharedLegends() !== PRISTINE) throw new Error('a prototype was changed');
}
