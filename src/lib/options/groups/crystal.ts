import type { Vec3 } from '../../math/vec3';
import { normalizeSelector } from '../../model/selector';
import { switchableSelector } from '../list-types';
import { option, type ValueType } from '../option';
import { boolean, choice, formatName, integer, number, numbers, orAuto, reject } from '../value-types';

const group = 'Crystal';
const perFile = true;

const visibility = choice(['auto', 'shown', 'hidden']);
/** As a flag, `--cell` or `--no-cell`. */
const shownOrHidden: typeof visibility = {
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
const latticeDirection: ValueType<Vec3> = {
	...indices,
	syntax: 'HKL',
	control: { kind: 'text', placeholder: '111 or 1,-1,0' },
	takes: (word, taken) => !RUN.test(taken[0] ?? '') && indices.takes(word, taken),
	check(value) {
		const direction = indices.check(RUN.exec(String(value).trim())?.slice(1) ?? value);
		return direction.some(Boolean) ? direction : reject(value, 'is no direction');
	}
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
			...choice(['auto', 'cell', 'molecules', 'asymmetric', 'cluster']),
			syntax: 'cell|molecules|asymmetric|cluster'
		},
		'auto',
		{
			group,
			perFile,
			label: 'Contents',
			names: {
				cell: 'atoms in the cell',
				molecules: 'whole molecules',
				asymmetric: 'asymmetric unit',
				cluster: 'one cluster, no box'
			},
			help: 'The atoms inside the cell, whole molecules (the default), the asymmetric unit alone, or the contents of a vacuum box as one cluster'
		}
	),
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
