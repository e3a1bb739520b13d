import type { Job, Visit } from '../algorithm.js';
import { lastWhere, type Range } from '../range.js';
import type { Circle } from '../shape.js';
import { middle, roundBox } from './box.js';
import { stampFourWays, viewOf, type View } from './mirrored.js';

/** The stretch of a circle's octant to walk: all of it from (0, r), unless the clip hides some. */
export interface Arc extends Range {
  readonly r: number;
}

/** The row a walk has come down to by column `first`, given its decision value at any pixel. */
export function startingRow({ r, first }: Arc, decision: (x: number, y: number) => number): number {
  return first === middle(r) ? r : lastWhere(first, r, (y) => decision(first - 1, y) < 0);
}

/** The octant shows in the view's columns as it is, and in its rows once mirrored in the diagonal. */
function arcsInView(r: number, { columns, rows }: View): Arc[] {
  const diagonal = Math.floor(r * Math.SQRT1_2) + middle(r);
  // Near the diagonal a walk can trail the circle, so `startingRow` holds only some way before it.
  const latestStart = Math.max(middle(r), diagonal - 5);
  const arcs = [columns, rows]
    .filter(({ first }) => first <= diagonal + 2)
    .map(({ first, last }) => ({ r, first: Math.min(first, latestStart), last }))
    .sort((a, b) => a.first - b.first);
  const overlap = arcs.length === 2 && arcs[1].first <= arcs[0].last + 1;
  return overlap ? [{ ...arcs[0], last: Math.max(arcs[0].last, arcs[1].last) }] : arcs;
}

/** Draws a circle by a walk that knows one octant, mirrored eight ways. */
export function stampOctantWalk(circle: Circle, job: Job, walk: (arc: Arc, visit: Visit) => void): void {
  const box = roundBox(circle);
  // Rounding can leave the box a pixel off square. The two halves then overlap by that pixel.
  const r = Math.max(box.rx, box.ry);
  const fitX = (x: number): number => Math.abs(x - (r - box.rx));
  const fitY = (y: number): number => Math.abs(y - (r - box.ry));
  stampFourWays(box, job, (plot) => {
    for (const arc of arcsInView(r, viewOf({ ...box, rx: r, ry: r }, job))) {
      walk(arc, (x, y, values) => {
        job.observe?.(box.cx + fitX(x), box.cy + fitY(y), { ...values, x, y });
        plot(fitX(x), fitY(y));
        plot(fitX(y), fitY(x));
      });
    }
  });
}
