import { readFileSync } from 'node:fs';
import { compose } from '../src/lib/pipeline/compose';
import { svgOf } from '../src/lib/pipeline/drawing';
import { readInput } from '../src/lib/pipeline/input';
import { loadFigure } from '../src/lib/pipeline/load';
import { resolveSettings } from '../src/lib/settings/resolve';
import { medianTimes, ms, type Row } from './measure';

export async function* supercellRows(): AsyncGenerator<Row> {
	const defaults = resolveSettings({});
	const content = readFileSync('tests/fixtures/crystals/triphylite.cif');
	const { molecule } = await loadFigure(
		await readInput({ name: 'triphylite.cif', content }, defaults),
		defaults
	);
	// A fresh object each time, since a molecule keeps its last scene.
	const figure = (side: number) => async (): Promise<string> =>
		svgOf(await compose({ ...molecule }, resolveSettings({ supercell: [side, side, 2] })));
	const [small, large] = await medianTimes(5, figure(4), figure(8));
	yield {
		job: 'LiFePO₄ 8×8×2, packed and drawn',
		measured: ms(large),
		beside: `4×4×2 ${ms(small)}: ${(large / small).toFixed(1)}×`,
		target: '≤ 5×',
		isMet: large / small <= 5
	};
}
