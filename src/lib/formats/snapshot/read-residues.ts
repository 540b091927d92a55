// The residues, templates and assemblies of a snapshot's frame.
import {
	RESIDUE_KINDS,
	SECONDARY_STRUCTURES,
	type Assembly,
	type Residue,
	type ResidueTemplate
} from '../../model/polymers/residues';
import { list, optionalIn, record, refuse, text, whole, type Check } from './fields';
import { operatorFrom } from './read-sites';

const integer = whole(Number.MIN_SAFE_INTEGER, Number.MAX_SAFE_INTEGER);

const oneOf =
	<Word>(words: readonly Word[]): Check<Word> =>
	(value, field) =>
		words.find((word) => word === value) ?? refuse(field);

const residueFrom: Check<Residue> = (value, field) => {
	const json = record(value, field);
	const optional = optionalIn(json);
	return {
		chain: text(json.chain, field),
		number: integer(json.number, field),
		insertion: text(json.insertion, field),
		name: text(json.name, field),
		segment: text(json.segment, field),
		kind: oneOf(RESIDUE_KINDS)(json.kind, field),
		secondary: optional('secondary', oneOf(SECONDARY_STRUCTURES)),
		stretch: optional('stretch', integer)
	};
};

export const residuesOf =
	(atomCount: number): Check<Residue[]> =>
	(value, field) => {
		const json = record(value, field);
		const residues = list(residueFrom)(json.list, field);
		return list(whole(0, residues.length - 1), atomCount)(json.ofAtoms, field).map(
			(index) => residues[index]
		);
	};

const multipleBondFrom: Check<ResidueTemplate['multipleBonds'][number]> = (value, field) => {
	const { a, b, order } = record(value, field);
	return { a: text(a, field), b: text(b, field), order: whole(2, 3)(order, field) };
};

export const templateFrom: Check<ResidueTemplate> = (value, field) => {
	const { name, multipleBonds } = record(value, field);
	return { name: text(name, field), multipleBonds: list(multipleBondFrom)(multipleBonds, field) };
};

const partFrom: Check<Assembly['parts'][number]> = (value, field) => {
	const { chains, factors } = record(value, field);
	return { chains: list(text)(chains, field), factors: list(list(operatorFrom))(factors, field) };
};

export const assemblyFrom: Check<Assembly> = (value, field) => {
	const json = record(value, field);
	return {
		id: text(json.id, field),
		description: text(json.description, field),
		chainField: oneOf(['chain', 'segment'] as const)(json.chainField, field),
		parts: list(partFrom)(json.parts, field)
	};
};
