import { alpha, BLACK, blue, green, red, rgba, withAlpha, type Color } from '../../pixels/color.js';
import type { FileReport } from '../report.js';
import type { Declared } from './css.js';
import { readPlainPaint, valueOf, type Paint } from './style.js';
import { readOpacity } from './values.js';
import { linkOf, type SvgDocument, type SvgElement } from './xml.js';

/** What every step of reading one file needs. */
export interface Reading {
  readonly document: SvgDocument;
  readonly report: FileReport;
  declaredFor(element: SvgElement): Declared;
}

/** How many gradients are followed that borrow their stops from another. */
const MOST_LINKS = 16;

export const faded = (color: Color, opacity: number): Color =>
  withAlpha(color, Math.round(alpha(color) * opacity));

function stopsOf(gradient: SvgElement, { document }: Reading): SvgElement[] {
  let at: SvgElement | undefined = gradient;
  for (let links = 0; at && links < MOST_LINKS; links++, at = at && document.find(linkOf(at))) {
    const stops = at.children.filter(({ name }) => name === 'stop');
    if (stops.length > 0) return stops;
  }
  return [];
}

function meanOfStops(gradient: SvgElement, reading: Reading): Color {
  const colors = stopsOf(gradient, reading).map((stop) => {
    const declared = reading.declaredFor(stop);
    const color = valueOf(declared, 'stop-color', readPlainPaint, reading.report);
    const opacity = valueOf(declared, 'stop-opacity', readOpacity, reading.report) ?? 1;
    return faded(typeof color === 'number' ? color : BLACK, opacity);
  });
  if (new Set(colors).size > 1) reading.report.loss('Gradients are not drawn: each becomes one flat colour.');
  const weight = colors.reduce((sum, color) => sum + alpha(color), 0);
  const mean = (channel: typeof red): number =>
    Math.round(colors.reduce((sum, color) => sum + channel(color) * alpha(color), 0) / weight);
  return weight === 0 ? 0 : rgba(mean(red), mean(green), mean(blue), Math.round(weight / colors.length));
}

const means = new WeakMap<SvgElement, Color>();

/** Undefined where nothing is painted. `current` is what `currentColor` stands for. */
export function colorOf(paint: Paint, current: Color, reading: Reading): Color | undefined {
  if (typeof paint !== 'object')
    return paint === 'none' ? undefined : paint === 'currentcolor' ? current : paint;
  const server = reading.document.find(paint.link);
  if (server?.name.endsWith('Gradient'))
    return means.get(server) ?? means.set(server, meanOfStops(server, reading)).get(server);
  reading.report.loss(
    server?.name === 'pattern'
      ? 'Patterns are not drawn.'
      : 'Gradients and patterns that are not in the file are not drawn.',
  );
  return colorOf(paint.fallback, current, reading);
}
