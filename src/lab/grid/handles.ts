import type { Point } from '../../pixels/rect.js';
import type { Shape } from '../../raster/curve/curve.js';

/** A point by which a shape, or an exercise, is dragged. */
export interface Handle<T = Shape> {
  readonly name: string;
  readonly at: Point;
  /** The shape with this handle at `to`, or as near as it can go. */
  moved(to: Point): T;
}

const MOST_HANDLES = 32;

export function handlesOf(shape: Shape): Handle[] {
  switch (shape.kind) {
    case 'line':
    case 'rectangle':
      return [
        {
          name: 'start',
          at: { x: shape.x0, y: shape.y0 },
          moved: ({ x, y }) => ({ ...shape, x0: x, y0: y }),
        },
        {
          name: 'end',
          at: { x: shape.x1, y: shape.y1 },
          moved: ({ x, y }) => ({ ...shape, x1: x, y1: y }),
        },
      ];
    case 'circle':
    case 'ellipse': {
      const { cx, cy } = shape;
      const centre: Handle = {
        name: 'centre',
        at: { x: cx, y: cy },
        moved: ({ x, y }) => ({ ...shape, cx: x, cy: y }),
      };
      const reach = (from: number, to: number): number => Math.max(0, Number((to - from).toFixed(6)));
      if (shape.kind === 'circle') {
        return [
          centre,
          {
            name: 'radius',
            at: { x: cx + shape.r, y: cy },
            moved: ({ x }) => ({ ...shape, r: reach(cx, x) }),
          },
        ];
      }
      return [
        centre,
        {
          name: 'x radius',
          at: { x: cx + shape.rx, y: cy },
          moved: ({ x }) => ({ ...shape, rx: reach(cx, x) }),
        },
        {
          name: 'y radius',
          at: { x: cx, y: cy + shape.ry },
          moved: ({ y }) => ({ ...shape, ry: reach(cy, y) }),
        },
      ];
    }
    case 'samples':
    case 'path':
      return [];
    default:
      if (shape.points.length > MOST_HANDLES) return [];
      return shape.points.map((at, index) => ({
        name: `point ${index + 1}`,
        at,
        moved: (to) => ({ ...shape, points: shape.points.with(index, to) }),
      }));
  }
}
