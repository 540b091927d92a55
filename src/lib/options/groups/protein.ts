import { option } from '../option';
import { choice, ONE_WORD, reject } from '../value-types';

const group = 'Protein';

/** What is made of a protein or a nucleic acid when its file is loaded. */
export const PROTEIN_OPTIONS = {
	assembly: option<string>(
		{
			...ONE_WORD,
			control: { kind: 'assembly' },
			syntax: 'N',
			negated: 'none',
			check: (value) =>
				/^[\w.-]{1,20}$/.test(String(value))
					? String(value)
					: reject(value, 'is not the number of an assembly')
		},
		'none',
		{
			group,
			label: 'Biological assembly',
			names: { none: 'as in the file' },
			help: 'Build this assembly of a PDB or mmCIF file, in place of the atoms that the file lists',
			perFile: true
		}
	),
	ss: option(choice(['file', 'compute']), 'file', {
		group,
		label: 'Helices and strands',
		names: { file: 'from the file', compute: 'computed (DSSP)' },
		help: "Secondary structure: the file's, where it has any, or always computed by the rules of DSSP"
	})
};
