// Chemical Markup Language, versions 1 to 3: https://www.xml-cml.org
import { apply, invert, transpose } from '../../math/mat3';
import { norm, pointAt, type Vec3 } from '../../math/vec3';
import { toCartesian } from '../../model/cell';
import { plural, ReadError } from '../../model/errors';
import type { Dataset, StatedBond, Structure } from '../../model/structure';
import { AtomList } from '../atom-list';
import { lazyDataset, type Format } from '../format';
import { readCell, readOperators } from '../periodic/cml-crystal';
import { expandSites } from '../periodic/symmetry/expand';
import { loadSpaceGroups, type SpaceGroupTable } from '../periodic/symmetry/space-groups';
import { isPseudoAtom, pseudoAtomWarning } from '../pseudo-atoms';
import { isInteger, isotopeOfLabel, parseReal, splitWords } from '../text/words';
import { XmlElement } from '../text/xml';
import { recordsOf, type CmlRecord } from './cml-records';
import { scaleIfSketch } from './sketch';

/** The names of each kind of coordinates: all in one, and one by one. */
const FRACTIONAL = ['xyzFract', 'xFract', 'yFract', 'zFract'];
const CARTESIAN = ['xyz3', 'x3', 'y3', 'z3'];
const DRAWN = ['xy2', 'x2', 'y2'];
/** Each syntax uses one or two of these. */
const BOND_ENDS = ['atomRef', 'atomRefs', 'atomRef1', 'atomRefs1', 'atomRef2', 'atomRefs2'];

const ORDERS = new Map<string, StatedBond['order']>(
	Object.entries({
		S: 1,
		D: 2,
		T: 3,
		A: 'aromatic',
		partial01: 0.5,
		partial12: 1.5,
		partial23: 2.5,
		hbond: 0
	} as const)
);

const has = ({ get }: CmlRecord, [joined, x]: string[]): boolean => !!(get(joined) ?? get(x));

function positionOf({ place, get }: CmlRecord, names: string[]): Vec3 {
	const joined = get(names[0]);
	const words = joined ? splitWords(joined) : names.slice(1).map((name) => get(name) ?? '');
	return place.point(names === DRAWN ? [words[0], words[1], '0'] : words, 0);
}

const wholeNumber = (word: string | undefined): number | undefined =>
	isInteger(word) && Math.abs(Number(word)) < 1000 ? Number(word) : undefined;

/** Atoms and bonds, with positions as the file has them under `coordinates`. */
function readGraph(records: readonly CmlRecord[], coordinates: string[]): Structure & { warnings: string[] } {
	const atoms = new AtomList();
	const indexOf = new Map<string | undefined, number | undefined>();
	const bonds: StatedBond[] = [];
	let [dummies, unplaced, loose, unpaired] = [0, 0, 0, 0];

	function addAtom(record: CmlRecord): number | undefined {
		const { place, get } = record;
		const symbol = get('elementType') ?? '';
		if (isPseudoAtom(symbol) || /^(?:R\d*|\*)$/.test(symbol)) return void dummies++;
		if (!has(record, coordinates)) return void unplaced++;
		const atom = atoms.add(place.element(symbol), positionOf(record, coordinates));
		atoms.setIsotope(
			atom,
			Math.round(parseReal(get('isotopeNumber') ?? get('isotope'))) || isotopeOfLabel(symbol)
		);
		const charge = wholeNumber(get('formalCharge'));
		if (charge) atoms.setFormalCharge(atom, charge);
		unpaired += Math.max(0, (wholeNumber(get('spinMultiplicity')) ?? 1) - 1);
		return atom;
	}

	function addBond({ get }: CmlRecord): void {
		const ends = splitWords(BOND_ENDS.map(get).join(' '));
		if (ends.length !== 2 || ends[0] === ends[1] || !ends.every((id) => indexOf.has(id))) return void loose++;
		const [a, b] = ends.map((id) => indexOf.get(id));
		const word = get('order') ?? '';
		const order = parseReal(word) >= 0 ? parseReal(word) : ORDERS.get(word);
		if (a !== undefined && b !== undefined && order !== 0) bonds.push({ a, b, order });
	}

	// In order, because the molecules within a molecule may use the same ids.
	for (const record of records)
		if (record.kind === 'atom') indexOf.set(record.get('id'), addAtom(record));
		else addBond(record);
	const warnings = pseudoAtomWarning(dummies);
	if (unplaced) warnings.push(`Left out ${plural(unplaced, 'atom')} without coordinates.`);
	if (loose) warnings.push(`Left out ${plural(loose, 'bond')} whose two atoms are not both in the molecule.`);
	return {
		...atoms.toStructure(),
		...(bonds.length && { bonds }),
		...(unpaired && { multiplicity: unpaired + 1 }),
		warnings
	};
}

/** Its bonds are found anew, since a file cannot say which cross a face of the cell. */
function readCrystal(
	crystal: XmlElement,
	unit: Structure,
	isFractional: boolean,
	spaceGroups: SpaceGroupTable
): Structure {
	const cell = readCell(crystal);
	const toFractional = invert(transpose(cell));
	const sites = Array.from(unit.elements, (element, atom) => {
		const point = pointAt(unit.positions, atom);
		const position = isFractional ? point : apply(toFractional, point);
		return { label: `atom ${atom + 1}`, element, isotope: unit.isotopes?.[atom], position };
	});
	const operators = readOperators(crystal, sites, cell, spaceGroups);
	if (operators.length > 1) {
		const expanded = expandSites(sites, operators, cell);
		return { ...expanded, warnings: [...(unit.warnings ?? []), ...expanded.warnings] };
	}
	const positions = Float64Array.from(sites.flatMap(({ position }) => toCartesian(cell, position)));
	return { ...unit, positions, cell, bonds: undefined };
}

function readMolecule(molecule: XmlElement, spaceGroups: SpaceGroupTable): Structure {
	if (!molecule.isClosed) molecule.fail('this molecule is never closed: the file is incomplete');
	const records = recordsOf(molecule);
	const crystal = molecule.first('crystal') ?? molecule.first('lattice');
	const coordinates = [...(crystal ? [FRACTIONAL] : []), CARTESIAN, DRAWN].find((names) => {
		const placed = records.filter((record) => has(record, names));
		// Converters write zeros for coordinates that they do not have.
		return placed.length === 1 || placed.some((record) => norm(positionOf(record, names)));
	});
	if (!coordinates)
		molecule.fail('the atoms of this molecule have no coordinates, or fractional ones and no cell');
	const graph = readGraph(records, coordinates);
	const charge = wholeNumber(molecule.attribute('formalCharge'));
	const multiplicity = wholeNumber(molecule.attribute('spinMultiplicity')) ?? 0;
	const stated = {
		title: molecule.attribute('title') ?? molecule.first('name')?.value,
		...(charge !== undefined && { charge }),
		...(multiplicity > 0 && { multiplicity })
	};
	if (crystal && coordinates !== DRAWN)
		return { ...readCrystal(crystal, graph, coordinates === FRACTIONAL, spaceGroups), ...stated };
	// With its bonds stated, an atom that states no charge has none, unless the molecule has one to place.
	if (graph.bonds && !charge) graph.formalCharges ??= new Int8Array(graph.elements.length);
	return scaleIfSketch({ ...graph, ...stated }, coordinates === DRAWN);
}

export const cml: Format = {
	name: 'cml',
	title: 'Chemical Markup Language',
	notes:
		'Each molecule is a frame, with its bonds, charges, spin and isotopes, in the plain or the array syntax. A 2D drawing is scaled to real bond lengths, and no hydrogens are added. A crystal is expanded by its symmetry, and its bonds are found anew.',
	extensions: ['cml', 'mrv'],
	recognize: ({ head }) =>
		/^\s*</.test(head) &&
		/<(?:\w+:)?(?:cml|molecule)[\s>]/.test(head) &&
		/<(?:\w+:)?(?:cml|atomArray|atom)[\s>]/.test(head)
			? 'sure'
			: 'no',
	async read({ text }): Promise<Dataset> {
		// A reaction refers to molecules by empty elements.
		const molecules = [...XmlElement.document(text).all('molecule')].filter(
			(molecule) => molecule.first('atom') ?? molecule.first('atomArray')
		);
		if (!molecules.length) throw new ReadError('no <molecule> has any atoms');
		const isCut = molecules.length > 1 && !molecules[molecules.length - 1].isClosed;
		const spaceGroups = text.includes('spaceGroup') ? await loadSpaceGroups() : [];
		return lazyDataset(
			isCut ? molecules.slice(0, -1) : molecules,
			(molecule) => readMolecule(molecule, spaceGroups),
			isCut ? ['The last molecule is incomplete and was left out.'] : []
		);
	}
};
