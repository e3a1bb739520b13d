import { Eraser, Pencil, SprayCan } from 'lucide';
import { lineNib } from '../paint/freehand/line-nib.js';
import { inkFor } from '../paint/ink.js';
import { follow } from './freehand/follow.js';
import { sprayNib } from './freehand/spray-nib.js';
import { brushOption, pixelPerfectOption, widthOption } from './options.js';
import type { Tool } from './tool.js';

const freehand = {
  gesture: 'freehand',
  paints: true,
  algorithms: { kind: 'line', initial: 'bresenham' },
  options: [widthOption, brushOption, pixelPerfectOption],
} as const;

export const pencil: Tool = {
  ...freehand,
  id: 'pencil',
  name: 'Pencil',
  icon: Pencil,
  key: 'B',
  hint: 'Drag to draw · Shift+click: line from the last point · Right button: second colour · Alt: pick a colour · Ctrl: move',
  start: (context) => follow('pencil', context, lineNib),
};

export const eraser: Tool = {
  ...freehand,
  id: 'eraser',
  name: 'Eraser',
  icon: Eraser,
  key: 'E',
  onShapes: 'needs-pixels',
  hint: 'Drag to erase · Shift+click: line from the last point · Ctrl: move',
  start: (context) => follow('eraser', context, lineNib, inkFor(context, 'erase')),
};

const spray: Tool = {
  id: 'spray',
  name: 'Spray',
  icon: SprayCan,
  key: 'Shift+B',
  onShapes: 'needs-pixels',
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
  start: (context) => follow('spray', context, sprayNib),
};

export const freehandTools: readonly Tool[] = [pencil, eraser, spray];
