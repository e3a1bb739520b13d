import type { Point, Rect } from '../../pixels/rect.js';
import type { Sink } from '../algorithm.js';
import type { FillRule } from './curve.js';
import { segmentsOf } from './path.js';

export const isInside = (winding: number, rule: FillRule): boolean =>
  rule === 'nonzero' ? winding !== 0 : winding % 2 !== 0;

/**
 * Scan-line fill: the pixels whose centres lie in the `outlines`, each taken as closed. An edge counts on its first row and not
 * on its last, so a corner is never crossed twice.
 */
export function scanFill(
  outlines: readonly (readonly Point[])[],
  rule: FillRule,
  clip: Rect,
  sink: Sink,
): void {
  const rows = new Map<number, { x: number; direction: number }[]>();
  for (const [a, b] of outlines.flatMap((points) => segmentsOf([...points, points[0]]))) {
    const [top, bottom] = a.y < b.y ? [a, b] : [b, a];
    const end = Math.min(Math.ceil(bottom.y), clip.y + clip.height);
    for (let y = Math.max(Math.ceil(top.y), clip.y); y < end; y++) {
      const x = Math.ceil(top.x + ((y - top.y) * (bottom.x - top.x)) / (bottom.y - top.y));
      const crossings = rows.get(y) ?? [];
      crossings.push({ x, direction: a === top ? 1 : -1 });
      rows.set(y, crossings);
    }
  }
  for (const [y, crossings] of rows) {
    crossings.sort((a, b) => a.x - b.x);
    let winding = 0;
    crossings.forEach(({ x, direction }, index) => {
      winding += direction;
      if (isInside(winding, rule) && x < crossings[index + 1].x) sink.span(x, crossings[index + 1].x - 1, y);
    });
  }
}
