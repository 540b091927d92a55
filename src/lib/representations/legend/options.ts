import { option } from '../../options/option';
import { boolean } from '../../options/value-types';

export const LEGEND_OPTIONS = {
	legend: option(boolean, false, {
		group: 'Labels',
		label: 'Legend',
		help: 'A key to the colours of the elements, or of superposed structures'
	})
};
