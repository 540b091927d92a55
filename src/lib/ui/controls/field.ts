import type { Control, Option } from '$lib/options/option';

export interface FieldProps<Kind extends Control['kind'] = Control['kind']> {
	id?: string;
	label: string;
	control: Extract<Control, { kind: Kind }>;
	value: unknown;
	/** What to call its choices. */
	names?: Option['names'];
	/** The value is still to be checked. Undefined resets it; a `live` one will soon be followed by another. */
	onchange(value: unknown, live?: boolean): void;
}
