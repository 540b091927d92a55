// The field of a surface, from the grids of one or two cubes.
import { isReducedGradient, summarize, type FieldSummary } from '../../fields/field-role';
import { sampler } from '../../fields/interpolate';
import { mapRows } from '../../math/mat3';
import { scale } from '../../math/vec3';
import { hillFormula } from '../../model/formula';
import type { Grid } from '../../model/grid';
import { isSameMolecule } from '../../model/same-molecule';
import { SettingError } from '../../options/option';
import type { InputData } from '../input';
import type { Field, Grids, SurfaceKey } from './field';

const summaries = new WeakMap<Grid, FieldSummary>();

export function summaryOf(grid: Grid, fileName: string): FieldSummary {
	const summary = summaries.get(grid) ?? summarize(grid, fileName);
	summaries.set(grid, summary);
	return summary;
}

function orbitalGrid(grids: Grid[], which: string): Grid {
	const grid = which === 'auto' ? grids[0] : grids.find(({ orbital }) => String(orbital) === which);
	if (grid) return grid;
	const numbers = grids.flatMap(({ orbital }) => orbital ?? []);
	const known = numbers.length
		? `the cube holds ${numbers.join(', ')}`
		: 'the cube does not number its orbital; give --mo alone';
	throw new SettingError('mo', `there is no orbital ${which}: ${known}`);
}

/** A cube, and the one that the settings pair it with. */
type Cubes = InputData & { grids: Grid[]; second?: InputData };

function secondGrid(data: Cubes, key: string): Grid | undefined {
	const { second } = data;
	if (!second) return undefined;
	if (!second.grids) throw new SettingError(key, `${second.name} is not a cube`);
	const [own, other] = [data.frame(0), second.frame(0)];
	if (isSameMolecule(own, other)) return second.grids[0];
	const [a, b] = [own, other].map(({ elements }) => hillFormula(elements));
	throw new SettingError(
		key,
		`${second.name} is not of the same molecule: ${a === b ? 'its atoms are in other places' : `it holds ${b}, not ${a}`}`
	);
}

function chosenGrids(key: SurfaceKey, data: Cubes, mo: string): Grids {
	const { grids } = data;
	const [grid] = grids;
	if (Math.min(...grid.counts) < 2)
		throw new SettingError(key, 'the grid is only one point thick, so it holds no surface');
	if (key === 'mo') return { shape: orbitalGrid(grids, mo) };
	if (key === 'dens' || key === 'spinDens') return { shape: grid };

	const second = secondGrid(data, key);
	const { role } = summaryOf(grid, data.name);
	const isSwapped = key === 'esp' ? role === 'potential' : role === 'gradient' || role === 'delta-g';
	if (!second && (key === 'esp' || !isSwapped)) {
		throw new SettingError(
			key,
			key === 'esp'
				? 'the potential takes two cubes: the density, and the potential itself'
				: 'NCI takes two cubes: sign(λ₂)ρ, and the reduced gradient or δg'
		);
	}
	// The cubes may come in either order.
	const [main, other] = isSwapped ? [second, grid] : [grid, second];
	return key === 'esp' ? { shape: main ?? grid, color: other } : { shape: other ?? grid, color: main };
}

const stretched = (grid: Grid, factor: number): Grid => ({
	...grid,
	origin: scale(grid.origin, factor),
	steps: mapRows(grid.steps, (step) => scale(step, factor))
});

/** `stretch` is what the user's choice of units does to the atoms, and so to the grids. */
export function cubeField(key: SurfaceKey, data: Cubes, mo: string, stretch: number): Field {
	const { shape, color } = chosenGrids(key, data, mo);
	const isMisfit =
		(key === 'dens' || key === 'esp') &&
		summaryOf(shape, shape === data.grids[0] ? data.name : (data.second?.name ?? '')).role !== 'density';
	const drawn = { shape: stretched(shape, stretch), color: color && stretched(color, stretch) };
	return {
		key,
		id: `${mo} ${stretch}`,
		isDeltaG: key === 'nciSurf' && !isReducedGradient(shape),
		warnings: isMisfit ? ['This cube does not look like a density; only its positive part is drawn.'] : [],
		gridsFor: () => drawn,
		valueAt: sampler((key === 'esp' && drawn.color) || drawn.shape, 'cubic')
	};
}
