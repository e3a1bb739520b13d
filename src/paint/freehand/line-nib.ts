import { findAlgorithm } from '../../raster/catalogue.js';
import type { PlotterSettings } from '../paint-context.js';
import type { Plotter } from '../plotter.js';
import { isPixelPerfect } from '../without-corners.js';
import { plainNib, type Nib, type StrokePoint } from './nib.js';
import { pixelPerfectNib } from './pixel-perfect.js';
import { pressureNib } from './pressure-nib.js';
import { smoothNib } from './smooth-nib.js';

/** The pencil's nib for these settings. The first point tells whether pressure shapes the stroke. */
export function lineNib(plotter: Plotter, settings: PlotterSettings): Nib {
  const algorithm = findAlgorithm('line', settings.algorithm);
  const width = Number(settings.options.width ?? 1);
  let nib: Nib | undefined;

  function nibFor({ size, opacity }: StrokePoint): Nib {
    if (isPixelPerfect(settings.options, algorithm)) return pixelPerfectNib(plotter, settings);
    if (opacity !== undefined || (size !== undefined && width > 1))
      return pressureNib(plotter, algorithm, settings);
    return algorithm.stamped ? plainNib(plotter) : smoothNib(plotter, algorithm, width);
  }

  return {
    moveTo: (point) => (nib ??= nibFor(point)).moveTo(point),
    get drawTip() {
      return nib?.drawTip;
    },
  };
}
