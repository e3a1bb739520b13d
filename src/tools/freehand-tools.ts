import { Eraser, Pencil } from 'lucide';
import { lineBetween } from './drag-geometry.js';
import { eraseInk } from './ink.js';
import { widthOption } from './options.js';
import { Painter } from './painter.js';
import type { Outcome, Stroke, Tool } from './tool.js';

/** Joins each point to the one before, so a fast stroke has no gaps. */
function follow(painter: Painter): (stroke: Stroke) => Outcome {
  let drawn = 0;
  return ({ points }) => {
    for (; drawn < points.length; drawn++)
      painter.add(lineBetween(points[Math.max(0, drawn - 1)], points[drawn]));
    return { picture: painter.picture() };
  };
}

const freehand = {
  gesture: 'freehand',
  paints: true,
  algorithms: { kind: 'line', initial: 'bresenham' },
  options: [widthOption],
} as const;

export const pencil: Tool = {
  ...freehand,
  id: 'pencil',
  name: 'Pencil',
  icon: Pencil,
  key: 'B',
  hint: 'Drag to draw · Right button: second colour · Alt: pick a colour',
  start: (context) => follow(new Painter(context)),
};

export const eraser: Tool = {
  ...freehand,
  id: 'eraser',
  name: 'Eraser',
  icon: Eraser,
  key: 'E',
  hint: 'Drag to erase',
  start: (context) => follow(new Painter(context, eraseInk)),
};
