import { sortByKey } from '../runs/sort-by-key.js';
import type { AreaRow } from './area-row.js';
import type { Chain, Outline } from './outline.js';
import { isInked } from './winding.js';

/** No band is thinner than this, so that rounding cannot stall the sweep. */
const THINNEST = 2 ** -24;
/** In a thicket, after this many steps, bands are at least 1/256 of a row high. That bounds the cost. */
const PATIENCE = 3000;
const THINNEST_IN_THICKET = 2 ** -8;
/** Nor does one take more steps than this, so with over 1,024 chains its bands are thicker still. */
const MOST_STEPS = 2 ** 18;

/** Moves each chain to its edge at `y`. Tells where the first of those ends or another chain begins. */
function probe({ xs, ys }: Outline, chains: readonly Chain[], count: number, y: number, end: number): number {
  for (let i = 0; i < count; i++) {
    const chain = chains[i];
    chain.isLive = chain.top <= y && y < chain.bottom;
    if (chain.top > y && chain.top < end) end = chain.top;
    if (!chain.isLive) continue;
    const { step } = chain;
    let at = chain.cursor;
    while (ys[at + step] <= y) at += step;
    chain.cursor = at;
    chain.slope = (xs[at + step] - xs[at]) / (ys[at + step] - ys[at]);
    chain.key = xs[at] + (y - ys[at]) * chain.slope;
    if (ys[at + step] < end) end = ys[at + step];
  }
  return end;
}

/** The first two edges to cross are neighbours until they do. */
function firstCrossing(chains: readonly Chain[], count: number, y: number, end: number): number {
  let before: Chain | undefined;
  for (let i = 0; i < count; i++) {
    const chain = chains[i];
    if (!chain.isLive) continue;
    if (before) {
      const gap = chain.key - before.key;
      const closing = before.slope - chain.slope;
      if (closing * (end - y) > gap + 1e-9) end = y + gap / closing;
    }
    before = chain;
  }
  return end;
}

/**
 * Adds the area inked among chains that run close together in the row from `top` down. The row is cut into
 * bands in which no edge ends or crosses another. In a band, only edges with ink on just one side count, so what
 * overlaps is inked once. `winding` is that to the left of them all.
 */
export function untangle(
  outline: Outline,
  chains: Chain[],
  top: number,
  winding: number,
  row: AreaRow,
): void {
  const count = chains.length;
  const { xs, rule } = outline;
  for (let i = 0; i < count; i++) chains[i].cursor = chains[i].at;
  for (let y = top, steps = 0; y < top + 1; steps += count) {
    const thinnest = Math.min(
      top + 1 - y,
      steps < PATIENCE ? THINNEST : Math.max(THINNEST_IN_THICKET, count / MOST_STEPS),
    );
    const middle = y + thinnest / 2;
    const edgesEnd = probe(outline, chains, count, middle, top + 1);
    sortByKey(chains, count);
    const end = Math.max(y + thinnest, firstCrossing(chains, count, middle, edgesEnd));
    let turns = winding;
    let inked = isInked(turns, rule);
    for (let i = 0; i < count; i++) {
      const chain = chains[i];
      if (!chain.isLive || isInked((turns += chain.turn), rule) === inked) continue;
      inked = !inked;
      const a = xs[chain.cursor];
      const b = xs[chain.cursor + chain.step];
      const low = a < b ? a : b;
      const high = a < b ? b : a;
      const fromX = chain.key + (y - middle) * chain.slope;
      const toX = chain.key + (end - middle) * chain.slope;
      row.addEdge(
        fromX < low ? low : fromX > high ? high : fromX,
        toX < low ? low : toX > high ? high : toX,
        inked ? end - y : y - end,
      );
    }
    y = end;
  }
}
