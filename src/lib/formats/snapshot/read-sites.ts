// The crystallographic part of a snapshot's frame.
import type { SiteColumns, SiteShare } from '../../model/atom-table';
import type { ListedMeasure, Operator } from '../../model/crystallography';
import { displacementColumn, isotropic, type Displacement } from '../../model/displacement';
import { LAST_ELEMENT } from '../../model/elements';
import { LIMITS } from '../limits';
import { list, optionalIn, real, refuse, text, triple, vector, whole, type Check } from './fields';

const LARGEST = LIMITS.coordinate;

export const operatorFrom: Check<Operator> = (value, field) => {
	const [x, y, z, shift] = list(vector(LARGEST), 4)(value, field);
	return { rotation: [x, y, z], shift };
};

export const listedMeasureFrom: Check<ListedMeasure> = (value, field) => {
	const [stated, measured, ...sites] = list((item) => item)(value, field);
	if (!/^[\d.]+\(\d+\)$/.test(text(stated, field))) refuse(field);
	return {
		sites: list(whole(0, LIMITS.atoms))(sites, field),
		value: real()(measured, field),
		text: text(stated, field)
	};
};

const displacementFrom: Check<Displacement | undefined> = (value, field) => {
	if (value === null) return undefined;
	return Array.isArray(value) ? list(real(), 6)(value, field) : isotropic(real()(value, field));
};

const shareFrom: Check<SiteShare> = (value, field) => {
	const [label, element, occupancy] = triple((item) => item)(value, field);
	return {
		label: text(label, field),
		element: whole(1, LAST_ELEMENT)(element, field),
		occupancy: real(0, 1)(occupancy, field)
	};
};

export function siteColumnsFrom(
	json: Record<string, unknown>,
	count: number,
	operatorCount: number
): { [Key in keyof Required<SiteColumns>]: SiteColumns[Key] } {
	const optional = optionalIn(json);
	const occupancies = optional('occupancies', list(real(), count));
	const displacements = optional('displacements', list(displacementFrom, count));
	const minorRanks = optional('minorRanks', list(whole(0, 255), count));
	const siteIndices = optional('siteIndices', list(whole(0, LIMITS.atoms), count));
	const codes = optional('symmetryCodes', list(whole(-(2 ** 31), 2 ** 31), 4 * count));
	if (codes?.some((value, k) => k % 4 === 0 && (value < 0 || value >= operatorCount)))
		refuse('symmetryCodes');
	return {
		labels: optional('labels', list(text, count)),
		occupancies: occupancies && Float64Array.from(occupancies),
		displacements: displacements && displacementColumn(count, (atom) => displacements[atom]),
		sharedSites: optional('sharedSites', list(list(shareFrom), count)),
		parts: optional('parts', list(text, count)),
		minorRanks: minorRanks && Uint8Array.from(minorRanks),
		siteIndices: siteIndices && Uint32Array.from(siteIndices),
		symmetryCodes: codes && Int32Array.from(codes)
	};
}
