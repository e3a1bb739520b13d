import type { Point } from '../pixels/rect.js';
import type { Figure } from '../raster/curve/curve.js';

/** A point by which a shape is dragged. */
export interface Handle {
  readonly name: string;
  readonly at: Point;
  /** The shape with this handle at `to`, or as near as it can go. */
  moved(to: Point): Figure;
}

const MOST_HANDLES = 32;

export function handlesOf(figure: Figure): Handle[] {
  switch (figure.kind) {
    case 'line':
    case 'rectangle':
      return [
        {
          name: 'start',
          at: { x: figure.x0, y: figure.y0 },
          moved: ({ x, y }) => ({ ...figure, x0: x, y0: y }),
        },
        {
          name: 'end',
          at: { x: figure.x1, y: figure.y1 },
          moved: ({ x, y }) => ({ ...figure, x1: x, y1: y }),
        },
      ];
    case 'circle':
    case 'ellipse': {
      const { cx, cy } = figure;
      const centre: Handle = {
        name: 'centre',
        at: { x: cx, y: cy },
        moved: ({ x, y }) => ({ ...figure, cx: x, cy: y }),
      };
      const reach = (from: number, to: number): number => Math.max(0, Number((to - from).toFixed(6)));
      if (figure.kind === 'circle') {
        return [
          centre,
          {
            name: 'radius',
            at: { x: cx + figure.r, y: cy },
            moved: ({ x }) => ({ ...figure, r: reach(cx, x) }),
          },
        ];
      }
      return [
        centre,
        {
          name: 'x radius',
          at: { x: cx + figure.rx, y: cy },
          moved: ({ x }) => ({ ...figure, rx: reach(cx, x) }),
        },
        {
          name: 'y radius',
          at: { x: cx, y: cy + figure.ry },
          moved: ({ y }) => ({ ...figure, ry: reach(cy, y) }),
        },
      ];
    }
    case 'samples':
      return [];
    default:
      if (figure.points.length > MOST_HANDLES) return [];
      return figure.points.map((at, index) => ({
        name: `point ${index + 1}`,
        at,
        moved: (to) => ({ ...figure, points: figure.points.with(index, to) }),
      }));
  }
}
