// Tells a saved figure from other files, without loading what reopens it.
import { pictureType } from '../../formats/picture';

export { PICTURE_HEAD } from '../../formats/picture';

export const isPicture = (head: Uint8Array | string): boolean => pictureType(head) !== undefined;
