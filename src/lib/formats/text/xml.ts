import { Lines } from './lines';

const NOT_MARKUP = String.raw`<!--[^]*?(?:-->|$)|<!\[CDATA\[[^]*?(?:\]\]>|$)`;
const ATTRIBUTES = `[^<>"']*(?:(?:"[^"<]*"|'[^'<]*')[^<>"']*)*`;
const ATTRIBUTE = /(?<![^\s"'])(?:[\w.-]+:)?([\w.-]+)\s*=\s*(?:"([^"]*)"|'([^']*)')/g;
const ENTITIES: Readonly<Record<string, string>> = { lt: '<', gt: '>', amp: '&', quot: '"', apos: "'" };

const tagPatterns = new Map<string, RegExp>();

/** Matches the opening and closing tags of these names, with any namespace prefix, and what hides a tag. */
function tagPattern(names: readonly string[]): RegExp {
	const choice = names.join('|');
	let pattern = tagPatterns.get(choice);
	if (!pattern) {
		pattern = new RegExp(`${NOT_MARKUP}|<(/?)(?:[\\w.-]+:)?(${choice})(?=[\\s/>])(${ATTRIBUTES})>`, 'g');
		tagPatterns.set(choice, pattern);
	}
	return pattern;
}

function decodeEntities(text: string): string {
	return text.replace(/&(?:(lt|gt|amp|quot|apos)|#(\d{1,5}|x[\da-fA-F]{1,4}));/g, (_, name, code) =>
		name ? ENTITIES[name] : String.fromCodePoint(Number(`0${code}`))
	);
}

/**
 * An element of an XML file. It is searched on demand, so that no tree is built of what is not needed. As `Lines`,
 * it parses words and fails at the line of its opening tag.
 */
export class XmlElement extends Lines {
	private attributes?: Map<string, string>;

	private constructor(
		text: string,
		start: number,
		readonly name: string,
		private readonly attributeText: string,
		private readonly content: string,
		/** False when the file ends within it. */
		readonly isClosed: boolean
	) {
		super(text, start);
	}

	/** The whole file, as the parent of its root. */
	static document(text: string): XmlElement {
		return new XmlElement(text, 0, '', '', text, true);
	}

	/** What stands between its tags, trimmed. */
	get value(): string {
		return decodeEntities(this.content.trim());
	}

	attribute(name: string): string | undefined {
		this.attributes ??= new Map(
			Array.from(this.attributeText.matchAll(ATTRIBUTE), ([, key, double, single]) => [key, double ?? single])
		);
		const value = this.attributes.get(name);
		return value && decodeEntities(value.trim());
	}

	/** The elements of these names at any depth, in order, but for those inside another of them. */
	*all(...names: string[]): Generator<XmlElement, undefined> {
		const { text, offset, content } = this;
		const pattern = tagPattern(names);
		let open: { name: string; attributes: string; start: number } | undefined;
		let depth = 0;
		for (let at = 0, match; (pattern.lastIndex = at), (match = pattern.exec(content));) {
			const [, slash, name, attributes] = match;
			at = pattern.lastIndex;
			if (!name || (open ? name !== open.name : slash)) continue;
			open ??= { name, attributes, start: at };
			depth += slash ? -1 : attributes.endsWith('/') ? 0 : 1;
			if (depth) continue;
			const inner = content.slice(open.start, match.index);
			yield new XmlElement(text, offset + open.start, name, open.attributes, inner, true);
			open = undefined;
		}
		if (open)
			yield new XmlElement(
				text,
				offset + open.start,
				open.name,
				open.attributes,
				content.slice(open.start),
				false
			);
	}

	first(name: string): XmlElement | undefined {
		return this.all(name).next().value;
	}

	/** The first element of this name whose attribute `name` is `label`. */
	named(name: string, label: string): XmlElement | undefined {
		for (const element of this.all(name)) if (element.attribute('name') === label) return element;
		return undefined;
	}
}
