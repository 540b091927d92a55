import { ReadError } from '../../model/errors';
import type { Dataset } from '../../model/structure';
import { lazyDataset, type Format } from '../format';
import { SAME_ENERGY, STAGE, thermochemistryOf } from './energies';
import { attempt, centresOf, isSameShape, readGeometry, type Geometry } from './geometry';
import { OutputLog } from './output-log';
import { readVibrations } from './vibrations';
import { wholeSystemFrame } from './whole-system';

export interface Program {
	/** The format is called NAME-output. */
	name: string;
	title: string;
	notes: string;
	extensions?: readonly string[];
	/** Matches the banner, or lines that only this program prints, for files that have lost it. */
	signature: RegExp;
	/** Marks a file in this program's layout that another one wrote. */
	imitation?: string;
	/** Why a job that ended normally may have printed no geometry. */
	whyNoGeometry?: string;
	scan(log: OutputLog): void;
}

const TAIL_LENGTH = 4096;
/** Each unreadable table costs a count of the lines before it. */
const MOST_UNREADABLE_TABLES = 10;

/** A job that is killed leaves its last table unfinished. */
function dropCutGeometry(log: OutputLog): void {
	const [last, previous] = [log.geometries.at(-1), log.geometries.at(-2)];
	if (!last || !previous || log.ending === 'normal' || !Number.isNaN(last.energy)) return;
	if (!(attempt(() => log.centres(last)) instanceof ReadError)) return;
	log.geometries.pop();
	if (log.frequencyJob?.geometry === last) log.frequencyJob = undefined;
	log.warnings.add('The last geometry is incomplete and was left out.');
}

/** Programs print a geometry again in summaries and in other axes. Only a new calculation makes it a new frame. */
function withoutReprints(log: OutputLog): Geometry[] {
	let unreadable = 0;
	function isReprint(a: Geometry, b: Geometry): boolean {
		const isSummary = b.rank === STAGE.summary.rank && Math.abs(a.energy - b.energy) < SAME_ENERGY;
		if (!(isSummary || Number.isNaN(a.energy + b.energy)) || unreadable > MOST_UNREADABLE_TABLES)
			return false;
		const same = attempt(() => isSameShape(centresOf(log.text.slice(0, b.offset), a), log.centres(b)));
		if (same instanceof ReadError) unreadable++;
		return same === true;
	}
	// Modes and dipoles hold only in the axes that they were printed in.
	const claim = (geometry: Geometry): number =>
		geometry === log.frequencyJob?.geometry ? 2 : geometry.dipole ? 1 : 0;

	const frames: Geometry[] = [];
	for (const geometry of log.geometries) {
		const previous = frames.at(-1);
		if (!previous || !isReprint(previous, geometry)) {
			frames.push(geometry);
			continue;
		}
		const [kept, other] = claim(previous) > claim(geometry) ? [previous, geometry] : [geometry, previous];
		const { charge, multiplicity } = Number.isNaN(previous.energy) ? geometry : previous;
		kept.charge = charge ?? geometry.charge;
		kept.multiplicity = multiplicity ?? geometry.multiplicity;
		kept.chargesOffset ??= other.chargesOffset;
		kept.vectors ??= other.vectors;
		kept.thermochemistry ??= other.thermochemistry;
		kept.levelOfTheory ??= other.levelOfTheory;
		if (Number.isNaN(kept.energy)) kept.energy = other.energy;
		frames[frames.length - 1] = kept;
	}
	return frames;
}

function readOutput(text: string, program: Program): Dataset {
	const log = new OutputLog(text);
	program.scan(log);
	if (!log.geometries.length) {
		const usual = log.ending === 'normal' ? 'the job printed none' : 'the job stopped before it printed one';
		throw new ReadError(`this ${program.title} output holds no geometry: ${program.whyNoGeometry ?? usual}`);
	}
	dropCutGeometry(log);
	const frames = withoutReprints(log);
	if (log.ending !== 'normal') {
		const what = log.ending === 'error' ? 'ended with an error' : 'has not finished';
		log.warnings.add(`The job ${what}; its last geometry may not be a final one.`);
	}
	const defaultFrame = wholeSystemFrame(log, frames);
	if (defaultFrame < frames.length - 1)
		log.warnings.add(`The job also computed parts of the system. The whole is frame ${defaultFrame}.`);
	const vibrations = readVibrations(log, frames, defaultFrame);
	const energies = frames.map(({ energy }) => energy);
	return {
		...lazyDataset(frames, (geometry) => readGeometry(text, geometry), [...log.warnings]),
		defaultFrame,
		levelOfTheory: (frame) => frames[frame].levelOfTheory,
		thermochemistry: (frame) => thermochemistryOf(frames[frame].thermochemistry ?? {}, energies[frame]),
		...(energies.some(Number.isFinite) && { energies }),
		...(vibrations && { vibrations })
	};
}

export function outputFormat(program: Program): Format {
	const { name, title, notes, extensions = [], signature, imitation } = program;
	return {
		name: `${name}-output`,
		title: `${title} output`,
		notes,
		extensions: ['out', 'log', ...extensions],
		recognize({ head, text }) {
			if (imitation && head.includes(imitation)) return 'no';
			return signature.test(head) || signature.test(text.slice(-TAIL_LENGTH)) ? 'sure' : 'no';
		},
		read: ({ text }) => readOutput(text, program)
	};
}
