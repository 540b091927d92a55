// What the shells need from the layers below, without loading any reader.
export { LIMITS } from '../formats/limits';
export { checkSize, decodeText } from '../formats/text/decode';
export { toXyz } from '../formats/write-xyz';
export { MissingFileError, plural, quote, ReadError, UserError } from '../model/errors';
export { fetched, fetchParts, PART_FAILURE, withParts } from '../model/parts';
export { HARTREE, HARTREE_IN_KCAL } from '../model/units';
export { hillCounts, hillFormula } from '../model/formula';
export { lastPartOf } from '../model/paths';
