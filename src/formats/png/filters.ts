import { corrupt } from '../format-error.js';

export const NONE = 0;
const SUB = 1;
export const UP = 2;
const AVERAGE = 3;
const PAETH = 4;

/** One row's memory, as bytes and as words, so that four bytes can be worked on at once. */
export interface Row {
  readonly bytes: Uint8Array;
  readonly words: Int32Array;
}

export function newRow(length: number): Row {
  const words = new Int32Array(Math.ceil(length / 4));
  return { bytes: new Uint8Array(words.buffer, 0, length), words };
}

/** Adds four pairs of bytes, with no carry from one to the next. */
const addBytes = (a: number, b: number): number =>
  ((a & 0x7f7f7f7f) + (b & 0x7f7f7f7f)) ^ ((a ^ b) & 0x80808080);

/** The neighbour nearest to left + above − corner. */
function paeth(left: number, above: number, corner: number): number {
  const toLeft = Math.abs(above - corner);
  const toAbove = Math.abs(left - corner);
  const toCorner = Math.abs(left + above - 2 * corner);
  // Chosen by masks, since in a photograph a branch here cannot be predicted.
  const other = above ^ ((above ^ corner) & ((toCorner - toAbove) >> 31));
  return left ^ ((left ^ other) & (((toAbove - toLeft) | (toCorner - toLeft)) >> 31));
}

/** The four channels of a pixel do not wait for each other, so the processor works on them at once. */
function undoPaethByWords(row: Int32Array, rowAbove: Int32Array): void {
  for (let i = 0, left = 0, corner = 0; i < row.length; corner = rowAbove[i++]) {
    const above = rowAbove[i];
    const predicted =
      paeth(left & 255, above & 255, corner & 255) |
      (paeth((left >> 8) & 255, (above >> 8) & 255, (corner >> 8) & 255) << 8) |
      (paeth((left >> 16) & 255, (above >> 16) & 255, (corner >> 16) & 255) << 16) |
      (paeth(left >>> 24, above >>> 24, corner >>> 24) << 24);
    row[i] = left = addBytes(row[i], predicted);
  }
}

/** Undoes a row's filter in place. `step` is the bytes in a pixel, and `above` the row before, already restored. */
export function unfilterRow(
  filter: number,
  { bytes: row, words }: Row,
  { bytes: above, words: wordsAbove }: Row,
  step: number,
): void {
  const { length } = row;
  switch (filter) {
    case NONE:
      return;
    case SUB:
      if (step === 4) for (let i = 1; i < words.length; i++) words[i] = addBytes(words[i], words[i - 1]);
      else for (let i = step; i < length; i++) row[i] += row[i - step];
      return;
    case UP:
      for (let i = 0; i < words.length; i++) words[i] = addBytes(words[i], wordsAbove[i]);
      return;
    case AVERAGE:
      for (let i = 0; i < step; i++) row[i] += above[i] >> 1;
      for (let i = step; i < length; i++) row[i] += (row[i - step] + above[i]) >> 1;
      return;
    case PAETH:
      if (step === 4) return undoPaethByWords(words, wordsAbove);
      for (let channel = 0; channel < step; channel++) {
        for (let i = channel, left = 0, corner = 0; i < length; corner = above[i], i += step) {
          row[i] = left = (row[i] + paeth(left, above[i], corner)) & 255;
        }
      }
      return;
    default:
      throw corrupt('PNG', `a row has the unknown filter ${filter}`);
  }
}
