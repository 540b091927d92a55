import { expect, test } from 'vitest';
import { isFileSpecific } from '../../../src/lib/settings/resolve';
import { OPTION_LIST } from '../../../src/lib/settings/table';

test('every option that takes atoms stays with its file once it holds their numbers', () => {
	const selecting = OPTION_LIST.filter(([, { type }]) => /SEL|SPEC|I-J/.test(type.syntax));
	expect(
		selecting.filter(([, option]) => !option.perFile && !option.type.withoutAtomNumbers).map(([key]) => key)
	).toEqual([]);
	const staying = (choices) => Object.keys(choices).filter((key) => isFileSpecific(key, choices));
	expect(staying({ unbond: ['M-L', '1-3'], regions: { '1-6': 'tube' }, vdw: '4' })).toEqual([
		'unbond',
		'regions',
		'vdw'
	]);
	expect(staying({ unbond: ['M-L'], regions: { M: { atom_scale: 4 } }, hull: 'rings', hy: 'all' })).toEqual(
		[]
	);
});
