import { ALL_OPTIONS } from '../lib/settings/command-options';
import { defaultText, flagSyntax, groupsOf } from '../lib/settings/reference';

const USAGE = `molpress: publication-quality figures of molecules

  molpress                      serve the app on this computer
  molpress FILE… [options]      write NAME.svg for each file
  molpress FILE -I [options]    open the file with these options in the app
  … | molpress [options]        read standard input, unoriented, and write graphic.svg
  molpress FILE --mo HOMO LUMO  write NAME_HOMO.svg and NAME_LUMO.svg
  molpress pymovis FILE [MO…]   take PyMovis's words; see molpress pymovis --help

SEL is a list of atom numbers (from 1), ranges, elements and classes: 1-5,8,N,M
or, in quotes, an expression in PyMOL's words: "byres (polymer within 4 of resn HEM)"`;

export const PYMOVIS_HELP = `molpress pymovis FILE [MO…] [options]

Takes PyMovis's words, and writes a transparent NAME_MO.png in perspective for each orbital.
MO is a number from 0, or a label such as HOMO, HOMO-1 or LUMO+2. Atoms count from 0 too.

  -o, --out FILE…                    one name for each orbital
  -i, --iso N                        isovalue (0.05)
  -t, --transparent True|False       leave the background out (True)
  -womo, --without_mo                only the structure
  -ca, --camera_axis X|Y|Z           look along this axis
  -cp, --camera_pos X Y Z            look from this point, in bohr
  -cf, --camera_focal X Y Z          centre on this point, in bohr
  -cu, --camera_up X Y Z             this direction is up
  --camera_focal_atoms I…            centre on their centroid
  --camera_axis_atoms I J…           look along their line, or the normal of their plane
  --camera_up_atoms I J…             up, likewise
  --camera_axis_reference I J|X Y Z  flip that axis to agree with two atoms or a vector
  --camera_up_reference I J|X Y Z    flip up, likewise`;

const FLAG_COLUMN = 34;

export function helpText(): string {
	const sections = [...groupsOf(ALL_OPTIONS)].map(([group, options]) => {
		const rows = options.map(([key, option]) => {
			const syntax = `  ${flagSyntax(key, option)}`;
			const lead =
				syntax.length < FLAG_COLUMN - 1
					? syntax.padEnd(FLAG_COLUMN)
					: `${syntax}\n${' '.repeat(FLAG_COLUMN)}`;
			const value = option.default === false ? '' : defaultText(option);
			return `${lead}${option.help}${value && ` (${value})`}`;
		});
		return [`${group}:`, ...rows].join('\n');
	});
	return [USAGE, ...sections].join('\n\n');
}
