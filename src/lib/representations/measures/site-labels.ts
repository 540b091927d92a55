// The file's own names, beside their atoms. Each is a request like those of `-l`, so it is moved and reworded as they are.
import { add, centroid, distance, norm, sub, unit, type Vec3 } from '../../math/vec3';
import { HYDROGEN } from '../../model/elements';
import { siteNamesOf } from '../../model/site-names';
import type { LabelRequest } from '../../options/label-spec';
import type { Label } from '../primitives';
import type { DrawnStructure } from '../structure/draw-structure';
import { neighbourLists } from '../structure/links';

/** In Å. Labels grow with a structure that is wider than this, or they would be too small to read. Among few atoms they can afford to grow sooner. */
const WIDEST_AT_PLAIN_SIZE = { few: 11, many: 14.5 };
const MANY_ATOMS = 70;

/** An atom that has a text of its own among the `given` requests keeps that one. */
export function siteRequests(
	selector: string,
	given: readonly LabelRequest[],
	{ molecule, packing, selection, sites, visible }: DrawnStructure
): LabelRequest[] {
	const { elements, labels } = molecule;
	if (!labels)
		selection.warn('siteLabels', 'the file gives its atoms no names, so they are numbered in its order.');
	const chosen =
		selector === 'auto'
			? visible.filter((atom) => elements[atom] !== HYDROGEN)
			: selection.atoms('siteLabels', selector);
	const { names } = siteNamesOf(molecule, visible);
	const taken = new Set(given.flatMap(({ atoms }) => (atoms.length === 1 ? atoms : [])));
	return chosen.flatMap((atom): LabelRequest | [] => {
		const site = sites[atom];
		if (!site || taken.has(atom) || packing.copies[atom]?.isGhost) return [];
		const { label, mark } = names.get(atom) ?? {};
		const text = (label || site.atom.name) + (mark ? `^{${mark}}` : '');
		return { atoms: [atom], content: { text }, isExpanded: true, isByName: Boolean(label) && !mark };
	});
}

/** Sizes all labels to the `framed` atoms, and ties each text of one atom to it. */
export function asSiteLabels(
	labels: Label[],
	framed: readonly number[],
	{ links, sites, atoms }: DrawnStructure
): Label[] {
	const points = framed.map((atom) => atoms[atom].position);
	const farthestFrom = (start: Vec3): Vec3 =>
		points.reduce((far, point) => (distance(point, start) > distance(far, start) ? point : far), start);
	const end = farthestFrom(centroid(points));
	const { few, many } = WIDEST_AT_PLAIN_SIZE;
	const widest = few + (many - few) * Math.min(1, framed.length / MANY_ATOMS);
	const growth = Math.max(1, distance(end, farthestFrom(end)) / widest);

	const neighbours = neighbourLists(sites.length, links.bonds);
	const awayFromBonds = (atom: number): Vec3 =>
		neighbours[atom]
			.filter((other) => sites[other])
			.map((other) => unit(sub(atoms[atom].position, atoms[other].position)))
			.reduce(add, [0, 0, 0]);
	return labels.map((label) => {
		const grown = { ...label, size: growth * label.size };
		if (label.request?.atoms.length !== 1) return grown;
		const [atom] = label.request.atoms;
		const away = awayFromBonds(atom);
		return { ...grown, names: sites[atom]?.anchor, away: norm(away) > 0.3 ? away : undefined };
	});
}
