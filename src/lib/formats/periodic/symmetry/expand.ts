import { cellHeights } from '../../../math/close-pairs';
import type { Mat3 } from '../../../math/mat3';
import type { Operator } from '../../../model/crystallography';
import { covalentRadius } from '../../../model/elements';
import { ReadError } from '../../../model/errors';
import type { Structure } from '../../../model/structure';
import { LIMITS } from '../../limits';
import { resolveDisorder } from './disorder';
import { distinct, fitsCell, generateGroup, MOST_OPERATORS } from './operators';
import { refinedColumns, siteTable } from './site-table';
import { copySites, forEachContact, type Site } from './sites';
import type { Setting } from './space-groups';

/** In Å. */
const THINNEST_CELL = 0.5;

function checkSizes(sites: readonly Site[], operators: readonly Operator[], cell: Mat3): void {
	if (!cellHeights(cell).every((height) => height > THINNEST_CELL && height < LIMITS.coordinate))
		throw new ReadError('the unit cell is flat or impossible');
	if (operators.length > MOST_OPERATORS)
		throw new ReadError(`there are more than ${MOST_OPERATORS} symmetry operators, the most that is read`);
	const wild = sites.find(({ position }) => !position.every((value) => Math.abs(value) < LIMITS.coordinate));
	if (wild) throw new ReadError(`the site ${wild.label} has an impossible coordinate`);
}

function doubtsAbout(operators: readonly Operator[], cell: Mat3): string[] {
	if (!generateGroup(operators, operators.length))
		return ['The symmetry operators do not form a group, so atoms may be missing. They were used as listed.'];
	return fitsCell(operators, cell) ? [] : ['The symmetry operators do not fit the shape of the cell.'];
}

/**
 * The contents of the unit cell: the asymmetric unit where the file has it, then its copies inside the cell.
 * Only the sites of a structure that `isRefined` have names and occupancies of their own.
 */
export function expandSites(
	sites: readonly Site[],
	listed: readonly Operator[],
	cell: Mat3,
	isRefined = false
): Structure & { warnings: string[] } {
	const operators = distinct(listed);
	checkSizes(sites, operators, cell);
	const { copies, sharers, minor, warnings } = resolveDisorder(copySites(sites, operators, cell), cell);
	const startsSite = (index: number): boolean => copies[index].site !== copies[index - 1]?.site;
	const unit = copies.filter((_, index) => startsSite(index));
	const others = copies.filter((_, index) => !startsSite(index)).sort((a, b) => a.operator - b.operator);
	const atoms = unit.concat(others);
	const minorAtoms = isRefined &&
		minor.size > 0 && {
			...siteTable([...minor.keys()], sites),
			...refinedColumns([...minor.keys()], new Map(), operators, cell),
			minorRanks: Uint8Array.from(minor.values())
		};
	return {
		...siteTable(atoms, sites),
		...(isRefined && refinedColumns(atoms, sharers, operators, cell)),
		...(minorAtoms && { minorAtoms }),
		cell,
		operators,
		asymmetricCount: unit.length,
		warnings: [...doubtsAbout(operators, cell), ...warnings]
	};
}

/** The setting in which atoms overlap least, or the last of equals. A wrong origin drives atoms into each other. */
export function leastCrowded(settings: readonly Setting[], sites: readonly Site[], cell: Mat3): Setting {
	if (settings.length === 1) return settings[0];
	const radius = (site: Site): number => covalentRadius(site.element);
	const crowding = settings.map(({ operators }) => {
		checkSizes(sites, operators, cell);
		const { copies } = resolveDisorder(copySites(sites, operators, cell), cell);
		let sum = 0;
		forEachContact(copies, cell, radius, (a, b, distance) => {
			sum += (1 - distance / (radius(a.site) + radius(b.site))) ** 2;
		});
		return sum;
	});
	const least = Math.min(...crowding);
	return settings.filter((_, index) => crowding[index] <= least + 1e-6).at(-1) ?? settings[0];
}
