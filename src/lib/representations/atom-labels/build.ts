import { centroid, pointAt, sub } from '../../math/vec3';
import { symbolOf } from '../../model/elements';
import type { StereoUnit } from '../../model/findings';
import type { Molecule } from '../../model/structure';
import { labelBeside, plainLabel } from '../labels';
import type { Label } from '../primitives';
import type { SettingsWith } from '../representation';
import type { SceneItems } from '../scene';
import type { Site } from '../structure/bonds';
import type { DrawnStructure } from '../structure/draw-structure';
import type { Sites } from '../structure/skeleton';
import { widthInAngstrom } from '../style';
import type { ATOM_LABEL_OPTIONS } from './options';

type Settings = SettingsWith<typeof ATOM_LABEL_OPTIONS>;

/** One letter can afford to be larger than a number. */
const STEREO_SIZE = 1.45;

function labelOn(site: Site, text: string, settings: Settings): Label {
	const label = labelBeside(site, text, settings);
	const { anchor } = site;
	return {
		...label,
		face: 'bold',
		on: anchor?.kind === 'sphere' && !anchor.isJoint ? anchor : undefined,
		keepsColor: settings.labelColor !== 'auto'
	};
}

function indexLabels(sites: Sites, settings: Settings): Label[] {
	const { idx } = settings;
	if (idx === 'none') return [];
	return sites.flatMap((site) => {
		if (!site) return [];
		const { element, index } = site.atom;
		return labelOn(site, `${idx === 'n' ? '' : symbolOf(element)}${idx === 's' ? '' : index + 1}`, settings);
	});
}

function stereoLabel(
	{ class: kind, label, atoms }: StereoUnit,
	molecule: Molecule,
	sites: Sites,
	settings: Settings
): Label | undefined {
	const text = label.replace(/(?<=.)[ap]$/, '_{$&}');
	const site = sites[atoms[0]];
	if (!site) return undefined;
	if (kind === 'point')
		return (settings.stereoStyle === 'atom' ? labelOn : labelBeside)(site, text, settings);
	const points = atoms.map((atom) => pointAt(molecule.positions, atom));
	const isLine = points.length === 2;
	return {
		...plainLabel(`${kind}-${site.atom.name}`, text, centroid(points), settings),
		beside: isLine ? sub(points[1], points[0]) : undefined,
		clearance: isLine ? widthInAngstrom(settings.bondWidth) : 0,
		mayCover: !isLine
	};
}

function stereoLabels(molecule: Molecule, sites: Sites, settings: Settings): Label[] {
	return (molecule.stereo ?? []).flatMap((unit): Label[] => {
		const label = stereoLabel(unit, molecule, sites, settings);
		return label ? [{ ...label, face: 'boldItalic', size: STEREO_SIZE * label.size }] : [];
	});
}

export function build(settings: Settings, { molecule, sites }: DrawnStructure): SceneItems {
	return { labels: [...stereoLabels(molecule, sites, settings), ...indexLabels(sites, settings)] };
}
