import type { Point } from '../../pixels/rect.js';
import { lineBetween } from '../line-between.js';
import type { Plotter } from '../plotter.js';

/** With a pen, the share of the brush's width or of the ink's opacity that its pressure asks for. */
export interface StrokePoint extends Point {
  readonly size?: number;
  readonly opacity?: number;
}

/** Turns the points of a freehand stroke into coverage, at a cost that does not grow with the stroke. */
export interface Nib {
  /** Takes the next point, and draws whatever that settles. */
  moveTo(point: StrokePoint): void;
  /** Draws the rest as if the stroke ended here. Later points may call for something else. */
  drawTip?(plotter: Plotter): void;
}

/** Joins each point to the one before, so a fast stroke has no gaps. */
export function plainNib(plotter: Plotter): Nib {
  let last: Point | undefined;
  return {
    moveTo(point) {
      plotter.add(lineBetween(last ?? point, point));
      last = point;
    },
  };
}
