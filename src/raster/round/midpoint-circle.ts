import type { Algorithm, Job } from '../algorithm.js';
import type { Listener, Trail } from '../runs/trail.js';
import type { Circle } from '../shape.js';
import { stampOctantWalk, startingRow, type Arc } from './octant.js';

/** The circle function x² + y² − r² at the midpoint between E and SE of (x, y). At (0, r) it is 5/4 − r. */
const atMidpoint = (x: number, y: number, r: number): number => (x + 1) ** 2 + (y - 0.5) ** 2 - r * r;

/** Walks from the top to the diagonal. The three first-order forms differ only in how they write `p`. */
function walk(arc: Arc, form: string, trail: Trail): void {
  const scale = form === 'scaled' ? 4 : 1; // 5 − 4r
  let x = arc.first;
  let y = startingRow(arc, (x, y) => atMidpoint(x, y, arc.r));
  let p = scale * atMidpoint(x, y, arc.r);
  if (form === 'integer') p = Math.floor(p); // 1 − r. Only whole numbers are added, so the ¼ never matters.
  trail.visit(x, y);
  while (x < y && x < arc.last) {
    const values = trail.traced && { p };
    if (p < 0) {
      p += scale * (2 * x + 3); // The midpoint is inside: go east.
    } else {
      p += scale * (2 * (x - y) + 5); // Outside: go south-east.
      y -= 1;
    }
    x += 1;
    trail.visit(x, y, values);
  }
}

/** The same walk with no multiplication in the loop: the two increments are themselves kept by addition. */
function walkSecondOrder(arc: Arc, trail: Trail): void {
  let x = arc.first;
  let y = startingRow(arc, (x, y) => atMidpoint(x, y, arc.r));
  let p = Math.floor(atMidpoint(x, y, arc.r));
  let deltaE = 2 * x + 3; // At (0, r) these are 3 and 5 − 2r.
  let deltaSE = 2 * (x - y) + 5;
  trail.visit(x, y);
  while (x < y && x < arc.last) {
    const values = trail.traced && { p, deltaE, deltaSE };
    if (p < 0) {
      p += deltaE;
      deltaSE += 2;
    } else {
      p += deltaSE;
      deltaSE += 4;
      y -= 1;
    }
    deltaE += 2;
    x += 1;
    trail.visit(x, y, values);
  }
}

/** From (r, 0) the walk is the same with x and y exchanged: E becomes N, and SE becomes NW. */
const fromEast =
  (listener: Listener): Listener =>
  (x, y, values) =>
    listener(
      y,
      x,
      values && 'deltaE' in values ? { p: values.p, deltaN: values.deltaE, deltaNW: values.deltaSE } : values,
    );

function rasterize(circle: Circle, job: Job): void {
  const { form, start } = job.options;
  stampOctantWalk(
    circle,
    job,
    (arc, trail) => (form === 'second-order' ? walkSecondOrder(arc, trail) : walk(arc, String(form), trail)),
    start === 'east' ? fromEast : undefined,
  );
}

export const midpointCircle: Algorithm<Circle> = {
  id: 'midpoint',
  kind: 'circle',
  name: 'Midpoint',
  description: 'Walks one octant by testing midpoints against the circle, and mirrors it eight ways.',
  antialiased: false,
  stamped: true,
  options: [
    {
      id: 'form',
      label: 'Form',
      description: 'How the decision value is written. The pixels are the same.',
      type: 'choice',
      initial: 'integer',
      choices: [
        { value: 'integer', label: 'Integer: 1 − r' },
        { value: 'real', label: 'Real: 5/4 − r' },
        { value: 'scaled', label: 'Scaled: 5 − 4r' },
        { value: 'second-order', label: 'Second-order' },
      ],
    },
    {
      id: 'start',
      label: 'Start',
      description: 'Where the walk begins. The pixels are the same.',
      type: 'choice',
      initial: 'north',
      choices: [
        { value: 'north', label: 'North: (0, r)' },
        { value: 'east', label: 'East: (r, 0)' },
      ],
    },
  ],
  rasterize,
};
