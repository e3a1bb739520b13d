import { ChartSpline, Pentagon, Spline, Square, Waypoints } from 'lucide';
import type { Point } from '../pixels/rect.js';
import type { Work } from '../pixels/work.js';
import { MAX_DEGREE, type Curve, type FillRule } from '../raster/curve/curve.js';
import { between } from '../raster/curve/path.js';
import type { OptionValues } from '../raster/option.js';
import { round } from '../raster/shape.js';
import { draggedBox } from './drag-geometry.js';
import { brushOption, fillOption, pixelPerfectOption, widthOption, type ToolOption } from './options.js';
import { redrawing } from './redrawing.js';
import { rectangleOf } from './selection/filled.js';
import { draggedShape } from './shape-tools.js';
import { withSnappedPoints } from './snapping.js';
import type { Follower, StrokeResult, Tool, ToolContext } from './tool.js';

const FINISH = 'Enter or double-click: finish · Esc: cancel';

export const withLineAlgorithm = {
  paints: true,
  algorithms: { kind: 'line', initial: 'bresenham' },
} as const;

const counted = (points: readonly Point[]): string => `${points.length} point${points.length > 1 ? 's' : ''}`;

const throughPoints = (
  curveOf: (points: readonly Point[], options: OptionValues) => Curve,
  closes = false,
): Tool['start'] =>
  withSnappedPoints((context) => {
    const draw = redrawing(context);
    return function* ({ points }) {
      return {
        ...(yield* draw(curveOf(points, context.options))),
        status: counted(points),
        handles: { points, next: 'point', closes },
      };
    };
  });

const rectangle: Tool = {
  ...withLineAlgorithm,
  id: 'rectangle',
  name: 'Rectangle',
  icon: Square,
  key: 'U',
  hint: 'Drag from corner to corner · Shift: square · Ctrl: from the centre · Esc: cancel',
  gesture: 'two-points',
  options: [widthOption, fillOption],
  start: draggedShape((stroke, grid) => {
    const box = draggedBox(stroke, grid);
    return [rectangleOf(box), box];
  }),
};

const polyline: Tool = {
  ...withLineAlgorithm,
  id: 'polyline',
  name: 'Polyline',
  icon: Waypoints,
  key: 'P',
  hint: `Click to add a point, drag one to move it · Shift: snap · ${FINISH}`,
  gesture: 'many-points',
  options: [widthOption, brushOption, pixelPerfectOption],
  start: throughPoints((points) => ({ kind: 'polyline', points })),
};

export const ruleOption: ToolOption = {
  id: 'rule',
  label: 'Inside',
  description: 'Which parts count as inside where the outline crosses itself',
  type: 'choice',
  initial: 'even-odd',
  matters: ({ fill }) => fill === true,
  choices: [
    { value: 'even-odd', label: 'Even-odd' },
    { value: 'nonzero', label: 'Nonzero' },
  ],
};

const polygon: Tool = {
  ...polyline,
  id: 'polygon',
  name: 'Polygon',
  icon: Pentagon,
  key: 'Shift+D',
  options: [widthOption, brushOption, fillOption, ruleOption, pixelPerfectOption],
  start: throughPoints((points, { rule }) => ({ kind: 'polygon', points, rule: rule as FillRule }), true),
};

/** The stroke's points are the two ends, then the controls. Controls not yet placed divide the chord evenly. */
function startBezier(context: ToolContext): Follower {
  const draw = redrawing(context);
  return function* ({ points: [start, end, ...placed] }): Work<StrokeResult> {
    if (!end) return { picture: context.picture, handles: { points: [start], next: 'point' } };
    const count = context.options.order === 'quadratic' ? 1 : 2;
    const controls = Array.from(
      { length: count },
      (_, index) => placed[index] ?? between(start, end, (index + 1) / (count + 1)),
    );
    return {
      ...(yield* draw({ kind: 'bezier', points: [start, ...controls, end] })),
      handles: {
        points: [start, end, ...controls.map(({ x, y }) => ({ x: round(x), y: round(y) }))],
        arms: [
          [start, controls[0]],
          [end, controls[count - 1]],
        ],
        next: placed.length < count ? 'control' : 'shape',
      },
    };
  };
}

const bezier: Tool = {
  ...withLineAlgorithm,
  id: 'bezier',
  name: 'Bézier curve',
  icon: Spline,
  key: 'Shift+L',
  hint: `Drag from end to end, then drag the handles · ${FINISH}`,
  gesture: 'many-points',
  options: [
    widthOption,
    brushOption,
    pixelPerfectOption,
    {
      id: 'order',
      label: 'Kind',
      type: 'choice',
      initial: 'cubic',
      choices: [
        { value: 'cubic', label: 'Cubic' },
        { value: 'quadratic', label: 'Quadratic' },
      ],
    },
  ],
  start: withSnappedPoints(startBezier),
};

export const joiningOptions: readonly ToolOption[] = [
  {
    id: 'joining',
    label: 'Join by',
    type: 'choice',
    initial: 'spline',
    choices: [
      { value: 'polyline', label: 'Straight pieces' },
      { value: 'spline', label: 'Spline' },
      { value: 'fit', label: 'Least-squares fit' },
    ],
  },
  {
    id: 'degree',
    label: 'Degree',
    description: 'Of the fitted polynomial: 1 is a straight line, 2 a parabola',
    type: 'number',
    initial: 2,
    min: 0,
    max: MAX_DEGREE,
    integer: true,
    matters: ({ joining }) => joining === 'fit',
  },
];

/** The curve that the values of `joiningOptions` ask for. */
export const joined = (points: readonly Point[], { joining, degree }: OptionValues): Curve =>
  joining === 'fit'
    ? { kind: 'fit', points, degree: Number(degree) }
    : { kind: joining === 'spline' ? 'spline' : 'polyline', points };

const curveThroughPoints: Tool = {
  ...polyline,
  id: 'through-points',
  name: 'Curve through points',
  icon: ChartSpline,
  key: 'Shift+P',
  options: [widthOption, brushOption, pixelPerfectOption, ...joiningOptions],
  start: throughPoints(joined),
};

export const curveTools: readonly Tool[] = [rectangle, polygon, polyline, bezier, curveThroughPoints];
