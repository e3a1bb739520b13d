import type { Band } from '../algorithm.js';

/** A band for a region to fill in again at each pixel. */
export const blankBand = (): { -readonly [Field in keyof Band]: number } => ({
  normalX: 0.5,
  normalY: 0.5,
  from: 0.5,
  to: 0.5,
  offset: 0.5,
  originX: 0.5,
  lastX: 0.5,
  error: 0.5,
  bend: -0,
});

export const offsetAt = ({ offset, originX, normalX }: Band, x: number): number =>
  offset + (x - originX) * normalX;

/** How far past x a pixel can go while `room`, which shrinks by `loss` a column, is left. Just short of that. */
export const lastWithRoom = (x: number, room: number, loss: number): number =>
  loss > 0 ? x + room / loss - 1e-6 : Infinity;
