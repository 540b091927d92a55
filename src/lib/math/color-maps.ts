import {
	interpolatePlasma,
	interpolateRdBu,
	interpolateSpectral,
	interpolateViridis
} from 'd3-scale-chromatic';
import { colorAlong, type Color } from './color';
import type { ColorMapName } from './color-map-names';
import { clamp } from './scalar';

type ColorMap = (share: number) => Color;

function through(stops: string): ColorMap {
	const colors = stops.split(' ').map((digits) => `#${digits}`);
	return (share) => colorAlong(colors, share);
}

/** d3 writes some of its colours as rgb(r, g, b). */
function fromD3(interpolate: (share: number) => string): ColorMap {
	const hex = (value: string): string => Number(value).toString(16).padStart(2, '0');
	return (share) =>
		interpolate(share).replace(/rgb\((\d+), (\d+), (\d+)\)/, (_, r, g, b) => `#${hex(r)}${hex(g)}${hex(b)}`);
}

const COLOR_MAPS: Record<ColorMapName, ColorMap> = {
	viridis: fromD3(interpolateViridis),
	plasma: fromD3(interpolatePlasma),
	spectral: fromD3(interpolateSpectral),
	RdBu: fromD3(interpolateRdBu),
	// Moreland 2009.
	coolwarm: through('3b4cc0 6282ea 8db0fe b8d0f9 dddddd f5c4ad f49a7b de604d b40426'),
	// Green at the middle, as chemists expect of a potential and of NCI plots.
	rainbow: through('d7191c f58231 f3dd4e 6fcf7c 55c8e3 3b7fe0 2838b8'),
	nci: through('1f45e0 1aa6a6 2fb52f c2a51f e02b1f'),
	// Sampled from Fabio Crameri's Scientific colour maps (MIT), doi:10.5281/zenodo.1243862.
	batlow: through(
		'011959 0d315d 114360 175262 226061 356a59 4d734d 677b3e 828231 9f892b be9035 db954b f19d6b fca890 fdb4b4 fcbfd6 faccfa'
	),
	roma: through(
		'7e1700 8f3c0c 9d5818 a97223 b68c32 c3a848 cfc86f d1e19e c0eac3 9fe4d4 76d1d7 51b7d0 389cc6 2b84bc 226ab1 194fa5 033198'
	),
	vik: through(
		'001261 022b71 034481 0c5e92 307da6 5d9cbb 90bcd1 c3dae5 ece5e0 e9cab8 dbaa8d cf8c66 c27041 b3531f 942f06 741506 590008'
	),
	bam: through(
		'65024b 88276e a5438c bd5ea5 d17fbc e0a3d0 ecc6e2 f5e2ef f6f1f0 eef2e4 d8e8c2 b5d292 8db565 699946 4c812f 306819 0d4c00'
	),
	managua: through(
		'ffcf67 ebb05d d89353 c5794a b16243 9a4c3d 813939 692b3c 572949 4e3362 4c457f 505d9c 5775b3 608ec7 6baada 76c7ec 81e7ff'
	)
};

/** `share` runs from 0 to 1; beyond that the ends' colours hold. */
export const mapColor = (name: ColorMapName, share: number): Color => COLOR_MAPS[name](clamp(share, 0, 1));
