import { corrupt } from '../format-error.js';

const MOST_CODES = 4096;

/**
 * Unpacks `count` colour indices, and ignores any more. Every string in the table is already in the output,
 * so the table holds only where each starts and how long it is.
 */
export function decodeLzw(data: Uint8Array, indexBits: number, count: number): Uint8Array {
  if (indexBits < 1 || indexBits > 11) throw corrupt('GIF', `its codes cannot start at ${indexBits} bits`);
  const tooShort = (): Error => corrupt('GIF', 'a frame holds fewer pixels than it declares');
  // String number n has at most n indices.
  const mostStrings = data.length * 4;
  if (count > mostStrings * Math.min(mostStrings, MOST_CODES)) throw tooShort();

  const indices = new Uint8Array(count);
  const starts = new Int32Array(MOST_CODES);
  const lengths = new Int32Array(MOST_CODES);
  const clear = 1 << indexBits;
  let next = clear + 2;
  let codeBits = indexBits + 1;
  let lastLength = 0;
  for (let filled = 0, at = 0, held = 0, heldBits = 0; filled < count;) {
    for (; heldBits < codeBits; heldBits += 8) {
      if (at === data.length) throw tooShort();
      held |= data[at++] << heldBits;
    }
    const code = held & ((1 << codeBits) - 1);
    held >>>= codeBits;
    heldBits -= codeBits;
    if (code === clear + 1) throw tooShort();
    if (code === clear) {
      next = clear + 2;
      codeBits = indexBits + 1;
      lastLength = 0;
      continue;
    }
    if (lastLength > 0 && next < MOST_CODES) {
      // The last string, and the first index of this one, which will follow it in the output.
      starts[next] = filled - lastLength;
      lengths[next++] = lastLength + 1;
    }
    if (code >= next) throw corrupt('GIF', 'its compressed data is damaged');
    lastLength = code < clear ? 1 : lengths[code];
    if (code < clear) indices[filled] = code;
    else for (let i = 0, from = starts[code]; i < lastLength; i++) indices[filled + i] = indices[from + i];
    filled += lastLength;
    if (next >= 1 << codeBits && codeBits < 12) codeBits += 1;
  }
  return indices;
}
