import type { LiveShape } from '../../document/live-shape.js';
import { shownAlgorithm } from '../../paint/shapes/edges.js';
import { canBeFilled } from '../../paint/shapes/geometry.js';
import { optionValuesOf } from '../../paint/shapes/restyle.js';
import { drawingOptionsOf } from '../../raster/catalogue.js';
import { MAX_DEGREE } from '../../raster/curve/curve.js';
import type { OptionSpec } from '../../raster/option.js';
import { ruleOption } from '../../tools/curve-tools.js';
import {
  brushOption,
  fillOption,
  pixelPerfectOption,
  widthOption,
  type ToolOption,
} from '../../tools/options.js';

const choice = (id: string, label: string, labels: Readonly<Record<string, string>>): OptionSpec => ({
  id,
  label,
  type: 'choice',
  initial: 'round',
  choices: Object.entries(labels).map(([value, label]) => ({ value, label })),
});

const capOption = choice('cap', 'Ends', { round: 'Round ends', square: 'Square ends', butt: 'Cut ends' });
const joinOption = choice('join', 'Corners', {
  round: 'Round corners',
  miter: 'Sharp corners',
  bevel: 'Bevelled corners',
});
const outlineOption: OptionSpec = { id: 'stroke', label: 'Outline', type: 'flag', initial: true };
const degreeOption: OptionSpec = {
  id: 'degree',
  label: 'Degree',
  type: 'number',
  initial: 2,
  min: 0,
  max: MAX_DEGREE,
  integer: true,
};

export const shapeWidthOption = { ...widthOption, min: 0.1, max: 1024, integer: false } satisfies OptionSpec;

/** The options that make a difference to `lead`, or to the inside of any of the shapes. */
export function optionsForShapes(shapes: readonly LiveShape[], lead: LiveShape): OptionSpec[] {
  const [algorithm, values, { kind }] = [shownAlgorithm(lead), optionValuesOf(lead), lead.geometry];
  const matters = (option: ToolOption): boolean => option.matters?.(values, algorithm) ?? true;
  const hasEdges = !!algorithm.cover && !!values.stroke && Number(values.width) > 1 && !lead.freehand;
  const offered: [OptionSpec, boolean][] = [
    [shapeWidthOption, shapes.some(({ stroke }) => stroke !== undefined)],
    [brushOption, matters(brushOption) && kind !== 'rectangle'],
    [
      pixelPerfectOption,
      matters(pixelPerfectOption) && !!values.stroke && kind !== 'rectangle' && kind !== 'line',
    ],
    [fillOption, shapes.some(({ geometry }) => canBeFilled(geometry))],
    [outlineOption, shapes.some(({ fill }) => fill !== undefined)],
    [ruleOption, matters(ruleOption) && (kind === 'polygon' || kind === 'path')],
    [capOption, hasEdges && (kind === 'path' || !canBeFilled(lead.geometry))],
    [joinOption, hasEdges && ['rectangle', 'polygon', 'polyline', 'path'].includes(kind)],
    [degreeOption, kind === 'fit'],
  ];
  return [
    ...offered.flatMap(([option, isOffered]) => (isOffered ? option : [])),
    ...drawingOptionsOf(algorithm),
  ];
}
