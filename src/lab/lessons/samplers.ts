import type { Line } from '../../raster/shape.js';
import { MISPRINTS } from '../notes/misprints.js';
import type { Lesson, LessonCase } from './lesson.js';
import { countColumn, num, pixelColumn, pointText, term, valueColumn } from './notation.js';

const EACH_PIXEL = 'for each pixel near the stroke:';

export const pointSamplingLesson =
  (jittered: boolean) =>
  ({ steps, options }: LessonCase): Lesson => ({
    columns: [countColumn, pixelColumn(steps), valueColumn(steps, 'hits'), valueColumn(steps, 'coverage')],
    given: [`n = ${options.samples}`, `w = ${options.width}`],
    code: [
      EACH_PIXEL,
      `  take ${jittered ? 'a random point in' : 'the centre of'} each of its n × n cells`,
      '  hits = how many are inside the stroke',
      '  ink it by hits / n²',
    ],
    lens: 'points',
    explain(row) {
      const { hits, samples, coverage } = steps[row].values;
      return {
        remarks: [
          [
            `Of the ${samples} points in ${pointText(steps[row])}, the stroke covers ${hits}:`,
            `coverage = ${hits} / ${samples} = ${num(coverage)}`,
          ],
        ],
        lines: [1, 2, 3],
      };
    },
  });

export const areaLesson =
  (lens: 'square' | 'cone') =>
  ({ steps, options }: LessonCase): Lesson => ({
    columns: [
      countColumn,
      pixelColumn(steps),
      valueColumn(steps, 'distance', 'to the edge'),
      valueColumn(steps, 'coverage'),
    ],
    given: [`w = ${options.width}`],
    code:
      lens === 'square'
        ? [EACH_PIXEL, '  cut the stroke to the pixel’s square', '  ink it by the area that is left']
        : [
            EACH_PIXEL,
            '  set a cone of radius 1 and volume 1 on its centre',
            '  ink it by the volume that stands on the stroke',
          ],
    lens,
    explain(row) {
      const { distance, coverage } = steps[row].values;
      const where = `The centre of ${pointText(steps[row])} is ${num(Math.abs(distance))} ${distance < 0 ? 'inside' : 'outside'} the stroke’s edge.`;
      return {
        remarks: [
          [where],
          lens === 'square'
            ? ['Every part of its square counts the same:', `covered area = ${num(coverage)}`]
            : [
                'Ink near the centre counts most, and the cone overlaps the neighbours:',
                `covered volume = ${num(coverage)}`,
              ],
        ],
        lines: [1, 2],
      };
    },
  });

export function distanceLesson({ steps, options }: LessonCase<Line>): Lesson {
  const { A, B, C } = steps[0].values;
  const half = Number(options.width) / 2;
  return {
    columns: [countColumn, pixelColumn(steps), valueColumn(steps, 'D', 'Ax + By + C')],
    given: [`A = −Δy / L = ${num(A)}`, `B = Δx / L = ${num(B)}`, `C = (x₀Δy − y₀Δx) / L = ${num(C)}`],
    code: [EACH_PIXEL, '  D = Ax + By + C', '  if −w/2 ≤ D < w/2, between the ends: plot'],
    misprints: [MISPRINTS.distance],
    lens: 'points',
    explain(row) {
      const { x, y, values } = steps[row];
      return {
        remarks: [
          [
            'The pixel works out its own distance from the line:',
            `D = ${num(A)}·${term(x)} + ${term(B)}·${term(y)} + ${term(C)} = ${num(values.D)}`,
          ],
          ['That is within half the width, so it is inked:', `−${half} ≤ ${num(values.D)} < ${half}`],
        ],
        lines: [1, 2],
      };
    },
  };
}
