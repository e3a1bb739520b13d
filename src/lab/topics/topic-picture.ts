import type { Point, Rect } from '../../pixels/rect.js';
import { boxAround } from '../grid/ideal.js';
import type { Mark } from '../grid/marks.js';
import { edgesOf, readBox, readPoint } from './exercise.js';
import type { Exercise, Solution, Topic } from './topic.js';

/** Lines from point to point. A lone point is a dot. */
export function joined(
  points: readonly Point[],
  closed: boolean,
  role: 'given' | 'outline' | 'frame',
): Mark[] {
  if (points.length === 1) return [{ role: role === 'outline' ? 'exact' : 'midpoint', at: points[0] }];
  return edgesOf(points)
    .slice(0, closed ? undefined : -1)
    .map(([at, to]) => ({ role, at, to }));
}

/** The exercise as it is set: its boxes, its seed and its points. */
export function givenMarks(topic: Topic, { points, settings }: Exercise): Mark[] {
  const others = topic.settings.flatMap(({ id, kind }): Mark[] => {
    if (kind === 'point') return [{ role: 'midpoint', at: readPoint(id, settings[id]), label: id }];
    if (kind !== 'box') return [];
    const { xmin, ymin, xmax, ymax } = readBox(id, settings[id]);
    const corners = [
      { x: xmin, y: ymin },
      { x: xmax, y: ymin },
      { x: xmax, y: ymax },
      { x: xmin, y: ymax },
    ];
    return [
      ...joined(corners, true, 'frame'),
      { role: 'note', at: { x: (xmin + xmax) / 2, y: ymin }, label: id },
    ];
  });
  return [...others, ...joined(points, topic.points.closed, 'given')];
}

/** Holds all that any step shows, so that the picture stays still from one to the next. */
export function boxOfAll(topic: Topic, exercise: Exercise, { steps, result }: Solution): Rect {
  const points = [
    ...givenMarks(topic, exercise).map(({ at }) => at),
    ...exercise.points,
    ...result,
    ...steps.flatMap(({ outline = [] }) => outline),
  ];
  const { x, y, width, height } = boxAround(points);
  return { x: x - 1, y: y - 1, width: width + 2, height: height + 2 };
}
