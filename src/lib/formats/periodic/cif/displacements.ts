import { transpose, type Mat3 } from '../../../math/mat3';
import {
	B_PER_U,
	equivalentU,
	fromCrystalAxes,
	isotropic,
	transformed,
	type Displacement
} from '../../../model/displacement';
import { groupBy } from '../../../model/group-by';
import { listNames } from '../../atom-labels';
import type { Site } from '../symmetry/sites';
import { Table, type Block } from './blocks';
import { cifNumber } from './values';

const INDICES = ['11', '22', '33', '12', '13', '23'];

const divided = (values: Displacement, divisor: number): Displacement =>
	values.map((value) => value / divisor);

/** How each kind of tensor becomes the Cartesian U. */
const KINDS: Readonly<Record<string, (values: Displacement, cell: Mat3) => Displacement>> = {
	u: fromCrystalAxes,
	b: (values, cell) => fromCrystalAxes(divided(values, B_PER_U), cell),
	beta: (values, cell) => transformed(divided(values, B_PER_U / 4), transpose(cell))
};

/** In Å². A typical atom of a real crystal lies between these; zero-point motion alone exceeds the first. */
const [LEAST_TYPICAL, MOST_TYPICAL] = [0.0005, 1];

/** Reads the current row's U_iso or U_eq. Programs write 0 for none, and some copy SHELX's code for a riding atom. */
export function isotropicColumn(table: Table): () => Displacement | undefined {
	const [u, b] = ['u', 'b'].map((kind) => table.column(`_atom_site_${kind}_iso_or_equiv`));
	return () => {
		const value = cifNumber(u()) || cifNumber(b()) / B_PER_U;
		return value && value > -0.5 ? isotropic(value) : undefined;
	};
}

/** Joined by label. Sites of one label take its rows in turn. */
function readTensors(block: Block, sites: Site[], cell: Mat3, warnings: string[]): Map<Site, Displacement> {
	const tensors = new Map<Site, Displacement>();
	const strays: string[] = [];
	for (const [kind, toCartesian] of Object.entries(KINDS)) {
		const tags = INDICES.map((index) => `_atom_site_aniso_${kind}_${index}`);
		if (!block.has(tags[0])) continue;
		if (!block.fillsRows(tags[0])) {
			warnings.push('The loop of anisotropic displacements has values missing, and was not read.');
			continue;
		}
		const table = new Table(block, tags[0]);
		const label = table.column('_atom_site_aniso_label', '_atom_site_label');
		const columns = tags.map((tag) => table.column(tag));
		const waiting = groupBy(sites, (site) => site.label.toLowerCase());
		table.forEachRow(() => {
			const site = waiting.get(label()?.toLowerCase() ?? '')?.shift();
			const values = columns.map((column) => cifNumber(column()));
			if (!values.some(Boolean)) return;
			if (!site || !values.every(Number.isFinite)) strays.push(label() ?? '?');
			else if (!tensors.has(site)) tensors.set(site, toCartesian(values, cell));
		});
	}
	if (strays.length)
		warnings.push(`Anisotropic displacements that are incomplete or of no site: ${listNames(strays)}.`);
	return tensors;
}

function typicalU(values: Iterable<Displacement>): number {
	const sorted = Float64Array.from(values, equivalentU).sort();
	return sorted[sorted.length >> 1];
}

/** Gives the sites their tensors in place of their isotropic values, and says what is doubtful. */
export function addTensors(block: Block, sites: Site[], cell: Mat3): string[] {
	const warnings: string[] = [];
	const tensors = readTensors(block, sites, cell, warnings);
	const inWrongUnits = (what: string, u: number): string =>
		`The ${what} displacements cannot be in the units that the file says: a typical U is ${Number(u.toPrecision(2))} Å².`;

	const stated = typicalU(sites.flatMap(({ displacement }) => (displacement ? [displacement] : [])));
	if (stated > MOST_TYPICAL) {
		warnings.push(`${inWrongUnits('isotropic', stated)} They were left out.`);
		for (const site of sites) site.displacement = undefined;
	}
	const typical = typicalU(tensors.values());
	if (typical > MOST_TYPICAL)
		return [...warnings, `${inWrongUnits('anisotropic', typical)} They were left out.`];

	const disagreeing: string[] = [];
	for (const [site, tensor] of tensors) {
		const [own, listed] = [equivalentU(tensor), site.displacement?.[0] ?? NaN];
		if (Math.abs(own - listed) > 0.002 + 0.2 * Math.abs(listed)) disagreeing.push(site.label);
		site.displacement = tensor;
	}
	if (typical < LEAST_TYPICAL) warnings.push(inWrongUnits('anisotropic', typical));
	else if (disagreeing.length)
		warnings.push(
			`The anisotropic displacements disagree with the file's own U(eq): ${listNames(disagreeing)}.`
		);
	return warnings;
}
