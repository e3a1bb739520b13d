import type { Shape } from '../../raster/curve/curve.js';

export type Difficulty = 1 | 2 | 3;

/** Gives a whole number from `low` to `high`. */
export type Dice = (low: number, high: number) => number;

/** Links hold seeds, so what a seed gives must never change. */
export function diceFor(seed: number): Dice {
  let state = seed;
  return (low, high) => {
    state = (state + 0x9e3779b9) | 0;
    let bits = Math.imul(state ^ (state >>> 16), 0x85ebca6b);
    bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
    return low + (((bits ^ (bits >>> 16)) >>> 0) % (high - low + 1));
  };
}

/** An easy line rises gently, a harder one steeply, and the hardest goes any way. */
function inventedLine(dice: Dice, difficulty: Difficulty): Shape {
  const long = dice(3 + 2 * difficulty, 6 + 2 * difficulty);
  const short = dice(2, long - 1);
  const [dx, dy] = difficulty === 1 || (difficulty === 3 && dice(0, 1)) ? [long, short] : [short, long];
  const [x0, y0] = [0, 0].map(() => dice(difficulty === 3 ? -6 : 0, 9));
  const way = difficulty === 3 ? dice(1, 3) : 0;
  return { kind: 'line', x0, y0, x1: x0 + (way & 1 ? -dx : dx), y1: y0 + (way & 2 ? -dy : dy) };
}

/** A circle or an ellipse if `kind` is that, and otherwise a line. */
export function inventedShape(kind: Shape['kind'], seed: number, difficulty: Difficulty): Shape {
  const dice = diceFor(seed);
  if (kind !== 'circle' && kind !== 'ellipse') return inventedLine(dice, difficulty);
  const [cx, cy] = [0, 0].map(() => (difficulty === 1 ? 0 : dice(difficulty === 3 ? -9 : 1, 9)));
  const r = dice(3 + difficulty, 8 + difficulty);
  return kind === 'circle' ? { kind, cx, cy, r } : { kind, cx, cy, rx: r, ry: dice(2, r - 1) };
}
