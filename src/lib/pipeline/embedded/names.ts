// The names of a saved figure's files, once it is reopened.
import { quote, ReadError } from '../../model/errors';
import { withFilesRenamed } from '../../plan/inputs';
import type { Choices } from '../../settings/table';
import type { Reopened } from './reopen';

/** The settings of a saved figure, with each file that they name as a part of `figure`. No real file has such a path. */
export function choicesWithin(figure: string, { inputs, choices }: Reopened): Choices {
	return withFilesRenamed(choices, (wanted) => {
		if (inputs.some(({ name }, k) => k > 0 && name === wanted)) return partName(figure, wanted);
		throw new ReadError(`its settings name ${quote(wanted)}, which it does not hold`, undefined, figure);
	});
}

export const partName = (figure: string, name: string): string => (name ? `${figure}/${name}` : figure);
