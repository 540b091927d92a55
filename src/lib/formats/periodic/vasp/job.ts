// What OUTCAR and vasprun.xml both say about a job.
import { massOf } from '../../../model/elements';
import { quote } from '../../../model/errors';
import type { Theory } from '../../outputs/energies';
import type { Lines } from '../../text/lines';
import { elementOfLabel, parseReal, splitWords } from '../../text/words';
import { planeWaves } from '../cell-output';

export interface VaspSpecies {
	/** The title of its POTCAR, as in "PAW_PBE Fe_pv 06Sep2000". */
	potential: string;
	count: number;
	/** In u. Users raise hydrogen's to make it deuterium. NaN if it is not printed, as is the valence. */
	mass: number;
	valence: number;
}

const GGA_NAMES = new Map(
	Object.entries({
		PE: 'PBE',
		PS: 'PBEsol',
		RP: 'RPBE',
		RE: 'revPBE',
		AM: 'AM05',
		91: 'PW91',
		CA: 'LDA',
		PZ: 'LDA'
	})
);
const POTENTIAL_NAMES = new Map(Object.entries({ PAW_PBE: 'PBE', PAW_GGA: 'PW91', PAW: 'LDA' }));
/** PBE with a quarter of exact exchange, by HFSCREEN. */
const HYBRID_NAMES = new Map([
	[0, 'PBE0'],
	[0.2, 'HSE06'],
	[0.3, 'HSE03']
]);
/** By IVDW. */
const DISPERSION_NAMES: Readonly<Record<number, string>> = {
	0: '',
	1: 'D2',
	10: 'D2',
	11: 'D3',
	12: 'D3BJ',
	13: 'D4',
	2: 'TS',
	20: 'TS',
	202: 'MBD',
	4: 'dDsC'
};

export class VaspJob {
	/** One for each atom. */
	readonly elements: number[];
	readonly masses: number[];

	/** `tags` holds the settings by their names in INCAR. */
	constructor(
		private readonly species: readonly VaspSpecies[],
		private readonly tags: ReadonlyMap<string, string>,
		place: Lines
	) {
		place.atomCount(String(species.reduce((sum, { count }) => sum + count, 0)));
		// The title is surer than VASP's own symbol, which is "r" for zirconium and "X" for xenon.
		const kinds = species.flatMap(({ potential, count, mass }) => {
			const element =
				elementOfLabel(splitWords(potential)[1] ?? potential) ??
				place.fail(`the potential ${quote(potential)} names no element`);
			return new Array<[number, number]>(count).fill([element, mass > 0 ? mass : massOf(element)]);
		});
		this.elements = kinds.map(([element]) => element);
		this.masses = kinds.map(([, mass]) => mass);
	}

	/** NaN if it is not set. */
	number(tag: string): number {
		return parseReal(this.tags.get(tag));
	}

	private isOn(tag: string): boolean {
		return /^\.?t/i.test(this.tags.get(tag) ?? '');
	}

	get charge(): number {
		return this.species.reduce((sum, { count, valence }) => sum + count * valence, -this.number('NELECT'));
	}

	/** The magnetisation that NUPDOWN fixes, or NaN. */
	get fixedMagnetisation(): number {
		return this.number('ISPIN') === 2 && this.number('NUPDOWN') >= 0 ? this.number('NUPDOWN') : NaN;
	}

	/** Its steps are displacements from one geometry, by finite differences or perturbation theory. */
	get isPhononJob(): boolean {
		return this.number('IBRION') >= 5 && this.number('IBRION') <= 8;
	}

	/** Whether a relaxation took all the steps that it was allowed. */
	isOutOfSteps(stepCount: number): boolean {
		return (
			[1, 2, 3, 44].includes(this.number('IBRION')) &&
			this.number('NSW') > 1 &&
			stepCount >= this.number('NSW')
		);
	}

	private get functional(): string | undefined {
		const [gga = '--', metaGga = 'F'] = ['GGA', 'METAGGA'].map((tag) => this.tags.get(tag)?.toUpperCase());
		if (this.isOn('LUSE_VDW') || this.isOn('METAGGA') || this.tags.has('XC')) return undefined;
		if (!/^(?:\.?F|--|NONE)/.test(metaGga)) return this.isOn('LHFCALC') ? undefined : metaGga;
		const name =
			gga === '--' ? POTENTIAL_NAMES.get(splitWords(this.species[0].potential)[0]) : GGA_NAMES.get(gga);
		if (!this.isOn('LHFCALC')) return name;
		if (gga === 'B3' || gga === 'B5') return 'B3LYP';
		return name === 'PBE' && this.number('AEXX') === 0.25
			? HYBRID_NAMES.get(this.number('HFSCREEN'))
			: undefined;
	}

	/** A mixture of settings that has no common name is given none. */
	get theory(): Theory {
		if (this.isOn('ML_LMLFF')) return {};
		const { functional } = this;
		const dispersion: string | undefined = DISPERSION_NAMES[this.number('IVDW') || 0];
		// An OUTCAR lists no LDAU, and LDAUTYPE only when that is on.
		const hubbard = (this.tags.has('LDAU') ? this.isOn('LDAU') : this.tags.has('LDAUTYPE')) ? '+U' : '';
		return {
			...(functional && dispersion !== undefined && { method: functional + hubbard, dispersion }),
			basis: planeWaves(this.number('ENCUT') || this.number('ENMAX'), 'eV'),
			solventModel: this.isOn('LSOL') ? 'VASPsol' : undefined
		};
	}
}
