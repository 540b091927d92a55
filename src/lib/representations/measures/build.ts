import { angle } from '../../math/angles';
import { mix } from '../../math/color';
import { principalAxes } from '../../math/principal-axes';
import { toRadians } from '../../math/scalar';
import {
	add,
	addScaled,
	cross,
	lerp,
	norm,
	perpendicular,
	scale,
	sub,
	unit,
	unpackPoints,
	type Vec3
} from '../../math/vec3';
import { listedText, measurePoints, measureText } from '../../model/measures';
import type { Molecule } from '../../model/structure';
import { labelKey, parseLabelSpec, type LabelRequest } from '../../options/label-spec';
import { splitQuoted } from '../../options/words';
import { labelBeside, plainLabel } from '../labels';
import type { POCKET_OPTIONS } from '../pocket/options';
import type { Label, Stick, Trace } from '../primitives';
import type { SettingsWith } from '../representation';
import type { SceneItems } from '../scene';
import type { Selection } from '../selection';
import type { Site } from '../structure/bonds';
import type { DrawnStructure } from '../structure/draw-structure';
import { neighbourLists, pairKey, type Links } from '../structure/links';
import type { Sites } from '../structure/skeleton';
import { labelColorOf, widthInAngstrom } from '../style';
import type { MEASURE_OPTIONS } from './options';
import { labelledAtoms, residueRequests } from './residue-labels';
import { asSiteLabels, siteRequests } from './site-labels';

type Settings = SettingsWith<typeof MEASURE_OPTIONS & typeof POCKET_OPTIONS>;

/** In Å. */
const GUIDE_RADIUS = 0.017;
const ARC_GAP = 0.2;
const STRAIGHT = 172;
const DEGREES_PER_SEGMENT = 12;
const DIHEDRAL_COLOR = '#9932cc';

interface Measures {
	labels: Label[];
	sticks: Stick[];
	traces: Trace[];
}

const linkedPairs = ({ bonds, tsBonds }: Links): { a: number; b: number }[] => [
	...bonds,
	...tsBonds.map(([a, b]) => ({ a, b }))
];

function labelRequests(settings: Settings, links: Links, selection: Selection): LabelRequest[] {
	const neighbours = settings.labels.length
		? neighbourLists(selection.molecule.elements.length, linkedPairs(links))
		: [];
	return settings.labels.flatMap((line): LabelRequest[] => {
		const given = parseLabelSpec(splitQuoted(line));
		const spec = { ...given, line, ...(typeof given.atoms[0] === 'string' && { isByName: true }) };
		const atoms = selection.chain('labels', spec.atoms);
		if (atoms.length > 1 || 'text' in spec.content) return [{ ...spec, atoms, isExpanded: false }];
		const [center] = atoms;
		const around = neighbours[center];
		const sets =
			spec.content.measure === 'd'
				? around.map((other) => [center, other])
				: around.flatMap((a, k) => around.slice(k + 1).map((b) => [a, center, b]));
		if (!sets.length)
			selection.warn(
				'labels',
				`atom ${spec.atoms[0]} has no ${spec.content.measure === 'd' ? 'bond' : 'angle'}.`
			);
		return sets.map((set) => ({ ...spec, atoms: set, isExpanded: true }));
	});
}

/** A plain figure whose atoms go by number keeps the two decimals that stored figures have. */
export function valueText(
	{ atoms, isByName }: LabelRequest,
	points: readonly Vec3[],
	molecule: Molecule,
	{ uncertainties, ellipsoids }: Pick<Settings, 'uncertainties' | 'ellipsoids'>
): string {
	const value = measurePoints(points);
	const quotesFile = uncertainties === 'auto' ? isByName || ellipsoids > 0 : uncertainties === 'shown';
	return measureText(atoms.length, value, quotesFile ? listedText(molecule, atoms, value) : undefined);
}

function guide(name: string, from: Vec3, to: Vec3, settings: Settings): Stick {
	const color = mix(labelColorOf(settings), settings.background, 0.25);
	return {
		kind: 'stick',
		name,
		ends: [
			{ point: from, color },
			{ point: to, color }
		],
		radius: GUIDE_RADIUS
	};
}

function angleMarks(
	name: string,
	text: string,
	[a, b, c]: Site[],
	settings: Settings,
	flatSide: () => Vec3
): { label: Label; sticks: Stick[] } {
	const center = b.atom.position;
	const [u, v] = [a, c].map(({ atom }) => unit(sub(atom.position, center)));
	const degrees = angle(a.atom.position, center, c.atom.position);
	// A nearly straight angle has no plane of its own, so its arc lies in the molecule's.
	const side = cross(degrees > STRAIGHT ? flatSide() : cross(u, v), u);
	const inward = norm(side) > 1e-3 ? unit(side) : perpendicular(u);
	const radius = Math.max(b.anchor?.radius ?? 0, 0.2) + ARC_GAP;
	const toward = (share: number): Vec3 =>
		add(scale(u, Math.cos(toRadians(share * degrees))), scale(inward, Math.sin(toRadians(share * degrees))));
	const count = Math.max(2, Math.ceil(degrees / DEGREES_PER_SEGMENT));
	const onArc = (share: number): Vec3 => addScaled(center, toward(share), radius);
	return {
		label: { ...plainLabel(name, text, onArc(0.5), settings), away: toward(0.5) },
		sticks: Array.from({ length: count }, (_, k) =>
			guide(`arc-${name}`, onArc(k / count), onArc((k + 1) / count), settings)
		)
	};
}

function measures(
	requests: LabelRequest[],
	links: Links,
	sites: Sites,
	settings: Settings,
	selection: Selection
): Measures {
	const result: Measures = { labels: [], sticks: [], traces: [] };
	const lined = requests.length
		? [
				...linkedPairs(links),
				...links.dotted.filter((line) => line.flat().length === 2).map(([[a], [b]]) => ({ a, b }))
			]
		: [];
	const linked = new Set(lined.map(({ a, b }) => pairKey(a, b)));

	// "1 d" and "2 d" both name the bond 1-2. The later request wins, so that it can move the label.
	for (const request of new Map(requests.map((request) => [labelKey(request), request])).values()) {
		const { atoms, content, offset, isExpanded } = request;
		const called = (atom: number): string | number =>
			(request.isByName && selection.molecule.labels?.[atom]) || atom + 1;
		const members = atoms.flatMap((atom) => sites[atom] ?? []);
		if (members.length < atoms.length) {
			if (!isExpanded)
				selection.warn(
					'labels',
					`atom ${called(atoms.find((atom) => !sites[atom]) ?? 0)} is hidden, so its label is left out.`
				);
			continue;
		}
		const name = members.map(({ atom }) => atom.name).join('-');
		const points = members.map(({ atom }) => atom.position);
		const [p, q, r, s] = points;
		const text = 'text' in content ? content.text : valueText(request, points, selection.molecule, settings);
		const onLine = (from: Vec3, to: Vec3): Label => ({
			...plainLabel(name, text, lerp(from, to, 0.5), settings),
			beside: sub(to, from),
			clearance: widthInAngstrom(settings.bondWidth) / 2
		});
		const place = (label: Label): number => result.labels.push({ ...label, offset, request });

		if (members.length === 1) place(labelBeside(members[0], text, settings));
		else if (members.length === 2) {
			place(onLine(p, q));
			if (linked.has(pairKey(atoms[0], atoms[1]))) continue;
			selection.warn('labels', `atoms ${called(atoms[0])} and ${called(atoms[1])} are not bonded.`);
			const line = guide(`line-${name}`, p, q, settings);
			const ends = [
				{ ...line.ends[0], anchor: members[0].anchor },
				{ ...line.ends[1], anchor: members[1].anchor }
			] as const;
			result.sticks.push({ ...line, ends, dashes: { dash: 0.12, gap: 0.08, isExact: false } });
		} else if (members.length === 3) {
			const { label, sticks } = angleMarks(
				name,
				text,
				members,
				settings,
				() => principalAxes(unpackPoints(selection.molecule.positions)).axes[2]
			);
			place(label);
			result.sticks.push(...sticks);
		} else {
			const color =
				settings.labelColor === 'auto'
					? mix(DIHEDRAL_COLOR, labelColorOf(settings), 0.25)
					: settings.labelColor;
			place({ ...onLine(q, r), color });
			result.traces.push({
				name: `dihedral-${name}`,
				points: [p, q, r, s],
				color: mix(DIHEDRAL_COLOR, '#ffffff', 0.35),
				width: 0.055
			});
		}
	}
	return result;
}

export function neededAtoms(settings: Settings, selection: Selection, links: Links): number[] {
	const given = labelRequests(settings, links, selection);
	return [
		...given.flatMap(({ atoms, isExpanded }) => (isExpanded ? [] : atoms)),
		...labelledAtoms(settings.residueLabels, selection)
	];
}

export function build(settings: Settings, structure: DrawnStructure): SceneItems {
	const { links, sites, selection } = structure;
	const given = labelRequests(settings, links, selection);
	const [namesSites, namesResidues] = [settings.siteLabels !== 'none', settings.residueLabels !== 'none'];
	const requests = [
		...(namesSites ? siteRequests(settings.siteLabels, given, structure) : []),
		...(namesResidues ? residueRequests(settings.residueLabels, given, structure) : []),
		...given
	];
	// A cartoon stands for atoms that are not visible.
	const framed = namesResidues && settings.pocket === 'none' ? structure.kept : structure.visible;
	const { sticks, labels, traces } = measures(requests, links, sites, settings, selection);
	return {
		primitives: sticks,
		labels: namesSites || namesResidues ? asSiteLabels(labels, framed, structure) : labels,
		traces,
		requests
	};
}
