import type { Region } from '../algorithm.js';
import { asEllipse, type Primitive } from '../shape.js';
import { LineStroke } from './line-stroke.js';
import { RoundStroke } from './round-stroke.js';

/** The part of the plane that a shape's stroke would ink if there were no pixels. */
export const trueStroke = (shape: Primitive, width: number, fill: boolean): Region =>
  shape.kind === 'line' ? new LineStroke(shape, width) : new RoundStroke(asEllipse(shape), width, fill);
