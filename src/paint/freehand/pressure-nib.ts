import type { Algorithm, Sink } from '../../raster/algorithm.js';
import { between, distanceBetween } from '../../raster/curve/path.js';
import { round } from '../../raster/shape.js';
import { lineBetween } from '../line-between.js';
import type { PlotterSettings } from '../paint-context.js';
import { plotterOn, type Plotter } from '../plotter.js';
import type { Nib, StrokePoint } from './nib.js';
import { drawRoundStroke } from './smooth-nib.js';

/** A step is cut into pieces that differ by at most this much in opacity, and by a pixel in width. */
const OPACITY_STEP = 1 / 32;

const faded = (sink: Sink, opacity: number): Sink => ({
  pixel: (x, y, coverage) => sink.pixel(x, y, coverage * opacity),
  span(left, right, y) {
    for (let x = left; x <= right; x++) sink.pixel(x, y, opacity);
  },
});

/** A brush whose width or opacity follows the pen's pressure from point to point. */
export function pressureNib(plotter: Plotter, algorithm: Algorithm, { options }: PlotterSettings): Nib {
  const { clip } = plotter;
  const widthOf = ({ size = 1 }: StrokePoint): number => Math.max(1, Number(options.width) * size);
  let last: StrokePoint | undefined;

  function drawPiece(from: StrokePoint, to: StrokePoint, width: number, opacity: number): void {
    const sink = opacity < 1 ? faded(plotter.sink, opacity) : plotter.sink;
    const piece = plotterOn(sink, clip, { algorithm: algorithm.id, options: { ...options, width } });
    const whole = ({ x, y }: StrokePoint): StrokePoint => ({ x: round(x), y: round(y) });
    if (algorithm.stamped) piece.add(lineBetween(whole(from), whole(to)));
    else if (algorithm.cover) piece.add({ kind: 'polyline', points: [from, to] });
    else drawRoundStroke(piece, algorithm, width, [from, to]);
  }

  return {
    moveTo(to) {
      const from = last ?? to;
      const [thin, wider] = [widthOf(from), widthOf(to) - widthOf(from)];
      const [faint, darker] = [from.opacity ?? 1, (to.opacity ?? 1) - (from.opacity ?? 1)];
      const wanted = Math.max(Math.abs(wider), Math.abs(darker) / OPACITY_STEP);
      const pieces = Math.max(1, Math.ceil(Math.min(wanted, distanceBetween(from, to))));
      for (let piece = 1; piece <= pieces; piece++) {
        const share = piece / pieces;
        const [start, end] = [between(from, to, (piece - 1) / pieces), between(from, to, share)];
        drawPiece(start, end, thin + wider * share, faint + darker * share);
      }
      last = to;
    },
  };
}
