import { Circle, Ellipse, Slash, type IconNode } from 'lucide';
import { rectBetween, type Rect } from '../pixels/rect.js';
import type { Shape } from '../raster/shape.js';
import { draggedBox, draggedLine, ellipseIn, sizeText } from './drag-geometry.js';
import { brushOption, fillOption, widthOption } from './options.js';
import { Painter } from './painter.js';
import type { Outcome, Tool, ToolContext } from './tool.js';

const Staircase: IconNode = [['path', { d: 'M3 21v-4.5h4.5V12H12V7.5h4.5V3H21' }]];

const drawn = (context: ToolContext, shape: Shape, box: Rect): Outcome => ({
  picture: new Painter(context).add(shape).picture(),
  status: sizeText(box),
  shape,
});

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
  start: (context) => (stroke) => {
    const shape = draggedLine(stroke);
    return drawn(context, shape, rectBetween({ x: shape.x0, y: shape.y0 }, { x: shape.x1, y: shape.y1 }));
  },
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
  options: [widthOption, brushOption, fillOption],
  start: (context) => (stroke) => {
    const box = draggedBox(stroke, true);
    const { cx, cy, rx } = ellipseIn(box);
    return drawn(context, { kind: 'circle', cx, cy, r: rx }, box);
  },
};

export const ellipse: Tool = {
  ...circle,
  id: 'ellipse',
  name: 'Ellipse',
  icon: Ellipse,
  key: 'Shift+U',
  hint: 'Drag from corner to corner · Shift: circle · Ctrl: from the centre · A: next algorithm',
  algorithms: { kind: 'ellipse', initial: 'midpoint' },
  start: (context) => (stroke) => {
    const box = draggedBox(stroke);
    return drawn(context, ellipseIn(box), box);
  },
};
