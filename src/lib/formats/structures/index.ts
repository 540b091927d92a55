import type { Format } from '../format';
import { cjson } from './cjson';
import { cml } from './cml';
import { cube } from './cube';
import { mol2 } from './mol2';
import { molfile } from './molfile';
import { pdb } from './pdb';
import { xyz } from './xyz';

export const STRUCTURE_FORMATS: readonly Format[] = [molfile, xyz, mol2, pdb, cjson, cml, cube];
