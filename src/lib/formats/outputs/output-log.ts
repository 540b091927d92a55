import type { Thermochemistry } from '../../model/energies';
import { HARTREE_IN_KCAL } from '../../model/units';
import { LIMITS } from '../limits';
import { Lines } from '../text/lines';
import type { CoordinateTable, Centre } from './coordinate-table';
import { levelOf, STAGE, type Stage, type Theory, type ThermalEnergy } from './energies';
import { centresOf, type ElectronicState, type Geometry, type Goal } from './geometry';
import { markerFinder } from './markers';
import type { ModeReader } from './mode-table';
import { decimalsIn, firstDecimal } from './numbers';

/** Called with the rest of the line that holds its marker, and with the whole line. */
export type Handler = (rest: string, line: string) => void;

export interface FrequencyJob {
	geometry: Geometry;
	offset: number;
	read: ModeReader;
}

/** Notes, in one pass over an output, where its results are. Tables are parsed only when they are asked for. */
export class OutputLog {
	/** Stands after the line that the running handler was called for. */
	readonly lines: Lines;
	readonly geometries: Geometry[] = [];
	readonly warnings = new Set<string>();
	frequencyJob?: FrequencyJob;
	ending: 'normal' | 'error' | 'none' = 'none';
	/** These three hold for the geometries and energies still to come. */
	theory: Theory = {};
	goal?: Goal;
	state: ElectronicState = {};
	private isElsewhere = false;
	private isRecalculating = false;

	constructor(readonly text: string) {
		this.lines = new Lines(text);
	}

	/** The geometry that results now belong to. */
	get current(): Geometry | undefined {
		return this.isElsewhere ? undefined : this.geometries.at(-1);
	}

	/** Calls the handler of the first marker in each line that has one. A handler may read on through `lines`. */
	scan(handlers: Readonly<Record<string, Handler>>): void {
		const { text, lines } = this;
		const find = markerFinder(text, Object.keys(handlers));
		for (let found = find(0); found; found = find(lines.offset)) {
			const start = text.lastIndexOf('\n', found.start) + 1;
			lines.offset = start;
			const line = lines.next() ?? '';
			handlers[found.marker](line.slice(found.start + found.marker.length - start), line);
		}
	}

	/** The next lines, without moving on. */
	preview(count: number): string {
		const ahead = new Lines(this.text, this.lines.offset);
		ahead.skip(count);
		return this.text.slice(this.lines.offset, ahead.offset);
	}

	/** Its table follows, or was printed earlier at `offset`. */
	addGeometry(table: CoordinateTable, offset = this.lines.offset): void {
		if (this.geometries.push({ offset, table, energy: NaN, goal: this.goal, ...this.state }) > LIMITS.frames)
			this.lines.fail(`there are more than ${LIMITS.frames} geometries, the most that is read`);
		this.isElsewhere = this.isRecalculating = false;
		this.ending = 'none';
	}

	/** What follows is of a geometry that is not known or not kept. */
	leaveGeometry(): void {
		this.isElsewhere = true;
	}

	/** Another calculation may follow at the same geometry. If it does, its results replace those so far. */
	expectCalculation(): void {
		this.isRecalculating = true;
	}

	/** Frequencies and thermochemistry stay with the energy that they were computed with, in a frame of their own. */
	private recalculate(): void {
		const { current, ending } = this;
		this.isRecalculating = false;
		if (!current) return;
		if (current.thermochemistry || current === this.frequencyJob?.geometry)
			this.addGeometry(current.table, current.offset);
		else Object.assign(current, { energy: NaN, rank: undefined, levelOfTheory: undefined });
		this.ending = ending;
	}

	centres(geometry: Geometry): Centre[] {
		return centresOf(this.text, geometry);
	}

	/** For the geometries still to come. */
	announce({ charge, multiplicity }: ElectronicState): void {
		if (charge !== undefined) this.state.charge = charge;
		if (multiplicity !== undefined && multiplicity >= 1) this.state.multiplicity = multiplicity;
	}

	/** For the geometry just printed, and for those to come. An energy never passes to another charge or spin. */
	amend(state: ElectronicState): void {
		this.announce(state);
		const { current } = this;
		const differs = (key: keyof ElectronicState): boolean =>
			current?.[key] !== undefined && current[key] !== (this.state[key] ?? current[key]);
		if (differs('charge') || differs('multiplicity')) this.recalculate();
		if (this.current) Object.assign(this.current, this.state);
	}

	/** Later energies of one stage are those of displaced atoms, fragments or line searches. */
	setEnergy(hartree: number, { rank, method }: Stage = STAGE.scf): void {
		if (!Number.isFinite(hartree)) return;
		if (this.isRecalculating) this.recalculate();
		const { current, theory } = this;
		if (!current || rank <= (current.rank ?? 0)) return;
		if (method) current.levelOfTheory = levelOf({ ...theory, method, dispersion: undefined });
		else if (rank < STAGE.total.rank) current.levelOfTheory = levelOf(theory);
		current.energy = hartree;
		current.rank = rank;
	}

	/** A handler for a marker that is followed by an energy in hartree. */
	energy(stage?: Stage): Handler {
		return (rest) => this.setEnergy(firstDecimal(rest), stage);
	}

	/** A handler for a marker that is followed by a name: its first word, unless `pattern` finds another. */
	names(key: keyof Theory, pattern = /[^\s:=]\S*/): Handler {
		return (rest) => {
			this.theory[key] = pattern.exec(rest)?.[0];
		};
	}

	/** A handler for a marker that says what the job moves the atoms for. */
	seeks(goal: Goal): Handler {
		return () => {
			this.goal = goal;
		};
	}

	/** Of a job at several temperatures, the last counts. */
	setThermochemistry(totals: Thermochemistry): void {
		if (this.current) Object.assign((this.current.thermochemistry ??= {}), totals);
	}

	/** A handler for a marker that is followed by a total in hartree, a temperature in K or a pressure in atm. */
	thermal(key: keyof Thermochemistry): Handler {
		return (rest) => this.setThermochemistry({ [key]: firstDecimal(rest) });
	}

	/** A handler for a marker that is followed by the temperature and then the pressure. */
	readonly conditions: Handler = (rest) => {
		const [temperature, pressure] = decimalsIn(rest);
		if (pressure !== undefined) this.setThermochemistry({ temperature, pressure });
	};

	/** What is to be added to the electronic energy, in hartree. */
	setCorrection(key: ThermalEnergy, hartree: number): void {
		if (this.current) ((this.current.thermochemistry ??= {}).corrections ??= {})[key] = hartree;
	}

	/** G = H − TS, for programs that stop at the entropy, in cal/(mol K). */
	readonly entropy: Handler = (rest) => {
		const { temperature = NaN, corrections: { enthalpy = NaN } = {} } = this.current?.thermochemistry ?? {};
		this.setCorrection('gibbs', enthalpy - (temperature * firstDecimal(rest)) / 1000 / HARTREE_IN_KCAL);
	};

	/** The Mulliken charges follow. */
	markCharges(): void {
		if (this.current) this.current.chargesOffset = this.lines.offset;
	}

	/** `components` starts with x, y and z; `unit` is in debye. */
	setDipole(components: string, unit = 1): void {
		const [x, y, z] = decimalsIn(components);
		if (this.current && Number.isFinite(x + y + z)) this.current.dipole = [x * unit, y * unit, z * unit];
	}

	/** The frequencies of the current geometry follow. */
	markFrequencies(read: ModeReader): void {
		if (this.current) this.frequencyJob = { geometry: this.current, offset: this.lines.offset, read };
	}

	readonly finished: Handler = () => {
		this.ending = 'normal';
	};

	readonly failed: Handler = () => {
		this.ending = 'error';
	};

	readonly restarted: Handler = () => {
		this.ending = 'none';
	};

	readonly unconverged: Handler = () => {
		this.warnings.add('A geometry optimisation did not converge.');
	};
}
