import type { AtomTable, SiteColumns } from '../../model/atom-table';
import type { Operator } from '../../model/crystallography';
import { displacementOf, isIsotropic } from '../../model/displacement';
import type { Assembly, Residue } from '../../model/polymers/residues';
import type { Dataset, Structure } from '../../model/structure';
import { MINUS_ZERO } from './fields';
import { SNAPSHOT_VERSION } from './version';

/** The frames and modes that a snapshot holds, by index. */
export interface Kept {
	frames: Map<number, Structure>;
	modes: Map<number, Float64Array>;
}

const exact = (value: number): number | string => (Object.is(value, -0) ? MINUS_ZERO : value);
const numbers = (values?: ArrayLike<number>): unknown[] | undefined => values && Array.from(values, exact);

const HAS_SLASH = /[/\\]/;

/** A path may hold spaces, so all of a quotation with a slash in it goes. */
const withoutPaths = (warning: string): string =>
	warning.replace(/"[^"]*"|[^\s"]+/g, (piece) => (HAS_SLASH.test(piece) ? '…' : piece));

/** Null for none, and one number for an isotropic atom. */
function displacementJson(table: AtomTable, atom: number): unknown {
	const u = displacementOf(table, atom);
	return u && isIsotropic(u) ? u[0] : (u ?? null);
}

function siteColumnsJson(table: AtomTable): Record<keyof SiteColumns, unknown> {
	return {
		labels: table.labels,
		occupancies: numbers(table.occupancies),
		displacements:
			table.displacements && Array.from(table.elements, (_, atom) => displacementJson(table, atom)),
		sharedSites: table.sharedSites?.map((shares) =>
			shares.map(({ label, element, occupancy }) => [label, element, occupancy])
		),
		parts: table.parts,
		minorRanks: numbers(table.minorRanks),
		siteIndices: numbers(table.siteIndices),
		symmetryCodes: numbers(table.symmetryCodes)
	};
}

const operatorJson = ({ rotation, shift }: Operator): unknown => [...rotation, shift].map(numbers);

function residuesJson(column: readonly Residue[]): unknown {
	const indices = new Map([...new Set(column)].map((residue, index) => [residue, index]));
	return { list: [...indices.keys()], ofAtoms: column.map((residue) => indices.get(residue)) };
}

const assemblyJson = (assembly: Assembly): unknown => ({
	...assembly,
	parts: assembly.parts.map(({ chains, factors }) => ({
		chains,
		factors: factors.map((factor) => factor.map(operatorJson))
	}))
});

function frameJson(structure: Structure): Record<keyof Structure, unknown> {
	const { title, bonds, minorAtoms, warnings } = structure;
	return {
		elements: numbers(structure.elements),
		positions: numbers(structure.positions),
		cell: structure.cell?.map(numbers),
		periodic: structure.periodic,
		title: title && !HAS_SLASH.test(title) ? title : undefined,
		charge: structure.charge,
		multiplicity: structure.multiplicity,
		bonds: bonds?.map(({ a, b, order }) => (order === undefined ? [a, b] : [a, b, order])),
		bondsIncomplete: structure.bondsIncomplete || undefined,
		formalCharges: numbers(structure.formalCharges),
		isotopes: numbers(structure.isotopes),
		atomTypes: structure.atomTypes,
		unknownTypes: structure.unknownTypes,
		wasInBohr: structure.wasInBohr || undefined,
		cellOrigin: numbers(structure.cellOrigin),
		asymmetricCount: structure.asymmetricCount,
		isBiomolecule: structure.isBiomolecule || undefined,
		partialCharges: numbers(structure.partialCharges),
		residues: structure.residues && residuesJson(structure.residues),
		bFactors: numbers(structure.bFactors),
		templates: structure.templates,
		assemblies: structure.assemblies?.map(assemblyJson),
		...siteColumnsJson(structure),
		minorAtoms: minorAtoms && frameJson(minorAtoms),
		listedMeasures: structure.listedMeasures?.map(({ sites, value, text }) => [text, value, ...sites]),
		operators: structure.operators?.map(operatorJson),
		dipole: numbers(structure.dipole),
		warnings: warnings?.length ? warnings.map(withoutPaths) : undefined
	};
}

const mapped = <Item>(items: Map<number, Item>, toJson: (item: Item) => unknown): Record<number, unknown> =>
	Object.fromEntries([...items].map(([index, item]) => [index, toJson(item)]));

/** As JSON. Its numbers are exact, so the snapshot of a snapshot is itself. */
export function snapshotOf(dataset: Dataset & { format: string }, { frames, modes }: Kept): object {
	const { vibrations } = dataset;
	function byFrame(valueAt?: (frame: number) => number | object | undefined): object | undefined {
		const entries = [...frames.keys()]
			.map((frame) => [frame, valueAt?.(frame)])
			.filter(([, value]) => typeof value === 'object' || Number.isFinite(value));
		return entries.length ? Object.fromEntries(entries) : undefined;
	}
	return {
		snapshot: SNAPSHOT_VERSION,
		format: dataset.format,
		frameCount: dataset.frameCount,
		defaultFrame: dataset.defaultFrame || undefined,
		frames: mapped(frames, frameJson),
		energies: byFrame((frame) => dataset.energies?.[frame]),
		thermochemistry: byFrame(dataset.thermochemistry),
		levelOfTheory: byFrame(dataset.levelOfTheory),
		vibrations: vibrations && {
			frame: vibrations.frame,
			finalFrame: vibrations.finalFrame,
			endsInMinimum: vibrations.endsInMinimum,
			frequencies: numbers(vibrations.frequencies),
			modes: vibrations.mode && mapped(modes, numbers)
		},
		warnings: dataset.warnings.map(withoutPaths)
	};
}
