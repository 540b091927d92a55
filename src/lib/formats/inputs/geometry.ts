import { toRadians } from '../../math/scalar';
import { addScaled, norm, scale, sub, type Vec3 } from '../../math/vec3';
import { cellFromVectors, type Lattice } from '../../model/cell';
import { symbolOf } from '../../model/elements';
import { plural, quote, ReadError } from '../../model/errors';
import type { Structure } from '../../model/structure';
import { BOHR } from '../../model/units';
import { AtomList } from '../atom-list';
import { pseudoAtomWarning } from '../pseudo-atoms';
import type { Lines } from '../text/lines';
import type { Kind } from './labels';
import {
	ALONG_Z,
	defaultSide,
	directionByAngles,
	directionByDihedral,
	directionTo,
	sideOf,
	type StartFrame
} from './placement';

export interface Centre extends Kind {
	/** In Å. */
	position: Vec3;
	/** Its position is a lattice vector. */
	isTranslation?: boolean;
}

/** A row of a Z-matrix. */
export interface Internal {
	/** The centres that the distance, the angle and the dihedral angle refer to, counted from 1. */
	references: readonly number[];
	/** In the file's unit of length, and in degrees. */
	values: readonly number[];
	/** 1 or -1 if the last value is a second bond angle: which of the two solutions is meant. */
	side?: number;
}

/** The centres of an input, dummies and ghosts included, as Cartesian and Z-matrix rows place them. */
export class Geometry {
	centres: Centre[] = [];
	readonly warnings: string[] = [];
	private readonly unsettled: number[] = [];
	private isStraightSoFar = true;

	/** `unit` is the file's unit of length, in Å. */
	constructor(
		readonly unit = 1,
		private readonly frame: StartFrame = ALONG_Z
	) {}

	/** How many references the next Z-matrix row needs. */
	get referenceCount(): number {
		return Math.min(this.centres.length, 3);
	}

	/** `point` is in the file's unit. */
	addCartesian(kind: Omit<Centre, 'position'>, point: Vec3): void {
		this.isStraightSoFar &&= this.centres.length < 2;
		this.centres.push({ ...kind, position: scale(point, this.unit) });
	}

	/** References beyond those that the row needs are ignored. */
	addInternal(kind: Omit<Centre, 'position'>, row: Internal, at: Lines): void {
		const references = row.references.slice(0, this.referenceCount);
		if (references.length < this.referenceCount)
			at.fail(`this row needs coordinates, or ${plural(this.referenceCount, 'atom')} to refer to`);
		if (new Set(references).size < references.length) at.fail('this row refers to the same atom twice');
		const points = references.map(
			(number) =>
				this.centres[number - 1]?.position ??
				at.fail(`this row refers to atom ${number}, which does not come before it`)
		);
		if (points.length && !row.values[0]) at.fail('the distance is zero');
		const position: Vec3 = points.length
			? addScaled(points[0], this.direction(points, row, at), row.values[0] * this.unit)
			: [0, 0, 0];
		this.centres.push({ ...kind, position });
	}

	private direction(points: Vec3[], { values, side: sign }: Internal, at: Lines): Vec3 {
		if (points.length === 1) return this.frame.axis;
		const [bonded, bent, turned] = points;
		const [, angle, last] = values;
		const axis = directionTo(bonded, bent);
		if (!norm(axis)) at.fail('this row refers to two atoms at the same place');
		const wasStraight = this.isStraightSoFar;
		const isBent = Math.abs(Math.sin(toRadians(angle))) > 1e-4;
		this.isStraightSoFar &&= !isBent;
		if (!turned) {
			const side = sideOf(axis, this.frame.side) ?? defaultSide(axis, this.frame);
			return directionByDihedral(axis, side, angle, 0);
		}
		if (sign) {
			return (
				directionByAngles(axis, directionTo(bonded, turned), [angle, last], sign) ??
				at.fail('no position has both of these bond angles')
			);
		}
		const side = sideOf(axis, sub(turned, bent));
		// While all centres are in one line, any plane gives the same molecule.
		if (!side && isBent && !wasStraight) this.unsettled.push(this.centres.length + 1);
		return directionByDihedral(axis, side ?? defaultSide(axis, this.frame), angle, last);
	}

	/** Without `lattice`, the translation vectors among the centres make one. */
	toStructure(lattice?: Lattice): Structure {
		const atoms = new AtomList();
		const translations: Vec3[] = [];
		const guesses = new Set<string>();
		for (const { element, isotope, guessedFrom, position, isTranslation } of this.centres) {
			if (isTranslation) translations.push(position);
			else if (element) atoms.setIsotope(atoms.add(element, position), isotope ?? 0);
			if (element && guessedFrom) guesses.add(`${quote(guessedFrom)} as ${symbolOf(element)}`);
		}
		if (translations.length > 3)
			throw new ReadError(`there are ${translations.length} translation vectors; a crystal has 3`);
		const leftOut = this.centres.length - atoms.length - translations.length;
		const warnings = [
			...pseudoAtomWarning(leftOut),
			guesses.size && `Took the label ${firstFew([...guesses])}.`,
			this.unsettled.length &&
				`The dihedral angle of Z-matrix row ${firstFew(this.unsettled)} refers to three atoms in a line, so it was counted from a default plane.`
		].filter((warning) => typeof warning === 'string');
		return {
			...atoms.toStructure(),
			...(lattice ?? cellFromVectors(translations)),
			...(this.unit === BOHR && { wasInBohr: true }),
			warnings: [...this.warnings, ...warnings]
		};
	}
}

function firstFew(items: readonly (string | number)[]): string {
	return items.slice(0, 5).join(', ') + (items.length > 5 ? ` and ${items.length - 5} more` : '');
}
