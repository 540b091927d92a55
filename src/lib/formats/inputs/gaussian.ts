import { toDegrees } from '../../math/scalar';
import { quote, ReadError } from '../../model/errors';
import type { Structure } from '../../model/structure';
import { BOHR } from '../../model/units';
import { singleFrame, type Format } from '../format';
import { attempt } from '../outputs/geometry';
import { isInteger, splitWords } from '../text/words';
import { hasInclude, readWithIncludes } from './gaussian-includes';
import { Geometry } from './geometry';
import { LATER_GEOMETRIES, readState, refuse } from './job';
import { kindOfTaggedLabel, NO_ATOM, withMass } from './labels';
import { cutAt, Rows, type Row } from './rows';
import { parseDefinition } from './variables';
import { ZMatrix } from './z-matrix';

interface Job {
	route: string;
	title: string;
	/** The charge line and the rows after it; empty if the job has none. */
	molecule: Row[];
	/** At the section after the molecule. */
	rows: Rows;
}

const VARIABLES_HEADING = /^(?:variables|constants)\s*:?$/i;
const ROUTE =
	/^#[npt]?\s.*\w\/\w|^#[npt]\b|^#\w+\/|\b(?:opt|freq|sp|irc|gen|(?:[ru]|ro)?(?:hf|b3lyp|mp2|am1|pm\d)|uff|oniom|geom|units)\b/i;
const SYMBOL_FIRST = /^[a-z]{1,2}(?![a-z])/i;
const withoutComment = cutAt('!');

const startsMolecule = ([state]: Row[]): boolean =>
	state !== undefined && state.words.length >= 2 && state.words.every(isInteger);

function readJob(text: string, offset: number): Job | undefined {
	const rows = new Rows(text, withoutComment, offset);
	let first = rows.next();
	while (first && /^(?:%|$|--link1--)/i.test(first.text)) first = rows.next();
	if (!first?.text.startsWith('#')) return undefined;
	const route = [first, ...rows.paragraph()].map((row) => row.text).join(' ');
	const title = rows.nextParagraph();
	// Gaussian wants a title, but converters often leave it blank.
	if (startsMolecule(title) && title.length > 1 && !startsMolecule(title.slice(1)))
		return { route, title: '', molecule: title, rows };
	const molecule = rows.nextParagraph();
	return {
		route,
		title: title.map((row) => row.text).join(' '),
		molecule: startsMolecule(molecule) ? molecule : [],
		rows
	};
}

/** Drops what stands round the coordinates: a freeze flag before, an ONIOM layer and link atom after. */
function coordinateFields(words: string[], matrix: ZMatrix): string[] {
	const isFlagged = /^(?:0|-\d+)$/.test(words[0] ?? '');
	const referencesEnd = isFlagged ? 0 : 2 * matrix.geometry.referenceCount;
	const layer = words.findIndex(
		(word, k) =>
			/^[hml]$/i.test(word) &&
			!matrix.variables.has(word) &&
			!(k % 2 === 0 && k < referencesEnd && matrix.hasLabel(word))
	);
	const fields = layer < 0 ? words : words.slice(0, layer);
	return isFlagged && fields.length !== 3 ? fields.slice(1) : fields;
}

function addAtom({ text, at }: Row, matrix: ZMatrix): void {
	const [name = '', ...words] = splitWords(text.replace(/\([^()]*\)|,/g, ' '));
	// Element-type-charge, as in C-CT--0.18; the type Bq makes a ghost.
	const [label, type = ''] = name.split(/(?<=.)-/);
	const kind = /^tv$/i.test(label)
		? { ...NO_ATOM, isTranslation: true }
		: /^bq$/i.test(type)
			? NO_ATOM
			: withMass(kindOfTaggedLabel(label, at), /\biso\s*=\s*([\d.]+)/i.exec(text)?.[1]);
	matrix.add(label, kind, coordinateFields(words, matrix), at);
}

/** A Z-matrix and the one or two sections of values that follow it. GAMESS and ORCA borrow this layout. */
export function addGaussianRows(matrix: ZMatrix, section: Row[], later: Row[][]): void {
	const heading = section.findIndex((row) => VARIABLES_HEADING.test(row.text));
	const atoms = heading < 0 ? section : section.slice(0, heading);
	const withoutHeadings = (rows: Row[]): Row[] => rows.filter((row) => !VARIABLES_HEADING.test(row.text));
	for (const row of withoutHeadings(section.slice(atoms.length))) matrix.variables.define(row);
	// Connectivity and basis sets stand in the same place.
	for (const rows of later.map(withoutHeadings))
		if (rows.every(parseDefinition)) for (const row of rows) matrix.variables.define(row);
	for (const row of atoms) addAtom(row, matrix);
}

function readMolecule({ route, title, molecule: [state, ...atoms], rows }: Job): Structure {
	const units = /\bunits?\s*(?:=?\s?\(([^()]*)\)|=\s*(\w+))/i.exec(route)?.slice(1).join(' ') ?? '';
	const matrix = new ZMatrix(new Geometry(/\b(?:au|bohrs?)\b/i.test(units) ? BOHR : 1));
	if (/\brad/i.test(units)) matrix.angleUnit = toDegrees(1);
	addGaussianRows(matrix, atoms, [rows.nextParagraph(), rows.nextParagraph()]);
	return { ...matrix.geometry.toStructure(), ...readState(state.words, state.at), title };
}

/** Each job's text ends where the next starts; its offset keeps the line numbers right. */
function* jobsOf(text: string): Generator<Job> {
	let start = 0;
	for (const { index } of text.matchAll(/^[ \t]*--link1--|$(?![^])/gim)) {
		const job = readJob(text.slice(0, index), start);
		if (job) yield job;
		start = index;
	}
}

const hasAtoms = (job: Job): boolean => job.molecule.length > 1;

function whyNoAtoms(job: Job | undefined): string {
	if (!job) return 'this is no Gaussian input, since it has no route line that starts with #';
	const option = /\bgeom\w*[=( ][^ ]{0,80}?\b(?:all)?(?:check|chk)\w*/i.exec(job.route)?.[0];
	return option
		? `the geometry is in the checkpoint file (${quote(option)}), not in this input; open the job's output`
		: 'no charge, multiplicity and atoms follow the route and the title, each of which ends with a blank line';
}

function readFirstGeometry(text: string): Structure {
	let structure: Structure | undefined;
	for (const job of jobsOf(text)) {
		if (!hasAtoms(job)) continue;
		const isLater = structure !== undefined;
		structure ??= readMolecule(job);
		if (isLater || /\bqst[23]\b/i.test(job.route)) {
			structure.warnings?.push(LATER_GEOMETRIES);
			break;
		}
	}
	return structure ?? refuse(whyNoAtoms(readJob(text, 0)));
}

/** Most included files are basis sets, which follow a geometry that is whole without them. */
function isPartOfGeometry(text: string, offset: number): boolean {
	const before = text.slice(0, offset);
	if (/\bgeom\w*[=( ]+(?:all)?ch/i.test(before)) return false;
	const job = readJob(before, 0);
	const isOpen = job?.molecule.length && !/\n[ \t]*\n/.test(before.slice(job.molecule[0].at.offset));
	return Boolean(isOpen) || attempt(() => readFirstGeometry(before)) instanceof ReadError;
}

export const gaussianInput: Format = {
	name: 'gaussian-input',
	title: 'Gaussian input',
	notes:
		'Cartesian, Z-matrix and mixed rows, with variables, second bond angles, `Units=`, freeze flags, fragments, ONIOM layers (all are shown) and one to three `Tv` vectors. An `@file` that holds atoms or variables is needed too. The first geometry of a `--Link1--` or QST input. Bonds come from the geometry, not from `Geom=Connectivity`.',
	extensions: ['gjf', 'com', 'gau', 'gjc', 'gzmat'],
	recognize({ head }) {
		const job = readJob(head, 0);
		// A Psi4 input may start with a comment and open its molecule where the title would be.
		if (!job || job.title.endsWith('{')) return 'no';
		// A # also starts a comment, so without symbols to go by, the route must look like one.
		const isRoute = ROUTE.test(job.route);
		const firstAtom = job.molecule[1]?.text ?? '';
		if (SYMBOL_FIRST.test(firstAtom) || (isRoute && /^(?:[a-z]|\d{1,3}\b)/i.test(firstAtom))) return 'sure';
		const refersElsewhere = /\bgeom\w*[=(]/i.test(job.route) || (hasInclude(head) && isRoute);
		return refersElsewhere || /^[ \t]*%(?:old)?chk\s*=/im.test(head) ? 'maybe' : 'no';
	},
	read: async ({ text, related }) =>
		singleFrame(await readWithIncludes(text, related, isPartOfGeometry, readFirstGeometry))
};
