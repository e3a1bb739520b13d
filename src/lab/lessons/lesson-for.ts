import { isCurve, type Shape } from '../../raster/curve/curve.js';
import type { Lesson, LessonCase } from './lesson.js';
import { bresenhamLesson } from './line/bresenham.js';
import { ddaLesson } from './line/dda.js';
import { evenStepsLesson } from './line/even-steps.js';
import { fourConnectedLesson } from './line/four-connected.js';
import { guptaSproullLesson } from './line/gupta-sproull.js';
import { midpointLineLesson } from './line/midpoint.js';
import { parallelLesson } from './line/parallel-bresenham.js';
import { scanlineLesson } from './line/scanline.js';
import { slopeInterceptLesson } from './line/slope-intercept.js';
import { wuLineLesson } from './line/wu.js';
import { countColumn, num, pixelColumn, pointText, valueColumn } from './notation.js';
import { bresenhamCircleLesson } from './round/bresenham-circle.js';
import { cartesianLesson } from './round/cartesian.js';
import { midpointCircleLesson } from './round/midpoint-circle.js';
import { midpointEllipseLesson } from './round/midpoint-ellipse.js';
import { pixelArtLesson } from './round/pixel-art.js';
import { polarLesson } from './round/polar.js';
import { wuRoundLesson } from './round/wu.js';
import { areaLesson, distanceLesson, pointSamplingLesson } from './samplers.js';

type Lessons = Readonly<Record<string, ((lessonCase: LessonCase<never>) => Lesson) | undefined>>;

const SAMPLERS: Lessons = {
  'area-box': areaLesson('square'),
  'area-cone': areaLesson('cone'),
  supersample: pointSamplingLesson(false),
  stochastic: pointSamplingLesson(true),
};

const ROUND: Lessons = {
  cartesian: cartesianLesson,
  polar: polarLesson,
  'pixel-art': pixelArtLesson,
  wu: wuRoundLesson,
};

const BY_KIND: Partial<Record<Shape['kind'], Lessons>> = {
  line: {
    'slope-intercept': slopeInterceptLesson,
    dda: ddaLesson,
    bresenham: bresenhamLesson,
    midpoint: midpointLineLesson,
    'parallel-bresenham': parallelLesson,
    scanline: scanlineLesson,
    distance: distanceLesson,
    'four-connected': fourConnectedLesson,
    'even-steps': evenStepsLesson,
    wu: wuLineLesson,
    'gupta-sproull': guptaSproullLesson,
  },
  circle: {
    ...ROUND,
    midpoint: midpointCircleLesson,
    bresenham: bresenhamCircleLesson(false),
    'bresenham-updated': bresenhamCircleLesson(true),
  },
  ellipse: { ...ROUND, midpoint: midpointEllipseLesson },
};

/** Lists whatever the trace holds: for a curve's segments, and for an algorithm that has no lesson yet. */
function plainLesson({ shape, steps }: LessonCase): Lesson {
  const names = new Set<string>();
  for (const { values } of steps) for (const name in values) names.add(name);
  const idOf = (name: string): string => (name === 'x' || name === 'y' ? `own_${name}` : name);
  const bySegments = names.has('segment');
  return {
    columns: [
      countColumn,
      pixelColumn(steps),
      ...[...names].map((name) => valueColumn(steps, name, name, idOf(name))),
    ],
    given: [],
    code: bySegments
      ? [
          'cut the curve into straight segments',
          'for each segment:',
          '  draw it as a line',
          'ink each pixel once, also at the joints',
        ]
      : [],
    note:
      isCurve(shape) && bySegments
        ? 'A curve is drawn as short lines. Choose a line to see one of them worked in full.'
        : undefined,
    explain(row) {
      const values = Object.entries(steps[row].values).map(([name, value]) => `${name} = ${num(value)}`);
      return {
        remarks: [[`The algorithm reaches ${pointText(steps[row])}.`, values.join(', ')]],
        lines: [2],
      };
    },
  };
}

export function lessonFor(id: string, lessonCase: LessonCase): Lesson {
  const teach =
    lessonCase.steps.length > 0 ? (BY_KIND[lessonCase.shape.kind]?.[id] ?? SAMPLERS[id]) : undefined;
  return teach ? teach(lessonCase as LessonCase<never>) : plainLesson(lessonCase);
}
