import type { Dataset } from '../../model/structure';
import { singleFrame, type Format, type Source } from '../format';
import { isOutput, LATER_GEOMETRIES, refuse, withState, type ElectronicState } from './job';
import { directivesOf, keywordOf, stateOf } from './nwchem-directives';
import { buildGeometry, collectGeometry, type GeometryBlock } from './nwchem-geometry';
import type { Row } from './rows';

const TASK =
	/(?:^|;)[ \t]*task[ \t]+(?:scf|(?:so|td|rt_td)?dft|(?:direct_|ri)?mp2|ccsd|tce|mcscf|selci|pspw|band|paw|qmmm|python|xtb)\b/im;
/** Other programs have a GEOMETRY block too, so an input with no task must start as NWChem's do. */
const OPENING = /^(?:(?:re)?start|echo|geometry|charge|memory|title[ \t]+"[^"\n]|scratch_dir|permanent_dir)/i;

/** `load [format xyz] [frame N] FILE`; the frames count from 1. */
async function load({ words, text, at }: Row, source: Source): Promise<Dataset> {
	if (/\sselect\s/i.test(text)) at.fail('"load" with "select" is not read; open the file that it names');
	const number = /\sframe\s+(\d+)/i.exec(text)?.[1];
	const options = /^(?:load|format|frame)$/i;
	const name = words.find((word, k) => !options.test(word) && !/^(?:format|frame)$/i.test(words[k - 1]));
	const other = await source.readRelated(
		name?.replaceAll('"', '') ?? at.fail('"load" names no file'),
		at.lineNumber
	);
	const index = Number(number ?? 1) - 1;
	if (index < 0 || index >= other.frameCount) at.fail(`${name} has no frame ${number}`);
	return singleFrame(other.frame(index));
}

export const nwchemInput: Format = {
	name: 'nwchem-input',
	title: 'NWChem input',
	notes:
		"The first `geometry`: Cartesian or `zmatrix`, with units, `load`, and a `system` (polymer, surface or crystal) without a space group. A `symmetry` point group generates the whole molecule, on NWChem's axes. The charge and multiplicity are those in force at the first `task`.",
	extensions: ['nw', 'nwi', 'nwin', 'in'],
	recognize({ head }) {
		if (isOutput(head) || !/(?:^|;)[ \t]*geometry(?:[ \t;][^={}\n]*)?$/im.test(head)) return 'no';
		if (TASK.test(head)) return 'sure';
		return OPENING.test(head.replace(/#.*/g, '').trimStart()) ? 'maybe' : 'no';
	},
	async read(source) {
		const directives = directivesOf(source.text);
		const state: ElectronicState = { charge: 0 };
		const warnings: string[] = [];
		let block: GeometryBlock | undefined;
		let hasRun = false;
		// There, `triplet` asks for excited states.
		let isInTddft = false;
		for (const row of directives) {
			const keyword = keywordOf(row);
			if (keyword === 'tddft' || keyword === 'end') isInTddft = keyword === 'tddft';
			if (keyword === 'geometry') {
				if (!block) block = collectGeometry(row, directives);
				else if (!warnings.length) warnings.push(LATER_GEOMETRIES);
			} else if (keyword === 'task') hasRun = block !== undefined;
			else if (!hasRun && !isInTddft) Object.assign(state, stateOf(row));
		}
		if (!block) refuse('this NWChem input has no "geometry"');
		if (!block.load) return withState(singleFrame(buildGeometry(block)), state, warnings);
		if (block.atoms.length || block.system.length)
			block.load.at.fail('"load" together with other atoms or a cell is not read');
		return withState(await load(block.load, source), state, warnings);
	}
};
