// The scenes of a page's panels: one colour range, one set of legends, and one view where they share a scaffold.
import { multiply, transpose, type Mat3 } from '../../math/mat3';
import { rotationFromAngles } from '../../math/rotation';
import { hasOwnView, type PagePanel } from '../../plan/page-plan';
import type { Scene } from '../../representations/scene';
import type { Settings } from '../../settings/table';
import type { Panel } from '../loaded';
import { stage, type Staged } from '../staging';
import { forPanel } from './unfit-settings';

/** What differs from panel to panel: the potential, else the charges. A file's values and NCI have one range anyway. */
function mappedValues(
	panels: readonly Panel[],
	plan: readonly PagePanel[]
): ((Iterable<number> | undefined)[] | undefined)[] {
	const potentials = panels.map(({ molecule: { surface } }) =>
		surface?.kind === 'esp' ? surface.lobes.map(({ values }) => values) : undefined
	);
	return potentials.some(Boolean)
		? potentials
		: panels.map(({ molecule }, k) =>
				plan[k].settings.cmap === 'charges' ? [molecule.partialCharges] : undefined
			);
}

/** For each panel, the range that it shares with the others that show the same quantity. */
function sharedRanges(panels: readonly Panel[], plan: readonly PagePanel[]): Settings['cmapRange'][] {
	const mapped = mappedValues(panels, plan);
	let [min, max] = [Infinity, -Infinity];
	for (const values of mapped.flat()) {
		for (const value of values ?? []) [min, max] = [Math.min(min, value), Math.max(max, value)];
	}
	const reach = Math.max(-min, max);
	const isCentered = panels.some(({ molecule }) => molecule.surface?.kind === 'esp');
	return mapped.map((own) => (!own || !(min < max) ? null : isCentered ? [-reach, reach] : [min, max]));
}

/** With `sameView`, a panel that has no view of its own turns with the first, from where it would lie by itself. */
function rotationsOf(
	panels: readonly Panel[],
	plan: readonly PagePanel[],
	unturned: readonly Mat3[]
): Mat3[] {
	const rotations: Mat3[] = [];
	for (const [index, { settings, own, file }] of plan.entries()) {
		const { follows } = panels[index].source;
		if (settings.view) rotations.push(rotationFromAngles(settings.view));
		else if (!index || !settings.sameView || hasOwnView(own)) rotations.push(unturned[index]);
		else if (follows && (settings.orient || plan[follows.panel].file === file))
			rotations.push(multiply(rotations[follows.panel], follows.turn));
		else rotations.push(multiply(multiply(rotations[0], transpose(unturned[0])), unturned[index]));
	}
	return rotations;
}

export async function stagePanels(panels: readonly Panel[], plan: readonly PagePanel[]): Promise<Staged[]> {
	const ranges = sharedRanges(panels, plan);
	const staged = await Promise.all(
		plan.map((panel, k) =>
			forPanel(
				panel,
				(settings) =>
					stage(panels[k].molecule, { ...settings, view: null, cmapRange: settings.cmapRange ?? ranges[k] }),
				(key) => key !== 'cmapRange'
			)
		)
	);
	const rotations = rotationsOf(
		panels,
		plan,
		staged.map(({ view }) => view.rotation)
	);
	return staged.map((own, k) => ({ ...own, view: { ...own.view, rotation: rotations[k] } }));
}

/** Each colour bar once, and one legend of all the elements, in Hill's order. An element is listed in each colour that it has. */
export function sharedLegends(scenes: readonly Scene[]): Scene['legends'] {
	const legends = scenes.flatMap((scene) => scene.legends);
	const bars = new Map(
		legends.flatMap((legend) => (legend.kind === 'bar' ? [[JSON.stringify(legend), legend] as const] : []))
	);
	const distinct = new Map(
		legends
			.flatMap((legend) => (legend.kind === 'legend' ? legend.entries : []))
			.map((entry) => [JSON.stringify(entry), entry])
	);
	const hasCarbon = [...distinct.values()].some(({ text }) => text === 'C');
	const rank = (symbol: string): string => (hasCarbon && /^[CH]$/.test(symbol) ? ` ${symbol}` : symbol);
	const entries = [...distinct.values()].sort((a, b) => (rank(a.text) < rank(b.text) ? -1 : 1));
	return [...bars.values(), ...(entries.length ? [{ kind: 'legend', entries } as const] : [])];
}
