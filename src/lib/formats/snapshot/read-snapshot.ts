// What was read from a file, as a figure carries it. Released: docs/storage.md has the form.
import { atomTableOf } from '../../model/atom-table';
import { LAST_ELEMENT } from '../../model/elements';
import type { LevelOfTheory, Thermochemistry } from '../../model/energies';
import { ReadError } from '../../model/errors';
import { parseJson } from '../../model/json';
import type { Dataset, StatedBond, Structure } from '../../model/structure';
import { isNewer, migrate } from '../../model/versions';
import type { Vibrations } from '../../model/vibrations';
import type { Source } from '../format';
import { LIMITS } from '../limits';
import {
	flag,
	list,
	optionalIn,
	real,
	record,
	refuse,
	text,
	triple,
	vector,
	whole,
	type Check
} from './fields';
import { listedMeasureFrom, operatorFrom, siteColumnsFrom } from './read-sites';
import { assemblyFrom, residuesOf, templateFrom } from './read-residues';
import { MIGRATIONS } from './version';

const LARGEST = LIMITS.coordinate;

function bondAmong(atomCount: number): Check<StatedBond> {
	const [atom, positive] = [whole(0, atomCount - 1), real(Number.MIN_VALUE, LARGEST)];
	return (value, field) => {
		if (!Array.isArray(value) || value.length > 3 || value[0] === value[1]) refuse(field);
		const [a, b, order]: unknown[] = value;
		return {
			a: atom(a, field),
			b: atom(b, field),
			order: order === undefined || order === 'aromatic' ? order : positive(order, field)
		};
	};
}

function structureFrom(json: Record<string, unknown>): Structure {
	const optional = optionalIn(json);
	const elements = Uint8Array.from(list(whole(1, LAST_ELEMENT))(json.elements, 'elements'));
	const count = elements.length;
	if (count > LIMITS.atoms) refuse('elements');
	const formalCharges = optional('formalCharges', list(whole(-128, 127), count));
	const isotopes = optional('isotopes', list(whole(0, 65535), count));
	const partialCharges = optional('partialCharges', list(real(-LARGEST, LARGEST), count));
	const bFactors = optional('bFactors', list(real(), count));
	const operators = optional('operators', list(operatorFrom));
	const minor = optional('minorAtoms', record);
	return {
		elements,
		positions: Float64Array.from(list(real(), 3 * count)(json.positions, 'positions')),
		cell: optional('cell', triple(vector(LARGEST))),
		periodic: optional('periodic', triple(flag)),
		title: optional('title', text),
		charge: optional('charge', whole(-LARGEST, LARGEST)),
		multiplicity: optional('multiplicity', whole(0, LARGEST)),
		bonds: optional('bonds', list(bondAmong(count))),
		bondsIncomplete: optional('bondsIncomplete', flag),
		formalCharges: formalCharges && Int8Array.from(formalCharges),
		isotopes: isotopes && Uint16Array.from(isotopes),
		atomTypes: optional('atomTypes', list(text, count)),
		unknownTypes: optional('unknownTypes', list(text)),
		wasInBohr: optional('wasInBohr', flag),
		cellOrigin: optional('cellOrigin', vector(LARGEST)),
		asymmetricCount: optional('asymmetricCount', whole(0, count)),
		isBiomolecule: optional('isBiomolecule', flag),
		partialCharges: partialCharges && Float64Array.from(partialCharges),
		residues: optional('residues', residuesOf(count)),
		bFactors: bFactors && Float64Array.from(bFactors),
		templates: optional('templates', list(templateFrom)),
		assemblies: optional('assemblies', list(assemblyFrom)),
		...siteColumnsFrom(json, count, operators?.length ?? 0),
		operators,
		minorAtoms:
			minor && atomTableOf(structureFrom({ ...minor, operators: json.operators, minorAtoms: undefined })),
		listedMeasures: optional('listedMeasures', list(listedMeasureFrom)),
		dipole: optional('dipole', vector(LARGEST)),
		warnings: optional('warnings', list(text))
	} satisfies Record<keyof Structure, unknown>;
}

/** An object whose keys are some of the indices below `count`. */
function byIndex<Item>(count: number, item: Check<Item>): Check<Map<number, Item>> {
	return (value, field) =>
		new Map(
			Object.entries(record(value, field)).map(([key, entry]) => [
				/^\d+$/.test(key) && Number(key) < count ? Number(key) : refuse(field),
				item(entry, field)
			])
		);
}

/** An object that may have any of these keys. Their order is kept, and other keys are dropped. */
function someOf<Item>(keys: readonly string[], item: Check<Item>): Check<Record<string, Item>> {
	return (value, field) =>
		Object.fromEntries(
			Object.entries(record(value, field))
				.filter(([key]) => keys.includes(key))
				.map(([key, entry]) => [key, item(entry, field)])
		);
}

const thermochemistryFrom: Check<Thermochemistry> = someOf(
	['zeroPoint', 'enthalpy', 'gibbs', 'temperature', 'pressure'],
	real()
);
const levelOfTheoryFrom: Check<LevelOfTheory> = someOf(['method', 'basis', 'solvent'], text);

function notKept(what: string): never {
	throw new ReadError(`${what} was not saved with this figure; open the original file for it`);
}

function vibrationsFrom(
	json: Record<string, unknown>,
	frameCount: number,
	frames: Map<number, Structure>
): Vibrations {
	const frame = whole(0, frameCount - 1)(json.frame, 'frame of the modes');
	const frequencies = list(real())(json.frequencies, 'frequencies');
	const displacements = list(real(-LARGEST, LARGEST), frames.get(frame)?.positions.length ?? -1);
	const optional = optionalIn(json);
	const finalFrame = optional('finalFrame', whole(0, frameCount - 1));
	const [start, end] = [frame, finalFrame ?? frame].map((index) => frames.get(index)?.elements.length);
	if (start && end && start !== end) refuse('finalFrame');
	const modes = optional('modes', byIndex(frequencies.length, displacements));
	return {
		frame,
		finalFrame,
		endsInMinimum: optional('endsInMinimum', flag),
		frequencies,
		mode: modes && ((index) => Float64Array.from(modes.get(index) ?? notKept(`mode ${index + 1}`)))
	};
}

/** `format` is that of the file that the snapshot was made from. */
export function readSnapshot(source: Source): Dataset & { format: string } {
	const stored = record(parseJson(source.text), 'structure');
	if (isNewer(stored.snapshot, MIGRATIONS))
		throw new ReadError('this structure was saved by a newer molpress; update to reopen it');
	const json = migrate(stored, stored.snapshot, MIGRATIONS) ?? refuse('version');
	const optional = optionalIn(json);
	const format = text(json.format, 'format');
	if (!/^[\w.+-]{1,40}$/.test(format)) refuse('format');
	const frameCount = whole(1, LIMITS.frames)(json.frameCount, 'frameCount');
	const frames = byIndex(frameCount, (value, field) => structureFrom(record(value, field)))(
		json.frames,
		'frames'
	);
	const energies = optional('energies', byIndex(frameCount, real()));
	const thermochemistry = optional('thermochemistry', byIndex(frameCount, thermochemistryFrom));
	const levels = optional('levelOfTheory', byIndex(frameCount, levelOfTheoryFrom));
	const vibrations = optional('vibrations', record);
	return {
		format,
		frameCount,
		frame: (index) => frames.get(index) ?? notKept(`frame ${index}`),
		defaultFrame: optional('defaultFrame', whole(0, frameCount - 1)),
		energies: energies && Array.from({ length: frameCount }, (_, index) => energies.get(index) ?? NaN),
		thermochemistry: thermochemistry && ((frame) => thermochemistry.get(frame)),
		levelOfTheory: levels && ((frame) => levels.get(frame)),
		vibrations: vibrations && vibrationsFrom(vibrations, frameCount, frames),
		warnings: list(text)(json.warnings, 'warnings')
	};
}
