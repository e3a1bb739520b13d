import { num, pointText, term } from '../lessons/notation.js';
import { BOX_FORM, listText, readBox, readPoints, scatteredPoints } from './exercise.js';
import { columnsOf, MOST_POINTS, pointColumn, type Topic, type TopicStep } from './topic.js';
import { isBeyond, WINDOW, windowEdges } from './window-edges.js';

const CODE = [
  'sx = (xvmax − xvmin) / (xwmax − xwmin)',
  'sy = (yvmax − yvmin) / (ywmax − ywmin)',
  'for each point (xw, yw)',
  '  xv = xvmin + (xw − xwmin) · sx',
  '  yv = yvmin + (yw − ywmin) · sy',
];

export const viewport: Topic = {
  id: 'viewport',
  name: 'Window to viewport',
  points: { least: 1, most: MOST_POINTS, closed: true },
  gives: 'points',
  settings: [WINDOW, { id: 'viewport', label: 'Viewport', kind: 'box', form: BOX_FORM }],
  sample: { points: readPoints('2,3 7,2 5,8'), settings: { window: '1,1,9,9', viewport: '11,2,17,6' } },
  invent(dice, difficulty) {
    const [left, side] = [difficulty === 1 ? 0 : -dice(1, 4), 2 * dice(2, 3)];
    const height = difficulty === 3 ? dice(3, 7) : side;
    return {
      points: scatteredPoints(dice, difficulty, 6),
      settings: {
        window: `${left},${left},${left + 10},${left + 10}`,
        viewport: `12,1,${12 + side},${1 + height}`,
      },
    };
  },
  solve({ points, settings }) {
    const [from, to] = [readBox('window', settings.window), readBox('viewport', settings.viewport)];
    const steps: TopicStep[] = [];
    const [mapX, mapY] = (['x', 'y'] as const).map((axis, line) => {
      const [min, max] = [`${axis}min`, `${axis}max`] as const;
      if (from[min] === from[max])
        throw new RangeError(
          `The window has no ${axis === 'x' ? 'width' : 'height'}, so no scale takes it to the viewport`,
        );
      const scale = (to[max] - to[min]) / (from[max] - from[min]);
      steps.push({
        cells: { step: `s${axis}`, scale },
        lines: [line],
        remark: [
          `The viewport’s ${axis === 'x' ? 'width' : 'height'} over the window’s.`,
          `s${axis} = (${num(to[max])} − ${term(to[min])}) / (${num(from[max])} − ${term(from[min])}) = ${num(scale)}`,
        ],
        question: { prompt: `What is s${axis}?`, answer: scale },
      });
      return (value: number) => ({
        value: to[min] + ((value - from[min]) * (to[max] - to[min])) / (from[max] - from[min]),
        sum: `${num(to[min])} + (${num(value)} − ${term(from[min])}) · ${num(scale)}`,
      });
    });
    const result = points.map(({ x, y }) => ({ x: mapX(x).value, y: mapY(y).value }));
    points.forEach((point, index) => {
      const image = result[index];
      steps.push({
        cells: { step: `point ${index + 1}`, point, image },
        lines: [2, 3, 4],
        remark: [
          'It keeps its place relative to the lower left corner.',
          `(${mapX(point.x).sum}, ${mapY(point.y).sum}) = ${pointText(image)}`,
        ],
        marks: [
          { role: 'guide', at: point, to: image },
          { role: 'exact', at: image, label: pointText(image) },
        ],
        outline: result.slice(0, index + 1),
        question: { prompt: `Where does ${pointText(point)} go?`, answer: [image] },
      });
    });
    const strays = points.some((point) => windowEdges(from).some((edge) => isBeyond(point, edge)));
    return {
      columns: [
        ...columnsOf({ step: 'step', scale: 'scale' }),
        pointColumn('point', 'in the window'),
        pointColumn('image', 'in the viewport'),
      ],
      code: CODE,
      steps,
      result,
      summary: `The points go to ${listText(result)}.${strays ? ' What is outside the window lands outside the viewport; it is not clipped.' : ''}`,
    };
  },
};
