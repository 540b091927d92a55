// Decides which images of a crystal's atoms are drawn.
import { IDENTITY, type Mat3 } from '../../math/mat3';
import { rotationFromAngles } from '../../math/rotation';
import type { Vec3 } from '../../math/vec3';
import { spanningCell, translationsOf } from '../../model/cell';
import { plural } from '../../model/errors';
import { fetched } from '../../model/fetched';
import type { Molecule } from '../../model/structure';
import { STRUCTURE_OPTIONS, type StructureSettings } from '../../options/groups/structure';
import { sameValue } from '../../options/option';
import { Selection } from '../selection';
import { completePolyhedra, tidyCorners, type Polyhedron } from './coordination';
import { Copies, MOST_ATOMS, type Copy } from './copies';
import { addGhosts } from './ghosts';
import { AXES, latticeOf, perAxis, ZERO, type Lattice } from './lattice';
import { defaultView, viewDown } from './lattice-view';
import { asymmetricUnit, repeatContacts, repeatMolecule } from './repeat';

/** The code that chooses among molecules. Only some settings need it. */
type Contents = typeof import('./contents');

const needsContents = ({ pack, omit, grow, growTo, openContacts }: StructureSettings): boolean =>
	pack === 'unique' || omit.length > 0 || grow > 0 || growTo.length > 0 || openContacts;

export interface Packing {
	molecule: Molecule;
	/** One for each of its atoms; none if it is the file's molecule as it stands. */
	copies: readonly Copy[];
	polyhedra: Polyhedron[];
	/** Present if the figure is of a crystal, and so has a box and axes. */
	lattice?: Lattice;
	warnings: string[];
}

function* shiftsUpTo([m, n, l]: Vec3): Generator<Vec3> {
	for (let i = 0; i < m; i++) for (let j = 0; j < n; j++) for (let k = 0; k < l; k++) yield [i, j, k];
}

/**
 * What lies on a face lies on the opposite one too. Crystallographers draw both alike; in a calculation's cell the
 * second is an image, and so a ghost.
 */
function fillCells(copies: Copies, supercell: Vec3, ghosts: boolean, drawsFaces: boolean): void {
	for (const { atoms, onFace } of copies.lattice.units) {
		for (const shift of shiftsUpTo(perAxis((axis) => supercell[axis] + Number(onFace[axis])))) {
			const isBeyond = shift.some((step, axis) => step === supercell[axis]);
			if (isBeyond && !drawsFaces && (!ghosts || atoms.length > 1)) continue;
			for (const atom of atoms) copies.add({ atom, shift }, isBeyond && !drawsFaces);
		}
	}
}

/** The supercell, but for what it asks along open axes. */
function repeatsOf({ periodic }: Molecule, { supercell }: StructureSettings, selection: Selection): Vec3 {
	const repeats = perAxis((axis) => (periodic?.[axis] === false ? 1 : supercell[axis]));
	const open = AXES.filter((axis) => repeats[axis] < supercell[axis]).map((axis) => 'abc'[axis]);
	if (open.length) selection.warn('supercell', `this structure does not repeat along ${open.join(' or ')}.`);
	return repeats;
}

/** A molecule that has no lattice to draw may still have polyhedra. */
function unpacked(
	molecule: Molecule,
	settings: StructureSettings,
	omitted: ReadonlySet<number>,
	selection: Selection
): Packing {
	const direct = (): Molecule => ({ ...molecule, bonds: molecule.bonds.filter(({ image }) => !image) });
	const polyhedra =
		settings.polyhedra === 'none'
			? []
			: completePolyhedra(new Copies(latticeOf(direct(), IDENTITY, 'none')), settings, selection);
	const copies = omitted.size
		? Array.from(molecule.elements, (_, atom) => ({
				atom,
				shift: ZERO,
				isGhost: false,
				isOmitted: omitted.has(atom)
			}))
		: [];
	return { molecule, copies, polyhedra, warnings: selection.warnings };
}

export function packingOf(file: Molecule, settings: StructureSettings, contents?: Contents): Packing {
	const { pack, axis } = settings;
	const cell = file.cell && translationsOf(file) && spanningCell(file.cell, file.positions);
	const isAsymmetric = pack === 'asymmetric';
	const cut =
		cell && isAsymmetric && file.asymmetricCount ? asymmetricUnit(file, file.asymmetricCount) : file;
	const selection = new Selection(cut, STRUCTURE_OPTIONS);
	const asked = (['cell', 'pack', 'supercell', 'axis', 'grow', 'growTo', 'openContacts'] as const).filter(
		(key) => !sameValue(settings[key], STRUCTURE_OPTIONS[key].default) && settings[key] !== 'hidden'
	);
	if (!cell) for (const key of asked) selection.warn(key, 'this structure has no unit cell.');
	const omitted =
		contents?.omittedAtoms(
			settings.omit,
			cut === file ? selection : new Selection(file, STRUCTURE_OPTIONS)
		) ?? new Set();
	if (!cell || (file.isBiomolecule && !asked.length)) return unpacked(file, settings, omitted, selection);

	if (isAsymmetric && !file.asymmetricCount && !file.isBiomolecule)
		selection.warn('pack', 'the file states no symmetry, so all its atoms are drawn.');
	const supercell = repeatsOf(file, settings, selection);
	const cellCount = supercell[0] * supercell[1] * supercell[2];
	const atomCount = cellCount * cut.elements.length;
	if (cellCount > 1 && atomCount > MOST_ATOMS)
		selection.fail(
			'supercell',
			`that would be ${plural(atomCount, 'atom')}; the most is ${MOST_ATOMS.toLocaleString('en')}`
		);

	// A whole cell is too much to grow from.
	const isUnique = pack === 'unique' || (pack === 'auto' && settings.grow > 0);
	// A surface cannot follow atoms that move, and a polymer's repeat unit is best as its author cut it.
	const isChain = file.periodic?.filter(Boolean).length === 1;
	const staysPut =
		isAsymmetric || isUnique || (pack === 'auto' && (isChain || Boolean(file.isBiomolecule ?? file.surface)));
	const homing =
		pack === 'cell' ? 'atoms' : pack === 'cluster' ? pack : pack === 'solid' ? 'groups' : 'molecules';
	const lattice = latticeOf(cut, cell, staysPut ? 'none' : homing);
	const copies = new Copies(lattice);
	const isBulkSolid = pack === 'solid' && !lattice.filled.some(Boolean);
	if (isUnique) contents?.keepUnique(copies, [...shiftsUpTo(supercell)], selection, pack === 'auto');
	else fillCells(copies, supercell, settings.ghosts, isBulkSolid || file.asymmetricCount !== undefined);
	const omit = (): void => copies.all.forEach((copy) => omitted.has(copy.atom) && (copy.isOmitted = true));
	omit();
	contents?.growContacts(copies, settings, omitted, selection);
	const inner = copies.solid();
	const polyhedra = completePolyhedra(copies, settings, selection);
	if (pack === 'solid') tidyCorners(copies, polyhedra, cut.elements);
	const isExcerpt = isAsymmetric || pack === 'cluster' || pack === 'unique';
	const addsGhosts = settings.ghosts && !isExcerpt && !isUnique;
	if (addsGhosts) addGhosts(copies, inner, polyhedra, cut.elements, supercell);
	const contacts =
		cut.contacts &&
		repeatContacts(cut.contacts, copies, settings.openContacts || (addsGhosts && !settings.grow));
	if (settings.openContacts) contents?.addDonors(copies, selection);
	// Ghosts and corners may have brought some back.
	omit();

	const isCrystal = !isExcerpt || settings.cell === 'shown';
	const firstView = settings.latticeView ? rotationFromAngles(settings.latticeView) : undefined;
	const molecule = { ...repeatMolecule(cut, copies), contacts };
	const usualView = (): Mat3 | undefined =>
		(settings.grow ? contents?.packingView(molecule, copies.all, cell) : undefined) ??
		(isCrystal ? (firstView ?? defaultView(lattice, supercell)) : undefined);
	const latticeView = axis ? viewDown(cell, axis) : usualView();
	return {
		molecule: { ...molecule, latticeView },
		copies: copies.all,
		polyhedra,
		lattice: isCrystal ? lattice : undefined,
		warnings: selection.warnings
	};
}

/** Fetches what these settings need. What it gives does no more waiting. */
export async function loadPacker(settings: StructureSettings): Promise<(file: Molecule) => Packing> {
	const contents = needsContents(settings) ? await fetched(import('./contents')) : undefined;
	return (file) => packingOf(file, settings, contents);
}
