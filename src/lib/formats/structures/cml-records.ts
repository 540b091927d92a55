import { splitWords } from '../text/words';
import type { XmlElement } from '../text/xml';

/** An atom or a bond, in whichever syntax the file has it. */
export interface CmlRecord {
	kind: 'atom' | 'bond';
	place: XmlElement;
	get(name: string): string | undefined;
}

/** CML 1 writes <float builtin="x3">, where later versions write an attribute. */
const BUILTINS = [
	'string',
	'float',
	'integer',
	'coordinate2',
	'coordinate3',
	'stringArray',
	'floatArray',
	'integerArray'
];

/** The values of a property: a bond of CML 1 has atomRef twice. */
function propertiesOf(element: XmlElement): (name: string) => string[] {
	const children = element.value ? [...element.all(...BUILTINS)] : [];
	return (name) => {
		const value = element.attribute(name);
		return value
			? [value]
			: children.filter((child) => child.attribute('builtin') === name).map((child) => child.value);
	};
}

function singleRecord(kind: CmlRecord['kind'], place: XmlElement): CmlRecord {
	const valuesOf = propertiesOf(place);
	return { kind, place, get: (name) => valuesOf(name).join(' ') || undefined };
}

/** In the array syntax, each property is a list with a word for each atom or bond. */
function arrayRecords(kind: CmlRecord['kind'], place: XmlElement): CmlRecord[] {
	const valuesOf = propertiesOf(place);
	const columns = new Map<string, string[][]>();
	function columnsOf(name: string): string[][] {
		if (!columns.has(name)) columns.set(name, valuesOf(name).map(splitWords));
		return columns.get(name) ?? [];
	}
	const [leading = []] = ['elementType', 'atomRef1', 'atomRefs1', 'atomRef'].flatMap(columnsOf);
	return leading.map((_, index) => ({
		kind,
		place,
		get(name) {
			if (name === 'id') return ['atomID', 'atomId'].flatMap(columnsOf)[0]?.[index];
			const words = columnsOf(name).map((column) =>
				column.length === leading.length
					? column[index]
					: place.fail(`the list ${name} does not have a value for each ${kind}`)
			);
			return words.join(' ') || undefined;
		}
	}));
}

/** Those of a molecule and of the molecules within it, in order. */
export function recordsOf(molecule: XmlElement): CmlRecord[] {
	return [...molecule.all('atomArray', 'bondArray', 'atom', 'bond', 'formula')].flatMap((element) => {
		// A formula counts its elements in an atomArray of its own.
		if (element.name === 'formula') return [];
		const kind = element.name.startsWith('atom') ? 'atom' : 'bond';
		const members = element.name === kind ? [element] : [...element.all(kind)];
		return members.length ? members.map((member) => singleRecord(kind, member)) : arrayRecords(kind, element);
	});
}
