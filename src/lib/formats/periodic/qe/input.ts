import { IDENTITY, mapRows, type Mat3 } from '../../../math/mat3';
import { norm } from '../../../math/vec3';
import { toCartesian } from '../../../model/cell';
import { elementOfSymbol } from '../../../model/elements';
import { plural, quote, ReadError } from '../../../model/errors';
import type { Dataset, Structure } from '../../../model/structure';
import { BOHR } from '../../../model/units';
import { LabelReader } from '../../atom-labels';
import { AtomList } from '../../atom-list';
import { lazyDataset, singleFrame, type Format, type Source } from '../../format';
import { isPseudoAtom, pseudoAtomWarning } from '../../pseudo-atoms';
import { isReal } from '../../text/words';
import { evaluateTriple } from '../arithmetic';
import { cubicAxes, lengthUnit, scaleCell, wholeCharge, wholeSpin } from '../lattice';
import { rowsOf, type Row } from '../row';
import { expandSites } from '../symmetry/expand';
import type { Site } from '../symmetry/sites';
import { findSettings, loadSpaceGroups } from '../symmetry/space-groups';
import { bravaisCell, conventionalCell, ibravOfSpaceGroup, latticeParameter } from './lattice';
import { Namelists } from './namelists';

const CARD =
	/^(?:ATOMIC_(?:SPECIES|POSITIONS|FORCES|VELOCITIES)|(?:ADDITIONAL_)?K_POINTS|(?:REF_)?CELL_PARAMETERS|OCCUPATIONS|CONSTRAINTS|SOLVENTS|HUBBARD|END(?:_\w+)?\b|\w+_IMAGE|EOF\b|&\w+)/i;

interface Card {
	name: string;
	/** In lower case, without brackets. */
	option: string;
	head: Row;
	rows: Row[];
}

function readCards(source: Source): Card[] {
	const cards: Card[] = [];
	let systems = 0;
	for (const row of rowsOf(source, /[!#]/)) {
		const name = CARD.exec(row.words[0])?.[0].toUpperCase();
		if (name === '&SYSTEM' && systems++) break;
		if (!name)
			cards.at(-1)?.rows.push(row.with(row.words.flatMap((word) => word.split(',').filter(Boolean))));
		else {
			const option = /[a-z_]+/.exec(row.words.join(' ').slice(name.length).toLowerCase())?.[0] ?? '';
			cards.push({ name, option, head: row, rows: [] });
		}
	}
	return cards;
}

/** The cell, and the length in Å that `alat` stands for. */
function readCell(system: Namelists, card: Card | undefined): { cell: Mat3; alat: number } {
	const stated = latticeParameter(system);
	const ibrav = system.number('ibrav') ?? (card ? 0 : system.need('ibrav').fail('ibrav is not set'));
	if (ibrav) return { cell: bravaisCell(system, ibrav), alat: stated ?? 1 };
	if (!card) return system.latticePlace.fail('ibrav = 0 needs a CELL_PARAMETERS card');
	const { head, option, rows } = card;
	if (rows.length < 3) head.fail('CELL_PARAMETERS needs three vectors');
	const vectors = mapRows(IDENTITY, (axis) => {
		const row = rows[axis.indexOf(1)];
		return evaluateTriple(row, row.words, 0);
	});
	// Cards pasted from an output carry their own: CELL_PARAMETERS (alat= 10.2).
	const pasted = /alat ?= ?([\d.]+)/i.exec(head.words.join(' '))?.[1];
	const alat = stated ?? (pasted ? Number(pasted) * BOHR : undefined);
	if (option === 'alat' && !alat) head.fail('CELL_PARAMETERS in alat needs celldm(1) or A');
	const isScaled = ['', 'alat', 'cubic', 'hexagonal'].includes(option);
	const cell = scaleCell(vectors, isScaled ? (alat ?? BOHR) : lengthUnit(head, option));
	return { cell, alat: alat ?? norm(cell[0]) };
}

/** The atoms of a card, in its own units. The name of a species' pseudopotential helps to read its label. */
function readSites(
	system: Namelists,
	card: Card,
	species: Card | undefined
): { sites: Site[]; warnings: string[] } {
	const countRow = system.need('nat');
	const count = countRow.atomCount(countRow.words[0]);
	if (card.rows.length < count)
		card.head.fail(`nat is ${count}, but the card lists ${plural(card.rows.length, 'atom')}`);
	const potentials = new Map(
		species?.rows.map(({ words: [label, , file = ''] }) => [
			label.toLowerCase(),
			elementOfSymbol(/^[a-z]*/i.exec(file)?.[0] ?? '')
		])
	);
	const labels = new LabelReader();
	const sites = card.rows.slice(0, count).flatMap((row): Site[] => {
		const [label, first = ''] = row.words;
		if (/^\d+[a-z]$/i.test(first))
			row.fail(`Wyckoff positions such as ${first} are not read: write all three coordinates`);
		const potential = potentials.get(label.toLowerCase());
		if (!potential && isPseudoAtom(label)) return [];
		const element =
			labels.element(label, new Set(potential ? [potential] : [])) ??
			potential ??
			row.fail(`${quote(label)} is not an element`);
		return [{ label, element, position: evaluateTriple(row, row.words, 1) }];
	});
	const warnings = [...labels.warnings, ...pseudoAtomWarning(count - sites.length)];
	if (isReal(card.rows[count]?.words[3]))
		warnings.push(`More atoms are listed than nat = ${count}; the others were left out.`);
	return { sites, warnings };
}

async function expandSpaceGroup(
	system: Namelists,
	{ sites, warnings }: ReturnType<typeof readSites>
): Promise<Structure> {
	const place = system.need('space_group');
	const number = place.integer(place.words[0], 'space_group');
	const cell = conventionalCell(system, ibravOfSpaceGroup(system, number));
	const origin = system.number('origin_choice') ?? 1;
	const [setting] = findSettings(await loadSpaceGroups(), String(number), cell, place, origin);
	const crystal = expandSites(sites, setting.operators, cell);
	const notice = `The atoms were expanded in ${setting.name}, and fill its conventional cell.`;
	return { ...crystal, warnings: [...warnings, notice, ...crystal.warnings] };
}

export const qe: Format = {
	name: 'qe',
	title: 'Quantum ESPRESSO input (pw.x, cp.x, neb.x)',
	notes:
		'Every `ibrav`, with the vectors that pw.x 6.5 and later choose; all units of positions, and expressions such as `1/3`. The images of a NEB input are frames. `crystal_sg` fills the conventional cell; Wyckoff letters, and monoclinic groups without `uniqueb`, are refused.',
	extensions: ['pwi', 'pw', 'in'],
	recognize({ head }) {
		if (!/^[ \t]*&system\b/im.test(head)) return 'no';
		return /\bibrav\s*=|^[ \t]*ATOMIC_(?:POSITIONS|SPECIES)/im.test(head) ? 'sure' : 'no';
	},
	async read(source): Promise<Dataset> {
		const system = new Namelists(source);
		const cards = readCards(source);
		const [species, vectors] = ['ATOMIC_SPECIES', 'CELL_PARAMETERS'].map((wanted) =>
			cards.find(({ name }) => name === wanted)
		);
		const images = cards.filter(({ name }) => name === 'ATOMIC_POSITIONS');
		if (!images.length) throw new ReadError('there is no ATOMIC_POSITIONS card');
		const magnetisation = system.number('tot_magnetization');
		const stated = {
			...wholeCharge(system.number('tot_charge')),
			// A negative value, the default, leaves it free.
			...(magnetisation !== undefined && magnetisation >= 0 && wholeSpin(magnetisation))
		};
		if (images[0].option === 'crystal_sg')
			return singleFrame({
				...(await expandSpaceGroup(system, readSites(system, images[0], species))),
				...stated
			});

		const { cell, alat } = readCell(system, vectors);
		const isCarParrinello = /cp/.test(system.word('calculation') ?? '') || !!system.word('electron_dynamics');
		const notices =
			system.number('ibrav') === -13
				? ['ibrav = -13 has the vectors of pw.x 6.5 and later; earlier versions chose others.']
				: [];
		const readImage = (card: Card): Structure => {
			const unit = card.option || (isCarParrinello ? 'bohr' : 'alat');
			const axes =
				unit === 'crystal' ? cell : cubicAxes(unit === 'alat' ? alat : lengthUnit(card.head, unit));
			const { sites, warnings } = readSites(system, card, species);
			const atoms = new AtomList();
			for (const { element, position } of sites) atoms.add(element, toCartesian(axes, position));
			return { ...atoms.toStructure(), ...stated, cell, wasInBohr: unit === 'bohr', warnings };
		};
		return lazyDataset(images, readImage, notices);
	}
};
