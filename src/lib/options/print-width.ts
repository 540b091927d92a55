import type { ValueType } from './option';
import { ONE_WORD, reject } from './value-types';

export const MM_PER_INCH = 25.4;
export const MM_PER_PT = MM_PER_INCH / 72;
const MM_PER_UNIT: Record<string, number> = { mm: 1, cm: 10, in: MM_PER_INCH, pt: MM_PER_PT };
const RANGES = { mm: [5, 5000], px: [16, 16_384] };
const LENGTH = /^(\d+\.?\d*|\.\d+)\s*(mm|cm|in|pt|px)$/;

/** Of a width that has been checked. */
export function parseWidth(width: string): { amount: number; unit: 'mm' | 'px' } {
	const [amount, unit] = [parseFloat(width), width.slice(-2)];
	return unit === 'px' ? { amount, unit } : { amount: amount * MM_PER_UNIT[unit], unit: 'mm' };
}

/** A number with its unit, as `85mm`, or `auto`. */
export const printWidth: ValueType<string> = {
	...ONE_WORD,
	control: { kind: 'text', placeholder: '85mm, 3in, 900px' },
	syntax: 'LENGTH',
	takes: (word, taken) => !taken.length || (taken.length === 1 && /^(?:mm|cm|in|pt|px)$/.test(word)),
	check(value) {
		const written = String(value ?? 'auto')
			.trim()
			.toLowerCase();
		if (written === 'auto') return written;
		const parts =
			LENGTH.exec(written) ?? reject(value, 'is not a number with mm, cm, in, pt or px, such as 8.5cm');
		const width = `${Number(parts[1])}${parts[2]}`;
		const { amount, unit } = parseWidth(width);
		const [least, most] = RANGES[unit];
		if (amount < least || amount > most) reject(value, `is not between ${least} and ${most} ${unit}`);
		if (unit === 'px' && !Number.isInteger(amount)) reject(value, 'is not a whole number of pixels');
		return width;
	}
};
