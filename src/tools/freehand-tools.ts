import { Eraser, Pencil, SprayCan } from 'lucide';
import type { Point } from '../pixels/rect.js';
import { lineNib } from '../paint/freehand/line-nib.js';
import type { Nib } from '../paint/freehand/nib.js';
import { sprayNib } from './freehand/spray-nib.js';
import { inkFor, type Ink } from '../paint/ink.js';
import { brushOption, widthOption, type ToolOption } from './options.js';
import { Painter } from '../paint/painter.js';
import type { StrokeResult, Stroke, Tool, ToolContext } from './tool.js';

const pixelPerfectOption: ToolOption = {
  id: 'pixelPerfect',
  label: 'Pixel-perfect',
  description: 'Leaves out the corner pixel of every L',
  type: 'flag',
  initial: false,
  matters: ({ width }, algorithm) => width === 1 && !algorithm?.antialiased,
};

/** Feeds a nib the points that it has not seen. With Shift the stroke is joined to the end of the last one. */
function follow(
  context: ToolContext,
  nibFor: (painter: Painter, context: ToolContext) => Nib,
  ink?: Ink,
): (stroke: Stroke) => StrokeResult {
  function begin(origin?: Point): { origin?: Point; painter: Painter; nib: Nib; seen: number } {
    const painter = new Painter(context, ink);
    const nib = nibFor(painter, context);
    if (origin) nib.moveTo(origin);
    return { origin, painter, nib, seen: 0 };
  }
  let run = begin();
  return ({ points, modifiers }) => {
    const origin = modifiers.shift ? context.lastPoint : undefined;
    if (origin !== run.origin) run = begin(origin);
    const { painter, nib } = run;
    while (run.seen < points.length) nib.moveTo(points[run.seen++]);
    const whole = nib.drawTip ? painter.fork() : painter;
    nib.drawTip?.(whole);
    return { picture: whole.picture() };
  };
}

const freehand = {
  gesture: 'freehand',
  paints: true,
  algorithms: { kind: 'line', initial: 'bresenham' },
  options: [widthOption, brushOption, pixelPerfectOption],
} as const;

const pencil: Tool = {
  ...freehand,
  id: 'pencil',
  name: 'Pencil',
  icon: Pencil,
  key: 'B',
  hint: 'Drag to draw · Shift+click: line from the last point · Right button: second colour · Alt: pick a colour',
  start: (context) => follow(context, lineNib),
};

export const eraser: Tool = {
  ...freehand,
  id: 'eraser',
  name: 'Eraser',
  icon: Eraser,
  key: 'E',
  hint: 'Drag to erase · Shift+click: line from the last point',
  start: (context) => follow(context, lineNib, inkFor(context, 'erase')),
};

const spray: Tool = {
  id: 'spray',
  name: 'Spray',
  icon: SprayCan,
  key: 'Shift+B',
  hint: 'Drag to scatter dots · Right button: second colour',
  gesture: 'freehand',
  paints: true,
  options: [
    { ...widthOption, initial: 12 },
    {
      id: 'density',
      label: 'Density',
      description: 'Dots for every 100 pixels passed over',
      type: 'number',
      initial: 10,
      min: 1,
      max: 100,
      integer: true,
    },
  ],
  start: (context) => follow(context, sprayNib),
};

export const freehandTools: readonly Tool[] = [pencil, eraser, spray];
