import { rasterize } from '../../raster/results.js';
import type { Mark } from '../grid/marks.js';
import { num, plus } from '../lessons/notation.js';
import { measure } from '../comparison/measures.js';
import { circleFrom } from './circle-derivation.js';
import { lineFrom } from './line-derivations.js';
import type { Page, Passage } from './page.js';

const AROUND = [-1, 0, 1].flatMap((y) => [-1, 0, 1].map((x) => ({ x, y }))).filter(({ x, y }) => x || y);

export const connectivity: Page = {
  id: 'connectivity',
  name: '4- and 8-connected',
  choices: ['8-connected', '4-connected'],
  content(shape, k, four) {
    const line = lineFrom(shape);
    const pixels = rasterize(line, four ? 'four-connected' : 'bresenham');
    const centre = pixels[Math.min(k, pixels.length - 1)];
    const neighbours = AROUND.filter(({ x, y }) => !four || x === 0 || y === 0);
    const [dx, dy] = [line.x1 - line.x0, line.y1 - line.y0].map((side) => Math.abs(Math.round(side)));
    return {
      shape: line,
      pixels,
      marks: [
        { role: 'chosen', at: centre },
        ...neighbours.map((by): Mark => ({ role: 'candidate', at: plus(centre, by) })),
      ],
      given: [`|Δx| = ${dx}`, `|Δy| = ${dy}`],
      stepCount: pixels.length,
      passages: [
        [
          'Neighbours',
          four
            ? 'A pixel’s four neighbours share a side with it.'
            : 'A pixel’s eight neighbours share a side or a corner with it.',
        ],
        [
          'A connected line',
          'Each of its pixels is a neighbour of the one before.',
          `${four ? '|Δx| + |Δy|' : 'max(|Δx|, |Δy|)'} + 1 = ${pixels.length} pixels`,
        ],
        [
          'Why it matters',
          'An 8-connected boundary holds a fill that goes to four neighbours, but one that goes to eight slips through its diagonal steps. A 4-connected boundary holds both. Seed filling, among the topics, shows the leak.',
        ],
      ],
    };
  },
};

export const curveForms: Page = {
  id: 'curve-forms',
  name: 'Explicit, implicit, parametric',
  choices: ['Explicit', 'Implicit', 'Parametric'],
  content(shape, _, form) {
    const circle = circleFrom(shape);
    const { r } = circle;
    const pixels = rasterize(circle, ['cartesian', 'midpoint', 'polar'][form]);
    const forms: Passage[] = [
      [
        'y as a function of x',
        'Each x gives its y at once. But a circle needs two functions, and where it is steep one step in x skips rows.',
        `y = ±√(${r * r} − x²)`,
      ],
      [
        'A test for any point',
        'It gives no points, but says on which side each one lies. That is all that choosing between two pixels needs.',
        `F(x, y) = x² + y² − ${r * r}: negative inside, 0 on it, positive outside`,
      ],
      [
        'Both as functions of a third',
        'Even steps of the parameter go round the whole curve, steep or not. Too large a step leaves gaps, and too small a one repeats pixels.',
        `x = ${r} cos θ; y = ${r} sin θ; θ grows by 1/r = ${num(1 / r)}`,
      ],
    ];
    const { count, gaps } = measure(circle, pixels);
    return {
      shape: circle,
      pixels,
      marks: [],
      given: [`r = ${r}`],
      passages: [
        forms[form],
        ['Drawn this way', 'Drag the radius, and watch the sides.', `${count} pixels, ${gaps} gaps`],
      ],
    };
  },
};

export const interaction: Page = {
  id: 'interaction',
  name: 'Interactive and passive',
  choices: ['Interactive', 'Passive'],
  content(shape, _, passive) {
    const line = lineFrom(shape);
    const pixels = rasterize(line, 'bresenham');
    return {
      shape: line,
      pixels,
      marks: [],
      given: [`${pixels.length} pixels`],
      fixed: passive === 1,
      passages: [
        passive
          ? [
              'Passive graphics',
              'The picture goes one way, from the program to the viewer, as in a film or a print. There is nothing to take hold of: to change the line, change its numbers and have it drawn again.',
            ]
          : [
              'Interactive graphics',
              'The viewer answers, and the picture answers back. Drag an end: each move is read, changes the model, and the line is scan converted again.',
            ],
        [
          'What it asks of an algorithm',
          'A film’s frame may take an hour. One that follows a hand has a sixtieth of a second, which is why a rasterizer counts its additions.',
        ],
      ],
    };
  },
};
