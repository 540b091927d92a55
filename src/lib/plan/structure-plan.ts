import type { Molecule } from '../model/structure';
import { CRYSTAL_OPTIONS } from '../options/groups/crystal';
import { STRUCTURE_OPTIONS } from '../options/groups/structure';
import { sameValue, type OptionTable, type ValuesOf } from '../options/option';
import type { StructurePlan } from '../representations/build-scene';
import { REPRESENTATIONS, type RepresentationKind } from '../representations/registry';
import type { Representation } from '../representations/representation';
import { PRESETS } from '../settings/presets';
import { styleOfRegion } from '../settings/resolve';
import type { Settings } from '../settings/table';

const CRYSTAL_KEYS = Object.keys(CRYSTAL_OPTIONS) as (keyof typeof CRYSTAL_OPTIONS)[];

function valuesOf<Table extends OptionTable>(
	table: Table,
	settings: Readonly<Record<string, unknown>>
): ValuesOf<Table> {
	return Object.fromEntries(Object.keys(table).map((key) => [key, settings[key]])) as ValuesOf<Table>;
}

/** Shares the flat settings out among the representations that apply to this molecule. */
export function planStructure(molecule: Molecule, settings: Settings): StructurePlan {
	const kinds = Object.entries(REPRESENTATIONS) as [RepresentationKind, Representation][];
	return {
		settings: valuesOf(STRUCTURE_OPTIONS, settings),
		regions: Object.entries(settings.regions).map(([selector, region]) => ({
			selector,
			style: styleOfRegion(region, settings),
			isOfPreset: selector in (PRESETS[settings.config].regions ?? {})
		})),
		isPacked:
			molecule.cell !== undefined ||
			CRYSTAL_KEYS.some((key) => !sameValue(settings[key], CRYSTAL_OPTIONS[key].default)),
		representations: kinds
			.filter(([, representation]) => representation.applies(settings, molecule))
			.map(([kind, { options }]) => ({ kind, values: valuesOf(options, settings) }))
	};
}
