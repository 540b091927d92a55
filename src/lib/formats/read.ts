import { basisOf, determinant } from '../math/mat3';
import { norm } from '../math/vec3';
import { clipped, MissingFileError, ReadError } from '../model/errors';
import { fetched } from '../model/fetched';
import type { Dataset, Structure } from '../model/structure';
import { detectFormat, unreadFormats } from './detect';
import type { Format, Source } from './format';
import { LIMITS } from './limits';
import { checkForOverlap } from './overlapping-atoms';
import { pictureType } from './picture';
import { checkSize, decodeText, isBinary, isHdf5 } from './text/decode';
import { isGzip, unzip } from './text/unzip';

const HEAD_LENGTH = 1 << 16;
/** Bounds files that name each other in a circle. */
const MOST_RELATED_FILES = 50;
const MOST_WARNINGS = 50;

export interface InputFile {
	/** For messages, and to break ties between formats. */
	name: string;
	content: Uint8Array | string;
	/** The caller is done with the bytes, so a large file may be decoded within them. */
	isDisposable?: boolean;
}

export interface ReadOptions {
	/** In place of detection. */
	format?: Format;
	/** Finds a file that the input names. */
	findRelated?(name: string): InputFile | undefined | Promise<InputFile | undefined>;
}

export interface FileDataset extends Dataset {
	format: string;
}

const readable = (warnings: readonly string[]): string[] => warnings.slice(0, MOST_WARNINGS).map(clipped);

/** What no reader may hand on, whatever its file says. */
function checkStructure(structure: Structure): Structure {
	if (!structure.elements.length) throw new ReadError('the structure has no atoms');
	const wild = structure.positions.findIndex((value) => !(Math.abs(value) <= LIMITS.coordinate));
	if (wild >= 0) {
		const value = structure.positions[wild];
		const fault = Number.isNaN(value) ? 'a coordinate that overflows' : `the impossible coordinate ${value}`;
		throw new ReadError(`atom ${Math.floor(wild / 3) + 1} has ${fault}`);
	}
	checkForOverlap(structure.positions);
	const wildBond = structure.bonds?.find(
		({ order }) => typeof order === 'number' && order > LIMITS.bondOrder
	);
	if (wildBond) throw new ReadError(`the bond ${wildBond.a + 1}-${wildBond.b + 1} has an impossible order`);
	if (structure.cell) {
		const isSane = structure.cell.flat().every((value) => Math.abs(value) <= LIMITS.coordinate);
		const lacksVector = structure.cell.some(
			(vector, axis) => !norm(vector) && (structure.periodic?.[axis] ?? true)
		);
		if (!isSane || lacksVector || !(Math.abs(determinant(basisOf(structure.cell))) > 0.1))
			throw new ReadError('the unit cell is flat or impossible');
	}
	return structure.warnings ? { ...structure, warnings: readable(structure.warnings) } : structure;
}

function withFileName(error: unknown, name: string): unknown {
	if (!(error instanceof ReadError) || error.file) return error;
	return error instanceof MissingFileError
		? new MissingFileError(error.missing, error.line, name)
		: new ReadError(error.reason, error.line, name);
}

/** For what is read later, on demand: its errors too must name the file. */
function naming<Result>(name: string, read: (index: number) => Result): (index: number) => Result {
	return (index) => {
		try {
			return read(index);
		} catch (error) {
			throw withFileName(error, name);
		}
	};
}

/** A conformer or a symmetry expansion is slow to build, and saving a figure asks for it again. */
function once<Result>(read: (index: number) => Result): (index: number) => Result {
	const results: Result[] = [];
	return (index) => (results[index] ??= read(index));
}

const isSnapshot = ({ head }: Source): boolean => head.startsWith('{"snapshot":');

async function readAs(source: Source, forced?: Format): Promise<FileDataset> {
	if (isSnapshot(source)) {
		const snapshot = (await fetched(import('./snapshot/read-snapshot'))).readSnapshot(source);
		if (!forced || forced.name === snapshot.format) return snapshot;
		throw new ReadError(`the figure's structure was read as ${snapshot.format}, and that cannot be changed`);
	}
	const format = forced ?? (await detectFormat(source));
	if (source.bytes && !format.isBinary) throw new ReadError('this is a binary file, not text');
	return { ...(await format.read(source)), format: format.name };
}

async function readSource(source: Source, forced?: Format): Promise<FileDataset> {
	try {
		if (!source.bytes && !/\S/.test(source.text)) throw new ReadError('the file is empty');
		const dataset = await readAs(source, forced);
		if (!dataset.frameCount) throw new ReadError('the file holds no structure');
		const { vibrations, draftFrame } = dataset;
		const frame = naming(source.name, (index) => checkStructure(dataset.frame(index)));
		return {
			...dataset,
			warnings: readable(dataset.warnings),
			frame: draftFrame || dataset.frameCount === 1 ? once(frame) : frame,
			draftFrame: draftFrame && naming(source.name, draftFrame),
			vibrations: vibrations?.mode
				? { ...vibrations, mode: naming(source.name, vibrations.mode) }
				: vibrations
		};
	} catch (error) {
		throw withFileName(error, source.name);
	}
}

/** Decodes a file, finds its format by content, and reads it. */
export async function readDataset(
	file: InputFile,
	{ format, findRelated }: ReadOptions = {}
): Promise<FileDataset> {
	let relatedCount = 0;

	async function related(name: string, line: number): Promise<Source> {
		if (++relatedCount > MOST_RELATED_FILES)
			throw new ReadError(`more than ${MOST_RELATED_FILES} other files are named`, line);
		const found = await findRelated?.(name);
		if (!found) throw new MissingFileError(name, line);
		return decode(found);
	}

	async function decode({ name, content, isDisposable }: InputFile): Promise<Source> {
		try {
			const isPacked = typeof content !== 'string' && isGzip(content);
			const plain = isPacked ? await unzip(content) : content;
			if (pictureType(plain))
				throw new ReadError(
					'this is a picture: a saved figure reopens by itself, not zipped or as a part of another'
				);
			const readRelated = async (other: string, line: number): Promise<Dataset> =>
				readSource(await related(other, line));
			if (typeof plain !== 'string' && isHdf5(plain)) {
				checkSize(plain.length);
				return { name, text: '', head: '', bytes: plain, related, readRelated };
			}
			if (typeof plain !== 'string' && isBinary(plain)) {
				const { whyBinaryIsUnread } = await unreadFormats();
				throw new ReadError(whyBinaryIsUnread(name, plain) ?? 'this is a binary file, not text');
			}
			const text = decodeText(plain, isPacked || isDisposable);
			return { name, text, head: text.slice(0, HEAD_LENGTH), related, readRelated };
		} catch (error) {
			throw withFileName(error, name);
		}
	}

	return readSource(await decode(file), format);
}
