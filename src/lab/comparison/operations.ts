import { isCurve, type Shape } from '../../raster/curve/curve.js';
import type { OptionValues } from '../../raster/option.js';
import type { TraceStep } from '../../raster/results.js';

// The arithmetic in the loop of each algorithm's pseudocode. A subtraction is an addition, a division a
// multiplication, and a sine or cosine a root. Constants, comparisons, rounding and mirroring are not counted.

type Count = readonly [additions: number, multiplications: number, roots?: number];

interface StepFacts {
  /** Whether both x and y moved. */
  readonly diagonal: boolean;
  readonly values: TraceStep['values'];
  readonly before: TraceStep['values'];
  readonly options: OptionValues;
}

type Costs = Readonly<Record<string, ((step: StepFacts) => Count) | undefined>>;

const deciding = ({ diagonal }: StepFacts): Count => [diagonal ? 3 : 2, 0];

const LINE: Costs = {
  'slope-intercept': () => [2, 1],
  dda: () => [2, 0],
  bresenham: deciding,
  midpoint: deciding,
  'parallel-bresenham': (step) => ('j' in step.values ? [2, 5] : deciding(step)),
  scanline: () => [4, 2],
  'four-connected': () => [2, 0],
  'even-steps': ({ values, before }) => (values.run === before.run ? [1, 0] : [2, 2]),
  wu: () => [6, 1],
  'gupta-sproull': (step) => [deciding(step)[0] + 5, 1],
};

const ELLIPSE: Costs = {
  cartesian: () => [2, 3, 1],
  polar: () => [1, 2, 2],
  midpoint: ({ diagonal }) => (diagonal ? [5, 2] : [3, 1]),
  'pixel-art': ({ values, before }) => (values.y === before.y ? [1, 0] : [3, 3, 1]),
  wu: () => [5, 3, 1],
};

const bresenhamCircle = ({ diagonal }: StepFacts): Count => [diagonal ? 5 : 3, 1];

const CIRCLE: Costs = {
  ...ELLIPSE,
  cartesian: () => [2, 1, 1],
  midpoint: ({ diagonal, options }) =>
    options.form === 'second-order' ? [diagonal ? 5 : 4, 0] : diagonal ? [5, 2] : [3, 1],
  bresenham: bresenhamCircle,
  'bresenham-updated': bresenhamCircle,
  wu: () => [5, 1, 1],
};

/** What it takes to put one point into the shape's equation. */
const ONE_TEST = { line: [2, 2], circle: [3, 2], ellipse: [3, 4] } as const;

export interface Operations {
  readonly additions: number;
  readonly multiplications: number;
  readonly roots: number;
  /** A sampler also looks at pixels that it leaves blank, and finds areas in ways that no pseudocode fixes. */
  readonly isLeast: boolean;
}

/** For the walk that `steps` is. The first step of one that starts from a given pixel is free. */
export function countOperations(
  shape: Shape,
  id: string,
  options: OptionValues,
  steps: readonly TraceStep[],
): Operations {
  const kind = isCurve(shape) ? 'line' : shape.kind;
  const cost = { line: LINE, circle: CIRCLE, ellipse: ELLIPSE }[kind][id];
  const tests = id === 'supersample' || id === 'stochastic' ? Number(options.samples ?? 4) ** 2 : 1;
  const startsFree =
    id === 'dda' || (steps.length > 1 && 'p' in steps[1].values && !('j' in steps[0].values));
  const totals = [0, 0, 0];
  steps.forEach(({ x, y, values }, row) => {
    if (row === 0 && startsFree) return;
    const last = steps[row - 1] ?? { x, y, values: {} };
    const step = { diagonal: x !== last.x && y !== last.y, values, before: last.values, options };
    const count = cost?.(step) ?? ONE_TEST[kind].map((each) => each * tests);
    count.forEach((each = 0, at) => (totals[at] += each));
  });
  const [additions, multiplications, roots] = totals;
  return { additions, multiplications, roots, isLeast: !cost };
}
