import type { Algorithm } from './algorithm.js';
import { bresenhamLine } from './line/bresenham.js';
import { ddaLine } from './line/dda.js';
import { distanceLine } from './line/distance.js';
import { evenStepsLine } from './line/even-steps.js';
import { fourConnectedLine } from './line/four-connected.js';
import { guptaSproullLine } from './line/gupta-sproull.js';
import { midpointLine } from './line/midpoint.js';
import { parallelBresenhamLine } from './line/parallel-bresenham.js';
import { scanlineLine } from './line/scanline.js';
import { slopeInterceptLine } from './line/slope-intercept.js';
import { wuLine } from './line/wu.js';
import type { OptionSpec } from './option.js';
import { bresenhamCircle } from './round/bresenham-circle.js';
import { bresenhamUpdatedCircle } from './round/bresenham-updated-circle.js';
import { cartesian } from './round/cartesian.js';
import { midpointCircle } from './round/midpoint-circle.js';
import { midpointEllipse } from './round/midpoint-ellipse.js';
import { pixelArt } from './round/pixel-art.js';
import { polar } from './round/polar.js';
import { wuRound } from './round/wu.js';
import { areaBox } from './sample/area-box.js';
import { areaCone } from './sample/area-cone.js';
import { stochastic } from './sample/stochastic.js';
import { supersample } from './sample/supersample.js';

/** Every algorithm, once for each kind of shape it draws, in the order pickers show them. */
export const catalogue: readonly Algorithm[] = [
  slopeInterceptLine,
  ddaLine,
  bresenhamLine,
  midpointLine,
  parallelBresenhamLine,
  scanlineLine,
  distanceLine,
  fourConnectedLine,
  evenStepsLine,
  wuLine,
  guptaSproullLine,
  ...cartesian,
  ...polar,
  midpointCircle,
  midpointEllipse,
  bresenhamCircle,
  bresenhamUpdatedCircle,
  ...pixelArt,
  ...wuRound,
  ...areaBox,
  ...areaCone,
  ...supersample,
  ...stochastic,
];

/** What the library tells of each algorithm. */
export type AlgorithmInfo = Pick<Algorithm, 'id' | 'kind' | 'name' | 'description' | 'antialiased'>;

export const algorithms: readonly AlgorithmInfo[] = catalogue.map(
  ({ id, kind, name, description, antialiased }) => ({ id, kind, name, description, antialiased }),
);

export const algorithmsFor = (kind: Algorithm['kind']): Algorithm[] =>
  catalogue.filter((algorithm) => algorithm.kind === kind);

/** The algorithm's own options that the editor offers. */
export const drawingOptionsOf = (algorithm: Algorithm | undefined): OptionSpec[] =>
  algorithm?.options.filter(({ convention }) => !convention) ?? [];

/** Throws a RangeError that lists the known ids. */
export function findAlgorithm(kind: Algorithm['kind'], id: string): Algorithm {
  const found = catalogue.find((algorithm) => algorithm.kind === kind && algorithm.id === id);
  if (found) return found;
  const known = algorithmsFor(kind).map((algorithm) => algorithm.id);
  if (known.length === 0) throw new RangeError(`kind must be line, circle or ellipse, not "${kind}"`);
  throw new RangeError(`Unknown ${kind} algorithm "${id}". Known: ${known.join(', ')}`);
}
