import type { Circle } from '../../raster/shape.js';

/** Slips that circulate in printed notes. The lessons warn of them, and the notes' check knows them. */
export const MISPRINTS = {
  distance: 'Some notes print B = −Δx / L. With A = −Δy / L it must be +Δx / L, or D is not 0 on the line.',
  swapped: 'Some notes swap the updates for E and SE. E, taken when p < 0, adds the one without y.',
  lastPixel:
    'Some notes leave (7, 7) out of the table for r = 10. It is on the diagonal, and the circle has a gap without it.',
  centre:
    'Some notes add a centre such as (4, −4) as (4, 4). Each pixel gets the centre added with its signs.',
} as const;

export const circleMisprints = ({ cx, cy, r }: Circle): string[] => [
  MISPRINTS.swapped,
  ...(r === 10 ? [MISPRINTS.lastPixel] : []),
  ...(cx < 0 || cy < 0 ? [MISPRINTS.centre] : []),
];
