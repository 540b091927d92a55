import type { Format } from '../format';
import { abinit } from './abinit';
import { aimsGeometry } from './aims-geometry';
import { aimsOutput } from './aims-output';
import { castep } from './castep';
import { cif } from './cif';
import { cp2k } from './cp2k';
import { mmcif } from './mmcif';
import { qe } from './qe/input';
import { qeOutput } from './qe/output';
import { shelx } from './shelx';
import { siesta } from './siesta';
import { vaspOutcar } from './vasp/outcar';
import { vasp } from './vasp/poscar';
import { vasprun } from './vasp/vasprun';
import { xsf } from './xsf';

export const PERIODIC_FORMATS: readonly Format[] = [
	cif,
	mmcif,
	shelx,
	vasp,
	qe,
	siesta,
	abinit,
	cp2k,
	aimsGeometry,
	castep,
	xsf
];

export const PERIODIC_OUTPUT_FORMATS: readonly Format[] = [vaspOutcar, vasprun, qeOutput, aimsOutput];
