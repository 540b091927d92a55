import { option } from '../../options/option';
import { choice, optionalChoice } from '../../options/value-types';

export const ATOM_LABEL_OPTIONS = {
	idx: option(optionalChoice(['sn', 's', 'n']), 'none', {
		group: 'Labels',
		label: 'Atom numbers',
		names: { sn: 'C1', s: 'C', n: '1' },
		help: 'Write C1 (sn), C (s) or 1 (n) on each atom'
	}),
	stereoStyle: option(choice(['atom', 'label']), 'atom', {
		group: 'Stereochemistry',
		label: 'R and S stand',
		names: { atom: 'on the atom', label: 'beside it' },
		help: 'Write R and S on the atom, or beside it',
		needs: 'stereo'
	})
};
