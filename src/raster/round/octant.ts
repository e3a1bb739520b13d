import type { Job } from '../algorithm.js';
import { lastWhere, type Range } from '../range.js';
import { Trail, type Listener } from '../runs/trail.js';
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

const octant = new Trail();
const quadrant = new Trail();

/** Draws a circle by a walk that knows one octant, mirrored eight ways. `retold` alters what an observer hears. */
export function stampOctantWalk(
  circle: Circle,
  job: Job,
  walk: (arc: Arc, trail: Trail) => void,
  retold = (listener: Listener): Listener => listener,
): void {
  const { observe } = job;
  const box = roundBox(circle);
  // Rounding can leave the box a pixel off square. The two halves then overlap by that pixel.
  const r = Math.max(box.rx, box.ry);
  const fitX = (x: number): number => Math.abs(x - (r - box.rx));
  const fitY = (y: number): number => Math.abs(y - (r - box.ry));
  octant.start(
    observe && retold((x, y, values) => observe(box.cx + fitX(x), box.cy + fitY(y), { ...values, x, y })),
  );
  for (const arc of arcsInView(r, viewOf({ ...box, rx: r, ry: r }, job))) walk(arc, octant);
  const { xs, ys, length } = octant;
  quadrant.start();
  for (let i = 0; i < length; i++) quadrant.visit(fitX(xs[i]), fitY(ys[i]));
  for (let i = length - 1; i >= 0; i--) quadrant.visit(fitX(ys[i]), fitY(xs[i]));
  stampFourWays(box, job, quadrant);
}
