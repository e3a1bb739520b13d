import { TRANSPARENT } from '../pixels/color.js';
import type { Surface } from '../pixels/surface.js';
import type { CompositeLayer } from './composite.js';

const isBlank = ({ rows }: Surface): boolean =>
  rows.every((tiles, row) => tiles === rows[row - 1] || tiles.every((tile) => tile === TRANSPARENT));

/** The layers without those that are empty. */
export const drawnStack = (stack: readonly CompositeLayer[]): CompositeLayer[] =>
  stack.filter(({ surface }) => !isBlank(surface));

/** Whether two stacks are sure to look the same. It compares by identity, and reads no pixel. */
export const sameStack = (a: readonly CompositeLayer[], b: readonly CompositeLayer[]): boolean =>
  a.length === b.length &&
  a.every(
    ({ surface, opacity, blend }, at) =>
      surface === b[at].surface && opacity === b[at].opacity && blend === b[at].blend,
  );
