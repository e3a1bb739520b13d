import { Stamp as StampIcon } from 'lucide';
import { nearestCrossing } from '../document/grid.js';
import { stampPress, type Stamp } from '../paint/stamp.js';
import type { Point } from '../pixels/rect.js';
import type { OptionSpec } from '../raster/option.js';
import { sizeText } from './drag-geometry.js';
import type { Follower, Tool, ToolContext } from './tool.js';

const options: readonly OptionSpec[] = [
  {
    id: 'colors',
    label: 'Paints',
    type: 'choice',
    initial: 'own',
    choices: [
      { value: 'own', label: 'Its own colours' },
      { value: 'ink', label: 'The colour in hand' },
    ],
  },
  {
    id: 'aligned',
    label: 'Aligned pattern',
    description: 'Repeats from where it was taken, so that strokes join up',
    type: 'flag',
    initial: false,
  },
  {
    id: 'spacing',
    label: 'Spacing',
    description: 'Pixels from one print to the next along a stroke',
    type: 'number',
    initial: 1,
    min: 1,
    max: 512,
    integer: true,
  },
];

const stepsBetween = (a: Point, b: Point): number => Math.max(Math.abs(b.x - a.x), Math.abs(b.y - a.y));

function follow(stamp: Stamp, context: ToolContext): Follower {
  const { options, drawing, lastPoint } = context;
  const spacing = Number(options.spacing);
  const press = stampPress(stamp, context, {
    own: options.colors === 'own',
    aligned: options.aligned === true,
  });
  /** The top left corners of the prints so far. */
  const corners: Point[] = [];
  let [seen, printed, travelled] = [0, 0, 0];

  function pass({ x, y }: Point): void {
    if (travelled++ % spacing > 0) return;
    const free = { x: x - (stamp.width >> 1), y: y - (stamp.height >> 1) };
    const corner = drawing.snap ? nearestCrossing(drawing.snap, free) : free;
    if (corners.length === 0 || stepsBetween(corners[corners.length - 1], corner) > 0) corners.push(corner);
  }

  function travel(from: Point, to: Point): void {
    const steps = stepsBetween(from, to);
    const along = (axis: keyof Point, step: number): number =>
      from[axis] + Math.round(((to[axis] - from[axis]) * step) / steps);
    for (let step = 1; step <= steps; step++) pass({ x: along('x', step), y: along('y', step) });
  }

  return function* ({ points, modifiers, pressed = modifiers }) {
    for (; seen < points.length; seen++) {
      const joined = seen === 0 && pressed.shift && lastPoint && stepsBetween(lastPoint, points[0]) > 0;
      const from = joined ? lastPoint : points[seen - 1];
      if (joined) travelled = 1;
      if (from) travel(from, points[seen]);
      else pass(points[seen]);
    }
    while (printed < corners.length) {
      press.print(corners[printed++]);
      yield;
    }
    return { picture: press.picture(), status: sizeText(stamp) };
  };
}

/** The tool that paints with this stamp. */
export const stampTool = (stamp: Stamp): Tool => ({
  id: 'stamp',
  name: 'Stamp',
  icon: StampIcon,
  hint: 'Click or drag to stamp · Shift+click: line from the last point · B: back to the pencil',
  gesture: 'freehand',
  paints: true,
  onShapes: 'needs-pixels',
  stamp,
  options,
  start: (context) => follow(stamp, context),
});
