import { normalizeSelector } from '../../model/selector';
import { labelSpecs } from '../../options/label-spec';
import { switchableSelector } from '../../options/list-types';
import { option } from '../../options/option';
import { shownOrHidden } from '../../options/groups/crystal';

export const MEASURE_OPTIONS = {
	siteLabels: option(
		switchableSelector(
			'SEL',
			{ detail: 'On these atoms', placeholder: 'all but H, or het, M' },
			'auto',
			normalizeSelector
		),
		'none',
		{
			group: 'Labels',
			label: 'Site names',
			help: "Write the file's own names beside these atoms; alone, beside all but hydrogen",
			perFile: true
		}
	),
	residueLabels: option(
		switchableSelector(
			'SEL',
			{ detail: 'On these residues', placeholder: 'those drawn, or resi 57' },
			'auto',
			normalizeSelector
		),
		'none',
		{
			group: 'Protein',
			label: 'Residue names',
			help: 'Write names such as Arg132 beside these residues; alone, beside all whose atoms are drawn',
			perFile: true
		}
	),
	labels: option(labelSpecs, [], {
		group: 'Labels',
		label: 'Measures and texts, one a line',
		help: '"1 2 d" distance, "1 d" all bonds of 1, "1 2 3 a" angle, "2 a" all angles at 2, "1 2 3 4 t" dihedral, "1 TEXT", "1 2 TEXT"; a last word @DX,DY fixes the place. The file\'s names may stand for all the numbers, as in "C1 O1 d"',
		flags: ['label-spec'],
		short: 'l',
		perFile: true
	}),
	uncertainties: option(shownOrHidden, 'auto', {
		group: 'Labels',
		label: 'Uncertainties',
		help: 'A distance or angle that the CIF lists is written as it is there, 1.524(3) Å. Unless asked for, that holds among ellipsoids, and for the measures that name their sites',
		needs: 'labels'
	})
};
