import type { Matrix } from '../../document/live-shape.js';
import { mapPoint } from '../../paint/shapes/matrix.js';
import type { FileReport } from '../report.js';
import type { Declared } from './css.js';
import type { Outline } from './geometry.js';
import type { SvgElement } from './xml.js';

const NOT_DRAWN = new Map([
  ['text', 'Text is not drawn.'],
  ['flowRoot', 'Text is not drawn.'],
  ['image', 'Images are not drawn.'],
  ['foreignObject', 'Embedded HTML is not drawn.'],
  ['script', 'Scripts are not run.'],
]);

const NOT_APPLIED = new Map([
  ['filter', 'Filters are not applied.'],
  ['mask', 'Masks are not applied.'],
  ['clip-path', 'Clipping paths are not applied.'],
  ...['', '-start', '-mid', '-end'].map(
    (at) => [`marker${at}`, 'Markers, such as arrowheads, are not drawn.'] as const,
  ),
]);

/** `draws` is whether anything of it is drawn. */
export function nameWhatIsLost(
  { name, children }: SvgElement,
  declared: Declared,
  draws: boolean,
  report: FileReport,
): void {
  const lost = NOT_DRAWN.get(name);
  if (lost) report.loss(lost);
  if (!draws) return;
  if (children.some((child) => /^(animate|set$)/.test(child.name))) report.loss('Animation is not kept.');
  for (const [property, loss] of NOT_APPLIED)
    if ((declared.get(property)?.[0] ?? 'none') !== 'none') report.loss(loss);
}

/** `toViewport` takes the outline to where a symbol or an inner `svg` is the square from 0 to 1. */
export function nameOverflow({ segments }: Outline, toViewport: Matrix, report: FileReport): void {
  const ends = segments.flatMap(({ points }) => points.slice(-1)).map((point) => mapPoint(toViewport, point));
  if (ends.some(({ x, y }) => Math.max(Math.abs(x - 0.5), Math.abs(y - 0.5)) > 0.51))
    report.loss('What overflows a symbol or an inner svg is not cut off.');
}
