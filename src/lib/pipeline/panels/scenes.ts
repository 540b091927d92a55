// The scenes of a page's panels: one colour range, one set of legends, and one view where they share a scaffold.
import { multiply, transpose, type Mat3 } from '../../math/mat3';
import { rotationFromAngles } from '../../math/rotation';
import { SettingError, type Option } from '../../options/option';
import type { Scene } from '../../representations/scene';
import { OPTIONS, type Settings } from '../../settings/table';
import type { Panel } from '../loaded';
import { stage, type Staged } from '../staging';
import { entriesOf, leftOut, unfitSettingOf } from './unfit-settings';

/** What differs from panel to panel: the potential, else the charges. A file's values and NCI have one range anyway. */
function mappedValues(panels: readonly Panel[], { cmap }: Settings): (Iterable<number> | undefined)[] {
	const potentials = panels.flatMap(({ molecule: { surface } }) =>
		surface?.kind === 'esp' ? surface.lobes.map(({ values }) => values) : []
	);
	return potentials.length || cmap !== 'charges'
		? potentials
		: panels.map(({ molecule }) => molecule.partialCharges);
}

function withSharedRange(panels: readonly Panel[], settings: Settings): Settings {
	if (settings.cmapRange) return settings;
	let [min, max] = [Infinity, -Infinity];
	for (const values of mappedValues(panels, settings)) {
		for (const value of values ?? []) [min, max] = [Math.min(min, value), Math.max(max, value)];
	}
	if (!(min < max)) return settings;
	const reach = Math.max(-min, max);
	const isCentered = panels.some(({ molecule }) => molecule.surface?.kind === 'esp');
	return { ...settings, cmapRange: isCentered ? [-reach, reach] : [min, max] };
}

async function refusalOf(
	{ molecule }: Panel,
	settings: Settings,
	key: string
): Promise<SettingError | undefined> {
	try {
		return void (await stage(molecule, settings));
	} catch (error) {
		if (!(error instanceof SettingError)) throw error;
		return error.key === key ? error : undefined;
	}
}

/** Of a repeatable option, only the uses that do not fit are left out. */
async function stageFitting(panel: Panel, settings: Settings): Promise<Staged> {
	try {
		return await stage(panel.molecule, settings);
	} catch (error) {
		const key = unfitSettingOf(error, settings);
		if (key === 'cmapRange') throw error;
		const option: Option = OPTIONS[key];
		const entries = entriesOf(option, settings[key]);
		const refusals = await Promise.all(
			entries.map((entry) => refusalOf(panel, { ...settings, [key]: entry }, key))
		);
		const kept = refusals.some(Boolean) ? entries.filter((_, k) => !refusals[k]) : [];
		const warnings = [error, ...refusals.filter(Boolean)].map(leftOut);
		const value = kept.reduce((earlier, later) => option.type.merge?.(earlier, later), option.default);
		const staged = await stageFitting(panel, { ...settings, [key]: value });
		return { ...staged, warnings: [...warnings, ...staged.warnings] };
	}
}

/** `view` speaks of the first panel. The others turn with it, from where they would lie without it. */
export async function stagePanels(panels: readonly Panel[], given: Settings): Promise<Staged[]> {
	const settings = { ...withSharedRange(panels, given), view: null };
	const staged = await Promise.all(panels.map((panel) => stageFitting(panel, settings)));
	const first = given.view ? rotationFromAngles(given.view) : staged[0].view.rotation;
	const drag = multiply(first, transpose(staged[0].view.rotation));
	const rotations: Mat3[] = [first];
	for (const { source } of panels.slice(1)) {
		const { follows } = source;
		const mayFollow = follows && (given.orient || panels[follows.panel].source.file === source.file);
		const own = staged[rotations.length].view.rotation;
		rotations.push(mayFollow ? multiply(rotations[follows.panel], follows.turn) : multiply(drag, own));
	}
	return staged.map((own, k) => ({ ...own, view: { ...own.view, rotation: rotations[k] } }));
}

/** Each colour bar once, and one legend of all the elements, in Hill's order. */
export function sharedLegends(scenes: readonly Scene[]): Scene['legends'] {
	const legends = scenes.flatMap((scene) => scene.legends);
	const bars = new Map(
		legends.flatMap((legend) => (legend.kind === 'bar' ? [[JSON.stringify(legend), legend] as const] : []))
	);
	const bySymbol = new Map(
		legends
			.flatMap((legend) => (legend.kind === 'legend' ? legend.entries : []))
			.map((entry) => [entry.text, entry])
	);
	const rank = (symbol: string): string =>
		bySymbol.has('C') && /^[CH]$/.test(symbol) ? ` ${symbol}` : symbol;
	const entries = [...bySymbol.values()].sort((a, b) => (rank(a.text) < rank(b.text) ? -1 : 1));
	return [...bars.values(), ...(entries.length ? [{ kind: 'legend', entries } as const] : [])];
}
