import type { Point, Rect } from '../../pixels/rect.js';
import type { Sink } from '../algorithm.js';
import { RowLists } from '../runs/row-lists.js';
import type { FillRule } from './curve.js';

type Outlines = readonly (readonly Point[])[];

/** More crossings than this are gathered a band of rows at a time. */
const CROWDED = 2 ** 19;

const crossings = new RowLists();

export const windsInside = (winding: number, rule: FillRule): boolean =>
  rule === 'nonzero' ? winding !== 0 : (winding & 1) !== 0;

/** Lists where the edges cross the rows from `first` up to `end`. False if it gave up on too many. */
function gather(outlines: Outlines, first: number, end: number): boolean {
  crossings.clear();
  for (const points of outlines) {
    let a = points[points.length - 1];
    for (const b of points) {
      const direction = a.y < b.y ? 1 : -1;
      const { x: topX, y: topY } = a.y < b.y ? a : b;
      const { x: bottomX, y: bottomY } = a.y < b.y ? b : a;
      const stop = Math.min(Math.ceil(bottomY), end);
      for (let y = Math.max(Math.ceil(topY), first) | 0; y < stop; y++)
        crossings.add(Math.ceil(topX + ((y - topY) * (bottomX - topX)) / (bottomY - topY)), y, direction);
      if (crossings.count > CROWDED && end - first > 1) return false;
      a = b;
    }
  }
  return true;
}

/**
 * Scan-line fill: the pixels whose centres lie in the `outlines`, each taken as closed. An edge counts on its first
 * row and not on its last, so a corner is never crossed twice.
 */
export function scanFill(outlines: Outlines, rule: FillRule, clip: Rect, sink: Sink): void {
  if (!gather(outlines, clip.y, clip.y + clip.height)) {
    const half = clip.height >> 1;
    scanFill(outlines, rule, { ...clip, height: half }, sink);
    return scanFill(outlines, rule, { ...clip, y: clip.y + half, height: clip.height - half }, sink);
  }
  crossings.link();
  for (let y = crossings.top; y <= crossings.bottom; y++) {
    const count = crossings.readSorted(y);
    const { columns, values: directions } = crossings;
    for (let i = 0, winding = 0; i < count - 1; i++) {
      winding += directions[i] | 0;
      if (windsInside(winding, rule) && columns[i] < columns[i + 1])
        sink.span(columns[i], columns[i + 1] - 1, y);
    }
  }
}
