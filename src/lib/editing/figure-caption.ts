// The caption that a journal expects under a crystal structure.
import { HYDROGEN, CARBON } from '../model/elements';
import type { ContactType } from '../model/findings';
import { groupBy } from '../model/group-by';
import { pointAt } from '../math/vec3';
import type { Molecule } from '../model/structure';
import { labelKey } from '../options/label-spec';
import { distinctMolecules, type DistinctMolecule } from '../representations/crystal/distinct-molecules';
import { valueText } from '../representations/measures/build';
import { neighbourLists } from '../representations/structure/links';
import type { Subject } from '../representations/structure/subject';
import type { Settings } from '../settings/table';
import { atomName, namesOf, sourceOf } from './picked-atoms';

const MEASURE_NAMES = ['distances (Å)', 'angles (°)', 'torsion angles (°)'];
const CONTACT_NAMES: Partial<Record<ContactType, string>> = {
	hbond: 'hydrogen bonds',
	halogen: 'halogen bonds',
	chalcogen: 'chalcogen bonds',
	'pi-pi': 'π–π contacts'
};
/** More names than this are no longer a part of a sentence. */
const MOST_NAMED = 6;

const inWords = (items: readonly string[]): string =>
	items.length > 1 ? `${items.slice(0, -1).join(', ')} and ${items.at(-1)}` : items.join();

const formulasOf = (molecules: readonly DistinctMolecule[]): string[] => [
	...new Set(
		molecules.map(({ formula, isNetwork }) => {
			const lowered = formula.replace(/\d/g, (digit) => '₀₁₂₃₄₅₆₇₈₉'[Number(digit)]);
			return isNetwork ? `[${lowered}]ₙ` : lowered;
		})
	)
];

function opening({ molecule }: Subject, shown: readonly DistinctMolecule[], settings: Settings): string {
	const { pack, grow, growTo, ellipsoids } = settings;
	const name =
		inWords(formulasOf(shown.filter(({ role }) => role !== 'solvent'))) || inWords(formulasOf(shown));
	let what = 'The crystal structure';
	if (grow || growTo.length) what = 'Part of the crystal packing';
	else if (pack === 'asymmetric' && molecule.cell) what = 'The asymmetric unit';
	else if (pack === 'unique' && shown.some(({ isNetwork }) => isNetwork))
		what = 'Part of the crystal structure';
	else if (pack === 'unique' || !molecule.latticeView) what = 'The molecular structure';
	const level =
		ellipsoids && molecule.displacements
			? `, with displacement ellipsoids at the ${ellipsoids}% probability level`
			: '';
	return `${what} of ${name}${level}.`;
}

/** `present` are the atoms of the molecules that are drawn. */
function hydrogensLeftOut({ molecule, sites }: Subject, present: readonly number[]): string[] {
	const { elements, bonds } = molecule;
	const neighbours = neighbourLists(elements.length, bonds);
	const hydrogens = present.filter(
		(atom) => elements[atom] === HYDROGEN && (sites[atom] ?? neighbours[atom].some((host) => sites[host]))
	);
	const hidden = hydrogens.filter((atom) => !sites[atom]);
	if (!hidden.length) return [];
	if (hidden.length === hydrogens.length) return ['hydrogen atoms'];
	const isOnCarbon = (atom: number): boolean => elements[neighbours[atom][0]] === CARBON;
	const goesByCarbon = hydrogens.every((atom) => isOnCarbon(atom) === !sites[atom]);
	return [goesByCarbon ? 'hydrogen atoms on carbon' : 'some hydrogen atoms'];
}

function omissions(
	subject: Subject,
	file: Molecule,
	hidden: readonly DistinctMolecule[],
	{ disorder }: Settings
): string {
	const { molecule, copies, sites } = subject;
	const gone = new Set(hidden.flatMap(({ atoms }) => atoms));
	const present = [...sites.keys()].filter(
		(atom) => !copies[atom]?.isOmitted && !gone.has(sourceOf(subject, atom))
	);
	const others = present.filter(
		(atom) => !sites[atom] && molecule.elements[atom] !== HYDROGEN && !copies[atom]?.isGhost
	);
	const names = [...new Set(others.map((atom) => molecule.labels?.[atom] ?? atomName(subject, atom)))];
	const roles = { solvent: 'solvent molecules', ions: 'counter-ions', compound: 'other molecules' };
	const items = [
		...hydrogensLeftOut(subject, present),
		...[...groupBy(hidden, ({ role }) => role)].map(
			([role, own]) => `${roles[role]} (${formulasOf(own).join(', ')})`
		),
		...(names.length ? [names.length > MOST_NAMED ? 'some further atoms' : `atoms ${names.join(', ')}`] : []),
		...(file.disorderParts && disorder === 'major' ? ['minor components of disorder'] : [])
	];
	return items.length
		? `${inWords(items).replace(/^./, (letter) => letter.toUpperCase())} are omitted for clarity.`
		: '';
}

function conventions(
	{ molecule, sites, links }: Subject,
	{ ellipsoids, hEllipsoids, disorder }: Settings
): string[] {
	const shown = sites.flatMap((site) => site?.atom ?? []);
	const hasSpheres = ellipsoids > 0 && !hEllipsoids && shown.some(({ element }) => element === HYDROGEN);
	const contacts = (molecule.contacts ?? []).filter(({ ends }) => ends.flat().every((atom) => sites[atom]));
	const kinds = [...new Set(contacts.map(({ type }) => CONTACT_NAMES[type] ?? 'other short contacts'))];
	return [
		hasSpheres ? 'Hydrogen atoms are drawn as spheres of arbitrary radius.' : '',
		shown.some(({ index }) => molecule.minorRanks?.[index])
			? 'Minor components of disorder are drawn faint.'
			: '',
		['major', 'all'].includes(disorder)
			? ''
			: `Of the disordered atoms, only part ${inWords(disorder.split(','))} is shown.`,
		kinds.length && links.dotted.length
			? `Dotted lines are ${inWords(kinds).replace(/^other (?=short contacts$)/, '')}.`
			: ''
	];
}

function selectedMeasures(subject: Subject, settings: Settings): string {
	const { molecule, requests, sites } = subject;
	const measured = [...new Map(requests.map((request) => [labelKey(request), request])).values()]
		.filter(({ atoms, content }) => 'measure' in content && atoms.every((atom) => sites[atom]))
		.sort((a, b) => a.atoms.length - b.atoms.length);
	if (!measured.length) return '';
	const kinds = [...new Set(measured.map(({ atoms }) => MEASURE_NAMES[atoms.length - 2]))];
	const entries = measured.map((request) => {
		const points = request.atoms.map((atom) => pointAt(molecule.positions, atom));
		const value = valueText(request, points, molecule, settings).replace(/ Å|°/, '');
		return `${request.atoms.map((atom) => atomName(subject, atom)).join('–')} ${value}`;
	});
	return `Selected ${inWords(kinds)}: ${entries.join(', ')}.`;
}

/** Those of the atoms that the figure or its caption names. */
function symmetryCodes(subject: Subject): string {
	const { names, codes } = namesOf(subject);
	const used = new Set(subject.requests.flatMap(({ atoms }) => atoms.map((atom) => names.get(atom)?.mark)));
	const entries = codes.filter(({ mark }) => used.has(mark)).map(({ mark, code }) => `(${mark}) ${code}`);
	return entries.length ? `[Symmetry code${entries.length > 1 ? 's' : ''}: ${entries.join('; ')}.]` : '';
}

/** `file` is the molecule as it was loaded, and `subject` what is drawn of it. */
export function figureCaption(file: Molecule, subject: Subject, settings: Settings): string {
	const drawn = new Set(subject.sites.flatMap((site, atom) => (site ? sourceOf(subject, atom) : [])));
	const all = distinctMolecules(file);
	const shown = all.filter(({ atoms }) => atoms.some((atom) => drawn.has(atom)));
	const hidden = all.filter((one) => !shown.includes(one));
	return [
		opening(subject, shown, settings),
		...conventions(subject, settings),
		omissions(subject, file, hidden, settings),
		selectedMeasures(subject, settings),
		symmetryCodes(subject)
	]
		.filter(Boolean)
		.join(' ');
}
