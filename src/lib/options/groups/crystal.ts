import type { Vec3 } from '../../math/vec3';
import { normalizeSelector } from '../../model/selector';
import { list, ofAtomNumbers, switchableSelector } from '../list-types';
import { option, type ValueType } from '../option';
import { boolean, choice, formatName, integer, number, numbers, orAuto, reject, text } from '../value-types';

const group = 'Crystal';
const perFile = true;

const visibility = choice(['auto', 'shown', 'hidden']);
/** As a flag, `--cell` or `--no-cell`. */
export const shownOrHidden: typeof visibility = {
	...visibility,
	syntax: '',
	bare: 'shown',
	negated: 'hidden',
	takes: (word, taken) => !taken.length && word === 'auto',
	check: (value) =>
		/^(?:true|false)$/.test(String(value))
			? boolean.check(value)
				? 'shown'
				: 'hidden'
			: visibility.check(value)
};

const indices = numbers<Vec3>('H,K,L', integer(-99, 99));
/** Single digits may run together, as in 111 or 1-10. */
const RUN = /^(-?\d)(-?\d)(-?\d)$/;
export const latticeDirection: ValueType<Vec3> = {
	...indices,
	syntax: 'HKL',
	control: { kind: 'text', placeholder: '111 or 1,-1,0' },
	takes: (word, taken) => !RUN.test(taken[0] ?? '') && indices.takes(word, taken),
	check(value) {
		const direction = indices.check(RUN.exec(String(value).trim())?.slice(1) ?? value);
		return direction.some(Boolean) ? direction : reject(value, 'is no direction');
	}
};

/** `14:0:1:-1` is the file's atom 14, moved by these cells along a, b and c. */
export function parseImage(word: string): { number: number; cells: Vec3 } {
	if (!/^[1-9]\d*(?::-?\d\d?){3}$/.test(word))
		reject(word, 'is not an atom number and three whole cells, as in 14:0:1:-1');
	const [number, a, b, c] = word.split(':').map(Number);
	return { number, cells: [a, b, c] };
}

const moleculeList = list('WHAT…', 'solvent, ions, C7H8', (word) =>
	/^(?:solvent|ions|[1-9]\d*|[A-Z][\w'"()]*)$/.test(word)
		? word
		: reject(word, 'is not solvent, ions, a formula or an atom')
);
const molecules: typeof moleculeList = {
	...moleculeList,
	withoutAtomNumbers: (words) => words.filter((word) => word === 'solvent' || word === 'ions')
};

const disorderParts: ValueType<string> = {
	...text('major|all|PART'),
	control: { kind: 'text', placeholder: 'major, all, or a part such as 2' },
	check(value) {
		const parts = String(value)
			.trim()
			.split(/[\s,]+/)
			.join();
		return /^-?\w{1,9}(?:,-?\w{1,9})*$/.test(parts)
			? parts
			: reject(value, 'is not major, all, or parts such as 2 or 2,4');
	}
};

/** It is read with the file, since each part has bonds of its own. */
export const DISORDER_OPTIONS = {
	disorder: option(disorderParts, 'major', {
		group,
		perFile,
		label: 'Disorder',
		help: 'Of a disordered CIF or SHELX structure: the major component, all with the minor parts faint, or the ordered atoms with these parts'
	})
};

export const CRYSTAL_OPTIONS = {
	cell: option(shownOrHidden, 'auto', {
		group,
		perFile,
		label: 'Unit cell',
		help: "The cell's box. Unless asked for, a protein and an asymmetric unit have none, and a slab's stops short of the vacuum"
	}),
	pack: option(
		{
			...choice(['auto', 'cell', 'molecules', 'unique', 'asymmetric', 'cluster', 'solid']),
			syntax: 'cell|molecules|unique|asymmetric|cluster|solid'
		},
		'auto',
		{
			group,
			perFile,
			label: 'Contents',
			names: {
				cell: 'atoms in the cell',
				molecules: 'whole molecules',
				unique: 'each molecule once',
				asymmetric: 'asymmetric unit',
				cluster: 'one cluster, no box',
				solid: 'whole ions and linkers'
			},
			help: 'The atoms inside the cell, whole molecules (the default), one whole copy of each distinct molecule, the asymmetric unit alone, the contents of a vacuum box as one cluster, or an extended solid with its ions and linkers whole'
		}
	),
	omit: option(molecules, [], {
		group,
		perFile,
		label: 'Leave out molecules',
		help: 'Leave out the solvent, the counter-ions, the molecules of a formula such as C7H8, or the one that has an atom, with its copies'
	}),
	grow: option(integer(0, 10), 0, {
		group,
		perFile,
		label: 'Grow by contacts',
		help: 'Add the molecules that are up to this many of the contacts of --nci away from the unique ones, or from what --pack gives',
		needs: 'nci'
	}),
	openContacts: option(boolean, false, {
		group,
		perFile,
		label: 'Open contacts',
		help: 'Draw the contacts that lead on from unique or grown molecules, each to a ghost atom. In the app, a click on one grows it',
		needs: 'nci'
	}),
	growTo: option(ofAtomNumbers(list('ATOM:A:B:C…', '14:0:1:-1', (word) => (parseImage(word), word))), [], {
		group,
		perFile,
		label: 'Added molecules',
		help: 'Add the molecule of this atom, moved by whole cells along a, b and c, as a click on a contact does'
	}),
	supercell: option(numbers<Vec3>('M,N,L', integer(1, 100)), [1, 1, 1], {
		group,
		perFile,
		label: 'Supercell',
		help: 'Repeat the cell along a, b and c'
	}),
	axis: option(orAuto(latticeDirection), null, {
		group,
		perFile,
		clears: ['view', 'cameraAxis', 'cameraAxisAtoms', 'cameraPos'],
		overriddenBy: ['view'],
		label: 'Look down',
		help: 'Look down the lattice direction Ha + Kb + Lc: 111 or 1,-1,0'
	}),
	latticeView: option(orAuto(numbers<Vec3>('X,Y,Z', number(-360, 360, 1))), null, {
		group,
		perFile,
		overriddenBy: ['axis'],
		label: 'First view (°)',
		help: 'The rotation that a crystal opens in, as for --view. Its axes stand at the lower left of this view'
	}),
	polyhedra: option(
		switchableSelector(
			'SEL',
			{ detail: 'On these atoms', placeholder: 'auto, or Fe, P' },
			'auto',
			normalizeSelector
		),
		'none',
		{
			group,
			perFile,
			label: 'Polyhedra',
			help: 'Coordination polyhedra around these atoms; alone, around the cations of the framework'
		}
	),
	sectors: option(boolean, false, {
		group,
		label: 'Occupancy as sectors',
		help: 'Draw a shared or partly occupied site as a sphere in sectors; white is vacant',
		overriddenBy: ['ellipsoids', 'skeletalStyle', 'molColor', 'cmap'],
		needs: 'atomScale'
	}),
	ghosts: option(boolean, true, {
		group,
		label: 'Ghost atoms',
		help: 'Faint images of the atoms that are bonded across a face'
	}),
	ghostOpacity: option(number(0, 1, 0.05, 1), 0.5, {
		group,
		label: 'Ghost opacity',
		help: 'Opacity of ghost atoms and their bonds',
		needs: 'ghosts',
		presetAliases: { periodic_image_opacity: (value) => value }
	})
};

/** For `--format`, which xyzrender spells `--crystal [vasp|qe]`. Alone it leaves the format to detection. */
export const formatOrCrystal: ValueType<string> = {
	...formatName,
	syntax: '[NAME]',
	bare: 'auto',
	takes: (word, taken) => !taken.length && /^[a-z][a-z\d-]*$/.test(word)
};
