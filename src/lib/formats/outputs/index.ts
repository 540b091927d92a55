import type { Format } from '../format';
import { adfOutput } from './programs/adf';
import { cfourOutput } from './programs/cfour';
import { daltonOutput } from './programs/dalton';
import { gamessOutput } from './programs/gamess';
import { gamessUkOutput } from './programs/gamess-uk';
import { gaussianOutput } from './programs/gaussian';
import { jaguarOutput } from './programs/jaguar';
import { molcasOutput } from './programs/molcas';
import { molproOutput } from './programs/molpro';
import { mopacOutput } from './programs/mopac';
import { nwchemOutput } from './programs/nwchem';
import { orcaOutput } from './programs/orca';
import { orcaHess } from './programs/orca-hess';
import { psi4Output } from './programs/psi4';
import { qchemOutput } from './programs/qchem';
import { turbomoleOutput } from './programs/turbomole';
import { xtbOutput } from './programs/xtb';

/** xtb is last because its banner also shows in the output of programs that call it. */
export const OUTPUT_FORMATS: readonly Format[] = [
	gaussianOutput,
	orcaOutput,
	orcaHess,
	qchemOutput,
	nwchemOutput,
	psi4Output,
	gamessOutput,
	mopacOutput,
	molproOutput,
	turbomoleOutput,
	adfOutput,
	cfourOutput,
	daltonOutput,
	jaguarOutput,
	molcasOutput,
	gamessUkOutput,
	xtbOutput
];
