import { flagsOf, type Option, type OptionTable } from '../options/option';

/** How the help and the reference page write a flag: `-a, --atom-scale N`. */
export function flagSyntax(key: string, option: Option): string {
	const no = option.type.negated === undefined ? '' : '[no-]';
	const names = [
		...(option.short ? [`-${option.short}`] : []),
		...flagsOf(key, option).map((name) => `--${no}${name}`)
	];
	return `${names.join(', ')} ${option.type.syntax}`.trim();
}

export function defaultText({ type, default: value }: Option): string {
	if (typeof value === 'boolean') return value ? 'on' : 'off';
	return type.toWords(value).flat().join(' ');
}

/** From what a chemist wants first to what is rarely touched. Groups that are not listed come before these. */
const GROUP_ORDER = [
	'Preset',
	'Surface',
	'Field',
	'Crystal',
	'Panels',
	'Superposition',
	'Overlay',
	'Ensemble',
	'Labels',
	'Transition state',
	'Contacts',
	'Stereochemistry',
	'Highlights',
	'Parts of the molecule',
	'Edit bonds',
	'Atoms',
	'Bonds',
	'Shading',
	'Van der Waals spheres',
	'Hulls',
	'Pores',
	'Colour map',
	'Arrows',
	'View',
	'Camera',
	'Canvas',
	'Structure'
];

/** The options under their groups' names. In a group, each comes after those that it needs. */
export function groupsOf<Table extends OptionTable>(
	table: Table
): Map<string, [key: keyof Table & string, option: Option][]> {
	const groups = new Map<string, [string, Option][]>();
	for (const [key, option] of Object.entries(table))
		groups.set(option.group, [...(groups.get(option.group) ?? []), [key, option]]);
	const ordered = [...groups].sort(([a], [b]) => GROUP_ORDER.indexOf(a) - GROUP_ORDER.indexOf(b));
	for (const [, options] of ordered) {
		for (const entry of [...options]) {
			const needs = [entry[1].needs ?? []].flat().map((need) => need.split('=')[0]);
			const [at, last] = [options.indexOf(entry), options.findLastIndex(([key]) => needs.includes(key))];
			if (last > at) options.splice(last, 0, ...options.splice(at, 1));
		}
	}
	return new Map(ordered);
}
