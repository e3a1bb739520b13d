import { TRANSPARENT } from '../pixels/color.js';
import { shownColor, type Blending, type CompositeLayer } from './stack.js';

const isBlank = ({ surface: { rows }, colors }: CompositeLayer): boolean =>
  (!colors || shownColor(TRANSPARENT, colors) === TRANSPARENT) &&
  rows.every((tiles, row) => tiles === rows[row - 1] || tiles.every((tile) => tile === TRANSPARENT));

/** The layers without those that are empty. */
export const drawnStack = (stack: readonly CompositeLayer[]): CompositeLayer[] =>
  stack.filter((layer) => !isBlank(layer));

const blendedAlike = (a: Blending, b: Blending): boolean => a.opacity === b.opacity && a.blend === b.blend;

const groupedAlike = ({ groups: a = [] }: CompositeLayer, { groups: b = [] }: CompositeLayer): boolean =>
  a.length === b.length && a.every((group, at) => group.id === b[at].id && blendedAlike(group, b[at]));

/** Whether two stacks can differ in nothing but their pixels. */
export const stackedAlike = (a: readonly CompositeLayer[], b: readonly CompositeLayer[]): boolean =>
  a.length === b.length &&
  a.every(
    (layer, at) => blendedAlike(layer, b[at]) && layer.colors === b[at].colors && groupedAlike(layer, b[at]),
  );

/** Whether two stacks are sure to look the same. It compares by identity, and reads no pixel. */
export const sameStack = (a: readonly CompositeLayer[], b: readonly CompositeLayer[]): boolean =>
  stackedAlike(a, b) && a.every(({ surface }, at) => surface === b[at].surface);
