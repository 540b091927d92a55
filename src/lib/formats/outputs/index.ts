import type { Format } from '../format';
import { adfOutput } from './adf';
import { cfourOutput } from './cfour';
import { daltonOutput } from './dalton';
import { gamessOutput } from './gamess';
import { gamessUkOutput } from './gamess-uk';
import { gaussianOutput } from './gaussian';
import { jaguarOutput } from './jaguar';
import { molcasOutput } from './molcas';
import { molproOutput } from './molpro';
import { mopacOutput } from './mopac';
import { nwchemOutput } from './nwchem';
import { orcaOutput } from './orca';
import { orcaHess } from './orca-hess';
import { psi4Output } from './psi4';
import { qchemOutput } from './qchem';
import { turbomoleOutput } from './turbomole';
import { xtbOutput } from './xtb';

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
