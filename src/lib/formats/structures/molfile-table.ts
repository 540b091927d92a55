import type { Vec3 } from '../../math/vec3';
import { quote } from '../../model/errors';
import type { StatedBond, Structure } from '../../model/structure';
import { listNames } from '../atom-labels';
import { AtomList } from '../atom-list';
import { isPseudoAtom, pseudoAtomWarning } from '../pseudo-atoms';
import type { Lines } from '../text/lines';
import { isotopeOfLabel } from '../text/words';

/** Attachment points, R groups and query atoms: places in a drawing, not atoms. */
const PLACEHOLDER = /^(?:\*|R#?|R\d+|[AQLM]H?|\[.*)$/;
/** Groups that some editors write in place of an element. Ac, Pr and Ts are elements too, and are read so. */
const GROUP = /^[ON]?(?:Me|Et|[in]-?Pr|[tsin]?-?Bu|Ph|Bn|Bz|Cy|Cp|Tf|Ms|Boc|Cbz|TMS|TBS)$|^O(?:Ac|Ts)$/;
/** Unpaired electrons for the radical codes singlet, doublet and triplet. */
const UNPAIRED = [0, 0, 1, 2];

/** The connection table that V2000 and V3000 both describe. Atoms are known by the file's own numbers. */
export class ConnectionTable {
	private readonly atoms = new AtomList();
	private readonly indexOf = new Map<number, number | undefined>();
	private readonly bonds = new Map<string, StatedBond>();
	private readonly unpaired = new Map<number, number>();
	private readonly symbols = new Map<number, string>();
	/** Each reads '"Ph" on atom 3'. */
	private readonly abbreviations = new Set<string>();

	constructor(private readonly lines: Lines) {}

	addAtom(id: number, symbol: string, position: Vec3): void {
		if (this.indexOf.has(id)) this.lines.fail(`there are two atoms with the number ${id}`);
		this.symbols.set(id, symbol);
		if (GROUP.test(symbol)) this.abbreviations.add(`${quote(symbol)} on atom ${id}`);
		if (GROUP.test(symbol) || PLACEHOLDER.test(symbol) || isPseudoAtom(symbol))
			return void this.indexOf.set(id, undefined);
		this.indexOf.set(id, this.atoms.add(this.lines.element(symbol), position));
		this.setIsotope(id, isotopeOfLabel(symbol));
	}

	/** Undefined for a placeholder. */
	private atom(id: number): number | undefined {
		if (!this.indexOf.has(id)) this.lines.fail(`there is no atom ${id}`);
		return this.indexOf.get(id);
	}

	setCharge(id: number, charge: number): void {
		if (Math.abs(charge) > 15) this.lines.fail(`${charge} is not a formal charge`);
		const atom = this.atom(id);
		if (atom !== undefined) this.atoms.setFormalCharge(atom, charge);
	}

	setIsotope(id: number, massNumber: number): void {
		const atom = this.atom(id);
		if (atom !== undefined) this.atoms.setIsotope(atom, massNumber);
	}

	/** The text that a drawing shows in place of one atom. Its own symbol, numbered or with hydrogens, hides nothing. */
	setAlias(id: number, alias: string): void {
		const symbol = this.symbols.get(id);
		const bare = alias
			.replace(/\\[sSn]|\^/g, '')
			.trim()
			.replace(/^Me$/, 'C');
		const named = /^(?:H\d?(?=[A-Z]))?([A-Z][a-z]?)(?:H\d?|\(?\d+[a-zA-Z]?\)?)?['+-]*$/.exec(bare)?.[1];
		if (symbol && bare && bare !== symbol && named !== symbol && !/^\d+$/.test(bare))
			this.abbreviations.add(`${quote(alias)} on atom ${id}`);
	}

	setRadical(id: number, code: number): void {
		this.unpaired.set(id, UNPAIRED[code] ?? 0);
	}

	/** A type with a decimal point is a partial order, as 3Dmol.js and others write them. */
	private orderOf(type: string): StatedBond['order'] {
		const value = this.lines.real(type, 'the bond type');
		if (value < 0 || value > (Number.isInteger(value) ? 10 : 6))
			this.lines.fail(`${quote(type)} is not a bond type`);
		if (!Number.isInteger(value) || value <= 3) return value;
		if (value === 4) return type.includes('.') ? 4 : 'aromatic';
		// 5 to 7 are queries, which leave the order open; 8 is "any", 9 coordinate and 10 a hydrogen bond.
		return value <= 7 ? undefined : value <= 9 ? 1 : 0;
	}

	addBond(first: number, second: number, type: string): void {
		if (first === second) this.lines.fail(`atom ${first} is bonded to itself`);
		const [a, b, order] = [this.atom(first), this.atom(second), this.orderOf(type)];
		if (a === undefined || b === undefined || order === 0) return;
		this.bonds.set(a < b ? `${a}-${b}` : `${b}-${a}`, { a, b, order });
	}

	toStructure(): Structure {
		const structure = this.atoms.toStructure();
		const warnings = pseudoAtomWarning(this.indexOf.size - this.atoms.length);
		if (this.abbreviations.size)
			warnings.push(
				`The file has only a label for ${listNames(this.abbreviations)}, so the atoms that it stands for are missing. Expand the abbreviations in your drawing program.`
			);
		const unpaired = [...this.unpaired.values()].reduce((sum, count) => sum + count, 0);
		// Converters write a bare list of atoms when they know no bonds; that says nothing of the chemistry.
		const isStated = this.bonds.size > 0;
		return {
			...structure,
			bonds: isStated ? [...this.bonds.values()] : undefined,
			formalCharges: structure.formalCharges ?? (isStated ? new Int8Array(this.atoms.length) : undefined),
			multiplicity: unpaired ? unpaired + 1 : undefined,
			warnings
		};
	}
}
