import { HARTREE } from '../../model/units';

const NUMBER = String.raw`(-?\d{1,12}\.\d{1,20}(?:e[-+]?\d{1,3})?)`;
const pattern = (before: string, after = ''): RegExp => new RegExp(before + NUMBER + after, 'i');

const WITH_UNIT = pattern(
	String.raw`(?<![\w∆Δ])(?<!(?:rel\w{0,5}|free|point|gap)\W)(?:e|etot|(?:total_)?energy) {0,20}[=:]? {0,30}`,
	String.raw` {0,5}\(?(ev|eh|ha|hartrees?|a\.?u)\b`
);
const EXTENDED = pattern(String.raw`(?<!\w)energy ?= ?"?`);
/** Comments of programs that write hartree and do not say so. */
const IN_HARTREE = [
	// xtb
	pattern(String.raw`^\s*energy:\s*`, String.raw`\s+gnorm:`),
	// ORCA, and its GOAT
	pattern(String.raw`ORCA-job .* E\s+`),
	pattern(String.raw`^\s*`, String.raw`\s+converged=`),
	// CP2K
	pattern(String.raw`^\s*i\s*=\s*\d+,.*\bE\s*=\s*`),
	// CREST, whose ensembles have an indented number with eight decimals
	/^ {2,}(-\d+\.\d{8})(?:\s+[\d.E+-]+\s+!.*|\s*)$/,
	pattern(String.raw`^\s*Etot=\s*`),
	// Molden, TeraChem and geomeTRIC
	pattern(String.raw`^\s*scf done:\s*`),
	pattern(String.raw`^\s*`, ' frame .*TeraChem'),
	pattern(String.raw`^Iteration \d+ Energy\s+`)
];

/** In hartree; NaN unless the comment has an energy whose unit is known. */
export function energyInComment(comment: string): number {
	if (/\b(?:lattice|properties) ?=/i.test(comment)) {
		const isHartree = /\benergy_units? ?= ?"?(?:ha|eh|au)/i.test(comment);
		return Number(EXTENDED.exec(comment)?.[1]) / (isHartree ? 1 : HARTREE);
	}
	const start = comment.slice(0, 400);
	if (!/\d\.\d/.test(start)) return NaN;
	const [, value, unit] = WITH_UNIT.exec(start) ?? [];
	if (unit) return Number(value) / (unit.toLowerCase() === 'ev' ? HARTREE : 1);
	return Number(IN_HARTREE.find((known) => known.test(start))?.exec(start)?.[1]);
}
