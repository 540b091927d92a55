import type { SpaceGroupInfo } from '@chemistry/space-groups';
import type { Mat3 } from '../../../math/mat3';
import type { Operator } from '../../../model/crystallography';
import { quote } from '../../../model/errors';
import type { Lines } from '../../text/lines';
import { operatorsOfHallSymbol } from './hall';
import { fitsCell, parseOperator } from './operators';

export interface Setting {
	name: string;
	/** For the groups that International Tables give with two origins. */
	origin?: 1 | 2;
	operators: Operator[];
}

export type SpaceGroupTable = readonly SpaceGroupInfo[];

export const loadSpaceGroups = async (): Promise<SpaceGroupTable> =>
	(await import('@chemistry/space-groups')).SpaceGroupsData;

const GROUPS_WITH_DOUBLE_GLIDE = [39, 41, 64, 67, 68];
const FIRST_CUBIC_GROUP = 195;
const isMonoclinic = (number: number): boolean => number >= 3 && number <= 15;

/** The spellings of a table entry, in lower case and without spaces. */
function spellings({ id, hm }: SpaceGroupInfo): string[] {
	const parts = hm.toLowerCase().split(' ');
	const all = [String(id), parts.join('')];
	if (isMonoclinic(id)) all.push(parts.filter((part) => part !== '1').join(''));
	// Before 1983, Fm-3m was Fm3m.
	if (id >= FIRST_CUBIC_GROUP) all.push(parts.join('').replace('-3', '3'));
	// Since 1995, Cmca is Cmce.
	if (GROUPS_WITH_DOUBLE_GLIDE.includes(id)) {
		const centredFace = 'abc'.indexOf(parts[0]) + 1;
		all.push(parts.map((part, place) => (place === centredFace ? 'e' : part)).join(''));
	}
	return all;
}

/** A full symbol loses its axes: all of them (P21/n21/m21/a), or all but the first (P63/m2/m2/c). */
function shortenings(name: string): string[] {
	const axes = /(?:21?|4[123]?)\//g;
	const afterFirst = name.indexOf('/') + 1;
	const principal = name.slice(0, afterFirst) + name.slice(afterFirst).replace(axes, '');
	return [
		name,
		principal,
		...(name.includes('/', afterFirst) || name.includes('3') ? [name.replace(axes, '')] : [])
	];
}

/** Splits off :1, :2, :H and :R, and the ICSD's S, Z, H and R, of which S and Z are origins 1 and 2. */
function splitName(name: string): { symbol: string; origin?: number } {
	const compact = name
		.toLowerCase()
		.replace(/\(\s*(?:no\.?|#)\s*\d+\s*\)/, '')
		.replace(/origin(?:\s*choice)?|\bo(?=[12]\b)/, ':')
		.replace(/[\s_(){}$,'"]/g, '');
	const [, symbol, suffix = ''] = /^(.[^:szhr]*)(.*)$/.exec(compact) ?? ['', ''];
	if (!/^:*(?:[12szhr]|hr|rs|-?[abc][123]?)?$/.test(suffix)) return { symbol: '' };
	return { symbol, origin: /^:*[1s]$/.test(suffix) ? 1 : /^:*[2z]$/.test(suffix) ? 2 : undefined };
}

/** Only the first of two origins has its inversion centre spelled out at the end of the Hall symbol. */
const hasFirstOrigin = ({ hs }: SpaceGroupInfo): boolean => / -1[a-z]/.test(hs);

/**
 * The settings that a Hermann–Mauguin name or a number can mean, the standard one first: one, or one for each
 * origin. The cell decides the unique axis, and between hexagonal and rhombohedral axes.
 */
export function findSettings(
	table: SpaceGroupTable,
	name: string,
	cell: Mat3,
	place: Lines,
	statedOrigin?: number
): Setting[] {
	const { symbol, origin = statedOrigin } = splitName(name.slice(0, 100));
	const triclinic = /^([pabcif])(-?)1$/.exec(symbol);
	const centred = triclinic && operatorsOfHallSymbol(`${triclinic[2]}${triclinic[1]} 1`);
	if (centred) return [{ name, operators: centred }];

	const entries = shortenings(symbol)
		.map((spelling) => table.filter((entry) => spellings(entry).includes(spelling)))
		.find((found) => found.length);
	if (!entries) place.fail(`the space group ${quote(name)} is not known, and no operators are listed`);
	const hasOrigins = entries.some(hasFirstOrigin);
	const fitting = entries
		.map((entry): Setting => ({
			name: entry.hm,
			origin: hasOrigins ? (hasFirstOrigin(entry) ? 1 : 2) : undefined,
			operators: entry.s.flatMap((text) => parseOperator(text) ?? [])
		}))
		.filter(
			(setting) => (!hasOrigins || !origin || setting.origin === origin) && fitsCell(setting.operators, cell)
		);
	if (!fitting.length) place.fail(`the space group ${quote(name)} does not fit the shape of the cell`);
	return fitting.filter((setting) => setting.name === fitting[0].name);
}
