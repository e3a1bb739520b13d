import type { RowWriter } from '../runs/row-writer.js';
import { sortByKey } from '../runs/sort-by-key.js';
import type { AreaRow } from './area-row.js';
import type { Chain, Outline } from './outline.js';
import { isInked } from './winding.js';

// In most rows no chain begins, ends or crosses another. Their order and their ink are then as in the row before.

/** With fewer such rows ahead, or more chains to cross each other, it is not worth trying. */
const FEWEST_ROWS = 2;
const MOST_CHAINS = 64;

/** Puts the chains in the order in which they come to the height `top`, and tells on which side each has ink. */
function lineUp({ xs, ys, rule }: Outline, chains: Chain[], count: number, top: number): void {
  for (let i = 0; i < count; i++) chains[i].key = chains[i].exitX;
  sortByKey(chains, count);
  for (let i = 0, winding = 0; i < count; i++) {
    const chain = chains[i];
    let { at } = chain;
    while (ys[at + chain.step] < top) at += chain.step;
    chain.cursor = at;
    chain.slope = (xs[at + chain.step] - xs[at]) / (ys[at + chain.step] - ys[at]);
    chain.inkSide = Number(isInked(winding + chain.turn, rule)) - Number(isInked(winding, rule));
    winding += chain.turn;
  }
}

/** Adds the chains as they run through the row from `top` down. False if two of them may cross there. */
function addInOrder(
  { xs, ys }: Outline,
  chains: readonly Chain[],
  count: number,
  top: number,
  row: AreaRow,
): boolean {
  const bottom = top + 1;
  let entryEnd = -Infinity;
  let exitEnd = -Infinity;
  let rightEnd = -Infinity;
  for (let i = 0; i < count; i++) {
    const chain = chains[i];
    const { step, inkSide, exitX: entryX } = chain;
    let { cursor: at, slope } = chain;
    let x = entryX;
    let y = top;
    let left = x;
    let right = x;
    let turning = 0;
    chain.at = at;
    for (;;) {
      const leaves = ys[at + step] >= bottom;
      const nextX = leaves ? xs[at] + (bottom - ys[at]) * slope : xs[at + step];
      const nextY = leaves ? bottom : ys[at + step];
      if (inkSide !== 0) row.addEdge(x, nextX, inkSide * (nextY - y));
      x = nextX;
      y = nextY;
      if (x < left) left = x;
      if (x > right) right = x;
      if (leaves) break;
      at += step;
      const before = slope;
      slope = (xs[at + step] - xs[at]) / (ys[at + step] - ys[at]);
      turning += Math.abs(slope - before);
    }
    // It strays no farther than this from the straight way through. Past a level edge that is not known.
    const bow = turning < Infinity ? turning / 4 : Infinity;
    if (left < rightEnd && (entryX - bow < entryEnd || x - bow < exitEnd)) return false;
    entryEnd = entryX + bow;
    exitEnd = x + bow;
    chain.right = rightEnd = right;
    chain.left = left;
    chain.exitX = x;
    chain.cursor = at;
    chain.slope = slope;
  }
  return true;
}

/** Goes on from the row `y` while the chains stay as they are, and no farther down than `end`. Tells its last row. */
export function scanSteadyRows(
  outline: Outline,
  chains: Chain[],
  count: number,
  y: number,
  end: number,
  row: AreaRow,
  writer: RowWriter,
): number {
  if (count > MOST_CHAINS) return y;
  for (let i = 0; i < count; i++) end = Math.min(end, chains[i].bottom);
  const last = Math.floor(end - 0.5) | 0;
  if (last - y < FEWEST_ROWS) return y;
  lineUp(outline, chains, count, y + 0.5);
  while (y < last) {
    if (!addInOrder(outline, chains, count, y + 0.5, row)) {
      row.clear();
      for (let i = 0; i < count; i++) chains[i].exitX = NaN;
      break;
    }
    writer.startRow(++y);
    row.write(chains, count, writer);
  }
  return y;
}
