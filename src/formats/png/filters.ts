import { corrupt } from '../format-error.js';

export const NONE = 0;
const SUB = 1;
export const UP = 2;
const AVERAGE = 3;
const PAETH = 4;

/** The neighbour nearest to left + above − corner. */
function paeth(left: number, above: number, corner: number): number {
  const toLeft = Math.abs(above - corner);
  const toAbove = Math.abs(left - corner);
  const toCorner = Math.abs(left + above - 2 * corner);
  if (toLeft <= toAbove && toLeft <= toCorner) return left;
  return toAbove <= toCorner ? above : corner;
}

/** Undoes a row's filter in place. `step` is the bytes in a pixel, and `above` the row before, already restored. */
export function unfilterRow(filter: number, row: Uint8Array, above: Uint8Array, step: number): void {
  const { length } = row;
  switch (filter) {
    case NONE:
      return;
    case SUB:
      for (let i = step; i < length; i++) row[i] += row[i - step];
      return;
    case UP:
      for (let i = 0; i < length; i++) row[i] += above[i];
      return;
    case AVERAGE:
      for (let i = 0; i < step; i++) row[i] += above[i] >> 1;
      for (let i = step; i < length; i++) row[i] += (row[i - step] + above[i]) >> 1;
      return;
    case PAETH:
      for (let i = 0; i < step; i++) row[i] += above[i];
      for (let i = step; i < length; i++) row[i] += paeth(row[i - step], above[i], above[i - step]);
      return;
    default:
      throw corrupt('PNG', `a row has the unknown filter ${filter}`);
  }
}
