// The colour of each residue, and the key that explains it.
import { colorAlong, type Color } from '../../math/color';
import type { Backbone, BackboneResidue } from '../../model/polymers/backbones';
import type { Residue } from '../../model/polymers/residues';
import { colorScale } from '../color-map';
import type { ColorBar, Legend } from '../primitives';
import type { SettingsWith } from '../representation';
import type { Selection } from '../selection';
import type { Base } from './bases';
import type { CARTOON_OPTIONS } from './options';

type Settings = SettingsWith<typeof CARTOON_OPTIONS>;

export interface Scheme {
	colorOf(residue: BackboneResidue): Color;
	/** It changes gradually, so a ribbon blends from one residue to the next. */
	isGradual?: boolean;
	key?: ColorBar | Legend;
}

const CHAIN_COLORS =
	'#5b9bd5 #f2a03d #5fb878 #e0707c #a285d0 #4cc0c4 #d9c24a #c48a67 #e79cc8 #8fa3b8 #a8c95a #7078d8'.split(
		' '
	);
const SECONDARY = {
	helix: { text: 'Helix', color: '#5b9bd5' },
	strand: { text: 'Strand', color: '#f0c040' },
	coil: { text: 'Loop', color: '#c4c6c8' }
};
/** The hues of the Nucleic Acid Database, softened. */
export const BASE_COLORS: Record<Base, Color> = {
	A: '#e0707c',
	G: '#5fb878',
	C: '#f0cc50',
	T: '#6a9fe0',
	U: '#5cc8d0'
};
/** AlphaFold's bands and colours. */
const CONFIDENCE = [
	{ least: 90, text: 'Very high (> 90)', color: '#0053d6' },
	{ least: 70, text: 'Confident (70–90)', color: '#65cbf3' },
	{ least: 50, text: 'Low (50–70)', color: '#ffdb13' },
	{ least: -Infinity, text: 'Very low (< 50)', color: '#ff7d45' }
];
const RAINBOW = ['#3d55d0', '#3f9be8', '#3cc8c0', '#5cc860', '#d8d840', '#f59a38', '#e0443c'];
const MOST_CHAINS_LISTED = 16;

const legendOf = (entries: Legend['entries']): Legend => ({ kind: 'legend', entries });

/** The residues of each chain, proteins first. A file without chain names has a chain for each molecule. */
function chainsOf(backbones: readonly Backbone[]): BackboneResidue[][] {
	const chains = new Map<string | number, BackboneResidue[]>();
	let molecule = 0;
	for (const { residues, followsBreak } of backbones) {
		const { chain, copy } = residues[0].residue;
		if (!followsBreak) molecule++;
		const key = chain ? `${chain} ${copy}` : molecule;
		chains.set(key, (chains.get(key) ?? []).concat(residues));
	}
	const isNucleic = ([{ residue }]: BackboneResidue[]): number => Number(residue.kind === 'nucleotide');
	return [...chains.values()].sort((a, b) => isNucleic(a) - isNucleic(b));
}

function byResidue(
	chains: BackboneResidue[][],
	colorAt: (chain: number, share: number) => Color
): Scheme['colorOf'] {
	const colors = new Map<Residue, Color>();
	chains.forEach((chain, index) =>
		chain.forEach(({ residue }, k) => colors.set(residue, colorAt(index, k / Math.max(1, chain.length - 1))))
	);
	return ({ residue }) => colors.get(residue) ?? SECONDARY.coil.color;
}

/** With more chains than colours, the copies of a chain in an assembly share one. */
function byChain(chains: BackboneResidue[][]): Scheme {
	const names = chains.map(([{ residue }], k) => {
		const copy = residue.copy && chains.length <= CHAIN_COLORS.length ? `, copy ${residue.copy + 1}` : '';
		return `Chain ${residue.chain || k + 1}${copy}`;
	});
	const distinct = [...new Set(names)];
	const colorAt = (k: number): Color => CHAIN_COLORS[k % CHAIN_COLORS.length];
	const colors = names.map((name) => colorAt(distinct.indexOf(name)));
	return {
		colorOf: byResidue(chains, (chain) => colors[chain]),
		key: legendOf(distinct.slice(0, MOST_CHAINS_LISTED).map((text, k) => ({ text, color: colorAt(k) })))
	};
}

function rainbow(chains: BackboneResidue[][]): Scheme {
	const ends = chains.every(([{ residue }]) => residue.kind === 'nucleotide') ? ['5′', '3′'] : ['N', 'C'];
	return {
		colorOf: byResidue(chains, (_, share) => colorAlong(RAINBOW, share)),
		isGradual: true,
		key: {
			kind: 'bar',
			title: 'Sequence',
			colors: RAINBOW,
			ticks: ends.map((text, share) => ({ share, text }))
		}
	};
}

function bySecondaryStructure(residues: readonly BackboneResidue[]): Scheme {
	const entryOf = ({ residue }: BackboneResidue): Legend['entries'][number] =>
		SECONDARY[residue.secondary ?? 'coil'];
	const used = new Set(residues.map(entryOf));
	return {
		colorOf: (residue) => entryOf(residue).color,
		key: legendOf(Object.values(SECONDARY).filter((entry) => used.has(entry)))
	};
}

function byConfidence(
	values: number[],
	valueOf: (residue: BackboneResidue) => number,
	settings: Settings
): Scheme {
	// Some predictors write it from 0 to 1.
	const factor = values.every((value) => value <= 1) ? 100 : 1;
	const colorAt = (value: number): Color =>
		(CONFIDENCE.find(({ least }) => value >= least) ?? CONFIDENCE[3]).color;
	const bar: ColorBar = {
		kind: 'bar',
		title: settings.cbarTitle ?? 'pLDDT',
		colors: Array.from({ length: 141 }, (_, k) => colorAt(30 + k / 2)),
		ticks: [50, 70, 90].map((value) => ({ share: (value - 30) / 70, text: String(value) }))
	};
	return {
		colorOf: (residue) => colorAt(factor * valueOf(residue)),
		key: settings.cbar ? bar : legendOf(CONFIDENCE.map(({ text, color }) => ({ text, color })))
	};
}

export function schemeOf(backbones: readonly Backbone[], settings: Settings, selection: Selection): Scheme {
	const { colorBy, cartoonColor } = settings;
	if (cartoonColor !== 'auto') return { colorOf: () => cartoonColor };
	const chains = chainsOf(backbones);
	const residues = chains.flat();
	if (colorBy === 'chain' || (colorBy === 'auto' && chains.length > 1)) return byChain(chains);
	const isFolded = residues.some(
		({ residue }) => residue.secondary === 'helix' || residue.secondary === 'strand'
	);
	if (colorBy === 'ss' || (colorBy === 'auto' && isFolded)) return bySecondaryStructure(residues);
	if (colorBy !== 'b' && colorBy !== 'plddt') return rainbow(chains);

	const valueOf = ({ trace }: BackboneResidue): number => selection.molecule.bFactors?.[trace] || 0;
	const values = residues.map(valueOf);
	if (!values.some(Boolean)) selection.fail('colorBy', 'this file has no B factors');
	if (colorBy === 'plddt') return byConfidence(values, valueOf, settings);
	const { colorOf, bar } = colorScale(
		values,
		{ palette: 'coolwarm', title: 'B factor (Å²)' },
		settings,
		selection
	);
	return { colorOf: (residue) => colorOf(valueOf(residue)), isGradual: true, key: bar };
}
