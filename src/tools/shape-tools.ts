import { Circle, Ellipse, Slash, type IconNode } from 'lucide';
import { rectBetween, type Rect } from '../pixels/rect.js';
import type { Shape } from '../raster/curve/curve.js';
import { draggedBox, draggedLine, ellipseIn, sizeText } from './drag-geometry.js';
import { brushOption, fillOption, pixelPerfectOption, widthOption } from './options.js';
import { redrawing } from './redrawing.js';
import { withSnappedPoints } from './snapping.js';
import type { Stroke, Tool } from './tool.js';

const Staircase: IconNode = [['path', { d: 'M3 21v-4.5h4.5V12H12V7.5h4.5V3H21' }]];

/** The `start` of a tool that drags out one shape in a box. */
export const draggedShape =
  (shapeOf: (stroke: Stroke, grid?: Rect) => readonly [Shape, Rect]): Tool['start'] =>
  (context) => {
    const draw = redrawing(context);
    return function* (stroke) {
      const [shape, box] = shapeOf(stroke, context.drawing.snap);
      return { ...(yield* draw(shape)), status: sizeText(box) };
    };
  };

export const line: Tool = {
  id: 'line',
  name: 'Line',
  icon: Staircase,
  key: 'L',
  hint: 'Drag a line · Shift: even steps · Ctrl: from the centre · A: next algorithm · Esc: cancel',
  gesture: 'two-points',
  paints: true,
  algorithms: { kind: 'line', initial: 'bresenham' },
  options: [widthOption, brushOption],
  start: withSnappedPoints(
    draggedShape((stroke) => {
      const shape = draggedLine(stroke);
      return [shape, rectBetween({ x: shape.x0, y: shape.y0 }, { x: shape.x1, y: shape.y1 })];
    }),
  ),
};

export const antialiasedLine: Tool = {
  ...line,
  id: 'antialiased-line',
  name: 'Antialiased line',
  icon: Slash,
  key: 'K',
  algorithms: { kind: 'line', initial: 'wu' },
};

export const circle: Tool = {
  id: 'circle',
  name: 'Circle',
  icon: Circle,
  key: 'C',
  hint: 'Drag from corner to corner · Ctrl: from the centre · A: next algorithm · Esc: cancel',
  gesture: 'two-points',
  paints: true,
  algorithms: { kind: 'circle', initial: 'midpoint' },
  options: [widthOption, brushOption, fillOption, pixelPerfectOption],
  start: draggedShape((stroke, grid) => {
    const box = draggedBox(stroke, grid, true);
    const { cx, cy, rx } = ellipseIn(box);
    return [{ kind: 'circle', cx, cy, r: rx }, box];
  }),
};

export const ellipse: Tool = {
  ...circle,
  id: 'ellipse',
  name: 'Ellipse',
  icon: Ellipse,
  key: 'Shift+U',
  hint: 'Drag from corner to corner · Shift: circle · Ctrl: from the centre · A: next algorithm',
  algorithms: { kind: 'ellipse', initial: 'midpoint' },
  start: draggedShape((stroke, grid) => {
    const box = draggedBox(stroke, grid);
    return [ellipseIn(box), box];
  }),
};
