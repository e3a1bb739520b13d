import type { Algorithm } from './algorithm.js';
import { bresenhamLine } from './line/bresenham.js';
import { ddaLine } from './line/dda.js';
import { guptaSproullLine } from './line/gupta-sproull.js';
import { midpointLine } from './line/midpoint.js';
import { wuLine } from './line/wu.js';
import { midpointCircle } from './round/midpoint-circle.js';
import { midpointEllipse } from './round/midpoint-ellipse.js';
import { polar } from './round/polar.js';
import { wuRound } from './round/wu.js';

/** Every algorithm, once for each kind of shape it draws, in the order pickers show them. */
export const catalogue: readonly Algorithm[] = [
  ddaLine,
  bresenhamLine,
  midpointLine,
  wuLine,
  guptaSproullLine,
  midpointCircle,
  midpointEllipse,
  ...polar,
  ...wuRound,
];

export const algorithmsFor = (kind: Algorithm['kind']): Algorithm[] =>
  catalogue.filter((algorithm) => algorithm.kind === kind);

/** Throws a RangeError that lists the known ids. */
export function findAlgorithm(kind: Algorithm['kind'], id: string): Algorithm {
  const found = catalogue.find((algorithm) => algorithm.kind === kind && algorithm.id === id);
  if (found) return found;
  const known = algorithmsFor(kind).map((algorithm) => algorithm.id);
  if (known.length === 0) throw new RangeError(`kind must be line, circle or ellipse, not "${kind}"`);
  throw new RangeError(`Unknown ${kind} algorithm "${id}". Known: ${known.join(', ')}`);
}
