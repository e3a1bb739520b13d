import type { Point } from '../../pixels/rect.js';
import { rasterize } from '../../raster/results.js';
import { lineBetween } from '../line-between.js';
import type { Plotter } from '../plotter.js';
import type { PlotterSettings } from '../paint-context.js';
import type { Nib, StrokePoint } from './nib.js';

const sideBySide = (a: Point, b: Point): boolean => Math.abs(a.x - b.x) + Math.abs(a.y - b.y) === 1;

const isCorner = (before: Point, at: Point, after: Point): boolean =>
  sideBySide(before, at) && sideBySide(at, after) && before.x !== after.x && before.y !== after.y;

/**
 * A one-pixel line with no L-shaped corners. The newest pixel is held back until the next shows whether it is a
 * corner. Nothing is ever taken out of the mask, so mirror images and earlier crossings keep their pixels.
 */
export function pixelPerfectNib(plotter: Plotter, { algorithm, options }: PlotterSettings): Nib {
  let settled: Point | undefined;
  let tip: StrokePoint | undefined;

  function step(next: StrokePoint): void {
    if (tip && !(settled && isCorner(settled, tip, next))) {
      plotter.sink.pixel(tip.x, tip.y, tip.opacity ?? 1);
      settled = tip;
    }
    tip = next;
  }

  return {
    moveTo(to) {
      const from = tip;
      if (!from) return step(to);
      const progress = ({ x, y }: Point): number =>
        (x - from.x) * (to.x - from.x) + (y - from.y) * (to.y - from.y);
      const between = rasterize(lineBetween(from, to), algorithm, options)
        .filter((pixel) => progress(pixel) > 0 && progress(pixel) < progress(to))
        .sort((a, b) => progress(a) - progress(b));
      for (const { x, y } of between) step({ x, y, opacity: to.opacity });
      if (progress(to) > 0) step(to);
      else tip = to;
    },
    drawTip: ({ sink }) => tip && sink.pixel(tip.x, tip.y, tip.opacity ?? 1),
  };
}
