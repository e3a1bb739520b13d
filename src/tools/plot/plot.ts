import type { Point, Rect } from '../../pixels/rect.js';
import { parseFormula, type Formula } from './expression.js';
import { axesOf, graphOf, parametricGraphOf, rangeShowing, type Range } from './graph.js';

/** A plot as it was typed. The ends of ranges are expressions too, such as `2pi`; an empty one follows the curve. */
export const SAMPLE_PLOT = {
  f: 'sin(x)/x',
  h: 'cos(3t)',
  g: 'sin(2t)',
  xFrom: '-4pi',
  xTo: '4pi',
  yFrom: '',
  yTo: '',
  tFrom: '0',
  tTo: '2pi',
  hFrom: '',
  hTo: '',
  gFrom: '',
  gTo: '',
};

export type PlotField = keyof typeof SAMPLE_PLOT;
export type PlotText = Readonly<Record<PlotField, string>>;
export type PlotRange = 'x' | 'y' | 't' | 'h' | 'g';

/** Says which field is wrong. */
export class PlotError extends Error {
  constructor(
    readonly field: PlotField,
    message: string,
  ) {
    super(message);
  }
}

function formulaIn(text: PlotText, field: PlotField, variable?: string): Formula {
  try {
    return parseFormula(text[field], variable);
  } catch (error) {
    throw new PlotError(field, (error as Error).message);
  }
}

function rangeIn(text: PlotText, name: PlotRange, fallback?: Range): Range {
  const [from, to] = ([`${name}From`, `${name}To`] as const).map((field, end) => {
    if (fallback && text[field].trim() === '') return fallback[end];
    const value = formulaIn(text, field)(0);
    if (!(Math.abs(value) < 1e300)) throw new PlotError(field, 'This is not a finite number.');
    return value;
  });
  if (from >= to) throw new PlotError(`${name}To`, 'A range must end above where it starts.');
  return [from, to];
}

/** The runs of points that draw the plot in `box`. */
export function plotRuns(text: PlotText, parametric: boolean, axes: boolean, box: Rect): Point[][] {
  const h = parametric ? formulaIn(text, 'h', 't') : undefined;
  const g = h ? formulaIn(text, 'g', 't') : formulaIn(text, 'f', 'x');
  const domain = rangeIn(text, h ? 't' : 'x');
  const viewing = {
    x: h ? rangeIn(text, 'h', rangeShowing(h, domain)) : domain,
    y: rangeIn(text, h ? 'g' : 'y', rangeShowing(g, domain)),
    box,
  };
  const runs = h ? parametricGraphOf(h, g, domain, viewing) : graphOf(g, viewing);
  if (runs.length === 0) throw new RangeError('No part of the curve lies within these ranges.');
  return axes ? [...runs, ...axesOf(viewing)] : runs;
}
