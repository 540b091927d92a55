// What the input that ORCA echoes says of each job. Its output does not name the method.
import type { Lines } from '../../text/lines';
import { splitWords } from '../../text/words';
import type { Theory } from '../energies';
import type { ElectronicState, Goal } from '../geometry';
import { leadingInteger } from '../numbers';

export interface OrcaJob {
	theory: Theory;
	state: ElectronicState;
	goal?: Goal;
}

/** The first that a keyword matches names the method, so HF gives way to what builds on it. */
const METHODS = [
	/^(?:[a-z]+-)*(?:MP[23]|CCSD|QCISD|CISD|CEPA|NEVPT2|CASPT2|CASSCF)/i,
	/^(?:[a-z]+-)?(?:\w*(?:LYP|PBE|TPSS|SCAN|B97|B95|PW|P86)|BP$|M06|MN1|B2GP)/i,
	/^(?:native-)?(?:GFN|XTB)|^(?:AM1|PM3|MNDO|LDA|HF-3c|[RU]?HF|ROHF)$/i
];
const BASIS = /^(?:[a-z]+-)*(?:def2?-|cc-p|pc(?:[a-z]{0,4})-\d|x2c-|ANO-|STO-\d|[36]-\d\d|MINI)[^/]*$/i;
const DISPERSION = /^D(?:[234]|3BJ|3ZERO|30)$/i;

function theoryOf(keywords: readonly string[]): Theory {
	const find = (pattern: RegExp): string | undefined => keywords.find((word) => pattern.test(word));
	const [, model, solvent] = /^(\w+)\((.+)\)$/.exec(find(/^(?:CPCM|SMD|COSMO|ALPB)\(/i) ?? '') ?? [];
	return {
		method: METHODS.map(find).find(Boolean),
		dispersion: find(DISPERSION)?.toUpperCase(),
		basis: keywords.find((word) => BASIS.test(word) && !/-(?:CABS|OptRI)$/i.test(word)),
		solvent,
		solventModel: model?.toUpperCase()
	};
}

function jobOf(input: string): OrcaJob {
	const keywords = splitWords((input.match(/^[ \t]*!.*/gm) ?? []).join(' ').replaceAll('!', ' '));
	const [, charge = '', multiplicity = ''] = /^[ \t]*\* *[a-z]+ +([+-]?\d+) +(\d+)/im.exec(input) ?? [];
	const has = (pattern: RegExp): boolean => keywords.some((word) => pattern.test(word));
	const isSaddleSearch = has(/^(?:opt|scan|.*neb-)ts$/i) || /\bts_search\b/i.test(input);
	return {
		theory: theoryOf(keywords),
		state: { charge: leadingInteger(charge), multiplicity: leadingInteger(multiplicity) },
		goal: isSaddleSearch ? 'saddle' : has(/opt$/i) ? 'minimum' : undefined
	};
}

/** `lines` starts at the first line of the echo. */
export function readJobs(lines: Lines): OrcaJob[] {
	const rows: string[] = [];
	while (lines.peek()?.startsWith('|')) rows.push((lines.next() ?? '').replace(/^\|\s*\d+>|#.*/g, ''));
	const input = rows.join('\n');
	// The steps of a compound job may loop or be skipped, so they cannot be told by counting.
	if (/%compound/i.test(input)) return [{ theory: {}, state: jobOf(input).state }];
	return input.split(/\$new_job/i).map(jobOf);
}
