import { toDegrees } from '../../math/scalar';
import { BOHR } from '../../model/units';
import { singleFrame, type Format } from '../format';
import { parseReal } from '../text/words';
import { Geometry } from './geometry';
import { isOutput, isStateRow, LATER_GEOMETRIES, readState, refuse, type ElectronicState } from './job';
import { kindOfLabel, NO_ATOM, withMass } from './labels';
import { makeRow, Rows, type Row } from './rows';
import { ZMatrix } from './z-matrix';

const MOLECULE = /^[ \t]*molecule\b(?:[ \t]+\w+)?[ \t]*\{|\bgeometry\(\s*[rf]?(?:"""|''')/im;
const BLOCK_END = /\}|"""|'''/;
const SETTING = /^(?:units?|symmetry|no_?com|no_?reorient)\b/i;
const TETRAHEDRAL_ANGLE = toDegrees(Math.acos(-1 / 3));

interface Fragment {
	state?: Required<ElectronicState>;
	centreCount: number;
	protons: number;
}

function blockRows(text: string, start: number): Row[] {
	let last: Row | undefined;
	const rows = new Rows(text, undefined, start).until((row) => {
		if (BLOCK_END.test(row.text)) last = makeRow(row.text.split(BLOCK_END, 1)[0], row.at);
		return last !== undefined;
	}, 'the end of the molecule');
	return last?.words.length ? [...rows, last] : rows;
}

/** Charges add, and spins add as high as they can, unless a first part with no atoms gives the totals. */
function totalState(fragments: Fragment[]): ElectronicState {
	const [first] = fragments;
	if (first.state && !first.centreCount) return first.state;
	const real = fragments.filter(({ protons }) => protons);
	const charge = real.reduce((sum, { state }) => sum + (state?.charge ?? 0), 0);
	if (!real.some(({ state }) => state)) return { charge };
	const unpaired = real.map(({ state, protons }) => (state ? state.multiplicity - 1 : protons % 2));
	return { charge, multiplicity: unpaired.reduce((sum, count) => sum + count, 1) };
}

/** What is set before the first calculation, as in `water.set_multiplicity(3)`. */
function stateFromPython(text: string): ElectronicState {
	const [preamble] = text.split(/\b(?:energy|optimize|opt|gradient|hessian|freq\w*|prop\w*)\(/, 1);
	const [charge, multiplicity] = [
		/\.set_molecular_charge\(([+-]?\d\d?)\)/,
		/\.set_multiplicity\(([1-9]\d?)\)/
	].map((call) => call.exec(preamble)?.[1]);
	return {
		...(charge && { charge: Number(charge) }),
		...(multiplicity && { multiplicity: Number(multiplicity) })
	};
}

function addAtom({ words: [name, ...fields], at }: Row, matrix: ZMatrix): number {
	const ghost = /^(?:@(.+)|gh\((.+)\))$/i.exec(name);
	// A mass number may come before the symbol, and an exact mass after @.
	const [tagged, mass] = (ghost?.[1] ?? ghost?.[2] ?? name).split('@');
	const label = tagged.replace(/^\d+(?=[a-z])/i, '');
	const kind = ghost
		? NO_ATOM
		: withMass(kindOfLabel(label.replace(/(?<=\d)_.*/, ''), at), mass ?? /^\d+(?=[a-z])/i.exec(tagged)?.[0]);
	matrix.add(label, kind, fields, at);
	return kind.element;
}

export const psi4Input: Format = {
	name: 'psi4-input',
	title: 'Psi4 input',
	notes:
		'The first `molecule { }` block or `psi4.geometry("""…""")` call: Cartesian, Z-matrix and mixed rows, variables (`TDA` is the tetrahedral angle), units, ghosts, and fragments with their own charges. Python is not run, so a variable needs a plain number; `pubchem:` and `efp` lines are refused.',
	extensions: ['in', 'dat', 'psi4', 'psi', 'py'],
	recognize: ({ head }) => (MOLECULE.test(head) && !isOutput(head) ? 'sure' : 'no'),
	read(source) {
		const text = source.text.replace(/#.*/g, '');
		const opening = MOLECULE.exec(text) ?? refuse('there is no "molecule { }" block');
		const start = opening.index + opening[0].length;
		const rows = blockRows(text, start);
		const isInBohr = rows.some((row) => /^units?[\s=]+(?:bohr|au|a\.u\.)/i.test(row.text));
		const matrix = new ZMatrix(new Geometry(isInBohr ? BOHR : 1));
		const body = rows.filter((row) => !SETTING.test(row.text));
		for (const row of body) {
			const [, name] = /^(\w+)\s*=\s*tda$/i.exec(row.text) ?? [];
			if (name) matrix.variables.set(name, TETRAHEDRAL_ANGLE);
			else if (row.text.includes('=')) matrix.variables.define(row);
		}
		// A value may also be set from Python: water.R = 0.96.
		for (const [, name, value] of text.matchAll(/^[ \t]*\w+\.(\w+)[ \t]*=[ \t]*(\S+)[ \t]*$/gm))
			if (!Number.isNaN(parseReal(value))) matrix.variables.set(name, parseReal(value));
		matrix.variables.set('TDA', TETRAHEDRAL_ANGLE);

		const fragments: Fragment[] = [{ centreCount: 0, protons: 0 }];
		for (const row of body.filter(({ text }) => !text.includes('='))) {
			const fragment = fragments[fragments.length - 1];
			if (row.text === '--') fragments.push({ centreCount: 0, protons: 0 });
			else if (isStateRow(row)) fragment.state = readState(row.words, row.at);
			else if (/^(?:pubchem|efp)\b/i.test(row.text))
				row.at.fail("these atoms come from a database, not from this input; open the job's output");
			else {
				fragment.protons += addAtom(row, matrix);
				fragment.centreCount++;
			}
		}
		const [ownPart, later] = text.slice(start).split(MOLECULE, 2);
		if (later !== undefined) matrix.geometry.warnings.push(LATER_GEOMETRIES);
		return singleFrame({
			...matrix.geometry.toStructure(),
			...totalState(fragments),
			...stateFromPython(ownPart)
		});
	}
};
