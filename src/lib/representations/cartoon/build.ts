import { mix, type Color } from '../../math/color';
import { addScaled, centroid, distance, pointAt, sub, unit, type Vec3 } from '../../math/vec3';
import { backbonesOf, type Backbone, type BackboneResidue } from '../../model/polymers/backbones';
import { CARBON, HYDROGEN } from '../../model/elements';
import { isLigand } from '../../model/polymers/ligands';
import { isMainChainName, type Residue } from '../../model/polymers/residues';
import type { LEGEND_OPTIONS } from '../legend/options';
import { pocketOf } from '../pocket/lining';
import type { POCKET_OPTIONS } from '../pocket/options';
import type { Legend, Ribbon, Stick } from '../primitives';
import type { SettingsWith } from '../representation';
import type { SceneItems } from '../scene';
import type { Selection } from '../selection';
import type { DrawnStructure, StyledStructure } from '../structure/draw-structure';
import { fadedColor, fadedFinish } from '../structure/fade';
import { outlineOf, shadingOf } from '../style';
import { BASE_COLORS, schemeOf, type Scheme } from './schemes';
import { baseOf, baseShapes, type Base } from './bases';
import { addBalls, carbonColorOf, growthAmong, styleLigands } from './ligands';
import type { CARTOON_OPTIONS } from './options';
import { ribbonsOf, type RibbonStyle } from './ribbons';
import { knotsOf, type Knot } from './spline';

type Settings = SettingsWith<typeof CARTOON_OPTIONS & typeof POCKET_OPTIONS & typeof LEGEND_OPTIONS>;

/** A large cartoon is drawn so small that fewer sections a residue look as smooth. */
const sectionsPerResidue = (residues: number): number => (residues < 1500 ? 8 : residues < 8000 ? 5 : 3);
/** In Å. A break that is wider than this is left open, since its dashes would cross the whole figure. */
const WIDEST_BREAK = 35;
const BREAK = { radius: 0.2, dashes: { dash: 1, gap: 0.55, isExact: false } };
/** In Å beyond a pocket's ligand. What is farther is never in the picture. */
const BACKDROP_REACH = 26;
/** A pocket leaves colour to its ligand. */
const BACKDROP: Scheme = { colorOf: () => '#9fb0d4' };
/** In Å. A side chain starts at the ribbon's surface, since a stick that is sunk in it cannot be sorted. */
const ROOT_HEIGHT = 0.2;
const POCKET_GROWTH = 1.3;
/** A lone ion must be found among the ribbons. */
const ION_SIZE = 1.3;
/** Heavy atoms. Tryptophan has 14 and phosphotyrosine 16; a larger amino acid is a chromophore or carries a cofactor. */
const LARGEST_AMINO_ACID = 17;

interface Traced {
	runs: { backbone: Backbone; knots: Knot[] }[];
	scheme: Scheme;
}

/** The part of each run that is chosen. It keeps the curve that the whole run has. */
function chosenRuns(
	whole: readonly Backbone[],
	isChosen: (residue: BackboneResidue) => boolean,
	positions: Float64Array
): Traced['runs'] {
	let wasEndChosen = false;
	return whole.flatMap((backbone) => {
		const [knots, chosen] = [knotsOf(backbone, positions), backbone.residues.map(isChosen)];
		const followsBreak = backbone.followsBreak && wasEndChosen;
		wasEndChosen = chosen[chosen.length - 1];
		return chosen.flatMap((own, first) => {
			if (!own || chosen[first - 1]) return [];
			const end = chosen.includes(false, first) ? chosen.indexOf(false, first) : chosen.length;
			const residues = backbone.residues.slice(first, end);
			return {
				backbone: { ...backbone, residues, followsBreak: followsBreak && !first },
				knots: knots.slice(first, end)
			};
		});
	});
}

function backdropTest(settings: Settings, selection: Selection): (atom: number) => boolean {
	if (settings.pocket === 'none') return () => true;
	const { positions } = selection.molecule;
	const points = pocketOf(settings, selection).ligand.map((atom) => pointAt(positions, atom));
	const middle = centroid(points);
	const reach = BACKDROP_REACH + Math.max(...points.map((point) => distance(point, middle)));
	return (atom) => distance(pointAt(positions, atom), middle) < reach;
}

/** Both steps of one scene need it. */
const tracedScenes = new WeakMap<Selection, Traced>();

function traced(
	settings: Settings,
	{ selection, kept }: Pick<StyledStructure, 'selection' | 'kept'>
): Traced {
	const known = tracedScenes.get(selection);
	if (known) return known;
	const { molecule } = selection;
	const whole = backbonesOf(molecule);
	if (!whole.length)
		selection.fail('cartoon', 'this file has no protein or nucleic acid with named residues');
	const asked = settings.cartoon === 'none' ? kept : selection.atoms('cartoon', settings.cartoon);
	const [isKept, isAsked, isNear] = [new Set(kept), new Set(asked), backdropTest(settings, selection)];
	const isChosen = ({ atoms, trace }: BackboneResidue): boolean =>
		isKept.has(trace) && isNear(trace) && atoms.some((atom) => isAsked.has(atom));
	const runs = chosenRuns(whole, isChosen, molecule.positions);
	if (!runs.length) selection.warn('cartoon', 'no residue of a protein or nucleic acid is left to draw.');
	// Chains keep their colours when others are left out.
	const isByPlace = settings.colorBy === 'chain' || settings.pocket !== 'none' || !runs.length;
	const isPlain =
		settings.pocket !== 'none' && settings.colorBy === 'auto' && settings.cartoonColor === 'auto';
	const scheme = isPlain
		? BACKDROP
		: schemeOf(isByPlace ? whole : runs.map(({ backbone }) => backbone), settings, selection);
	tracedScenes.set(selection, { runs, scheme });
	return { runs, scheme };
}

/** A highlight, one colour for all or a colour map comes before the scheme. */
function colorOf(
	residue: BackboneResidue,
	scheme: Scheme,
	{ atoms, colorMap }: Pick<StyledStructure, 'atoms' | 'colorMap'>
): Color {
	const { tint, color } = atoms[residue.trace];
	return tint ?? (colorMap ? color : scheme.colorOf(residue));
}

/**
 * The cartoon stands for its residues, and water would only be dust on it. A side chain that is shown starts inside the
 * ribbon and has its colour; the main chain shows only where it is all that was asked for, or a line ends on it.
 */
export function shownAtoms(settings: Settings, structure: StyledStructure): number[] {
	const { selection, atoms, visible, needed } = structure;
	const { residues = [], labels = [], elements, bonds } = selection.molecule;
	const { runs, scheme } = traced(settings, structure);
	const asked = new Set(selection.atoms('showAtoms', settings.showAtoms));
	const isPocket = settings.pocket !== 'none';
	const bridges =
		settings.disulfides && !isPocket
			? bonds.filter(({ a, b }) => labels[a] === 'SG' && labels[b] === 'SG')
			: [];
	const bridged = new Set(bridges.flatMap(({ a, b }) => [a, b]));
	const rootOf = (own: BackboneResidue, onCurve: Vec3): Vec3 => {
		const beta = own.atoms.find((atom) => labels[atom] === 'CB');
		if (beta === undefined) return onCurve;
		return addScaled(onCurve, unit(sub(atoms[beta].position, onCurve)), ROOT_HEIGHT * settings.cartoonScale);
	};
	const shown = new Set<number>();
	const replaced = new Set<Residue>();
	const cofactors: number[] = [];
	for (const { backbone, knots } of runs) {
		backbone.residues.forEach((own, k) => {
			replaced.add(own.residue);
			const isCofactor =
				backbone.kind === 'protein' &&
				own.atoms.filter((atom) => elements[atom] !== HYDROGEN).length > LARGEST_AMINO_ACID;
			if (isCofactor) cofactors.push(...own.atoms);
			const isNeeded = isCofactor || own.atoms.some((atom) => needed.has(atom) || bridged.has(atom));
			const wanted = own.atoms.filter((atom) => isNeeded || asked.has(atom));
			if (!wanted.length) return;
			const isMainChain = (atom: number): boolean =>
				backbone.kind === 'protein' &&
				isMainChainName(labels[atom]) &&
				!(labels[atom] === 'N' && own.residue.name === 'PRO');
			const side = wanted.filter((atom) => !isMainChain(atom));
			const isWholeAsked = own.atoms.every((atom) => asked.has(atom) || elements[atom] === HYDROGEN);
			const showsMainChain = wanted.some(
				(atom) => isMainChain(atom) && (needed.has(atom) || (asked.has(atom) && !isWholeAsked))
			);
			for (const atom of showsMainChain ? wanted : side) {
				shown.add(atom);
				if (elements[atom] === CARBON && !atoms[atom].tint && !structure.colorMap)
					atoms[atom].color = colorOf(own, scheme, structure);
			}
			if (backbone.kind === 'protein' && !showsMainChain && !needed.has(own.trace) && !isCofactor)
				Object.assign(atoms[own.trace], { position: rootOf(own, knots[k].point), sizeFactor: 0 });
		});
	}
	const left = visible.filter((atom) => {
		const residue = residues[atom];
		if (replaced.has(residue)) return shown.has(atom);
		// A cap has no place on the ribbon, and a residue that is not chosen is meant to be left out.
		if (asked.has(atom) || needed.has(atom)) return true;
		return residue.kind === 'other' && (settings.additives || isLigand(residue));
	});
	const ligand = isPocket
		? pocketOf(settings, selection).ligand
		: [...cofactors, ...left.filter((atom) => isLigand(residues[atom]))];
	const growth =
		settings.ligandScale ??
		(isPocket ? POCKET_GROWTH : growthAmong(runs.flatMap(({ knots }) => knots.map(({ point }) => point))));
	const { ligandColor } = settings;
	styleLigands(
		ligand,
		ligandColor === 'auto' ? carbonColorOf(ligand, elements, isPocket) : ligandColor,
		growth,
		structure
	);
	addBalls(left, isPocket ? 1 : growth, isPocket ? 1 : ION_SIZE, structure);
	return left;
}

const nameOf = ({ chain, name, number, insertion }: Residue): string =>
	['cartoon', chain, `${name}${number}${insertion}`].filter(Boolean).join('-');

function breakBetween(from: Vec3, to: Vec3, first: Ribbon, second: Ribbon, size: number): Stick[] {
	if (distance(from, to) > WIDEST_BREAK) return [];
	const { name, shading, outline, colors } = second;
	const inset = 2 * BREAK.dashes.gap;
	const ends: Stick['ends'] = [
		{ point: from, color: first.colors[first.colors.length - 1], inset },
		{ point: to, color: colors[0], inset }
	];
	return [
		{
			kind: 'stick',
			name: `${name}-break`,
			ends,
			radius: size * BREAK.radius,
			dashes: BREAK.dashes,
			shading,
			outline
		}
	];
}

export function build(settings: Settings, structure: DrawnStructure): SceneItems {
	const { atoms, molecule, sites } = structure;
	const isBackdrop = settings.pocket !== 'none';
	if (isBackdrop && !settings.pocketCartoon) return {};
	const { runs, scheme } = traced(settings, structure);
	const { cartoonScale: size, colorBy, cartoonColor } = settings;
	const finish = {
		shading: shadingOf(settings, settings.gradient ? settings.atomGradientStrength : 0),
		outline: outlineOf('#000000', settings.cartoonOutlineWidth)
	};
	const faded = fadedFinish(finish, settings);
	const count = runs.reduce((sum, { knots }) => sum + knots.length, 0);
	const colorsBases =
		cartoonColor === 'auto' && !isBackdrop && !structure.colorMap && (colorBy === 'auto' || colorBy === 'ss');
	const basesDrawn = new Set<Base>();

	const dressOf = (
		residues: readonly BackboneResidue[],
		own: readonly Color[],
		isGradual?: boolean
	): RibbonStyle['dress'] => {
		const colors = own.map((color, k) =>
			isBackdrop || atoms[residues[k].trace].isFaded ? fadedColor(color, settings) : color
		);
		return (places) => {
			const nearest = places.map((place) => Math.round(place));
			const traces = Uint32Array.from(nearest, (k) => residues[k].trace);
			const blended = (place: number): Color =>
				mix(colors[Math.floor(place)], colors[Math.ceil(place)], place - Math.floor(place));
			const isFaded = isBackdrop || 2 * traces.filter((atom) => atoms[atom].isFaded).length > traces.length;
			return {
				name: nameOf(residues[nearest[0]].residue),
				colors: isGradual ? places.map(blended) : nearest.map((k) => colors[k]),
				atoms: traces,
				...(isFaded ? faded : finish)
			};
		};
	};

	function basesOf({ residues }: Backbone, knots: readonly Knot[]): Ribbon[] {
		return residues.flatMap((own, k) => {
			if (sites[own.atoms[own.atoms.length - 1]]) return [];
			const base = baseOf(molecule, own.atoms);
			const isByBase = colorsBases && !atoms[own.trace].tint;
			const dress = dressOf([own], [isByBase ? BASE_COLORS[base] : colorOf(own, scheme, structure)]);
			const shapes = baseShapes(molecule, own.atoms, knots[k].point, size);
			if (isByBase && shapes.length) basesDrawn.add(base);
			return shapes.map((shape) => ({ ...shape, ...dress([0, 0]) }));
		});
	}

	const ribbons: Ribbon[] = [];
	const primitives: Stick[] = [];
	let before: { ribbon: Ribbon; point: Vec3 } | undefined;
	for (const { backbone, knots } of runs) {
		const colors = backbone.residues.map((residue) => colorOf(residue, scheme, structure));
		const dress = dressOf(backbone.residues, colors, scheme.isGradual);
		const own = ribbonsOf(backbone, knots, { size, sectionsPerResidue: sectionsPerResidue(count), dress });
		if (backbone.followsBreak && !isBackdrop && before && own.length)
			primitives.push(...breakBetween(before.point, knots[0].point, before.ribbon, own[0], size));
		if (own.length) before = { ribbon: own[own.length - 1], point: knots[knots.length - 1].point };
		ribbons.push(...own, ...(backbone.kind === 'nucleic' ? basesOf(backbone, knots) : []));
	}

	const entries = Object.entries(BASE_COLORS).flatMap(([text, color]) =>
		basesDrawn.has(text as Base) ? { text, color } : []
	);
	const keys = [
		...(scheme.key ? [scheme.key] : []),
		...(entries.length ? [{ kind: 'legend', entries } satisfies Legend] : [])
	];
	return {
		primitives,
		cartoon: { ribbons, opacity: settings.cartoonOpacity },
		legends: settings.legend || settings.cbar ? keys : []
	};
}
