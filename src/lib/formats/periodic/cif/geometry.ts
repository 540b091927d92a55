// The distances and angles that a CIF lists with their uncertainties.
import { angle } from '../../../math/angles';
import type { Mat3 } from '../../../math/mat3';
import { round } from '../../../math/scalar';
import { add, distance, type Vec3 } from '../../../math/vec3';
import { toCartesian } from '../../../model/cell';
import { act, type ListedMeasure, type Operator } from '../../../model/crystallography';
import { groupBy } from '../../../model/group-by';
import type { Site } from '../symmetry/sites';
import { Table, type Block } from './blocks';

/** Each tag of a value, with the letters or numbers by which its loop names the atoms. */
const LISTS = [
	{ loop: '_geom_bond', tags: ['distance'], ends: '12' },
	{ loop: '_geom_contact', tags: ['distance'], ends: '12' },
	{ loop: '_geom_angle', tags: ['', 'value'], ends: '123' },
	{ loop: '_geom_hbond', tags: ['distance_dh'], ends: 'dh' },
	{ loop: '_geom_hbond', tags: ['distance_ha'], ends: 'ha' },
	{ loop: '_geom_hbond', tags: ['distance_da'], ends: 'da' },
	{ loop: '_geom_hbond', tags: ['angle_dha'], ends: 'dha' }
];

/** `operators` are those that the file lists, by their ids. A row that the coordinates contradict is passed over. */
export function readListedMeasures(
	block: Block,
	sites: readonly Site[],
	operators: ReadonlyMap<string, Operator>,
	cell: Mat3
): ListedMeasure[] {
	const named = groupBy([...sites.keys()], (index) => sites[index].label.toLowerCase());

	/** The code 2_655 is the second operator, and then one cell along a. */
	function positionOf(index: number | undefined, code: string | undefined): Vec3 | undefined {
		if (index === undefined) return undefined;
		const { position } = sites[index];
		if (code === undefined) return toCartesian(cell, position);
		const [, id, a = '5', b = '5', c = '5'] = /^(-?\d+)(?:[_ ](\d)(\d)(\d))?$/.exec(code) ?? [];
		const operator = operators.get(id);
		return (
			operator &&
			toCartesian(cell, add(act(operator, position), [Number(a) - 5, Number(b) - 5, Number(c) - 5]))
		);
	}

	const measures: ListedMeasure[] = [];
	for (const { loop, tags, ends } of LISTS) {
		const tag = tags.map((name) => (name ? `${loop}_${name}` : loop)).find((name) => block.has(name));
		if (!tag || !block.fillsRows(tag)) continue;
		const table = new Table(block, tag);
		const stated = table.column(tag);
		const labels = [...ends].map((end) => table.column(`${loop}_atom_site_label_${end}`));
		const codes = [...ends].map((end) => table.column(`${loop}_site_symmetry_${end}`));
		table.forEachRow(() => {
			const match = /^(\d+\.?(\d*))\((\d+)\)$/.exec(stated() ?? '');
			if (!match) return;
			const indices = labels.flatMap((label) => named.get(label()?.toLowerCase() ?? '')?.[0] ?? []);
			const [p, q, r] = codes.map((code, k) => positionOf(indices[k], code()));
			if (!p || !q || (ends.length > 2 && !r)) return;
			const value = r ? angle(p, q, r) : distance(p, q);
			const uncertainty = Number(match[3]) / 10 ** match[2].length;
			if (Math.abs(value - Number(match[1])) <= Math.max(uncertainty, r ? 0.2 : 0.003))
				measures.push({ sites: indices, value: round(value, r ? 2 : 4), text: match[0] });
		});
	}
	return measures;
}
