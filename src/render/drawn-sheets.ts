import { TRANSPARENT } from '../pixels/color.js';
import type { Surface } from '../pixels/surface.js';
import type { Sheet } from './composite.js';

const isBlank = ({ rows }: Surface): boolean =>
  rows.every((tiles, row) => tiles === rows[row - 1] || tiles.every((tile) => tile === TRANSPARENT));

/** The sheets without those that are empty. */
export const drawnSheets = (sheets: readonly Sheet[]): Sheet[] =>
  sheets.filter(({ surface }) => !isBlank(surface));

/** Whether two stacks are sure to look the same. It compares by identity, and reads no pixel. */
export const sameSheets = (a: readonly Sheet[], b: readonly Sheet[]): boolean =>
  a.length === b.length &&
  a.every(
    ({ surface, opacity, blend }, at) =>
      surface === b[at].surface && opacity === b[at].opacity && blend === b[at].blend,
  );
