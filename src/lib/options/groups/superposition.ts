// Several files or frames in one panel. Files count from 1, in their order, and frames from 0.
import { COLOR_MAP_NAMES } from '../../math/color-map-names';
import { plural } from '../../model/errors';
import { colorSeries, fileNames, selector } from '../list-types';
import { option, SettingError, type ValueType } from '../option';
import { boolean, pairs, reject, text, type KeyType } from '../value-types';

const group = 'Superposition';
const perFile = true;

/** A figure is a superposition if one of these is set. */
export const SUPERPOSING = ['superposeFiles', 'superposeFrames'] as const;
const needs = SUPERPOSING;

/** More than this can be neither told apart nor drawn in good time. */
export const MOST_SUPERPOSED = 200;

const FRAME_LIST = /^(?:all|(?:last|\d{1,9}(?:-\d{1,9})?)(?:,(?:last|\d{1,9}(?:-\d{1,9})?))*)$/;

const frameList: ValueType<string> = {
	...text('FRAMES'),
	control: { kind: 'text', placeholder: '0, 4-6, last' },
	check(value) {
		const list = String(value)
			.trim()
			.toLowerCase()
			.replace(/[\s,]+/g, ',');
		return FRAME_LIST.test(list) ? list : reject(value, 'is not a list of frames, such as 0,4-6,last or all');
	}
};

const fileKey: KeyType = {
	syntax: 'FILE',
	label: "File's number, as 1",
	check: (key) => (/^[1-9]\d{0,2}$/.test(key) ? key : reject(key, "is not a file's number, from 1"))
};

/** One word for each file: `0,5` for the first, `2:0,5` for the second. */
const framesOfFiles: ValueType<Readonly<Record<string, string>>> = {
	...pairs(fileKey, frameList, '0,last'),
	syntax: '[FILE:]FRAMES',
	isMultiword: false,
	takes: (_, taken) => !taken.length,
	fromWords(words) {
		const [, file = '1', frames] = /^(?:([^:]*):)?(.*)$/s.exec(words.join()) ?? [];
		return { [file]: frames };
	},
	toWords: (value) =>
		Object.entries(value).map(([file, frames]) => [file === '1' ? frames : `${file}:${frames}`])
};

/** The frames that are chosen of this file, each once, in the order given. */
export function chosenFrames(
	{ superposeFrames }: { superposeFrames: Readonly<Record<string, string>> },
	file: number,
	frameCount: number
): number[] {
	const fail = (reason: string): never => {
		throw new SettingError('superposeFrames', `--superpose-frames: ${reason}`);
	};
	const frames = new Set<number>();
	const list = superposeFrames[file]?.replace('all', '0-last').replaceAll('last', String(frameCount - 1));
	for (const range of list?.split(',') ?? []) {
		const [first, last = first] = range.split('-').map(Number);
		if (last < first) fail(`the range ${range} runs backwards`);
		if (last >= frameCount)
			fail(`there is no frame ${last}: file ${file} has ${plural(frameCount, 'frame')}, counted from 0`);
		for (let frame = first; frame <= last; frame++)
			if (frames.add(frame).size > MOST_SUPERPOSED) fail(`at most ${MOST_SUPERPOSED} can be superposed`);
	}
	return [...frames];
}

/** How settings name one of a panel's structures: `2`, or if frames of that file are shown, `2:5`. */
export const structureKey = (file: number, frame?: number): string =>
	frame === undefined ? `${file}` : `${file}:${frame}`;

const structure: KeyType = {
	syntax: 'FILE[:FRAME]',
	label: 'Structure, as 2 or 1:5',
	check: (key) =>
		/^(?:overlay|[1-9]\d{0,2}(?::(?:0|[1-9]\d{0,8}))?)$/.test(key)
			? key
			: reject(key, "is not a file's number, FILE:FRAME or overlay")
};

/** Which structures there are. Like the reading options, these are worked out when a file is loaded. */
export const SUPERPOSED_OPTIONS = {
	superposeFiles: option(fileNames({ kind: 'superposed' }), [], {
		group,
		perFile,
		input: 'superposed file',
		flags: ['superpose-file'],
		clears: ['ensemble'],
		label: 'Structures',
		help: 'One more file to lay on the first, as --superpose does with all the inputs; repeatable'
	}),
	superposeFrames: option(
		framesOfFiles,
		{},
		{
			group,
			perFile,
			clears: ['ensemble', 'molFrame'],
			label: 'Frames of a file',
			help: 'The frames to superpose, from 0: 0,4-6,last or all. 2:0,5 takes them from the second file; repeatable'
		}
	)
};

export const SUPERPOSITION_OPTIONS = {
	...SUPERPOSED_OPTIONS,
	superposeColors: option(colorSeries, 'auto', {
		group,
		needs,
		label: 'Colours',
		help: `Colours of the structures: a list, or a palette (${COLOR_MAP_NAMES.join(', ')}); "auto" suits colour-blind readers`
	}),
	superposeHetero: option(boolean, true, {
		group,
		needs,
		label: 'Heteroatoms by element',
		help: "Only carbon and the bonds take a structure's colour; without it, all its atoms do"
	}),
	superposeNames: option(
		pairs(structure, text('TEXT'), 'Name'),
		{},
		{
			group,
			perFile,
			needs,
			flags: ['superpose-name'],
			label: 'Names in the legend',
			help: 'What --legend calls this structure, which may hold _{sub}, ^{super} and \\alpha; repeatable'
		}
	),
	superposeExclude: option(
		pairs(structure, selector, 'H'),
		{},
		{
			group,
			perFile,
			needs: [...needs, 'overlayFile', 'ensemble'],
			label: 'Hidden in one structure',
			help: 'As --exclude, for one structure and by its own numbers; also for "overlay", or an ensemble\'s 1:FRAME. Repeatable'
		}
	)
};
