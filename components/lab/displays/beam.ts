import { svg, type SVGTemplateResult } from 'lit';
import type { Point } from '../../../src/pixels/rect.js';
import { outline } from '../demo/screen.js';

/** Where the beam points: a solid spot while it is on, a ring while it is off. */
export const beamSpot = ({ x, y }: Point, on: boolean): SVGTemplateResult =>
  svg`<circle class=${on ? 'spot' : 'guide'} cx=${x} cy=${y} r="0.35" />`;

/** The way that the beam has come while switched off. */
export const darkPath = (from: Point, to: Point): SVGTemplateResult =>
  outline({ kind: 'line', x0: from.x, y0: from.y, x1: to.x, y1: to.y }, 'guide dashed');
