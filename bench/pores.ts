import { compose } from '../src/lib/pipeline/compose';
import { svgOf } from '../src/lib/pipeline/drawing';
import { readInput } from '../src/lib/pipeline/input';
import { loadFigure } from '../src/lib/pipeline/load';
import { resolveSettings } from '../src/lib/settings/resolve';
import { medianTimes, ms, type Row } from './measure';

/** The seven sites of MOF-5 (Eddaoudi et al., Science 2002, 295, 469). */
const MOF_5 = `data_mof5
_symmetry_space_group_name_H-M 'F m -3 m'
${['a', 'b', 'c'].map((edge) => `_cell_length_${edge} 25.832`).join('\n')}
${['alpha', 'beta', 'gamma'].map((angle) => `_cell_angle_${angle} 90`).join('\n')}
loop_
${['label', 'fract_x', 'fract_y', 'fract_z'].map((column) => `_atom_site_${column}`).join('\n')}
Zn1 0.2934 0.2066 0.2066
O1 0.25 0.25 0.25
O2 0.2819 0.2181 0.1340
C1 0.25 0.25 0.1113
C2 0.25 0.25 0.0538
C3 0.2829 0.2171 0.0269
H3 0.3049 0.1951 0.0448
`;

export async function* poreRows(): AsyncGenerator<Row> {
	const settings = resolveSettings({ pore: true, hull: 'faces' });
	let diameter = NaN;
	const [time] = await medianTimes(7, async () => {
		const { molecule } = await loadFigure(
			await readInput({ name: 'mof-5.cif', content: MOF_5 }, settings),
			settings
		);
		diameter = molecule.pores?.[0].diameter ?? NaN;
		svgOf(await compose(molecule, settings));
	});
	yield {
		job: 'MOF-5 with its faces and pores, file to SVG',
		measured: ms(time),
		beside: `largest pore: ${diameter.toFixed(2)} Å`,
		target: '< 500 ms',
		isMet: time < 500
	};
}
