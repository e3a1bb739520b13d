import { findAlgorithm } from '../../raster/catalogue.js';
import type { PlotterSettings } from '../paint-context.js';
import type { Plotter } from '../plotter.js';
import { plainNib, type Nib } from './nib.js';
import { pixelPerfectNib } from './pixel-perfect.js';
import { smoothNib } from './smooth-nib.js';

/** The pencil's nib for an algorithm and its options. */
export function lineNib(plotter: Plotter, settings: PlotterSettings): Nib {
  const { pixelPerfect, width } = settings.options;
  const algorithm = findAlgorithm('line', settings.algorithm);
  if (pixelPerfect && width === 1 && !algorithm.antialiased) return pixelPerfectNib(plotter, settings);
  return algorithm.stamped ? plainNib(plotter) : smoothNib(plotter, algorithm, Number(width));
}
