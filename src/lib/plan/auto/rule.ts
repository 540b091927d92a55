import type { FieldRole } from '../../fields/field-role';
import type { Dataset } from '../../model/structure';
import type { Choices, SettingKey, Settings } from '../../settings/table';

/** One thing that `--auto` looks for in a `Subject`, and the settings that suit it. */
export interface Rule<Subject> {
	/** It stands aside if one of these is given, by the user, a preset, a saved figure or an earlier rule. */
	yieldsTo: readonly SettingKey[];
	/** Ends the sentence "--auto would …". A rule without it is too slight to mention. */
	benefit?: string;
	/** Nothing if the rule does not apply. Of what it gives, a setting that is already given is left out. */
	choose(subject: Subject, settings: Settings): Choices | undefined;
}

/** A file as it was read. For a cube, `fieldRole` is what it seems to hold. */
export type FileFacts = Dataset & { fieldRole?: FieldRole };
