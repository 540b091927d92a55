import { excludedSurface } from '../../fields/excluded/envelope';
import { mix, toOklab, type Color } from '../../math/color';
import type { Envelope } from '../../math/mesh';
import { distance, pointAt } from '../../math/vec3';
import { backbonesOf } from '../../model/polymers/backbones';
import { HYDROGEN } from '../../model/elements';
import { isLigand } from '../../model/polymers/ligands';
import { isPolymer, type Residue } from '../../model/polymers/residues';
import { vdwRadius } from '../../model/radii';
import { carbonColorOf, growthAmong, styleLigands } from '../cartoon/ligands';
import type { CARTOON_OPTIONS } from '../cartoon/options';
import { schemeOf, type Scheme } from '../cartoon/schemes';
import type { LEGEND_OPTIONS } from '../legend/options';
import type { POCKET_OPTIONS } from '../pocket/options';
import type { SettingsWith } from '../representation';
import type { SceneItems } from '../scene';
import type { DrawnStructure, StyledStructure } from '../structure/draw-structure';
import { fadedColor } from '../structure/fade';
import { outlineOf } from '../style';
import type { MOL_SURFACE_OPTIONS } from './options';

type Settings = SettingsWith<
	typeof MOL_SURFACE_OPTIONS & typeof CARTOON_OPTIONS & typeof POCKET_OPTIONS & typeof LEGEND_OPTIONS
>;
type Structure = Pick<StyledStructure, 'selection' | 'kept'>;

const TRANSLUCENT = 0.45;
/** A surface is a large area, and its shading only darkens it. */
const WASH = 0.3;
const OVER_ONE_CHAIN = '#c3cbd6';
const CAP = '#8e97a4';
/** In Oklab. Each colour is traced by itself, so those of a gradual scheme that are this close become one. */
const SAME_COLOR = { least: 0.025, most: 40 };
/** Lines are as wide as asked around this many atoms or more, and thinner around fewer, which are drawn larger. */
const FULL_OUTLINE_FROM = 2000;
const MOST_REMEMBERED = 3;

/** The atoms that the surface lies over, drawn or not. */
function enclosedAtoms({ molSurface, hy }: Settings, { selection, kept }: Structure): number[] {
	const { residues, elements } = selection.molecule;
	const counted = hy === 'none' ? kept.filter((atom) => elements[atom] !== HYDROGEN) : kept;
	if (molSurface !== 'auto') {
		const asked = new Set(selection.atoms('molSurface', molSurface));
		return counted.filter((atom) => asked.has(atom));
	}
	const polymer = counted.filter((atom) => residues && isPolymer(residues[atom]));
	return polymer.length ? polymer : counted;
}

function holdsPolymer(enclosed: readonly number[], { selection }: Structure): boolean {
	const { residues } = selection.molecule;
	return residues !== undefined && enclosed.some((atom) => isPolymer(residues[atom]));
}

const opacityOf = (settings: Settings, enclosed: readonly number[], structure: Structure): number =>
	settings.molSurfaceOpacity ??
	(settings.cartoon === 'none' && holdsPolymer(enclosed, structure) ? 1 : TRANSLUCENT);

/** What an opaque surface buries is left out, and so is the water that would only be dust on a polymer. */
export function shownAtoms(settings: Settings, structure: StyledStructure): number[] {
	const { selection, visible, needed } = structure;
	const enclosed = enclosedAtoms(settings, structure);
	const [isEnclosed, isOpaque] = [new Set(enclosed), opacityOf(settings, enclosed, structure) === 1];
	const asked = new Set(selection.atoms('showAtoms', settings.showAtoms));
	const residues = holdsPolymer(enclosed, structure) ? selection.molecule.residues : undefined;
	// A cartoon or a pocket styles the ligands itself.
	if (residues && settings.cartoon === 'none' && settings.pocket === 'none') {
		const ligands = visible.filter((atom) => !isEnclosed.has(atom) && isLigand(residues[atom]));
		const growth = growthAmong(enclosed.map((atom) => structure.atoms[atom].position));
		const color =
			settings.ligandColor === 'auto'
				? carbonColorOf(ligands, selection.molecule.elements, false)
				: settings.ligandColor;
		styleLigands(ligands, color, settings.ligandScale ?? growth, structure);
	}
	return visible.filter(
		(atom) =>
			needed.has(atom) ||
			asked.has(atom) ||
			!(isEnclosed.has(atom) ? isOpaque : residues?.[atom].kind === 'water')
	);
}

/** The last few, so that a change of style or colour does not compute a surface again. */
let remembered: Envelope[] = [];

function envelopeOf(enclosed: readonly number[], { molecule }: DrawnStructure): Envelope {
	const spheres = new Float64Array(4 * enclosed.length);
	enclosed.forEach((atom, k) =>
		spheres.set([...pointAt(molecule.positions, atom), vdwRadius(molecule.elements[atom])], 4 * k)
	);
	const envelope =
		remembered.find(
			(known) =>
				known.spheres.length === spheres.length && known.spheres.every((own, k) => own === spheres[k])
		) ?? excludedSurface(spheres);
	remembered = [envelope, ...remembered.filter((known) => known !== envelope)].slice(0, MOST_REMEMBERED);
	return envelope;
}

/** The scheme's colour for each residue of a polymer. A cap takes that of the residue beside it. */
function residueColors(
	settings: Settings,
	{ molecule, selection }: DrawnStructure
): { colors: Map<Residue, Color>; key?: Scheme['key'] } {
	const backbones = backbonesOf(molecule);
	if (!backbones.length) return { colors: new Map() };
	const colorBy = settings.colorBy === 'auto' ? 'chain' : settings.colorBy;
	const { colorOf, key } = schemeOf(backbones, { ...settings, colorBy, cartoonColor: 'auto' }, selection);
	const colors = new Map(
		backbones.flatMap(({ residues }) => residues.map((own) => [own.residue, colorOf(own)]))
	);
	const isPlain = settings.cartoon !== 'none' && new Set(colors.values()).size === 1;
	let [last] = colors.values();
	for (const residue of new Set(molecule.residues)) {
		last = colors.get(residue) ?? last;
		if (isPolymer(residue)) colors.set(residue, isPlain ? OVER_ONE_CHAIN : last);
	}
	return { colors, key };
}

/** Few colours, and for each of the given ones the place of its like among them. */
function reduced(given: readonly Color[]): { colors: Color[]; places: Uint8Array } {
	const distinct = [...new Set(given)].map((color) => ({ color, lab: toOklab(color) }));
	for (let same = SAME_COLOR.least; ; same *= 1.3) {
		const kept: typeof distinct = [];
		const placeOf = new Map<Color, number>();
		for (const own of distinct) {
			const like = kept.findIndex(({ lab }) => distance(lab, own.lab) < same);
			placeOf.set(own.color, like < 0 ? kept.push(own) - 1 : like);
		}
		if (kept.length <= SAME_COLOR.most)
			return {
				colors: kept.map(({ color }) => color),
				places: Uint8Array.from(given, (color) => placeOf.get(color) ?? 0)
			};
	}
}

export function build(settings: Settings, structure: DrawnStructure): SceneItems {
	const { atoms, molecule, colorMap, selection } = structure;
	const { molSurfaceColor, molSurfaceElements, molSurfaceOutlineWidth, cartoon, legend, cbar } = settings;
	const enclosed = enclosedAtoms(settings, structure);
	const envelope = enclosed.length ? envelopeOf(enclosed, structure) : undefined;
	if (!envelope?.mesh.triangles.length) {
		selection.warn(
			'molSurface',
			envelope ? 'the atoms are too far apart for one surface.' : 'no atom is left for it.'
		);
		return {};
	}
	const isByScheme =
		molSurfaceColor === 'auto' && !molSurfaceElements && !colorMap && holdsPolymer(enclosed, structure);
	const scheme = isByScheme ? residueColors(settings, structure) : undefined;
	const { colors, places } = reduced(
		enclosed.map((atom) => {
			const { tint, color, isFaded } = atoms[atom];
			const ofResidue = molecule.residues && scheme?.colors.get(molecule.residues[atom]);
			const own = tint ?? (molSurfaceColor === 'auto' ? (ofResidue ?? color) : molSurfaceColor);
			return isFaded ? fadedColor(own, settings) : own;
		})
	);
	const opacity = opacityOf(settings, enclosed, structure);
	const thinning = Math.min(1, Math.sqrt(Math.sqrt(enclosed.length / FULL_OUTLINE_FROM)));
	const part = {
		name: 'mol-surface',
		mesh: envelope.mesh,
		coarse: envelope.coarse,
		isOpen: false,
		colors: colors.map((color) => mix(color, '#ffffff', WASH)),
		// A cap would hide the ribbons that a cut is made to show.
		patches: { envelope, places, cap: opacity === 1 && cartoon === 'none' ? CAP : undefined }
	};
	const outline = outlineOf('#141a26', molSurfaceOutlineWidth * thinning);
	return {
		surfaces: [{ parts: [part], style: 'solid', opacity, isLit: true, outline }],
		legends: scheme?.key && cartoon === 'none' && (legend || cbar) ? [scheme.key] : []
	};
}
