import { DYNAMICS_FORMATS } from './dynamics';
import type { Format } from './format';
import { INPUT_FORMATS } from './inputs';
import { OUTPUT_FORMATS } from './outputs';
import { rows } from './pasted/rows';
import { smiles } from './pasted/smiles';
import { PERIODIC_FORMATS, PERIODIC_OUTPUT_FORMATS } from './periodic';
import { STRUCTURE_FORMATS } from './structures';
import { WAVEFUNCTION_FORMATS } from './wavefunctions';

export const FORMAT_GROUPS: Readonly<Record<string, readonly Format[]>> = {
	// First, because these name the program that wrote them, as an output does.
	Wavefunctions: WAVEFUNCTION_FORMATS,
	// Before the rest, because an output often echoes its input.
	'Quantum-chemistry outputs': OUTPUT_FORMATS,
	'Outputs of periodic programs': PERIODIC_OUTPUT_FORMATS,
	Structures: STRUCTURE_FORMATS,
	'Periodic structures': PERIODIC_FORMATS,
	'Molecular dynamics': DYNAMICS_FORMATS,
	'Quantum-chemistry inputs': INPUT_FORMATS,
	// Last, because a part of many other files would pass for these.
	'Pasted text': [rows, smiles]
};

/** Of two formats that fit a file equally well, the one that its name suggests wins, else the earlier. */
export const FORMATS: readonly Format[] = Object.values(FORMAT_GROUPS).flat();
