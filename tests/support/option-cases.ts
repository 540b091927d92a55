// For each option, a value other than its default, and a case in which it applies.
import { OPTIONS } from '../../src/lib/settings/table';
import * as animation from './animation-cases';
import * as comparison from './comparison-cases';
import * as crystal from './crystal-cases';
import * as print from './print-cases';
import * as panel from './panel-cases';

/** For the options whose control does not suggest one. */
const SAMPLES = {
	...animation.SAMPLES,
	...crystal.SAMPLES,
	...print.SAMPLES,
	...comparison.SAMPLES,
	...panel.SAMPLES,
	config: 'tube',
	hy: '15-17,N',
	dash: [1, 0.5],
	view: [-10, 20.5, 30],
	colors: { N: '#008080' },
	regions: { '1-3': 'tube', O: { atom_scale: 4, colors: { O: '#ffa500' } } },
	radiusScale: { N: 1.5 },
	atomOpacity: { O: 0.3 },
	format: 'rows',
	bohr: 'bohr',
	types: { 1: 'O', 2: 'H' },
	element: { '1-2': 'Si' },
	molFrame: 1,
	assembly: '1',
	select: '(N around 1.5),O',
	charge: 2,
	multiplicity: 3,
	bondTolerance: 0.7,
	tsFrame: 1,
	nci: ['hbond', 'ch-pi'],
	stereo: ['point', 'ez'],
	tsBond: ['1-9', '2-8'],
	nciBond: ['1-9'],
	tsDash: [2, 3],
	nciDash: [0.5, 3],
	only: '1-9,O',
	exclude: 'O',
	fade: '1-6',
	unbond: ['1-2', 'O', 'N-C'],
	bond: ['1-9'],
	bondOrder: { '1-2': 2.5 },
	hl: ['1-3,7', 'O teal'],
	highlightColors: ['#008080', '#ffa500'],
	glow: 'N',
	cartoon: 'all',
	colorBy: 'rainbow',
	pocket: 'MEE A',
	pocketReach: 9,
	residueLabels: '(resi 3-4)',
	showAtoms: '1-10',
	molSurface: 'all',
	molSurfaceOpacity: 0.8,
	clipNear: 0.5,
	clipFar: -0.5,
	vdw: '1-6',
	vdwOutlineWidth: 4,
	hull: '1-6 7,8,9',
	hullColors: ['#008080'],
	facePlanarity: 0.05,
	poreOpacity: 0.8,
	ringMinSize: 6,
	ringMaxSize: 4,
	ellipsoids: 30,
	siteLabels: 'N,O',
	labels: ['1 2 d', '3 "a \\"b\\" & \\\\alpha" @0.5,-1'],
	cmap: { 1: -0.5, 2: 0.25, 5: 1e-7 },
	cmapPalette: 'plasma',
	cmapRange: [-2, 3],
	cbarTitle: 'q / e',
	vector: [{ vector: [1, 2, 0.5], origin: 3, anchor: 'center', label: 'a "b"' }],
	perspective: 45,
	cameraAxisAtoms: ['1', '2'],
	cameraAxisReference: ['2', '1'],
	cameraUpAtoms: ['2-6'],
	cameraUpReference: ['0', '0', '-1'],
	cameraFocalAtoms: '1-2',
	cameraPos: [10, -10, 10],
	cameraFocal: [1, 2, 3],
	cameraUp: [1, 1, 0],
	mo: 'auto',
	esp: 'second.cube',
	nciSurf: 'second.cube',
	iso: 0.02,
	moBlur: 1,
	gridStep: 0.25,
	moColors: ['#008080', '#ffa500'],
	moOutlineWidth: 3,
	probe: ['0,0.5,-1']
};

export function sampleOf(key) {
	const {
		type: { control },
		default: value
	} = OPTIONS[key];
	if (key in SAMPLES) return SAMPLES[key];
	if (control.kind === 'switch') return !value;
	if (control.kind === 'choice') return control.choices.find((choice) => choice !== value);
	return control.kind === 'color' ? '#336699' : value ? value / 2 : control.max / 2;
}

/** The choices that switch on all that an option needs. */
export function prerequisitesOf(key) {
	const [needed] = [OPTIONS[key].needs ?? []].flat();
	if (!needed) return {};
	const isOn = OPTIONS[needed].default === true || OPTIONS[needed].default > 0;
	return { ...prerequisitesOf(needed), ...(!isOn && { [needed]: sampleOf(needed) }) };
}
