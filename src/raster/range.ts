import type { Rect } from '../pixels/rect.js';

/** The values `first`, `first + 1`, … `last`. It is empty when `last` is the smaller. */
export interface Range {
  readonly first: number;
  readonly last: number;
}

export const columnsOf = ({ x, width }: Rect): Range => ({ first: x, last: x + width - 1 });
export const rowsOf = ({ y, height }: Rect): Range => ({ first: y, last: y + height - 1 });

export const widen = ({ first, last }: Range, margin: number): Range => ({
  first: first - margin,
  last: last + margin,
});

/** The whole numbers of `range` that lie from `low` to `high`. */
export const within = (range: Range, low: number, high: number): Range => ({
  first: Math.ceil(Math.max(range.first, low)),
  last: Math.floor(Math.min(range.last, high)),
});

/** The last of `first`, `first + 1`, … `last` that `holds` of, or else `first`. Once false, it must stay false. */
export function lastWhere(first: number, last: number, holds: (value: number) => boolean): number {
  while (last - first >= 1) {
    const middle = first + Math.ceil(Math.floor(last - first) / 2);
    if (holds(middle)) first = middle;
    else last = middle - 1;
  }
  return first;
}
