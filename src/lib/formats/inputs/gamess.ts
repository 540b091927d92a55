import { LAST_ELEMENT } from '../../model/elements';
import { quote } from '../../model/errors';
import { BOHR } from '../../model/units';
import { singleFrame, type Format } from '../format';
import { Lines } from '../text/lines';
import { isInteger, isReal } from '../text/words';
import { addGaussianRows } from './gaussian';
import { Geometry } from './geometry';
import { isOutput, readCharge, readState, refuse } from './job';
import { kindOfLabel, NO_ATOM, type Kind } from './labels';
import { addMopacAtoms, parseMopacRow } from './mopac-geometry';
import { ALONG_X, ALONG_Z } from './placement';
import { applyPointGroup, type PointGroup } from './point-group';
import { cutAt, Rows, type Row } from './rows';
import { isDefinition } from './variables';
import { ZMatrix } from './z-matrix';

const withoutComment = cutAt('!');
const isEnd = ({ text }: Row): boolean => /^\$end\b/i.test(text);

/** GAMESS heeds a group only if its $ is in column 2; one elsewhere counts here when there is no such group. */
function findGroup(text: string, name: string): number | undefined {
	const find = (before: string): number | undefined =>
		new RegExp(`^${before}\\$${name}\\b`, 'im').exec(text)?.index;
	return find(' ') ?? find('[ \\t]*') ?? find('[^!\\n]*\\$end[ \\t]+');
}

/** In lower case and without comments; empty if there is no such group. */
function groupText(text: string, name: string): string {
	const start = findGroup(text, name);
	const rest = start === undefined ? '' : text.slice(start).replace(/!.*/g, '').toLowerCase();
	return rest.slice(rest.indexOf(`$${name}`)).split('$end', 1)[0];
}

function readControl(text: string): { settings: Map<string, string>; at: Lines } {
	const start = findGroup(text, 'contrl');
	const pairs = groupText(text, 'contrl').matchAll(/\b(\w+)\s*=\s*([^\s,]+)/g);
	return {
		settings: new Map(Array.from(pairs, ([, key, value]) => [key, value])),
		at: new Lines(text, start)
	};
}

/** `Cnv 2` is C2v, and `S2n 2` is S4. */
function readPointGroup({ words: [family = '', order], at }: Row): PointGroup {
	const hasOrder = /n/i.test(family);
	const n = hasOrder ? at.integer(order, `the order of the axis of ${quote(family)}`) : 0;
	const name = /^s2n$/i.test(family) ? `S${2 * n}` : family.replace(/n/i, String(n));
	return { name, azimuth: 0, at };
}

/** A negative nuclear charge marks a ghost. */
function kindOfCharge(word: string | undefined, at: Lines): Kind {
	const charge = at.real(word, 'the nuclear charge');
	if (charge <= 0) return NO_ATOM;
	return Number.isInteger(charge) && charge <= LAST_ELEMENT
		? { element: charge }
		: at.fail(`no element has a nuclear charge of ${word}`);
}

/** A basis set under an atom is rows such as `S 3` or `N31 6`, and rows of up to four numbers. */
function isBasisRow({ words }: Row): boolean {
	return words.length < 5 && (isReal(words[0]) || words.length === 1 || isInteger(words[1]));
}

function addCartesianRows(rows: Row[], hasOwnBases: boolean, geometry: Geometry): void {
	for (const [index, row] of rows.entries()) {
		if (index > 0 && hasOwnBases && isBasisRow(row)) continue;
		const { words, at } = row;
		if (words.length > 5 && isReal(words[5]))
			at.fail(`${quote(words[5])} does not belong after the coordinates`);
		// An atom at the origin needs no coordinates.
		geometry.addCartesian(kindOfCharge(words[1], at), words.length === 2 ? [0, 0, 0] : at.point(words, 2));
	}
}

function addZMatrixRows(rows: Row[], geometry: Geometry): void {
	const matrix = new ZMatrix(geometry);
	for (const row of rows.filter(isDefinition)) matrix.variables.define(row);
	addGaussianRows(
		matrix,
		rows.filter((row) => !isDefinition(row)),
		[]
	);
}

/** In a fragment molecular orbital job, $DATA only lists the elements. */
function addFragmentRows(text: string, start: number, geometry: Geometry): void {
	for (const { words, at } of Rows.after(text, start, withoutComment).until(isEnd, 'the $END of $FMOXYZ'))
		geometry.addCartesian(kindOfLabel(words[1] ?? '', at), at.point(words, 2));
}

/** The sum of the list ICHARG in $FMO, which may be given in pieces, as ICHARG(1)=0,-1 ICHARG(7)=1. */
function fragmentCharge(text: string): number | undefined {
	const start = findGroup(text, 'fmo');
	if (start === undefined) return undefined;
	const lists = Array.from(
		groupText(text, 'fmo').matchAll(/\bicharg(?:\(\d+\))?\s*=([-+\d,\s]*)/g),
		([, list]) => list
	);
	const charges = lists.join().match(/[+-]?\d+/g) ?? [];
	return readCharge(String(charges.reduce((sum, word) => sum + Number(word), 0)), new Lines(text, start));
}

export const gamessInput: Format = {
	name: 'gamess-input',
	title: 'GAMESS input',
	notes:
		'`$DATA` with `COORD=UNIQUE`, `CART`, `PRINAXIS`, `ZMT` or `ZMTMPC`, and `$FMOXYZ`; `ICHARG`, `MULT` and `UNITS`. With `UNIQUE`, the point group generates the whole molecule in the default master frame. `COORD=HINT` and a master frame of your own are refused; effective fragments are left out.',
	extensions: ['inp', 'gamin', 'gam'],
	recognize({ head }) {
		if (isOutput(head)) return 'no';
		if (/^[ \t]*\$contrl\b/im.test(head)) return 'sure';
		return /^[ \t]*\$data[ \t]*$/im.test(head) ? 'maybe' : 'no';
	},
	read({ text }) {
		const { settings, at } = readControl(text);
		const layout = settings.get('coord') ?? 'unique';
		if (!/^(?:unique|cart|prinaxis|zmt|zmtmpc)$/.test(layout))
			at.fail(`COORD=${layout.toUpperCase()} is not read; open the job's output`);
		const unit = settings.get('units')?.startsWith('bohr') ? BOHR : 1;
		const geometry = new Geometry(unit, layout === 'zmtmpc' ? ALONG_X : ALONG_Z);
		if (findGroup(text, 'efrag') !== undefined)
			geometry.warnings.push('The effective fragments of $EFRAG were left out.');
		const fragments = findGroup(text, 'fmoxyz');
		if (fragments !== undefined) {
			addFragmentRows(text, fragments, geometry);
			return singleFrame({ ...geometry.toStructure(), charge: fragmentCharge(text) });
		}

		const start = findGroup(text, 'data') ?? refuse('this GAMESS input has no $DATA group');
		const rows = Rows.after(text, start, withoutComment);
		const title = rows.lines.need('the title of $DATA').trim();
		const group = readPointGroup(rows.next() ?? rows.lines.fail('the file ends before the point group'));
		const isC1 = /^c1$/i.test(group.name);
		if (!isC1 && isReal(rows.lines.peek()?.trim().split(/[\s,]/, 1)[0]))
			group.at.fail("a master frame other than the default is not read; open the job's output");
		const atoms = rows.until(isEnd, 'the $END of $DATA');
		if (layout === 'zmt') addZMatrixRows(atoms, geometry);
		else if (layout === 'zmtmpc') addMopacAtoms(atoms.map(parseMopacRow), geometry);
		else addCartesianRows(atoms, !/\b(?:gbasis|basnam)\b/i.test(text.replace(/!.*/g, '')), geometry);
		if (layout === 'unique') applyPointGroup(geometry, group);
		const state = readState([settings.get('icharg') ?? '0', settings.get('mult') ?? '1'], at);
		return singleFrame({ ...geometry.toStructure(), ...state, title });
	}
};
