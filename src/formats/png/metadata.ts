import { hasText, joinBytes } from '../binary/byte-reader.js';
import { GREY, GREY_ALPHA } from './chunks.js';

/** Those that stay true when the pixels change: text, resolution and colour space. */
const LASTING = ['tEXt', 'zTXt', 'iTXt', 'eXIf', 'pHYs', 'gAMA', 'cHRM', 'sRGB', 'iCCP', 'cICP'];

const COLOR_TYPE_AT = 25;
const AFTER_HEADER = 33;

/** `png`, which is one of ours, with the metadata of the file that it replaces, if that is a PNG too. */
export function withMetadataOf(old: Uint8Array, png: Uint8Array): Uint8Array {
  if (![old, png].every((bytes) => hasText(bytes, '\x89PNG'))) return png;
  // A profile for greys is no profile for colours.
  const types = LASTING.filter((type) => type !== 'iCCP' || ![GREY, GREY_ALPHA].includes(old[COLOR_TYPE_AT]));
  const view = new DataView(old.buffer, old.byteOffset, old.length);
  const kept: Uint8Array[] = [];
  for (let at = AFTER_HEADER, end; at + 12 <= old.length; at = end) {
    end = at + 12 + view.getUint32(at);
    if (end <= old.length && types.some((type) => hasText(old, type, at + 4)))
      kept.push(old.subarray(at, end));
  }
  return kept.length > 0
    ? joinBytes([png.subarray(0, AFTER_HEADER), ...kept, png.subarray(AFTER_HEADER)])
    : png;
}
