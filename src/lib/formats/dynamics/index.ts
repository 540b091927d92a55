import type { Format } from '../format';
import { gro } from './gro';
import { lammpsData } from './lammps-data';
import { lammpsDump } from './lammps-dump';
import { tinker } from './tinker';

export const DYNAMICS_FORMATS: readonly Format[] = [gro, lammpsDump, lammpsData, tinker];
