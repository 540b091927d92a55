// Gives a file's atom types the elements that the user names.
import { listNames } from '../../formats/atom-labels';
import { elementOfSymbol, symbolOf } from '../../model/elements';
import type { Structure } from '../../model/structure';
import type { ReadingSettings } from '../../settings/table';

/** A type whose element is still to be named. */
export interface UnknownType {
	type: string;
	atomCount: number;
	/** The symbol that it is drawn as. */
	standIn: string;
}

export function withNamedTypes(structure: Structure, named: ReadingSettings['types']): Structure {
	const elementOf = new Map(Object.entries(named).map(([type, symbol]) => [type, elementOfSymbol(symbol)]));
	if (!elementOf.size) return structure;
	const types = structure.atomTypes ?? [];
	if (!types.some((type) => elementOf.has(type))) {
		const actual = types.length
			? `the types here are ${listNames(types)}`
			: 'this file gives elements, not types';
		const warning = `No atom is of the type ${listNames(elementOf.keys())}; ${actual}.`;
		return { ...structure, warnings: [...(structure.warnings ?? []), warning] };
	}
	return {
		...structure,
		elements: structure.elements.map((element, atom) => elementOf.get(types[atom]) ?? element),
		isotopes: structure.isotopes?.map((isotope, atom) => (elementOf.has(types[atom]) ? 0 : isotope)),
		unknownTypes: structure.unknownTypes?.filter((type) => !elementOf.has(type))
	};
}

export function unknownTypesOf({ atomTypes = [], unknownTypes = [], elements }: Structure): UnknownType[] {
	const found = new Map(unknownTypes.map((type) => [type, { type, atomCount: 0, standIn: '' }]));
	atomTypes.forEach((type, atom) => {
		const entry = found.get(type);
		if (entry && !entry.atomCount++) entry.standIn = symbolOf(elements[atom]);
	});
	return [...found.values()].filter(({ atomCount }) => atomCount);
}

/** Says that stand-ins are drawn. With nothing but stand-ins there is no chemistry to find, so only stated bonds stay. */
export function withStandIns(structure: Structure): Structure {
	const unknown = unknownTypesOf(structure);
	if (!unknown.length) return structure;
	const drawn = listNames(unknown.map(({ type, standIn }) => `${type} as ${standIn}`));
	const example = unknown.slice(0, 2).map(({ type }, k) => `${type}=${'OH'[k]}`);
	const warning = `The file has types, not elements, so noble gases stand in: ${drawn}. Name them (as in --types ${example.join()}).`;
	const { elements, bonds = [], warnings = [] } = structure;
	const isAllUnknown = unknown.reduce((sum, { atomCount }) => sum + atomCount, 0) === elements.length;
	return {
		...structure,
		...(isAllUnknown && {
			bonds: bonds.map(({ a, b }) => ({ a, b, order: 1 })),
			bondsIncomplete: false,
			formalCharges: new Int8Array(elements.length)
		}),
		warnings: [warning, ...warnings]
	};
}
